package org.frostwatch.agent.input.sensor.source;

/**
 * Why a sensor gives less than it should, and how to mend it, in whole sentences.
 *
 * @param certain false if it may be nothing, as with a wireless sensor that has not been due yet
 */
public record SensorProblem(String text, boolean certain) {}
