package org.frostwatch.agent.model.assess;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.core.reading.QualityFlag;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.text.Times;
import org.frostwatch.agent.model.load.DrivingRain;
import org.frostwatch.agent.model.load.Exposure;
import org.frostwatch.agent.model.load.RainSource;
import org.frostwatch.agent.model.load.Sun;
import org.frostwatch.agent.model.weather.WeatherPoint;

/** Running totals of what a record holds. */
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
        NO_SURFACE_VALUE_MS,
        /** With rain that is given for the face, and none on the ground. */
        FACE_RAIN_ONLY_MS,
        INSIDE_MEASURED_MS,
        NO_WIND_MS,
        NO_SUN_MS,
        LONGWAVE_MS,
        /** With cloud cover, and no long-wave. */
        CLOUD_MS,
        DAYLIGHT_MS,
        DAYLIGHT_AT_NIGHT_MS;

        @SuppressWarnings("EnumOrdinal")
        private int index() {
            return ordinal();
        }
    }

    private static final long NEVER = Long.MIN_VALUE;

    private final long[] counts = new long[Count.values().length];
    private long firstSampleMs = NEVER;
    private long lastSampleMs = NEVER;
    private long guessedMs = NEVER;
    /** Until when the sun cannot have set, which spares asking at each sample. */
    private long dayUntilMs = NEVER;

    RecordTotals() {}

    public long get(Count count) {
        return counts[count.index()];
    }

    public boolean any(Count count) {
        return get(count) > 0;
    }

    /** Whether a count of milliseconds covers all that was assessed, but for a twentieth. */
    public boolean isThroughout(Count count) {
        return any(count) && get(count) >= 0.95 * (double) get(Count.ASSESSED_MS);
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

    boolean hasBegun() {
        return guessedMs != NEVER;
    }

    void add(Count count, long amount) {
        counts[count.index()] += amount;
    }

    void note(Reading reading) {
        for (int i = 0; reading.isFlagged() && i < Channel.ALL.size(); i++) {
            QualityFlag flag = reading.mark(Channel.ALL.get(i)).flag();
            addIf(flag == QualityFlag.STRUCK, Count.STRUCK_VALUES, 1);
            addIf(
                    !flag.usable() && flag != QualityFlag.STRUCK && flag != QualityFlag.DOUBTED,
                    Count.REJECTED_VALUES,
                    1);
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

    /** Counts the inputs of a stretch of measured weather. */
    void noteInputs(Exposure exposure, WeatherPoint to, long ms) {
        RainSource rain = RainSource.at(to);
        add(Count.ASSESSED_MS, ms);
        addIf(rain == RainSource.NONE, Count.NO_RAIN_INPUT_MS, ms);
        addIf(rain == RainSource.FEED, Count.FEED_RAIN_MS, ms);
        addIf(RainSource.isForFaceAlone(to), Count.FACE_RAIN_ONLY_MS, ms);
        addIf(to.isFromFeed(Channel.AIR_TEMPERATURE), Count.FEED_AIR_MS, ms);
        addIf(DrivingRain.assumesWind(exposure, to), Count.ASSUMED_WIND_MS, ms);
        addIf(exposure.outside().isPrescribed() && !to.has(Channel.SURFACE_TEMPERATURE), Count.NO_SURFACE_VALUE_MS, ms);
        addIf(to.has(Channel.INSIDE_TEMPERATURE), Count.INSIDE_MEASURED_MS, ms);
        addIf(!to.has(Channel.WIND_SPEED), Count.NO_WIND_MS, ms);
        addIf(!to.has(Channel.SOLAR_GLOBAL) && !to.has(Channel.SOLAR_FACADE), Count.NO_SUN_MS, ms);
        addIf(to.has(Channel.LONGWAVE_DOWN), Count.LONGWAVE_MS, ms);
        addIf(!to.has(Channel.LONGWAVE_DOWN) && to.has(Channel.CLOUD_COVER), Count.CLOUD_MS, ms);
        if (Sun.isDaylight(to)) {
            add(Count.DAYLIGHT_MS, ms);
            long timeMs = to.time().toEpochMilli();
            if (timeMs > dayUntilMs && exposure.location().isPresent()) {
                addIf(Sun.isNight(exposure.location().get(), to), Count.DAYLIGHT_AT_NIGHT_MS, ms);
                dayUntilMs = timeMs + Sun.leastDayLeftMs(exposure.location().get(), to.time());
            }
        }
    }

    RecordTotals copy() {
        var copy = new RecordTotals();
        System.arraycopy(counts, 0, copy.counts, 0, counts.length);
        copy.firstSampleMs = firstSampleMs;
        copy.lastSampleMs = lastSampleMs;
        copy.guessedMs = guessedMs;

        return copy;
    }

    void save(DataOutput out) throws IOException {
        for (Count count : Count.values()) {
            out.writeLong(get(count));
        }
        out.writeLong(firstSampleMs);
        out.writeLong(lastSampleMs);
        out.writeLong(guessedMs);
    }

    void load(DataInput in) throws IOException {
        for (Count count : Count.values()) {
            counts[count.index()] = in.readLong();
        }
        firstSampleMs = in.readLong();
        lastSampleMs = in.readLong();
        guessedMs = in.readLong();
    }

    private void addIf(boolean holds, Count count, long ms) {
        add(count, holds ? ms : 0);
    }

    private static Optional<Instant> instant(long ms) {
        return ms == NEVER ? Optional.empty() : Optional.of(Instant.ofEpochMilli(ms));
    }
}
