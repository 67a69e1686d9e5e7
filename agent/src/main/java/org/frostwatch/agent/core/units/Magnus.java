package org.frostwatch.agent.core.units;

/** The Magnus formula with the WMO's constants, as loggers use it. */
public final class Magnus {
    private static final double SLOPE = 17.62;
    private static final double OFFSET_C = 243.12;
    private static final double ICE_SLOPE = 22.46;
    private static final double ICE_OFFSET_C = 272.62;

    private Magnus() {}

    public static double saturationKpa(double airC) {
        return 0.6112 * Math.exp(SLOPE * airC / (OFFSET_C + airC));
    }

    public static double humidityPct(double airC, double dewPointC) {
        return 100 * Math.exp(SLOPE * (dewPointC / (OFFSET_C + dewPointC) - airC / (OFFSET_C + airC)));
    }

    /** The most that air beside ice can hold, as a humidity over water. It is 100 % without frost. */
    public static double overIcePct(double airC) {
        double frostC = Math.min(0, airC);
        return 100
                * StrictMath.exp(ICE_SLOPE * frostC / (ICE_OFFSET_C + frostC) - SLOPE * frostC / (OFFSET_C + frostC));
    }
}
