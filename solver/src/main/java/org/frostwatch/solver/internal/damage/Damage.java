package org.frostwatch.solver.internal.damage;

import java.util.Arrays;
import org.frostwatch.solver.internal.mesh.Network;
import org.frostwatch.solver.internal.state.StateBuffer;

/** Isotropic nonlocal damage, d = (κ − ε₀) / (ε_f − ε₀), where κ is the largest averaged strain so far. */
public final class Damage {
    private static final double RESIDUAL_STIFFNESS = 1e-3;

    /** The rounding in a mean of failure strains must not keep damage from reaching 1. */
    private static final double FAILED = 1 - 1e-9;

    private final Mechanics mechanics;
    private final NonlocalAverage average;
    private final double[] crackingStrain;
    private final double[] failureStrain;

    /** d stands for κ as well: below ε₀ κ has no effect, and above it each gives the other. */
    private final double[] damage;

    private final double[] stiffness;
    private final double[] strain;

    public Damage(Network network, NonlocalAverage average, Mechanics mechanics) {
        this.mechanics = mechanics;
        this.average = average;
        int cells = network.cells().size();
        crackingStrain = new double[cells];
        failureStrain = new double[cells];
        for (int cell = 0; cell < cells; cell++) {
            crackingStrain[cell] = network.materialOf(cell).crackingStrain();
            failureStrain[cell] = network.materialOf(cell).fracture().failureStrain();
        }
        damage = new double[cells];
        stiffness = new double[cells];
        strain = new double[cells];
    }

    public double at(int cell) {
        return damage[cell];
    }

    public boolean loadedWithoutIce() {
        return mechanics.loaded();
    }

    /** Lets damage grow under the load until it rests. Call it for accepted steps only: it cannot be undone. */
    public void apply(double[] loadPa, double[] warmingK) {
        // Damage only rises and ends at 1, so an iteration that goes on while it grows must end.
        double growth = grow(strain(loadPa, warmingK, false));
        while (growth > mechanics.restingGrowth()) {
            growth = grow(strain(loadPa, warmingK, true));
        }
    }

    /** The local equivalent strains with the damage as it is, in an array that the next call overwrites. */
    public double[] strain(double[] loadPa, double[] warmingK, boolean again) {
        for (int cell = 0; cell < damage.length; cell++) {
            double left = 1 - damage[cell];
            stiffness[cell] = left > RESIDUAL_STIFFNESS ? left : RESIDUAL_STIFFNESS;
        }
        mechanics.equivalentStrain(loadPa, warmingK, stiffness, again, strain);
        return strain;
    }

    public void reset() {
        Arrays.fill(damage, 0);
    }

    public void reset(int cell) {
        damage[cell] = 0;
    }

    public void save(StateBuffer out) {
        out.write(damage);
    }

    public void load(StateBuffer in) {
        in.read(damage);
    }

    /** Raises damage to what the averaged strains cause, and gives the largest rise. */
    private double grow(double[] local) {
        boolean cracking = false;
        for (int cell = 0; cell < damage.length; cell++) {
            cracking |= local[cell] > crackingStrain[cell];
            local[cell] = local[cell] < failureStrain[cell] ? local[cell] : failureStrain[cell];
        }
        double growth = 0;
        for (int cell = 0; cracking && cell < damage.length; cell++) {
            double excess = average.at(cell, local) - crackingStrain[cell];
            double reached = excess / (failureStrain[cell] - crackingStrain[cell]);
            if (reached > damage[cell]) {
                growth = Math.max(growth, reached - damage[cell]);
                damage[cell] = reached > FAILED ? 1 : reached;
            }
        }
        return growth;
    }
}
