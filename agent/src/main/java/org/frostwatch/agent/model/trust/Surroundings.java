package org.frostwatch.agent.model.trust;

/**
 * What the other inputs say at one reading.
 *
 * @param realAir whether the outside air has moved as weather does
 * @param realWind whether the wind's speed has too, or is itself in doubt
 * @param airC the latest trusted value, like the humidity; NaN if there is none
 * @param groundRainMm this reading's trusted rain on the ground; NaN if it has none
 */
record Surroundings(boolean realAir, boolean realWind, double airC, double humidityPct, double groundRainMm) {}
