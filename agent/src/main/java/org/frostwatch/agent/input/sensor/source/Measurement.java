package org.frostwatch.agent.input.sensor.source;

/**
 * One finite value in its target's unit, before checks and calibration. Rain is the amount since the previous one.
 *
 * @param nanos when it was measured, on the monotonic clock
 */
public record Measurement(ChannelMapping mapping, double value, ValueHint hint, long nanos) {}
