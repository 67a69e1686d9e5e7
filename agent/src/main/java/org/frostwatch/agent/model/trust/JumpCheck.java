package org.frostwatch.agent.model.trust;

import java.time.Duration;
import java.util.Deque;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Mark;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.core.reading.QualityFlag;
import org.frostwatch.agent.core.reading.Reading;

/**
 * Holds a temperature that has jumped until later ones bear it out. One false frost would be damage for ever, and after
 * an outage it would be spread over all the hours before it. A sensor's own checks cannot see that, as they start
 * afresh with the agent.
 */
final class JumpCheck {
    /** A change is a jump beyond this. A sunlit surface may change by twice as much. */
    static final double JUMP_K = 8;

    private static final double HOUR_MS = 3_600_000;

    /** What weather may add to that: little on the way out, which only costs a wait, and more on the way back. */
    private static final double OUT_K_PER_HOUR = 1;

    private static final double BACK_K_PER_HOUR = 3;

    /** A jump is borne out by so many values, or by one that comes so much later. */
    private static final int PROOF_VALUES = 5;

    private static final long PROOF_MS = 20 * 60_000;
    private static final long OUTAGE_MS = 10 * 60_000;

    /** Between values that are further apart than this as a rule, day and night are jumps. */
    private static final double COARSEST_MS = 3 * HOUR_MS;

    /** What later values say of one. */
    enum Judgement {
        TRUE,
        FALSE,
        OPEN
    }

    private JumpCheck() {}

    /** Judges the first of some readings, by the watch's values before it and the readings after it. */
    static Judgement of(InputWatch watch, Deque<Reading> readings) {
        Channel channel = watch.channel();
        Reading first = readings.getFirst();
        double jumpK = channel == Channel.SURFACE_TEMPERATURE ? 2 * JUMP_K : JUMP_K;
        if (!first.isMeasured(channel) || !isSuspect(watch, first, jumpK)) {
            return Judgement.TRUE;
        }
        double value = first.value(channel);
        int agreeing = 0;
        for (Reading later : readings) {
            long afterMs = Duration.between(first.time(), later.time()).toMillis();
            if (afterMs > first.mark(channel).longestShortGapMs()) {
                return agreeing > 0 ? Judgement.TRUE : Judgement.FALSE;
            }
            if (afterMs > 0 && later.isMeasured(channel)) {
                double offK = Math.abs(later.value(channel) - value);
                if (offK > jumpK + BACK_K_PER_HOUR * (double) afterMs / HOUR_MS
                        && offK > Math.abs(later.value(channel) - watch.own())) {
                    return Judgement.FALSE;
                }
                if (++agreeing >= PROOF_VALUES || afterMs >= PROOF_MS) {
                    return Judgement.TRUE;
                }
            }
        }
        return Judgement.OPEN;
    }

    /** A designed log may jump as it likes, except out of an outage. */
    private static boolean isSuspect(InputWatch watch, Reading reading, double jumpK) {
        Mark mark = reading.mark(watch.channel());
        long reachMs = mark.longestShortGapMs();
        long silenceMs = reading.time().toEpochMilli() - watch.ownMs();
        double allowedK = jumpK + OUT_K_PER_HOUR * (double) Math.min(silenceMs, reachMs) / HOUR_MS;
        if (!(Math.abs(reading.value(watch.channel()) - watch.own()) > allowedK)
                || (double) watch.spacingMs() > COARSEST_MS) {
            return false;
        }
        boolean real = watch.isLively() && mark.origin() != Origin.GENERATED;
        if (silenceMs < OUTAGE_MS) {
            return real && mark.flag() != QualityFlag.JUMP; // The sensor's checks have judged that.
        }
        return real || (silenceMs <= reachMs && watch.spacingMs() > 0 && 2 * silenceMs > 3 * watch.spacingMs());
    }
}
