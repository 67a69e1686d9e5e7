package org.frostwatch.agent.input.sensor;

import java.time.Duration;
import java.util.Arrays;
import org.frostwatch.agent.core.reading.QualityFlag;
import org.frostwatch.agent.input.sensor.source.ValueHint;

/**
 * Keeps false temperatures from the solver, where one false frost would be damage for ever. A broken sensor repeats
 * itself, so repetition proves nothing about an extreme: weather must have led there, or, with no past to go by, the
 * values must move as weather does.
 */
final class TemperatureCheck {
    /** The default for the lowest temperature that is believed without proof. */
    static final double COLDEST_C = -30;

    /** The ends of the scales of common chips (raw 0 of an SHT is −45, of an HTU21D −46.85), and a DS18B20's 85. */
    private static final double[] UNMEASURED_C = {-55, -50, -46.85, -45, -40, 85};

    /** A sensor that is carried from a room into frost falls by 40 K. */
    private static final StepCheck.StepLimits AIR_STEPS_K = new StepCheck.StepLimits(5, 1, 15, 40);

    private static final StepCheck.StepLimits SURFACE_STEPS_K = new StepCheck.StepLimits(8, 2, 20, 40);
    private static final double UNMEASURED_WITHIN_K = 0.06;
    private static final double LED_TO_WITHIN_K = 3;
    private static final double TREND_K_PER_HOUR = 10;
    private static final double AHEAD_OF_TREND_K = 10;
    private static final double MOVEMENT_K = 1;
    private static final int MOVING_VALUES = 3;
    private static final long MEMORY_NANOS = Duration.ofHours(6).toNanos();

    private final StepCheck steps;
    private final double coldestC;
    private final double hottestC;
    private final double warmingKPerHour;
    private long heardAt;

    /** Follows the used values no faster than weather, so that a sender's moving average cannot creep to −40. */
    private double trendC = Double.NaN;

    private int moving;
    private double previousC;
    private double lowC;
    private double highC;

    /** The sun heats a surface further and faster than air. */
    TemperatureCheck(boolean surface, double coldestC) {
        steps = new StepCheck(surface ? SURFACE_STEPS_K : AIR_STEPS_K);
        hottestC = surface ? 70 : 50;
        warmingKPerHour = surface ? 6 * TREND_K_PER_HOUR : TREND_K_PER_HOUR;
        this.coldestC = coldestC;
    }

    QualityFlag judge(double valueC, boolean inRange, ValueHint hint, long nanos) {
        long sinceHeard = nanos - heardAt;
        heardAt = nanos;
        // Only silence makes the past irrelevant. However long a false value lasts, it is held against the true one.
        if (sinceHeard > MEMORY_NANOS) {
            steps.forget();
            trendC = Double.NaN;
        }
        boolean ledTo = Math.abs(valueC - steps.used()) <= LED_TO_WITHIN_K;
        if (hint == ValueHint.UNMEASURED || (!ledTo && isSuspect(valueC, hint))) {
            return QualityFlag.POWER_ON;
        }
        if (!inRange) {
            return QualityFlag.OUT_OF_RANGE;
        }
        double hours = Math.min(1, sinceHeard / 3600e9);
        boolean extreme = valueC < coldestC || valueC > hottestC;
        if (extreme && !(Double.isNaN(trendC) ? moves(valueC, sinceHeard) : isOnTrend(valueC, hours))) {
            return QualityFlag.SPIKE;
        }
        moving = 0;
        QualityFlag flag = steps.judge(valueC, nanos);
        if (flag.usable()) {
            trendC = Double.isNaN(trendC)
                    ? valueC
                    : Math.max(trendC - TREND_K_PER_HOUR * hours, Math.min(trendC + warmingKPerHour * hours, valueC));
        }
        return flag;
    }

    private boolean isOnTrend(double valueC, double hours) {
        return Math.abs(valueC - trendC) <= AHEAD_OF_TREND_K + TREND_K_PER_HOUR * hours;
    }

    /** Whether the extremes so far have wandered, by small steps, further than the noise of a dead sensor. */
    private boolean moves(double valueC, long elapsedNanos) {
        if (moving == 0 || Math.abs(valueC - previousC) > MOVEMENT_K / 2 + TREND_K_PER_HOUR * elapsedNanos / 3600e9) {
            moving = 0;
            lowC = valueC;
            highC = valueC;
        }
        moving = Math.min(moving + 1, MOVING_VALUES);
        previousC = valueC;
        lowC = Math.min(lowC, valueC);
        highC = Math.max(highC, valueC);
        boolean clear = !isNearEndOfScale(valueC, MOVEMENT_K);
        return moving >= MOVING_VALUES && highC - lowC >= MOVEMENT_K && clear;
    }

    private boolean isSuspect(double valueC, ValueHint hint) {
        return hint == ValueHint.MAYBE_UNMEASURED
                || (hint == ValueHint.LONE_ZERO && steps.isSteady())
                || isNearEndOfScale(valueC, UNMEASURED_WITHIN_K);
    }

    private static boolean isNearEndOfScale(double valueC, double withinK) {
        return Arrays.stream(UNMEASURED_C).anyMatch(endC -> Math.abs(valueC - endC) <= withinK);
    }
}
