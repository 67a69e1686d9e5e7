package org.frostwatch.solver.internal.damage;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.frostwatch.solver.internal.mesh.Network;

/** Isotropic nonlocal damage, d = (κ − ε₀) / (ε_f − ε₀), where κ is the largest averaged strain so far. */
public final class Damage {
    private static final double RESIDUAL_STIFFNESS = 1e-3;

    /** Damage only rises and ends at 1, so an iteration that goes on while it moves by more than this must end. */
    private static final double AT_REST = 1e-9;

    private final Mechanics mechanics;
    private final NonlocalAverage average;
    private final double[] crackingStrain;
    private final double[] failureStrain;

    /** d stands for κ as well: below ε₀ κ has no effect, and above it each gives the other. */
    private final double[] damage;

    private final double[] stiffness;
    private final double[] strain;

    public Damage(Network network, Mechanics mechanics) {
        this.mechanics = mechanics;
        average = new NonlocalAverage(network);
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

    /** Lets damage grow under the load until it rests. Call it for accepted steps only: it cannot be undone. */
    public void apply(double[] loadPa, double[] warmingK) {
        double growth;
        do {
            for (int cell = 0; cell < damage.length; cell++) {
                stiffness[cell] = Math.max(1 - damage[cell], RESIDUAL_STIFFNESS);
            }
            mechanics.equivalentStrain(loadPa, warmingK, stiffness, strain);
            for (int cell = 0; cell < damage.length; cell++) {
                strain[cell] = Math.min(strain[cell], failureStrain[cell]);
            }
            growth = 0;
            for (int cell = 0; cell < damage.length; cell++) {
                double excess = average.at(cell, strain) - crackingStrain[cell];
                double reached = excess / (failureStrain[cell] - crackingStrain[cell]);
                if (reached > damage[cell]) {
                    growth = Math.max(growth, reached - damage[cell]);
                    damage[cell] = reached > 1 - AT_REST ? 1 : reached;
                }
            }
        } while (growth > AT_REST);
    }

    public void reset() {
        Arrays.fill(damage, 0);
    }

    public int stateBytes() {
        return Double.BYTES * damage.length;
    }

    public void save(ByteBuffer out) {
        for (double value : damage) {
            out.putDouble(value);
        }
    }

    public void load(ByteBuffer in) {
        for (int cell = 0; cell < damage.length; cell++) {
            damage[cell] = in.getDouble();
        }
    }
}
