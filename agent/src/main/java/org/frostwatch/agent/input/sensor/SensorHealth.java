package org.frostwatch.agent.input.sensor;

import java.util.OptionalDouble;

/**
 * A sensor's figures for a dashboard.
 *
 * @param ok false from the news of a fault to the news of its recovery
 * @param ageS the time since its last usable value; empty before the first
 * @param batteryLow the sender says so, or reports 10 % or less
 * @param droppedMessages those that were too large, too many or unreadable, since the start
 */
public record SensorHealth(
        String sensor,
        boolean ok,
        OptionalDouble ageS,
        OptionalDouble batteryPct,
        boolean batteryLow,
        long droppedMessages) {}
