package org.frostwatch.agent.model.trust;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Mark;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.core.reading.QualityFlag;
import org.frostwatch.agent.core.reading.Reading;
import org.jspecify.annotations.Nullable;

/** One channel: whether the site's own values are believed, and which source has each interval. */
final class InputWatch {
    private static final long HOUR_MS = 3_600_000;

    /** The feed's values come hourly, and one that fills a silence is stored an hour late. */
    static final long FEED_FRESH_MS = 3 * HOUR_MS;

    /** Further than a valley's cold air or a sunlit sensor gets from a weather model in one jump. */
    private static final double ASTRAY_K = 12;

    private final Channel channel;
    private final @Nullable Channel secondOpinion;
    private final LieCheck check;

    /** The site's last own value that passed the checks of single values, believed or not. */
    private double own = Double.NaN;

    private long ownMs = Trust.NEVER;
    private long spacingMs;
    private long usedMs = Trust.NEVER;

    /** When an own value was last withheld. */
    private long withheldMs = Trust.NEVER;

    /** When own values last came back after a silence of over an hour, and of twice their spacing. */
    private long resumedMs = Trust.NEVER;

    private double feed = Double.NaN;
    private long feedMs = Trust.NEVER;

    /** The last value that went on to the model, from either source. */
    private double given = Double.NaN;

    private long givenMs = Trust.NEVER;
    private long reachMs;
    private long astraySinceMs = Trust.NEVER;

    /** The feed's rain since the gauge's last figure. */
    private double stoodInMm;

    InputWatch(Channel channel) {
        this.channel = channel;
        secondOpinion = channel.secondOpinion().orElse(null);
        check = channel.isTotal() ? new DryCheck(channel) : new StuckCheck(channel);
    }

    /** Most sites lack most channels, and those should cost a long record no time. */
    boolean isConcernedBy(Reading reading) {
        return ownMs != Trust.NEVER
                || reading.holds(channel)
                || (secondOpinion != null && reading.holds(secondOpinion));
    }

    /** Puts the value that the model is to get, if any, in place of the reading's. */
    void take(Reading reading, Surroundings around, Reading.Builder out) {
        long timeMs = reading.time().toEpochMilli();
        boolean isOwn = reading.isMeasured(channel);
        boolean fills = reading.has(channel) && !isOwn;
        double aside = takeSecondOpinion(reading, out);
        double feedNow = fills ? reading.value(channel) : aside;
        if (!Double.isNaN(feedNow)) {
            feed = feedNow;
            feedMs = timeMs;
        }
        check.hear(reading, ownMs, feedNow, around);
        boolean used = isOwn && takeOwn(reading, out);
        boolean struck = reading.mark(channel).flag() == QualityFlag.STRUCK;
        withheldMs = (isOwn && !used) || struck ? timeMs : withheldMs;
        stoodInMm = struck ? 0 : stoodInMm;
        if (!used && !Double.isNaN(feedNow) && wantsFeed(timeMs, fills)) {
            // The feed's rain is that of an hour, of which the gauge may have had a part.
            double share = channel.isTotal() ? Math.min(1, (double) (timeMs - usedMs) / HOUR_MS) : 1;
            standIn(reading, share * feedNow, fills ? reading.mark(channel) : Mark.of(Origin.FEED), out);
        } else if (fills) {
            out.put(channel, Double.NaN);
        }
    }

    /** The doubt that the site's own values have earned. */
    Optional<Doubt> lie(long nowMs) {
        if (astraySinceMs != Trust.NEVER) {
            return Optional.of(doubt(Doubt.Reason.ASTRAY, astraySinceMs, nowMs));
        }
        return check.isLying() ? Optional.of(doubt(check.reason(), check.sinceMs(), nowMs)) : Optional.empty();
    }

    /** The doubt about an input whose own values have stopped. */
    Doubt silence(long nowMs) {
        return doubt(Doubt.Reason.SILENT, usedMs == Trust.NEVER ? givenMs : usedMs, nowMs);
    }

    boolean isLying() {
        return astraySinceMs != Trust.NEVER || check.isLying();
    }

    boolean isCleared() {
        return !isLying() && check.isCleared();
    }

    /** When the site's next own value is overdue. A sensor's patience is the silence that makes it faulty. */
    long ownDueMs(Duration patience) {
        return usedMs + Math.min(reachMs, Math.max(patience.toMillis(), 2 * spacingMs));
    }

    /** Until when the model has a value to go by, from either source. */
    long knownUntilMs(Duration patience) {
        if (givenMs > usedMs) {
            return givenMs + FEED_FRESH_MS;
        }
        return isLying() ? Trust.NEVER : ownDueMs(patience);
    }

