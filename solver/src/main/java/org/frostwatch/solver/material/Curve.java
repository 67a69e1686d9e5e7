package org.frostwatch.solver.material;

import java.util.Arrays;
import org.frostwatch.solver.internal.check.Require;

/** A material law in one variable. It must be continuous, and must always give the same value for one argument. */
@FunctionalInterface
public interface Curve {
    double at(double x);

    /**
     * The derivative, by default a backward difference. It steers Newton's method and does not change the solution.
     *
     * @param value {@code at(x)}, which the caller already has and which spares most laws a second evaluation
     */
    default double slopeAt(double x, double value) {
        double step = 1e-8 * Math.max(1, Math.abs(x));
        return x >= 0 && x < step ? (at(x + step) - value) / step : (value - at(x - step)) / step;
    }

    static Curve constant(double value) {
        return new Line(value, 0);
    }

    /** Linear between rows, holding the end values outside them. {@code x} must rise strictly. */
    static Curve table(double[] x, double[] y) {
        return new Table(x, y);
    }

    /** Like {@link #table}, but linear in the logarithm of {@code y}, which must be positive. */
    static Curve logTable(double[] x, double[] y) {
        double[] logarithms = Arrays.stream(y)
                .map(value -> Math.log(Require.positive("a value in a logarithmic table", value)))
                .toArray();
        return new Exponential(new Table(x, logarithms));
    }
}
