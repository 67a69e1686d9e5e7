package org.frostwatch.agent.input.sensor.source;

/** The most rain that is believed: a burst, and then a steady 90 mm an hour. */
public final class RainLimit {
    public static final double BURST_MM = 15;
    private static final double MM_PER_MINUTE = 1.5;

    private RainLimit() {}

    public static double steadyMm(long elapsedNanos) {
        return MM_PER_MINUTE * elapsedNanos / 60e9;
    }
}
