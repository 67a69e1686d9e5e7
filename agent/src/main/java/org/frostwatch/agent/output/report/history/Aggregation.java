package org.frostwatch.agent.output.report.history;

/** How two values become one. NaN stands for no value. */
enum Aggregation {
    LOWEST,
    HIGHEST,
    SUM;

    double of(double a, double b) {
        if (Double.isNaN(a) || Double.isNaN(b)) {
            return Double.isNaN(a) ? b : a;
        }
        return switch (this) {
            case LOWEST -> Math.min(a, b);
            case HIGHEST -> Math.max(a, b);
            case SUM -> a + b;
        };
    }
}