    Channel channel() {
        return channel;
    }

    boolean isLively() {
        return check.isLively();
    }

    double own() {
        return own;
    }

    long ownMs() {
        return ownMs;
    }

    long spacingMs() {
        return spacingMs;
    }

    long usedMs() {
        return usedMs;
    }

    long withheldMs() {
        return withheldMs;
    }

    long troubledMs() {
        return Math.max(withheldMs, resumedMs);
    }

    long feedMs() {
        return feedMs;
    }

    double given() {
        return given;
    }

    long givenMs() {
        return givenMs;
    }

    long reachMs() {
        return reachMs;
    }

    void keep(Ledger state) {
        check.keep(state);
        own = state.real(own);
        ownMs = state.whole(ownMs);
        spacingMs = state.whole(spacingMs);
        usedMs = state.whole(usedMs);
        withheldMs = state.whole(withheldMs);
        resumedMs = state.whole(resumedMs);
        feed = state.real(feed);
        feedMs = state.whole(feedMs);
        given = state.real(given);
        givenMs = state.whole(givenMs);
        reachMs = state.whole(reachMs);
        astraySinceMs = state.whole(astraySinceMs);
        stoodInMm = state.real(stoodInMm);
    }

    /** NaN if the reading has none. The model never gets it as such. */
    private double takeSecondOpinion(Reading reading, Reading.Builder out) {
        if (secondOpinion == null || !reading.holds(secondOpinion)) {
            return Double.NaN;
        }
        out.put(secondOpinion, Double.NaN);
        return reading.has(secondOpinion) ? reading.value(secondOpinion) : Double.NaN;
    }

    /** A value that was stored to fill a silence needs less proof of one than a second opinion does. */
    private boolean wantsFeed(long timeMs, boolean fills) {
        long silenceMs = timeMs - usedMs;
        return withheldMs > usedMs || (fills ? silenceMs >= HOUR_MS : silenceMs > Math.max(HOUR_MS, 2 * spacingMs));
    }

    /** Tells whether the value is used. */
    private boolean takeOwn(Reading reading, Reading.Builder out) {
        long timeMs = reading.time().toEpochMilli();
        double value = reading.value(channel);
        Mark mark = reading.mark(channel);
        if (channel == Channel.AIR_TEMPERATURE) {
            checkAgainstFeed(value, timeMs);
        }
        resumedMs = spacingMs > 0 && timeMs - ownMs > Math.max(HOUR_MS, 2 * spacingMs) ? timeMs : resumedMs;
        spacingMs = timeMs - ownMs <= mark.longestShortGapMs() ? timeMs - ownMs : 1000 * mark.intervalS();
        own = value;
        ownMs = timeMs;
        if (channel.isTotal() && mark.flag() != QualityFlag.ASSUMED) {
            // A running total, or a day's sum, holds the hours that the feed has had already.
            value = Math.max(0, value - stoodInMm);
            stoodInMm = 0;
        }
        // A doubted gauge's rain is still better than none.
        if (isLying() && !(channel.isTotal() && value > 0 && !feedIsFresh(timeMs))) {
            out.put(channel, own, mark.with(QualityFlag.DOUBTED));
            return false;
        }
        usedMs = timeMs;
        give(timeMs, value, mark);
        if (value != own) {
            out.put(channel, value, mark);
        }
        return true;
    }

    /** A feed that has gone silent clears no doubt, but a second jump does. */
    private void checkAgainstFeed(double valueC, long timeMs) {
        boolean jumped = Math.abs(valueC - own) > JumpCheck.JUMP_K;
        if (feedIsFresh(timeMs) ? Math.abs(valueC - feed) <= ASTRAY_K : jumped) {
            astraySinceMs = Trust.NEVER;
        } else if (jumped && astraySinceMs == Trust.NEVER) {
            astraySinceMs = timeMs;
        }
    }

    private void standIn(Reading reading, double value, Mark mark, Reading.Builder out) {
        stoodInMm += channel.isTotal() && ownMs != Trust.NEVER && !reading.isMeasured(channel) ? value : 0;
        give(reading.time().toEpochMilli(), value, mark);
        out.put(channel, value, mark);
    }

    private void give(long timeMs, double value, Mark mark) {
        given = value;
        givenMs = timeMs;
        reachMs = mark.longestShortGapMs();
    }

    private boolean feedIsFresh(long timeMs) {
        return timeMs - feedMs <= FEED_FRESH_MS;
    }

    private Doubt doubt(Doubt.Reason reason, long sinceMs, long nowMs) {
        return new Doubt(channel, reason, Instant.ofEpochMilli(sinceMs), own, feedIsFresh(nowMs));
    }
}
