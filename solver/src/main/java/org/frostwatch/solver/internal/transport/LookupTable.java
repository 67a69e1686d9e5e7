package org.frostwatch.solver.internal.transport;

import java.util.Arrays;
import org.frostwatch.solver.material.Curve;

/**
 * A curve sampled at equal distances, which a step reads without a call or a power. Where a straight line between two
 * samples would miss the curve, as at a kink or close to saturation, the curve itself is asked.
 */
final class LookupTable {
    /** Relative to the value. */
    static final double TOLERANCE = 5e-5;

    private final Curve curve;
    private final double first;
    private final double perUnit;
    private final int intervals;

    /** Intercept and slope of each interval, NaN where the line is not good enough. */
    private final double[] lines;

    LookupTable(Curve curve, double first, double last, int intervals) {
        this.curve = curve;
        this.first = first;
        this.intervals = intervals;
        perUnit = intervals / (last - first);
        lines = new double[2 * intervals + 2];
        Arrays.fill(lines, Double.NaN);
        double left = curve.at(first);
        for (int i = 0; i < intervals; i++) {
            double from = first + i / perUnit;
            double to = i == intervals - 1 ? last : first + (i + 1) / perUnit;
            double right = curve.at(to);
            if (fits(from, to, left, right, 0.3) && fits(from, to, left, right, 0.7)) {
                lines[2 * i + 1] = (right - left) / (to - from);
                lines[2 * i] = left - lines[2 * i + 1] * from;
            }
            left = right;
        }
    }

    /** Where to look for {@code x}. */
    int row(double x) {
        int interval = (int) ((x - first) * perUnit);
        return 2 * (x >= first && interval < intervals ? interval : intervals);
    }

    /** NaN where the line is not good enough, as is the next. */
    double lineAt(int row, double x) {
        return lines[row] + lines[row + 1] * x;
    }

    double lineSlope(int row) {
        return lines[row + 1];
    }

    double at(int row, double x) {
        double value = lineAt(row, x);
        return Double.isNaN(value) ? curve.at(x) : value;
    }

    double slopeAt(int row, double x, double value) {
        double slope = lineSlope(row);
        return Double.isNaN(slope) ? curve.slopeAt(x, value) : slope;
    }

    private boolean fits(double from, double to, double left, double right, double share) {
        double exact = curve.at(from + share * (to - from));
        return Math.abs(left + share * (right - left) - exact) <= TOLERANCE * Math.abs(exact);
    }
}
