package org.frostwatch.solver.material;

/** The exponential of a piecewise linear curve, whose slope does not depend on its value. */
record Exponential(Curve exponent) implements Curve {
    @Override
    public double at(double x) {
        return Math.exp(exponent.at(x));
    }

    @Override
    public double slopeAt(double x, double value) {
        return value * exponent.slopeAt(x, Double.NaN);
    }
}
