package org.frostwatch.solver;

/**
 * The extent of damage in a section.
 *
 * @param areaM2 the area with any damage
 * @param weightedAreaM2 the integral of the damage over the area
 * @param damageMax the worst damage, which lies at ({@code xM}, {@code yM}); all three are 0 in a sound section
 */
public record DamagedArea(double areaM2, double weightedAreaM2, double damageMax, double xM, double yM) {}
