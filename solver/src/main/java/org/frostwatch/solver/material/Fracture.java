package org.frostwatch.solver.material;

import org.frostwatch.solver.internal.check.Require;

/**
 * How a material cracks.
 *
 * @param failureStrain the equivalent strain at which damage reaches 1
 * @param internalLengthM the radius over which strain is averaged; 0 for none
 */
public record Fracture(double tensileStrengthPa, double failureStrain, double internalLengthM) {
    public Fracture {
        Require.positive("tensile strength", tensileStrengthPa);
        Require.positive("failure strain", failureStrain);
        Require.notNegative("internal length", internalLengthM);
    }
}
