package org.frostwatch.agent.input.sensor;

import java.time.Duration;
import org.frostwatch.agent.core.reading.QualityFlag;

/**
 * Judges sharp changes. One that is possible is doubtful, and is used at once. But a sensor that has been steady for
 * half an hour has a record to hold against a lone outlier, so its sharp change waits for a second value. A change
 * beyond the possible waits for two more.
 */
final class StepCheck {
    private static final long STEADY_NANOS = Duration.ofMinutes(30).toNanos();
    private static final int STEADY_VALUES = 4;

    /**
     * In the unit of the values.
     *
     * @param step a change is sharp beyond this and {@code perMinute}, or beyond {@code largest} however long it took
     */
    record StepLimits(double step, double perMinute, double largest, double possible) {}

    private final StepLimits limits;
    private double used = Double.NaN;
    private long usedAt;
    private long steadySince;
    private int steadyValues;
    private double candidate;
    private long candidateAt;
    private int votes;

    StepCheck(StepLimits limits) {
        this.limits = limits;
    }

    /** The last value let through, or NaN. */
    double used() {
        return used;
    }

    boolean isSteady() {
        return !Double.isNaN(used) && steadyValues >= STEADY_VALUES && usedAt - steadySince >= STEADY_NANOS;
    }

    void forget() {
        used = Double.NaN;
    }

    QualityFlag judge(double value, long nanos) {
        boolean first = Double.isNaN(used);
        boolean sharp = !first && !follows(value, used, nanos - usedAt);
        if (sharp) {
            votes = votes > 0 && follows(value, candidate, nanos - candidateAt) ? votes + 1 : 1;
            candidate = value;
            candidateAt = nanos;
            if (votes < votesNeeded(value)) {
                return QualityFlag.SPIKE;
            }
        }
        if (first || sharp) {
            steadySince = nanos;
            steadyValues = 0;
        }
        steadyValues = Math.min(steadyValues + 1, STEADY_VALUES);
        used = value;
        usedAt = nanos;
        votes = 0;
        return sharp ? QualityFlag.JUMP : QualityFlag.GOOD;
    }

    private int votesNeeded(double value) {
        if (Math.abs(value - used) > limits.possible()) {
            return 3;
        }
        return isSteady() ? 2 : 1;
    }

    private boolean follows(double value, double earlier, long elapsedNanos) {
        double allowed = Math.min(limits.largest(), limits.step() + limits.perMinute() * elapsedNanos / 60e9);
        return Math.abs(value - earlier) <= allowed;
    }
}
