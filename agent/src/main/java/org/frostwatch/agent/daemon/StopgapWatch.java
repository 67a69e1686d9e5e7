package org.frostwatch.agent.daemon;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.monitor.pipeline.Monitor;
import org.frostwatch.agent.monitor.pipeline.Stopgap;
import org.frostwatch.agent.monitor.pipeline.WallCondition;
import org.frostwatch.agent.monitor.site.Site;
import org.jspecify.annotations.Nullable;

/** Goes on watching the wall while its record is solved afresh, is restored, or cannot be written. */
final class StopgapWatch {
    private final Site site;
    private final Recorder recorder;
    private @Nullable Stopgap stopgap;

    StopgapWatch(Site site, Recorder recorder) {
        this.site = site;
        this.recorder = recorder;
    }

    /** Takes note of a monitor that is up to date, since it may fail at the next turn. */
    void follow(Monitor monitor) {
        stopgap = monitor.stopgap(recorder.now());
    }

    /** The wall at a sample, whose alerts are told. Absent if it cannot be brought so far in the time. */
    Optional<WallCondition> at(Reading sample, BooleanSupplier thereIsTime) {
        Instant now = sample.time();
        // A state from the future is the mark of a clock that was set back.
        if (stopgap == null || stopgap.fedUntil().isAfter(now.plus(site.interval()))) {
            stopgap = recorder.solve(monitor -> monitor.stopgap(now))
                    .orElseGet(() -> Stopgap.blind(site, List.of(), now));
        }
        Stopgap own = stopgap;
        try {
            boolean current = recorder.read(store -> own.add(
                                    store.readingTable().after(Optional.of(own.fedUntil())),
                                    thereIsTime,
                                    recorder::announce))
                            .orElse(true)
                    && own.add(sample.isEmpty() ? List.of() : List.of(sample), thereIsTime, recorder::announce);
            return current ? Optional.of(own.condition()) : Optional.empty();
        } catch (RuntimeException unsolvable) {
            stopgap = null; // The monitor meets the same fault, and reports it.
            return Optional.empty();
        }
    }
}
