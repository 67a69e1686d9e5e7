package org.frostwatch.agent.input.sensor.wireless;

import java.time.Duration;
import java.util.Optional;
import org.frostwatch.agent.input.sensor.source.ChannelMapping;
import org.frostwatch.agent.input.sensor.source.Measurement;
import org.frostwatch.agent.input.sensor.source.RainLimit;
import org.frostwatch.agent.input.sensor.source.ValueHint;

/** Turns a gauge's figures into amounts, through resets, wrap-arounds and figures that are briefly wrong. */
final class RainCounter {

    private static final double MOST_MM = 300;
    /** A counter that falls to no more than this has restarted from zero. One that falls less far has been replaced. */
    private static final double RESTARTED_BELOW_MM = 5;
    /** A step onto the total from before a reset is the old total coming back, unless it is as small as a few tips. */
    private static final double FEW_TIPS_MM = 1;

    /** The length of an outage is unknown, so the first step after it may be as large as that of an hour. */
    private static final long OUTAGE_NANOS = Duration.ofHours(1).toNanos();

    /** So much between two regular figures is rare, and waits for a third. A flipped bit looks just like it. */
    private static final double SHOWER_MM = 5;

    private static final long REGULAR_NANOS = Duration.ofMinutes(1).toNanos();

    private final ChannelMapping mapping;
    private double totalMm = Double.NaN;
    private long countedAt;

    /** How many figures have been counted since the start, up to two, and whether an earlier run's came before. */
    private int figures;

    private boolean recalled;

    /** A large step that could be true. It counts once the next figure has not fallen back. */
    private double unprovenMm = Double.NaN;

    private double doubtedMm = Double.NaN;
    private double abandonedMm = Double.NaN;

    RainCounter(ChannelMapping mapping, long nanos) {
        this.mapping = mapping;
        countedAt = nanos - OUTAGE_NANOS;
    }

    /** NaN before the first figure. */
    double totalMm() {
        return totalMm;
    }

    void recall(double earlierMm) {
        if (Double.isNaN(totalMm) && earlierMm >= 0 && Double.isFinite(earlierMm)) {
            totalMm = earlierMm;
            recalled = true;
        }
    }

    /** For a figure that is the rain since the previous message. */
    Measurement amount(double rainMm, long nanos) {
        ValueHint hint = rainMm > mostMm(nanos) ? ValueHint.TOO_MUCH : ValueHint.NONE;
        countedAt = nanos;
        return new Measurement(mapping, rainMm, hint, nanos);
    }

    /** For a running total. A fall or a leap counts for nothing until the next figure shows what it was. */
    Optional<Measurement> total(double sentMm, long nanos) {
        if (sentMm < 0) {
            return Optional.of(new Measurement(mapping, sentMm, ValueHint.NONE, nanos));
        }
        if (Double.isNaN(totalMm)) {
            return counted(sentMm, 0, nanos);
        }
        double stepMm = sentMm - totalMm;
        if (stepMm > FEW_TIPS_MM
                && sentMm >= abandonedMm
                && sentMm - abandonedMm <= Math.min(stepMm, RainLimit.BURST_MM)) {
            double rainMm = sentMm - abandonedMm;
            abandonedMm = Double.NaN;
            return counted(sentMm, rainMm, nanos);
        }
        if (stepMm >= 0 && stepMm <= mostMm(nanos)) {
            return isLarge(stepMm, nanos) ? large(sentMm, nanos) : counted(sentMm, stepMm, nanos);
        }
        if (sentMm >= doubtedMm && sentMm - doubtedMm <= mostMm(nanos)) {
            boolean restarted = doubtedMm <= Math.min(RESTARTED_BELOW_MM, totalMm / 2);
            abandonedMm = stepMm < 0 ? totalMm : Double.NaN;
            return counted(sentMm, restarted ? sentMm : sentMm - doubtedMm, nanos);
        }
        doubtedMm = sentMm;
        return stepMm > 0 ? Optional.of(new Measurement(mapping, stepMm, ValueHint.TOO_MUCH, nanos)) : Optional.empty();
    }

    /** After a restart any step is to be expected, and a gauge that has gone dry may send no other. */
    private boolean isLarge(double stepMm, long nanos) {
        return figures > 0 && stepMm > (nanos - countedAt >= REGULAR_NANOS ? SHOWER_MM : RainLimit.BURST_MM);
    }

    /** Counts the large step before this one, if this figure bears it out. In a long downpour each waits its turn. */
    private Optional<Measurement> large(double sentMm, long nanos) {
        double provenMm = unprovenMm;
        Optional<Measurement> rain = Optional.empty();
        if (sentMm >= provenMm) {
            provenMm = sentMm - provenMm <= SHOWER_MM ? sentMm : provenMm;
            // A lone first figure may itself have been the false one.
            boolean falseStart = figures == 1 && !recalled && provenMm - totalMm > RainLimit.BURST_MM;
            rain = counted(provenMm, falseStart ? 0 : provenMm - totalMm, nanos);
        }
        unprovenMm = sentMm > totalMm ? sentMm : Double.NaN;
        return rain;
    }

    private Optional<Measurement> counted(double sentMm, double rainMm, long nanos) {
        boolean late = !Double.isNaN(totalMm) && nanos - countedAt >= OUTAGE_NANOS;
        figures = Math.min(2, figures + 1);
        unprovenMm = Double.NaN;
        totalMm = sentMm;
        countedAt = nanos;
        doubtedMm = Double.NaN;
        if (sentMm >= abandonedMm) {
            abandonedMm = Double.NaN;
        }
        return Optional.of(new Measurement(mapping, rainMm, late ? ValueHint.CATCH_UP : ValueHint.NONE, nanos));
    }

    private double mostMm(long nanos) {
        return Math.min(MOST_MM, RainLimit.BURST_MM + RainLimit.steadyMm(nanos - countedAt));
    }
}
