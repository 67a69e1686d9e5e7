package org.frostwatch.agent.model.trust;

import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Mark;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.core.reading.QualityFlag;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.units.Quantity;

/** Finds an input that stands still for longer than weather does, or while the weather service's value moves. */
final class StuckCheck implements LieCheck {
    private static final long HOUR_MS = 3_600_000;

    /** So that a coarse log's few equal values are no evidence. Against the feed, fewer will do. */
    private static final int LEAST_VALUES = 8;

    private static final int LEAST_VALUES_AGAINST_FEED = 3;

    /** A value that only flickers has so many times as long as one that does not move at all. */
    private static final int FLICKER_FACTOR = 3;

    /** A speed that never varies and is over this was filled in on purpose. */
    private static final double CALM_M_S = 1;

    /**
     * The limits lie well above the longest runs in the public records: 9 hours for temperature and 17 for wind in
     * Espoo, De Bilt and Aberdeen, and 17 for a humidity under 97 %.
     *
     * @param flicker how far a stuck value may stray to either side
     * @param feedRange how far the weather service's value must move meanwhile to settle it sooner
     * @param from the least value that cannot rest, as {@code to} is the greatest: fog and night last long
     */
    private record StuckLimits(int hours, double flicker, double feedRange, double from, double to) {
        static StuckLimits of(Quantity quantity) {
            double any = Double.POSITIVE_INFINITY;
            return switch (quantity) {
                case TEMPERATURE -> new StuckLimits(12, 0.15, 4, -any, any);
                case HUMIDITY -> new StuckLimits(24, 0.25, 35, -any, 96.5);
                case WIND_SPEED -> new StuckLimits(24, 0.05, 6, -any, any);
                case WIND_DIRECTION -> new StuckLimits(24, 2, any, -any, any);
                default -> new StuckLimits(12, 1, any, 50, any);
            };
        }
    }

    private final Channel channel;
    private final StuckLimits limits;
    private final Liveliness liveliness = new Liveliness();
    private double centre = Double.NaN;
    private long centreSinceMs;
    private long values;
    private double held = Double.NaN;
    private long heldSinceMs;
    private double feedLow = Double.NaN;
    private double feedHigh = Double.NaN;
    private boolean lying;

    StuckCheck(Channel channel) {
        this.channel = channel;
        limits = StuckLimits.of(channel.quantity());
    }

    @Override
    public void hear(Reading reading, long ownBeforeMs, double feed, Surroundings around) {
        boolean own = reading.isMeasured(channel);
        if (own) {
            follow(reading, ownBeforeMs);
        }
        if (!Double.isNaN(feed)) {
            feedLow = Double.isNaN(feedLow) ? feed : Math.min(feedLow, feed);
            feedHigh = Double.isNaN(feedHigh) ? feed : Math.max(feedHigh, feed);
        }
        if (own && !lying && centre >= limits.from && centre <= limits.to) {
            long timeMs = reading.time().toEpochMilli();
            long stillMs = Math.max(timeMs - heldSinceMs, (timeMs - centreSinceMs) / FLICKER_FACTOR);
            boolean tooLong = values >= LEAST_VALUES && stillMs >= limits.hours * HOUR_MS;
            lying = (tooLong && shouldMove(reading.mark(channel), around))
                    || (values >= LEAST_VALUES_AGAINST_FEED && feedHigh - feedLow >= limits.feedRange);
            if (2 * (timeMs - heldSinceMs) >= limits.hours * HOUR_MS) {
                liveliness.plateau();
            }
        }
    }

    @Override
    public boolean isLying() {
        return lying;
    }

    @Override
    public long sinceMs() {
        return centreSinceMs;
    }

    @Override
    public Doubt.Reason reason() {
        return Doubt.Reason.STUCK;
    }

    @Override
    public boolean isLively() {
        return liveliness.isLively();
    }

    @Override
    public void keep(Ledger state) {
        liveliness.keep(state);
        centre = state.real(centre);
        centreSinceMs = state.whole(centreSinceMs);
        values = state.whole(values);
        held = state.real(held);
        heldSinceMs = state.whole(heldSinceMs);
        feedLow = state.real(feedLow);
        feedHigh = state.real(feedHigh);
        lying = state.flag(lying);
    }

    /** A silence is no evidence, so a run starts again after one. It does not clear a doubt, though. */
    private void follow(Reading reading, long ownBeforeMs) {
        double value = reading.value(channel);
        long timeMs = reading.time().toEpochMilli();
        boolean afterGap =
                !lying && timeMs - ownBeforeMs > reading.mark(channel).longestShortGapMs();
        liveliness.hear(value);
        if (value != held || afterGap) {
            held = value;
            heldSinceMs = timeMs;
        }
        if (afterGap || !(Math.abs(value - centre) <= limits.flicker)) {
            centre = value;
            centreSinceMs = timeMs;
            values = 0;
            feedLow = Double.NaN;
            feedHigh = Double.NaN;
            lying = false;
        }
        values++;
    }

    /** Whether this is a real sensor, and not a constant by design. Only a live one is ever flagged as stuck. */
    private boolean shouldMove(Mark mark, Surroundings around) {
        if (mark.origin() == Origin.GENERATED
                && (channel == Channel.WIND_DIRECTION || channel == Channel.RELATIVE_HUMIDITY)) {
            return false; // A generated gale blows from one direction, under an even overcast.
        }
        return liveliness.isLively()
                || mark.flag() == QualityFlag.STUCK
                || switch (channel) {
                    case AIR_TEMPERATURE, SURFACE_TEMPERATURE -> around.realAir();
                    case WIND_SPEED -> around.realAir() && centre < CALM_M_S;
                    case WIND_DIRECTION -> around.realWind();
                    default -> false;
                };
    }
}
