package org.frostwatch.solver.material;

import org.frostwatch.solver.internal.check.Require;

/**
 * A porous building material. Neighbouring layers of equal materials act as one.
 *
 * @param criticalSaturation the share of free saturation above which a freeze counts as critical
 */
public record Material(
        TransportLaws transport, Pores pores, Elasticity elasticity, Fracture fracture, double criticalSaturation) {
    public Material {
        Require.within("critical saturation", criticalSaturation, 0, 1);
        double crackingStrain = fracture.tensileStrengthPa() / elasticity.youngsModulusPa();
        if (fracture.failureStrain() <= crackingStrain) {
            throw new IllegalArgumentException("failure strain must exceed strength / modulus = " + crackingStrain);
        }
    }

    /** The strain at the elastic limit, ε₀ = f_t / E. */
    public double crackingStrain() {
        return fracture.tensileStrengthPa() / elasticity.youngsModulusPa();
    }
}
