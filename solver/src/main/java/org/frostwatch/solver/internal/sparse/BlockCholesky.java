package org.frostwatch.solver.internal.sparse;

import java.util.Arrays;

/**
 * A symmetric positive definite matrix with two unknowns a node, and its Cholesky factor in its place. It works on
 * 2 × 2 blocks, each stored by rows, so that one index serves four numbers.
 */
public final class BlockCholesky {
    private final SparsePattern pattern;
    /** The lower triangle of each diagonal block. Once factorised, its two ends are held as inverses. */
    private final double[] diagonal;

    private final double[] lower;
    /** One column of blocks in full. */
    private final double[] work;

    public BlockCholesky(SparsePattern pattern) {
        this.pattern = pattern;
        diagonal = new double[3 * pattern.size];
        lower = new double[4 * pattern.rows.length];
        work = new double[4 * pattern.size];
    }

    public void clear() {
        Arrays.fill(diagonal, 0);
        Arrays.fill(lower, 0);
    }

    public void addDiagonal(int place, double xx, double xy, double yy) {
        diagonal[3 * place] += xx;
        diagonal[3 * place + 1] += xy;
        diagonal[3 * place + 2] += yy;
    }

    /** Adds to one of the pattern's entries. Its rows are those of the later place. */
    public void add(int entry, double xx, double xy, double yx, double yy) {
        lower[4 * entry] += xx;
        lower[4 * entry + 1] += xy;
        lower[4 * entry + 2] += yx;
        lower[4 * entry + 3] += yy;
    }

    /** False if the matrix is not positive definite. */
    public boolean factorise() {
        for (int j = 0; j < pattern.size; j++) {
            if (!eliminate(j)) {
                Arrays.fill(work, 0);
                return false;
            }
        }
        return true;
    }

    /** Replaces a right-hand side, with the two values of each place side by side, by the solution. */
    public void solve(double[] v) {
        int[] start = pattern.columnStart;
        int[] rows = pattern.rows;
        for (int j = 0; j < pattern.size; j++) {
            double x = v[2 * j] * diagonal[3 * j];
            double y = (v[2 * j + 1] - diagonal[3 * j + 1] * x) * diagonal[3 * j + 2];
            v[2 * j] = x;
            v[2 * j + 1] = y;
            for (int p = start[j], end = start[j + 1]; p < end; p++) {
                int at = 2 * rows[p];
                v[at] -= lower[4 * p] * x + lower[4 * p + 1] * y;
                v[at + 1] -= lower[4 * p + 2] * x + lower[4 * p + 3] * y;
            }
        }
        for (int j = pattern.size - 1; j >= 0; j--) {
            double x = v[2 * j];
            double y = v[2 * j + 1];
            for (int p = start[j + 1] - 1, first = start[j]; p >= first; p--) {
                double knownX = v[2 * rows[p]];
                double knownY = v[2 * rows[p] + 1];
                x -= lower[4 * p] * knownX + lower[4 * p + 2] * knownY;
                y -= lower[4 * p + 1] * knownX + lower[4 * p + 3] * knownY;
            }
            v[2 * j + 1] = y * diagonal[3 * j + 2];
            v[2 * j] = (x - diagonal[3 * j + 1] * v[2 * j + 1]) * diagonal[3 * j];
        }
    }

    /** Finishes column j from those before it. */
    private boolean eliminate(int j) {
        int[] start = pattern.columnStart;
        int[] rows = pattern.rows;
        double xx = diagonal[3 * j];
        double xy = diagonal[3 * j + 1];
        double yy = diagonal[3 * j + 2];
        for (int k = pattern.rowStart[j]; k < pattern.rowStart[j + 1]; k++) {
            int entry = pattern.rowEntries[k];
            int end = start[pattern.rowColumns[k] + 1];
            double a = lower[4 * entry];
            double b = lower[4 * entry + 1];
            double c = lower[4 * entry + 2];
            double d = lower[4 * entry + 3];
            xx -= a * a + b * b;
            xy -= a * c + b * d;
            yy -= c * c + d * d;
            for (int p = entry + 1; p < end; p++) {
                int at = 4 * rows[p];
                double e = lower[4 * p];
                double f = lower[4 * p + 1];
                double g = lower[4 * p + 2];
                double h = lower[4 * p + 3];
                work[at] += e * a + f * b;
                work[at + 1] += e * c + f * d;
                work[at + 2] += g * a + h * b;
                work[at + 3] += g * c + h * d;
            }
        }
        double first = 1 / Math.sqrt(xx);
        double between = xy * first;
        double second = 1 / Math.sqrt(yy - between * between);
        diagonal[3 * j] = first;
        diagonal[3 * j + 1] = between;
        diagonal[3 * j + 2] = second;
        for (int p = start[j]; p < start[j + 1]; p++) {
            for (int row = 0; row < 4; row += 2) {
                int at = 4 * rows[p] + row;
                double x = (lower[4 * p + row] - work[at]) * first;
                lower[4 * p + row] = x;
                lower[4 * p + row + 1] = (lower[4 * p + row + 1] - work[at + 1] - between * x) * second;
                work[at] = 0;
                work[at + 1] = 0;
            }
        }
        return Double.isFinite(second);
    }
}
