package org.frostwatch.solver.internal.damage;

import org.frostwatch.solver.internal.state.StateBuffer;

/** What frost each cell has seen. A freeze-thaw cycle is a fall below −0.5 °C and a return above +0.5 °C. */
public final class Cycles {
    public static final double BAND_K = 0.5;

    private static final int FROZEN = 1;
    private static final int CRITICAL = 2;
    private static final int HELD_ICE = 4;

    private final int[] flags;

    /** Whole numbers, held as doubles so that they go on a tape in one piece. */
    private final double[] count;

    private final double[] criticalCount;
    private int most;
    private int mostCritical;

    public Cycles(int cells) {
        flags = new int[cells];
        count = new double[cells];
        criticalCount = new double[cells];
    }

    /** Notes one accepted step. {@code criticalIce} tells that the cell holds ice while critically wet. */
    public void observe(int cell, double temperatureC, boolean icePresses, boolean criticalIce) {
        int now = flags[cell] | (icePresses ? HELD_ICE : 0) | (criticalIce ? CRITICAL : 0);
        if (temperatureC < -BAND_K) {
            now |= FROZEN;
        } else if (temperatureC > BAND_K) {
            if ((now & FROZEN) != 0) {
                count[cell]++;
                criticalCount[cell] += (now & CRITICAL) != 0 ? 1 : 0;
                rank(cell);
            }
            now &= HELD_ICE;
        }
        flags[cell] = now;
    }

    public boolean hasHeldIce(int cell) {
        return (flags[cell] & HELD_ICE) != 0;
    }

    public int most() {
        return most;
    }

    public int mostCritical() {
        return mostCritical;
    }

    public void save(StateBuffer out) {
        out.write(count);
        out.write(criticalCount);
        int at = out.claim(flags.length);
        double[] values = out.values();
        for (int cell = 0; cell < flags.length; cell++) {
            values[at + cell] = flags[cell];
        }
    }

    public void load(StateBuffer in) {
        in.read(count);
        in.read(criticalCount);
        int at = in.claim(flags.length);
        most = 0;
        mostCritical = 0;
        for (int cell = 0; cell < flags.length; cell++) {
            flags[cell] = (int) in.values()[at + cell];
            rank(cell);
        }
    }

    private void rank(int cell) {
        most = Math.max(most, (int) count[cell]);
        mostCritical = Math.max(mostCritical, (int) criticalCount[cell]);
    }
}
