package org.frostwatch.solver.internal.ice;

import org.frostwatch.solver.material.IcePressure;

/**
 * The water that stays liquid in a frost, tabulated. It falls steeply just below 0 °C, so the rows lie evenly within
 * each doubling of the frost, where the leading bits of the temperature give the row.
 */
public final class IceTable {
    /** Water beyond the pore table would freeze all at once at 0 °C. Spreading that keeps the heat balance solvable. */
    public static final double ONSET_K = 1e-3;

    private static final int SHIFT = 52 - 6;
    private static final long FIRST = Double.doubleToRawLongBits(0x1p-12) >> SHIFT;
    private static final int ROWS = (int) ((Double.doubleToRawLongBits(-Water.COLDEST_C) >> SHIFT) - FIRST) + 2;

    private final PoreIce poreIce;

    /** Intercept and slope by temperature for each row. The first row reaches up to 0 °C. */
    private final double[] lines = new double[2 * ROWS];

    public IceTable(PoreIce poreIce) {
        this.poreIce = poreIce;
        double warm = -0x1p-40;
        double atWarm = poreIce.unfrozenKgM3(warm);
        for (int row = 0; row < ROWS; row++) {
            double cold = -Double.longBitsToDouble((FIRST + row) << SHIFT);
            double atCold = poreIce.unfrozenKgM3(cold);
            lines[2 * row + 1] = (atWarm - atCold) / (warm - cold);
            lines[2 * row] = atCold - lines[2 * row + 1] * cold;
            warm = cold;
            atWarm = atCold;
        }
    }

    /** Where to look for a temperature below 0 °C. */
    public static int row(double theta) {
        int row = (int) ((Double.doubleToRawLongBits(-theta) >> SHIFT) - FIRST) + 1;
        return row < 0 ? 0 : 2 * row;
    }

    /** The share of the freezable water that is ice. */
    public static double onset(double theta) {
        return theta < -ONSET_K ? 1 : -theta / ONSET_K;
    }

    public double unfrozenKgM3(int row, double theta) {
        return lines[row] + lines[row + 1] * theta;
    }

    public double unfrozenPerK(int row) {
        return lines[row + 1];
    }

    public double pressurePa(IcePressure mode, double theta, double waterKgM3) {
        return poreIce.pressurePa(mode, theta, waterKgM3);
    }
}
