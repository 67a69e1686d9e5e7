package org.frostwatch.solver.material;

import java.util.Arrays;

/** Linear between rows, constant outside them. */
final class Table implements Curve {
    private final double[] xs;
    private final double[] ys;

    Table(double[] x, double[] y) {
        if (x.length != y.length || x.length == 0) {
            throw new IllegalArgumentException("a table needs at least one row, and one value for each argument");
        }
        xs = x.clone();
        ys = y.clone();
        for (int i = 0; i < xs.length; i++) {
            if (!Double.isFinite(xs[i]) || !Double.isFinite(ys[i]) || (i > 0 && xs[i] <= xs[i - 1])) {
                throw new IllegalArgumentException(
                        "a table needs finite numbers and strictly rising arguments; see row " + (i + 1));
            }
        }
    }

    @Override
    public double at(double x) {
        if (x <= xs[0]) {
            return ys[0];
        }
        if (x >= xs[xs.length - 1]) {
            return ys[ys.length - 1];
        }
        int row = rowBelow(x);
        return ys[row] + (x - xs[row]) * slopeAbove(row);
    }

    @Override
    public double slopeAt(double x, double value) {
        return xs.length == 1 || x < xs[0] || x > xs[xs.length - 1] ? 0 : slopeAbove(rowBelow(x));
    }

    private int rowBelow(double x) {
        int found = Arrays.binarySearch(xs, x);
        return Math.min(found >= 0 ? found : -found - 2, xs.length - 2);
    }

    private double slopeAbove(int row) {
        return (ys[row + 1] - ys[row]) / (xs[row + 1] - xs[row]);
    }
}
