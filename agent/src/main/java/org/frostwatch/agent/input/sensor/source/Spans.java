package org.frostwatch.agent.input.sensor.source;

/** Lengths of time in words. */
public final class Spans {
    private Spans() {}

    public static String words(long nanos) {
        long seconds = Math.round(nanos / 1e9);
        if (seconds < 120) {
            return seconds + " s";
        }
        return seconds < 7200 ? seconds / 60 + " minutes" : seconds / 3600 + " hours";
    }
}
