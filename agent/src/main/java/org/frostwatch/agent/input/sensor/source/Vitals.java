package org.frostwatch.agent.input.sensor.source;

import java.util.OptionalDouble;

/** What a source knows of its own state. */
public record Vitals(OptionalDouble batteryPct, boolean batteryLow, long droppedMessages) {
    public static final Vitals NONE = new Vitals(OptionalDouble.empty(), false, 0);
}
