package org.frostwatch.agent.sensor.screen;

import org.frostwatch.agent.reading.Flag;

/** Holds back a sharp change until later values bear it out: one more, or two if it is over thrice the usual limit. */
final class StepGate {
    private final double step;
    private final double stepPerMinute;
    private final double largestStep;
    private double used = Double.NaN;
    private long usedAt;
    private double candidate;
    private long candidateAt;
    private int votes;

    StepGate(double step, double stepPerMinute, double largestStep) {
        this.step = step;
        this.stepPerMinute = stepPerMinute;
        this.largestStep = largestStep;
    }

    /** The last value let through, or NaN. */
    double used() {
        return used;
    }

    void forget() {
        used = Double.NaN;
    }

    Flag judge(double value, long nanos) {
        Flag flag = Flag.GOOD;
        if (!Double.isNaN(used) && !follows(value, used, nanos - usedAt)) {
            votes = votes > 0 && follows(value, candidate, nanos - candidateAt) ? votes + 1 : 1;
            candidate = value;
            candidateAt = nanos;
            if (votes < (Math.abs(value - used) > 3 * step ? 3 : 2)) {
                return Flag.SPIKE;
            }
            flag = Flag.JUMP;
        }
        used = value;
        usedAt = nanos;
        votes = 0;
        return flag;
    }

    boolean follows(double value, double earlier, long elapsedNanos) {
        return Math.abs(value - earlier) <= Math.min(largestStep, step + stepPerMinute * elapsedNanos / 60e9);
    }
}
