package org.frostwatch.agent.input.sensor.source;

import java.util.OptionalDouble;

/** What a source knows of its own state. */
public record SensorStatus(OptionalDouble batteryPct, boolean batteryLow, long droppedMessages) {
    public static final SensorStatus NONE = new SensorStatus(OptionalDouble.empty(), false, 0);
}
