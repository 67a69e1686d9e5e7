package org.frostwatch.agent.input.sensor;

/** One look at a sensor: the values that it gave, or what is wrong and how to mend it. */
public record SensorCheck(String sensor, Verdict verdict, String text) {
    /** Doubtful means that nothing is known to be broken, but a person should read the text. */
    public enum Verdict {
        OK,
        DOUBTFUL,
        FAILED
    }
}
