package org.frostwatch.solver;

/**
 * What happened to a wall within one advance.
 *
 * @param steps accepted time steps
 * @param cutSteps trials that were rejected and repeated with a shorter step
 * @param runOffKgM2 rain and condensate that the faces could not take
 * @param peakUtilisation the highest utilisation at the end of any step
 * @param criticalIce whether any step ended with ice in material wetter than its critical saturation
 */
public record Advance(int steps, int cutSteps, double runOffKgM2, double peakUtilisation, boolean criticalIce) {}
