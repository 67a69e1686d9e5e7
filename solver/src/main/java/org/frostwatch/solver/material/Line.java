package org.frostwatch.solver.material;

/** The straight line y = intercept + slope x. */
record Line(double intercept, double slope) implements Curve {
    @Override
    public double at(double x) {
        return intercept + slope * x;
    }

    @Override
    public double slopeAt(double x, double value) {
        return slope;
    }
}
