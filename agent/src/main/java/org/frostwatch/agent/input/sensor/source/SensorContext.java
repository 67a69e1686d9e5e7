package org.frostwatch.agent.input.sensor.source;

import java.time.Duration;
import java.util.function.LongSupplier;
import org.frostwatch.agent.input.sensor.port.Board;

/** What sources share. All ages and rates go by the monotonic clock, since a Pi's wall clock boots stale and jumps. */
public record SensorContext(Duration interval, LongSupplier monotonicNanos, Board board) {
    public long nanos() {
        return monotonicNanos.getAsLong();
    }
}
