package org.frostwatch.agent.model.assess;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.core.reading.QualityFlag;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.text.Times;

/** Running totals over a whole record. */
public final class RecordTotals {
    /** What is counted: readings, values, gaps, or milliseconds. */
    public enum Count {
        SAMPLES,
        GENERATED_SAMPLES,
        REJECTED_VALUES,
        STRUCK_VALUES,
        GAPS,
        GAP_MS,
        WARM_UP_MS,
        ASSESSED_MS,
        NO_RAIN_INPUT_MS,
        FEED_RAIN_MS,
        FEED_AIR_MS,
        ASSUMED_WIND_MS,
        NO_SURFACE_VALUE_MS
    }

    private static final long NEVER = Long.MIN_VALUE;

    private final Map<Count, Long> counts = new EnumMap<>(Count.class);
    private long firstSampleMs = NEVER;
    private long lastSampleMs = NEVER;
    private long guessedMs = NEVER;
    private long peakMs = NEVER;
    private double peakUtilisation;

    RecordTotals() {}

    public long get(Count count) {
        return counts.getOrDefault(count, 0L);
    }

    public boolean any(Count count) {
        return get(count) > 0;
    }

    /** A count of milliseconds, in words. */
    public String span(Count count) {
        return Times.span(Duration.ofMillis(get(count)));
    }

    public Optional<Instant> firstSample() {
        return instant(firstSampleMs);
    }

    public Optional<Instant> lastSample() {
        return instant(lastSampleMs);
    }

    /** When the wall's moisture was last a guess: at the start, or at the end of a long gap. */
    public Optional<Instant> moistureGuessed() {
        return instant(guessedMs);
    }

    public double peakUtilisation() {
        return peakUtilisation;
    }

    public Optional<Instant> peakTime() {
        return instant(peakMs);
    }

    void add(Count count, long amount) {
        if (amount != 0) {
            counts.put(count, get(count) + amount);
        }
    }

    void note(Reading reading) {
        for (Channel channel : Channel.ALL) {
            QualityFlag flag = reading.mark(channel).flag();
            add(Count.STRUCK_VALUES, flag == QualityFlag.STRUCK ? 1 : 0);
            add(
                    Count.REJECTED_VALUES,
                    flag.usable() || flag == QualityFlag.STRUCK || flag == QualityFlag.DOUBTED ? 0 : 1);
        }
        if (reading.isSample()) {
            lastSampleMs = reading.time().toEpochMilli();
            firstSampleMs = firstSampleMs == NEVER ? lastSampleMs : firstSampleMs;
            add(Count.SAMPLES, 1);
            add(Count.GENERATED_SAMPLES, reading.mark(Channel.AIR_TEMPERATURE).origin() == Origin.GENERATED ? 1 : 0);
        }
    }

    void noteGuess(Instant time) {
        guessedMs = time.toEpochMilli();
    }

    void noteUtilisation(Instant time, double utilisation) {
        if (utilisation > peakUtilisation) {
            peakUtilisation = utilisation;
            peakMs = time.toEpochMilli();
        }
    }

    RecordTotals copy() {
        var copy = new RecordTotals();
        copy.counts.putAll(counts);
        copy.firstSampleMs = firstSampleMs;
        copy.lastSampleMs = lastSampleMs;
        copy.guessedMs = guessedMs;
        copy.noteUtilisation(Instant.ofEpochMilli(peakMs), peakUtilisation);
        return copy;
    }

    void save(DataOutput out) throws IOException {
        for (Count count : Count.values()) {
            out.writeLong(get(count));
        }
        out.writeLong(firstSampleMs);
        out.writeLong(lastSampleMs);
        out.writeLong(guessedMs);
        out.writeLong(peakMs);
        out.writeDouble(peakUtilisation);
    }

    void load(DataInput in) throws IOException {
        for (Count count : Count.values()) {
            counts.put(count, in.readLong());
        }
        firstSampleMs = in.readLong();
        lastSampleMs = in.readLong();
        guessedMs = in.readLong();
        peakMs = in.readLong();
        peakUtilisation = in.readDouble();
    }

    private static Optional<Instant> instant(long ms) {
        return ms == NEVER ? Optional.empty() : Optional.of(Instant.ofEpochMilli(ms));
    }
}
