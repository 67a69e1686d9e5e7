package org.frostwatch.agent.core.reading;

import java.time.Duration;

/**
 * What is known about a value besides its number.
 *
 * @param intervalS the usual interval of its source; 0 for up to two hours, where it has no bearing on what a gap is
 */
public record Mark(QualityFlag flag, Origin origin, long intervalS) {
    public static final Mark PLAIN = new Mark(QualityFlag.GOOD, Origin.MEASURED, 0);

    private static final long SHORTEST_LONG_GAP_S = 6 * 3600;
    private static final int INTERVALS_IN_LONG_GAP = 3;

    public Mark {
        intervalS = intervalS > SHORTEST_LONG_GAP_S / INTERVALS_IN_LONG_GAP ? intervalS : 0;
    }

    public static Mark of(Origin origin) {
        return new Mark(QualityFlag.GOOD, origin, 0);
    }

    public Mark with(QualityFlag other) {
        return other == flag ? this : new Mark(other, origin, intervalS);
    }

    /** A gap after this value is long when it exceeds both six hours and three of the source's usual intervals. */
    public Duration longestShortGap() {
        return Duration.ofMillis(longestShortGapMs());
    }

    public long longestShortGapMs() {
        return 1000 * Math.max(SHORTEST_LONG_GAP_S, INTERVALS_IN_LONG_GAP * intervalS);
    }
}
