package org.frostwatch.agent.model.alert;

/** Whether the wall may be wetter than the model, although its rain is given, and why. */
public enum Wetness {
    AS_MODELLED(""),
    RAIN_MISSED("Rain has lately been missed"),
    PROBE_WET("A probe says that the wall is wet");

    private final String reason;

    Wetness(String reason) {
        this.reason = reason;
    }

    public static Wetness of(boolean missedRain, boolean probeWet) {
        return probeWet ? PROBE_WET : missedRain ? RAIN_MISSED : AS_MODELLED;
    }

    public boolean isInDoubt() {
        return this != AS_MODELLED;
    }

    /** A sentence without its full stop. */
    public String reason() {
        return reason;
    }
}
