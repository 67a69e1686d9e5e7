package org.frostwatch.agent.monitor.calibration;

import java.time.Instant;
import java.util.List;
import java.util.OptionalDouble;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.core.text.Keyed;

/**
 * What one aspect's probes came to.
 *
 * @param unseenRatio the fit's error on data that it had not seen, as a share of the guess's; absent if none was spare
 */
public record AspectFit(
        Aspect aspect, Kind kind, Instant from, Instant to, List<Probe> probes, OptionalDouble unseenRatio) {
    /** The outcome. */
    public enum Kind implements Keyed {
        FITTED,
        /** To a few samples, of which none could be left out. */
        UNPROVEN,
        /** The guess agrees with the probes, or no fit beat it. */
        GUESS_KEPT,
        /** Even the best wall misses a probe by more than its tolerance. */
        NO_FIT,
        /** The fit would dry the wall, on temperatures alone or on a narrow proof. */
        WOULD_DRY,
        /** The record has no rain, or all that the probes could tell is marked as measured. */
        NOTHING_TO_FIT;

        public boolean isAdopted() {
            return this == FITTED || this == UNPROVEN;
        }
    }
}
