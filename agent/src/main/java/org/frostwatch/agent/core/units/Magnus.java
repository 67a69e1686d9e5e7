package org.frostwatch.agent.core.units;

/** The Magnus formula over water with the WMO's constants, as loggers use it. */
public final class Magnus {
    private static final double SLOPE = 17.62;
    private static final double OFFSET_C = 243.12;

    private Magnus() {}

    public static double saturationKpa(double airC) {
        return 0.6112 * Math.exp(SLOPE * airC / (OFFSET_C + airC));
    }

    public static double humidityPct(double airC, double dewPointC) {
        return 100 * Math.exp(SLOPE * (dewPointC / (OFFSET_C + dewPointC) - airC / (OFFSET_C + airC)));
    }
}
