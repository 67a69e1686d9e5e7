package org.frostwatch.agent.model.alert;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** One spell of a cause, such as a run of frosty nights. It ends when the cause has been gone for the quiet period. */
final class Episode {
    private static final long NEVER = Long.MIN_VALUE;

    private final long quietMs;
    private long lastCauseMs = NEVER;

    /** The figure in the episode's last alert; NaN while it has had none. */
    private double told = Double.NaN;

    private long toldMs = NEVER;

    Episode(Duration quiet) {
        quietMs = quiet.toMillis();
    }

    /** Notes whether the cause is present, and tells whether an episode that had an alert has just ended. */
    boolean observe(Instant time, boolean cause) {
        boolean ended = wasTold() && !isOpenAt(time);
        told = ended ? Double.NaN : told;
        lastCauseMs = cause ? time.toEpochMilli() : lastCauseMs;
        return ended;
    }

    boolean isOpenAt(Instant time) {
        return lastCauseMs != NEVER && time.toEpochMilli() - lastCauseMs < quietMs;
    }

    Optional<Instant> lastCause() {
        return lastCauseMs == NEVER ? Optional.empty() : Optional.of(Instant.ofEpochMilli(lastCauseMs));
    }

    boolean wasTold() {
        return !Double.isNaN(told);
    }

    double told() {
        return told;
    }

    /** Whether the episode has had no alert, or none for this long. */
    boolean isSilentFor(Duration span, Instant time) {
        return !wasTold() || time.toEpochMilli() - toldMs >= span.toMillis();
    }

    void tell(Instant time, double figure) {
        told = figure;
        toldMs = time.toEpochMilli();
    }

    void close() {
        lastCauseMs = NEVER;
        told = Double.NaN;
    }

    void copyFrom(Episode other) {
        lastCauseMs = other.lastCauseMs;
        told = other.told;
        toldMs = other.toldMs;
    }

    void save(DataOutput out) throws IOException {
        out.writeLong(lastCauseMs);
        out.writeDouble(told);
        out.writeLong(toldMs);
    }

    void load(DataInput in) throws IOException {
        lastCauseMs = in.readLong();
        told = in.readDouble();
        toldMs = in.readLong();
    }
}
