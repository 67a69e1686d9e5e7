package org.frostwatch.agent.input.logfile.table;

import java.text.Normalizer;
import java.util.List;

/** Numbers as people and programs write them. The decimal mark matters only for the likes of 1,234 and 1.234. */
public enum Numerals {
    POINT,
    COMMA,
    /** Nothing proves the mark, so either is a decimal mark and neither groups thousands. */
    EITHER;

    private static final int EXACT_DIGITS = 15;
    private static final int LONGEST = 400;
    private static final int LONGEST_UNIT = 8;
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    /** The mark that the cells prove: one that is not followed by a group of exactly three digits. */
    public static Numerals of(List<LogRow> rows) {
        int points = 0;
        int commas = 0;
        for (LogRow row : rows) {
            for (String cell : row.cells()) {
                int mark = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
                if (mark >= 0
                        && isQuantity(cell)
                        && !isGrouped(cell.substring(0, unitStart(cell)).strip(), mark)) {
                    points += cell.charAt(mark) == '.' ? 1 : 0;
                    commas += cell.charAt(mark) == ',' ? 1 : 0;
                }
            }
        }
        return points == commas ? EITHER : points > commas ? POINT : COMMA;
    }

    public static boolean isNumber(String cell) {
        return !Double.isNaN(EITHER.parse(cell));
    }

    /** A number, with or without a unit after it. */
    public static boolean isQuantity(String cell) {
        int unit = unitStart(cell);
        return isNumber(unit == cell.length() ? cell : cell.substring(0, unit).strip());
    }

    /** Where the unit starts in a cell such as "20.5 °C", or else the length of the cell. */
    public static int unitStart(String cell) {
        for (int i = 1; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (Character.isLetter(c) || c == '%' || (c > 0x7F && Character.getType(c) == Character.OTHER_SYMBOL)) {
                return isUnit(cell, i) ? i : cell.length();
            }
        }
        return cell.length();
    }

    /** The finite number that is the whole cell, or else NaN. */
    public double parse(String cell) {
        int length = cell.length();
        int start = length > 1 && cell.charAt(0) == '-' ? 1 : 0;
        if (length == 0 || length - start > EXACT_DIGITS) {
            return parseUnusual(cell);
        }
        long digits = 0;
        int mark = -1;
        for (int i = start; i < length; i++) {
            char c = cell.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
            } else if (mark < 0 && i > start && isDecimalMark(c)) {
                mark = i;
            } else {
                return parseUnusual(cell);
            }
        }
        // Both operands are exact, so the quotient is the correctly rounded value.
        double value = mark < 0 ? (double) digits : digits / POWERS_OF_TEN[length - 1 - mark];
        return start == 1 ? -value : value;
    }

    private boolean isDecimalMark(char c) {
        return c == '.' ? this != COMMA : c == ',' && this != POINT;
    }

    private double parseUnusual(String cell) {
        if (cell.isEmpty() || cell.length() > LONGEST || Character.isLetter(cell.charAt(0))) {
            return Double.NaN;
        }
        String text = signFirst(cell);
        int exponent = Math.max(text.indexOf('e'), text.indexOf('E'));
        String mantissa = ungrouped(exponent < 0 ? text : text.substring(0, exponent));
        if (!isDigits(mantissa, true) || (exponent >= 0 && !isDigits(text.substring(exponent + 1), false))) {
            return Double.NaN;
        }
        double value = Double.parseDouble(exponent < 0 ? mantissa : mantissa + text.substring(exponent));
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Typographic, trailing and accountants' minus signs become a plain one. */
    private static String signFirst(String cell) {
        String text = cell;
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) > 0x7F) {
                text = Normalizer.normalize(cell, Normalizer.Form.NFKC)
                        .replace('−', '-')
                        .replace('–', '-');
                break;
            }
        }
        if (text.startsWith("(") && text.endsWith(")")) {
            return "-" + text.substring(1, text.length() - 1);
        }
        return text.endsWith("-") ? "-" + text.substring(0, text.length() - 1) : text;
    }

    /** Without the marks between thousands, and with a decimal point. */
    private String ungrouped(String text) {
        var plain = new StringBuilder();
        boolean both = text.indexOf('.') >= 0 && text.indexOf(',') >= 0;
        int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean mark = c == '.' || c == ',';
            boolean mayGroup = mark ? (both ? i < last : !isDecimalMark(c)) : " '’".indexOf(c) >= 0;
            if (!mayGroup || !isGrouped(text, i)) {
                plain.append(mark ? '.' : c);
            }
        }
        return plain.toString();
    }

    /** Whether one to three digits stand before the mark, not starting a number with 0, and exactly three after. */
    private static boolean isGrouped(String text, int mark) {
        int before = Math.min(mark, text.length());
        while (before > 0 && Character.isDigit(text.charAt(before - 1))) {
            before--;
        }
        int after = mark + 1;
        while (after < text.length() && Character.isDigit(text.charAt(after))) {
            after++;
        }
        return after - mark == 4 && mark > before && mark - before <= 3 && (before > 1 || text.charAt(before) != '0');
    }

    private static boolean isDigits(String text, boolean withPoint) {
        int digits = 0;
        int points = 0;
        for (int i = text.startsWith("-") || text.startsWith("+") ? 1 : 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '.') {
                points++;
            } else if (c >= '0' && c <= '9') {
                digits++;
            } else {
                return false;
            }
        }
        return digits > 0 && points <= (withPoint ? 1 : 0);
    }

    /** A unit has no separator in it, and no digit but that of a square. */
    private static boolean isUnit(String cell, int from) {
        for (int i = from; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (",;|\t".indexOf(c) >= 0 || (Character.isDigit(c) && !(c == '2' && cell.charAt(i - 1) == 'm'))) {
                return false;
            }
        }
        return cell.length() - from <= LONGEST_UNIT;
    }
}
