package org.frostwatch.solver.material;

import org.frostwatch.solver.internal.check.Require;

/**
 * Isotropic elastic constants of the undamaged material.
 *
 * @param thermalExpansionPerK used only where thermal strain is switched on
 */
public record Elasticity(double youngsModulusPa, double poissonRatio, double thermalExpansionPerK) {
    public Elasticity {
        Require.positive("Young's modulus", youngsModulusPa);
        Require.within("Poisson's ratio", poissonRatio, 0, 0.499);
        Require.notNegative("thermal expansion", thermalExpansionPerK);
    }

    /** The stiffness of a body that can strain in one direction only: M = E (1 − ν) / ((1 + ν)(1 − 2ν)). */
    public double constrainedModulusPa() {
        return youngsModulusPa * (1 - poissonRatio) / ((1 + poissonRatio) * (1 - 2 * poissonRatio));
    }
}
