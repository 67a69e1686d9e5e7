package org.frostwatch.solver.internal.damage;

import java.util.stream.IntStream;
import org.frostwatch.solver.internal.mesh.Network;
import org.frostwatch.solver.material.Elasticity;

/**
 * A flat wall held in its own plane and free across it. The total stress across the wall is zero at every depth, so
 * (1 − d) M ε = b p. Warming by Δθ adds 2 α Δθ ν / (1 − ν) to that strain, and leaves −α Δθ in both held directions.
 */
public final class FlatWallMechanics implements Mechanics {
    private final Elasticity[] elasticity;

    public FlatWallMechanics(Network network) {
        elasticity = IntStream.range(0, network.cells().size())
                .mapToObj(cell -> network.materialOf(cell).elasticity())
                .toArray(Elasticity[]::new);
    }

    @Override
    public void equivalentStrain(double[] loadPa, double[] warmingK, double[] stiffness, double[] strain) {
        for (int cell = 0; cell < strain.length; cell++) {
            Elasticity e = elasticity[cell];
            double thermal = e.thermalExpansionPerK() * warmingK[cell];
            double across = Math.max(
                    0,
                    loadPa[cell] / (stiffness[cell] * e.constrainedModulusPa())
                            + 2 * thermal * e.poissonRatio() / (1 - e.poissonRatio()));
            strain[cell] = thermal >= 0 ? across : Math.sqrt(across * across + 2 * thermal * thermal);
        }
    }
}
