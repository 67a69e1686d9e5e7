package org.frostwatch.agent.model.assess;

import java.util.Arrays;
import java.util.function.DoubleFunction;

/** The range, the middle half and the median of some values. */
public record Quantiles(double low, double lowerQuartile, double median, double upperQuartile, double high) {
    static Quantiles of(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return new Quantiles(at(sorted, 0), at(sorted, 0.25), at(sorted, 0.5), at(sorted, 0.75), at(sorted, 1));
    }

    /** In words, with each value written in the given way. */
    public String describe(DoubleFunction<String> number) {
        return "median " + number.apply(median) + ", middle half " + number.apply(lowerQuartile) + " to "
                + number.apply(upperQuartile) + ", all " + number.apply(low) + " to " + number.apply(high);
    }

    private static double at(double[] sorted, double share) {
        double place = share * (sorted.length - 1);
        int below = (int) place;
        return sorted[below] + (place - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }
}
