package org.frostwatch.agent.core.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    /** The shortest text that reads back as the same finite number, with no exponent and no trailing ".0". */
    public static String plain(double value) {
        String text = Double.toString(value + 0.0);
        if (text.indexOf('E') >= 0) {
            return new BigDecimal(text).stripTrailingZeros().toPlainString();
        }
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    public static double round(double value, int decimals) {
        double scale = Math.pow(10, decimals);
        return Math.rint(value * scale) / scale + 0.0;
    }

    /** To so many significant digits. */
    public static double significant(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
    }

    /** With exactly so many decimals, for people to read. */
    public static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** A share in whole per cent. */
    public static String percent(double share) {
        return fixed(100 * share, 0) + " %";
    }

    /** Without the noise of binary fractions, so that 28.76 °F is exported as -1.8. */
    public static double tidy(double value) {
        return Math.abs(value) < 1e9 ? Math.rint(value * 1e6) / 1e6 : value;
    }

    /** How far a value lies on the way from one number to another, held within 0 and 1. */
    public static double share(double value, double from, double to) {
        return Math.max(0, Math.min(1, (value - from) / (to - from)));
    }

    /** A number with its noun. */
    public static String count(long number, String noun) {
        return number + " " + plural(number, noun);
    }

    /** The noun, in the plural where it must be. */
    public static String plural(long number, String noun) {
        return number == 1 ? noun : noun + "s";
    }
}
