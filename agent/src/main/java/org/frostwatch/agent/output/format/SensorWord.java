package org.frostwatch.agent.output.format;

/** A sensor's health in a word or two, the worst first. */
public enum SensorWord {
    FAILED("failed"),
    IN_DOUBT("in doubt"),
    NO_VALUE("no value yet"),
    BATTERY_LOW("battery low"),
    WORKS("works");

    private final String text;

    SensorWord(String text) {
        this.text = text;
    }

    public static SensorWord of(boolean failed, boolean lying, boolean hasValue, boolean batteryLow) {
        return failed ? FAILED : lying ? IN_DOUBT : !hasValue ? NO_VALUE : batteryLow ? BATTERY_LOW : WORKS;
    }

    public String text() {
        return text;
    }
}
