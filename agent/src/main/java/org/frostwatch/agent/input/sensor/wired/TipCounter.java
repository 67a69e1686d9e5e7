package org.frostwatch.agent.input.sensor.wired;

import java.util.OptionalLong;

/** Counts tips from the edges of a reed switch, which bounces, on a cable that picks up spikes. */
final class TipCounter {
    /** Assumed: a spike is shorter, and a magnet's pass is tens of milliseconds. */
    private static final long SHORTEST_PULSE_NANOS = 2_000_000;
    /** Assumed: a bucket rebounds sooner, and no rain fills it as fast. */
    private static final long SHORTEST_GAP_NANOS = 250_000_000;

    private OptionalLong activeSince = OptionalLong.empty();
    private OptionalLong tippedAt = OptionalLong.empty();

    /** Whether this edge completes a tip. The switch is active while it is away from its resting state. */
    boolean tips(boolean active, long nanos) {
        boolean pulse = !active && activeSince.isPresent() && nanos - activeSince.getAsLong() >= SHORTEST_PULSE_NANOS;
        activeSince = active ? OptionalLong.of(nanos) : OptionalLong.empty();
        if (!pulse || (tippedAt.isPresent() && nanos - tippedAt.getAsLong() < SHORTEST_GAP_NANOS)) {
            return false;
        }
        tippedAt = OptionalLong.of(nanos);
        return true;
    }
}
