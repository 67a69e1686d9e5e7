package org.frostwatch.solver.internal.damage;

import java.nio.ByteBuffer;

/** Freeze-thaw cycles in each cell: a fall below −0.5 °C and a return above +0.5 °C. */
public final class Cycles {
    private static final double BAND_K = 0.5;

    private final boolean[] frozen;
    private final boolean[] critical;
    private final int[] count;
    private final int[] criticalCount;

    public Cycles(int cells) {
        frozen = new boolean[cells];
        critical = new boolean[cells];
        count = new int[cells];
        criticalCount = new int[cells];
    }

    /** Notes one accepted step. {@code criticalIce} tells that the cell holds ice while critically wet. */
    public void observe(int cell, double temperatureC, boolean criticalIce) {
        critical[cell] |= criticalIce;
        if (temperatureC < -BAND_K) {
            frozen[cell] = true;
        } else if (temperatureC > BAND_K) {
            if (frozen[cell]) {
                count[cell]++;
                criticalCount[cell] += critical[cell] ? 1 : 0;
            }
            frozen[cell] = false;
            critical[cell] = false;
        }
    }

    public int most() {
        return largest(count);
    }

    public int mostCritical() {
        return largest(criticalCount);
    }

    public int stateBytes() {
        return (1 + 2 * Integer.BYTES) * count.length;
    }

    public void save(ByteBuffer out) {
        for (int cell = 0; cell < count.length; cell++) {
            out.put((byte) ((frozen[cell] ? 1 : 0) | (critical[cell] ? 2 : 0)));
            out.putInt(count[cell]).putInt(criticalCount[cell]);
        }
    }

    public void load(ByteBuffer in) {
        for (int cell = 0; cell < count.length; cell++) {
            byte flags = in.get();
            frozen[cell] = (flags & 1) != 0;
            critical[cell] = (flags & 2) != 0;
            count[cell] = in.getInt();
            criticalCount[cell] = in.getInt();
        }
    }

    private static int largest(int[] values) {
        int most = 0;
        for (int value : values) {
            most = Math.max(most, value);
        }
        return most;
    }
}
