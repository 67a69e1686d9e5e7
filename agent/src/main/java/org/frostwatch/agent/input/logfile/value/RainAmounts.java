package org.frostwatch.agent.input.logfile.value;

import org.frostwatch.agent.core.text.Numbers;

/** Turns rain as it was counted into the sum of the interval that ends at each stamp. */
final class RainAmounts {
    private static final long HOUR_MS = 3_600_000;

    /** No reset is followed by this much rain in one step, so a total that returns this high had only dropped out. */
    private static final double LEAST_RETURN_MM = 20;

    private final boolean running;
    private final long windowMs;
    private final long usualMs;
    private final long longestStepMs;
    private long lastTime = Long.MIN_VALUE / 2;
    private double lastTotal = Double.NaN;
    private double beforeReset = Double.NaN;
    private double lostMm;

    RainAmounts(boolean running, long windowS, long usualMs) {
        this.running = running;
        this.windowMs = 1000 * windowS;
        this.usualMs = usualMs > 0 ? usualMs : windowMs;
        longestStepMs = Math.max(6 * HOUR_MS, 3 * usualMs);
    }

    boolean isRunning() {
        return running;
    }

    /** Whether values are a rate, or sums over another time than that between rows. */
    boolean isScaled() {
        return !running && windowMs > 0 && windowMs != usualMs;
    }

    /** What a running total gained during long gaps, where nobody knows when it fell. */
    double lostMm() {
        return lostMm;
    }

    double next(long time, double mm) {
        long step = time - lastTime;
        lastTime = time;
        if (mm < 0 || (!running && !isScaled())) {
            return mm;
        }
        if (!running) {
            return Numbers.tidy(mm * (double) (step <= 3 * usualMs / 2 ? step : usualMs) / (double) windowMs);
        }
        double gain = gain(mm);
        lostMm += step > longestStepMs ? gain : 0;
        return step > longestStepMs ? 0 : Numbers.tidy(gain);
    }

    private double gain(double total) {
        double before =
                beforeReset >= LEAST_RETURN_MM && total >= beforeReset && lastTotal == 0 ? beforeReset : lastTotal;
        if (total < before && total > before / 2 && before - total < 0.15) {
            return 0; // Rounding, which must not count again when the total recovers.
        }
        beforeReset = total < before ? before : total == 0 ? beforeReset : Double.NaN;
        lastTotal = total;
        if (Double.isNaN(before)) {
            return 0;
        }
        // A total that was corrected downwards has not been reset.
        return total >= before ? total - before : total > before / 2 && total > LEAST_RETURN_MM ? 0 : total;
    }
}
