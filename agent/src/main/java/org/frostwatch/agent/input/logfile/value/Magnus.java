package org.frostwatch.agent.input.logfile.value;

/** Humidity from the dew point, by the Magnus formula over water with the WMO's constants, as loggers use it. */
final class Magnus {
    private static final double SLOPE = 17.62;
    private static final double OFFSET_C = 243.12;

    private Magnus() {}

    static double humidityPct(double airC, double dewPointC) {
        return 100 * Math.exp(SLOPE * (dewPointC / (OFFSET_C + dewPointC) - airC / (OFFSET_C + airC)));
    }
}
