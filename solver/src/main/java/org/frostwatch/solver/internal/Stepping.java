package org.frostwatch.solver.internal;

import java.util.OptionalDouble;

/**
 * How long steps are and how they are weighted.
 *
 * @param gamma the weight of a step's end in the generalised midpoint rule; none for second-order steps
 * @param errorK the largest departure of a step from the straight continuation of the last, halved
 * @param errorSaturation the same for water, as a share of free saturation
 */
public record Stepping(OptionalDouble gamma, double maxStepS, double errorK, double errorSaturation) {
    private static final double ERROR_K = 0.5;
    private static final double ERROR_SATURATION = 0.05;

    /** The stepping for what the user has chosen, if anything. */
    public static Stepping of(OptionalDouble gamma, OptionalDouble maxStepS) {
        if (gamma.isEmpty()) {
            return new Stepping(gamma, maxStepS.orElse(3600), ERROR_K, ERROR_SATURATION);
        }
        return maxStepS.isEmpty()
                ? new Stepping(gamma, 900, 0.1, 0.02)
                : new Stepping(gamma, maxStepS.getAsDouble(), Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
}
