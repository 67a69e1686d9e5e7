package org.frostwatch.agent.input.sensor.source;

import java.util.OptionalDouble;

/**
 * What a source knows of its own state.
 *
 * @param droppedMessages those that were too large, too many or unreadable, since the start
 */
public record SensorStatus(OptionalDouble batteryPct, boolean batteryLow, long droppedMessages) {
    public static final SensorStatus NONE = new SensorStatus(OptionalDouble.empty(), false, 0);
}
