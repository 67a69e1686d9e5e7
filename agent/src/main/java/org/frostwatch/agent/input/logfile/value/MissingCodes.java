package org.frostwatch.agent.input.logfile.value;

/** Numbers that stand for no value. A code counts only where it would be absurd as weather: 999 W/m² is sunshine. */
final class MissingCodes {
    /** Besides runs of nines: KNMI's variable wind, Campbell's overflow, HOBO's fault, and the ends of integers. */
    private static final double[] OTHERS = {
        990, 6999, 7999, 9900, 888.88, 8888, 255, 32767, 32768, 3276.7, 3276.8, 327.67, 327.68, 65535, 6553.5, 655.35
    };

    private MissingCodes() {}

    static boolean looksLikeCode(double written) {
        double size = Math.abs(written);
        if (size < 99) {
            return false;
        }
        for (double power = 100; power <= 1e10; power *= 10) {
            double shortfall = power - size;
            if (shortfall == 1
                    || Math.abs(shortfall - 0.1) < 1e-6
                    || Math.abs(shortfall - 0.01) < 1e-6
                    || Math.abs(shortfall - 0.001) < 1e-6) {
                return true;
            }
        }
        for (double code : OTHERS) {
            if (size == code) {
                return true;
            }
        }
        return false;
    }
}
