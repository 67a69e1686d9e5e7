package org.frostwatch.agent.input.sensor;

/** A sensor has failed, or has recovered. For each sensor the two alternate. */
public record HealthChange(String sensor, boolean fault, String message) {}
