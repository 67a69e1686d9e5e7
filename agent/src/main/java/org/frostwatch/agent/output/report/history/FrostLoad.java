package org.frostwatch.agent.output.report.history;

import java.time.Duration;
import java.time.Instant;

/**
 * How the wall came to be loaded at one time.
 *
 * @param froze since when it has held ice without a break
 * @param rainMm what reached the face from {@link #RAIN_BEFORE} before it froze, up to this time
 * @param rainKnown whether there was a rain input for all of that
 * @param saturation the share of free saturation at the wettest depth that holds ice; 0 if none on the profile does
 * @param coldestAirC since it froze
 * @param settling whether the guessed moisture of the start, or of a long gap, still mattered
 */
public record FrostLoad(
        Instant time,
        Instant froze,
        double rainMm,
        boolean rainKnown,
        double saturation,
        double coldestAirC,
        double utilisation,
        boolean settling) {
    public static final Duration RAIN_BEFORE = Duration.ofDays(14);
}
