package org.frostwatch.solver.internal.sparse;

import java.util.Arrays;

/**
 * A matrix with one unknown a node, and its LU factors in its place. It takes its pivots in order, which suits the
 * matrices of diffusion: each column's diagonal outweighs the rest.
 */
public final class SparseLu {
    private final SparsePattern pattern;
    /** The diagonal, and once factorised its inverse. */
    private final double[] diagonal;

    private final double[] lower;
    private final double[] upper;
    /** One column and one row in full, side by side. */
    private final double[] work;

    public SparseLu(SparsePattern pattern) {
        this.pattern = pattern;
        diagonal = new double[pattern.size];
        lower = new double[pattern.rows.length];
        upper = new double[pattern.rows.length];
        work = new double[2 * pattern.size];
    }

    public void clear() {
        Arrays.fill(lower, 0);
        Arrays.fill(upper, 0);
    }

    public void setDiagonal(int place, double value) {
        diagonal[place] = value;
    }

    /** Adds to one of the pattern's entries, and to its mirror image. */
    public void add(int entry, double below, double above) {
        lower[entry] += below;
        upper[entry] += above;
    }

    /** False if the matrix is singular. */
    public boolean factorise() {
        for (int j = 0; j < pattern.size; j++) {
            if (!eliminate(j)) {
                Arrays.fill(work, 0);
                return false;
            }
        }
        return true;
    }

    /** Replaces the right-hand side that begins at {@code from} by the solution. */
    public void solve(double[] x, int from) {
        int[] start = pattern.columnStart;
        int[] rows = pattern.rows;
        for (int j = 0; j < pattern.size; j++) {
            double known = x[from + j];
            for (int p = start[j], end = start[j + 1]; p < end; p++) {
                x[from + rows[p]] -= lower[p] * known;
            }
        }
        for (int j = pattern.size - 1; j >= 0; j--) {
            double sum = x[from + j];
            for (int p = start[j + 1] - 1, first = start[j]; p >= first; p--) {
                sum -= upper[p] * x[from + rows[p]];
            }
            x[from + j] = sum * diagonal[j];
        }
    }

    /** Finishes column and row j from those before it. */
    private boolean eliminate(int j) {
        int[] start = pattern.columnStart;
        int[] rows = pattern.rows;
        double pivot = diagonal[j];
        for (int k = pattern.rowStart[j]; k < pattern.rowStart[j + 1]; k++) {
            int entry = pattern.rowEntries[k];
            int end = start[pattern.rowColumns[k] + 1];
            double left = lower[entry];
            double above = upper[entry];
            pivot -= left * above;
            for (int p = entry + 1; p < end; p++) {
                int at = 2 * rows[p];
                work[at] += lower[p] * above;
                work[at + 1] += left * upper[p];
            }
        }
        double inverse = 1 / pivot;
        diagonal[j] = inverse;
        for (int p = start[j]; p < start[j + 1]; p++) {
            lower[p] = (lower[p] - work[2 * rows[p]]) * inverse;
            upper[p] -= work[2 * rows[p] + 1];
            work[2 * rows[p]] = 0;
            work[2 * rows[p] + 1] = 0;
        }
        return Double.isFinite(inverse) && inverse != 0;
    }
}
