package org.frostwatch.solver.internal.damage;

import org.frostwatch.solver.internal.mesh.Network;
import org.frostwatch.solver.material.Elasticity;

/**
 * A flat wall held in its own plane and free across it. The total stress across the wall is zero at every depth, so
 * (1 − d) M ε = b p. Warming by Δθ adds 2 α Δθ ν / (1 − ν) to that strain, and leaves −α Δθ in both held directions.
 */
public final class FlatWallMechanics implements Mechanics {
    /** 1 / M, α and 2 ν / (1 − ν) for each cell. */
    private final double[] compliance;

    private final double[] expansion;
    private final double[] squeeze;

    public FlatWallMechanics(Network network) {
        compliance = new double[network.cells().size()];
        expansion = new double[compliance.length];
        squeeze = new double[compliance.length];
        for (int cell = 0; cell < compliance.length; cell++) {
            Elasticity e = network.materialOf(cell).elasticity();
            compliance[cell] = 1 / e.constrainedModulusPa();
            expansion[cell] = e.thermalExpansionPerK();
            squeeze[cell] = 2 * e.poissonRatio() / (1 - e.poissonRatio());
        }
    }

    @Override
    public void equivalentStrain(
            double[] loadPa, double[] warmingK, double[] stiffness, boolean again, double[] strain) {
        for (int cell = 0; cell < strain.length; cell++) {
            double thermal = expansion[cell] * warmingK[cell];
            double across = loadPa[cell] * compliance[cell] / stiffness[cell] + thermal * squeeze[cell];
            across = across > 0 ? across : 0;
            strain[cell] = thermal >= 0 ? across : Math.sqrt(across * across + 2 * thermal * thermal);
        }
    }

    @Override
    public double restingGrowth() {
        return 1e-9;
    }

    @Override
    public boolean loaded() {
        return false;
    }
}
