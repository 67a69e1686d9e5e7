package org.frostwatch.agent.input.sensor;

import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;

/**
 * Decides when a fault and a recovery are announced. A first recovery is announced at once. A sensor that fails again
 * within a day must work for longer before it is believed, so one that flaps all night raises three faults at most.
 */
final class FaultLatch {
    private static final List<Duration> PROOF = List.of(Duration.ZERO, Duration.ofHours(1), Duration.ofHours(12));
    private static final long FORGIVEN_NANOS = Duration.ofDays(1).toNanos();

    private boolean faulty;
    private int relapses;
    private OptionalLong recoveredAt = OptionalLong.empty();
    private OptionalLong workingSince = OptionalLong.empty();

    FaultLatch(boolean faulty) {
        this.faulty = faulty;
    }

    boolean isFaulty() {
        return faulty;
    }

    /** Whether this is news. A sensor that has only just started or stumbled has neither failed nor is it working. */
    boolean turns(boolean failed, boolean working, long nanos) {
        if (!faulty) {
            if (failed) {
                boolean relapse = recoveredAt.isPresent() && nanos - recoveredAt.getAsLong() < FORGIVEN_NANOS;
                relapses = relapse ? Math.min(relapses + 1, PROOF.size() - 1) : 0;
                workingSince = OptionalLong.empty();
                faulty = true;
            }
            return failed;
        }
        if (failed) {
            workingSince = OptionalLong.empty();
        } else if (working) {
            workingSince = OptionalLong.of(workingSince.orElse(nanos));
            if (nanos - workingSince.getAsLong() >= PROOF.get(relapses).toNanos()) {
                recoveredAt = OptionalLong.of(nanos);
                faulty = false;
            }
        }
        return !faulty;
    }
}
