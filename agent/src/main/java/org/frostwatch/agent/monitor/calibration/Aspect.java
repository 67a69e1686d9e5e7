package org.frostwatch.agent.monitor.calibration;

import java.time.Duration;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.core.text.Keyed;

/** What a probe tells of. Each is fitted to its own probes alone, so that temperatures never set the rain. */
public enum Aspect implements Keyed {
    MOISTURE(Duration.ofDays(1), Duration.ofDays(5), Duration.ofDays(21), 0.85),
    TEMPERATURE(Duration.ofHours(3), Duration.ofDays(2), Duration.ofDays(4), 0.95);

    /** Probe and model are compared by their means over this time. */
    final Duration block;

    /** How long an error of the model lasts. Values within it are not separate evidence. */
    final Duration persistence;

    /** How long the wall takes, at most, to forget a gap in the weather. */
    final Duration memory;

    private final double gate;

    Aspect(Duration block, Duration persistence, Duration memory, double gate) {
        this.block = block;
        this.persistence = persistence;
        this.memory = memory;
        this.gate = gate;
    }

    /** A fit must bring the error on data that it has not seen under this share of the guess's. */
    public double gate() {
        return gate;
    }

    static Aspect of(Probe probe) {
        return probe.isWallTemperature() ? TEMPERATURE : MOISTURE;
    }
}
