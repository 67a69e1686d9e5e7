package org.frostwatch.solver.internal.damage;

import java.util.List;
import org.frostwatch.solver.internal.state.StateBuffer;

/** The ice that each cell has borne. None of it depends on the strength. */
public final class Wear {
    /** A smaller swing of the share of the pores that ice fills adds nothing to the dose. */
    public static final double LEAST_SWING = 0.05;

    private final double[] peakLoadPa;
    private final double[] peakShare;
    private final double[] dose;

    /** The last turning point of the share: its peak while the ice grows, and its trough while it melts. */
    private final double[] turn;

    /** 1 while the ice grows, held as a double so that it goes on a tape in one piece. */
    private final double[] growing;

    public Wear(int cells) {
        peakLoadPa = new double[cells];
        peakShare = new double[cells];
        dose = new double[cells];
        turn = new double[cells];
        growing = new double[cells];
    }

    /** Notes one accepted step. A rise counts as it happens, so an open freeze stands at its peak so far. */
    public void observe(int cell, double iceShare, double loadPa) {
        if (loadPa > peakLoadPa[cell]) {
            peakLoadPa[cell] = loadPa;
        }
        double rise = iceShare - turn[cell];
        if (rise == 0) {
            return;
        }
        peakShare[cell] = Math.max(peakShare[cell], iceShare);
        if ((rise > 0) == (growing[cell] > 0) || Math.abs(rise) >= LEAST_SWING) {
            dose[cell] += Math.max(0, rise);
            turn[cell] = iceShare;
            growing[cell] = rise > 0 ? 1 : 0;
        }
    }

    public double peakLoadPa(int cell) {
        return peakLoadPa[cell];
    }

    public double peakShare(int cell) {
        return peakShare[cell];
    }

    public double dose(int cell) {
        return dose[cell];
    }

    /** New material has borne no load. The dose belongs to the place, as the cycles do. */
    public void renew(int cell) {
        peakLoadPa[cell] = 0;
    }

    public void save(StateBuffer out) {
        columns().forEach(out::write);
    }

    public void load(StateBuffer in) {
        columns().forEach(in::read);
    }

    private List<double[]> columns() {
        return List.of(peakLoadPa, peakShare, dose, turn, growing);
    }
}
