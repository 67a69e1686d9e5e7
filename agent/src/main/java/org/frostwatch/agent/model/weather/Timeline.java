package org.frostwatch.agent.model.weather;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Reading;
import org.jspecify.annotations.Nullable;

/**
 * Turns readings into stretches of weather. A stretch is given out only once it is final: once every channel has its
 * next value, or has been silent for a long gap. So the result does not depend on when or how often it is asked for.
 */
public final class Timeline {
    private static final double HOUR_MS = 3_600_000;
    private static final double RAIN_EXPONENT = 8.0 / 9;

    private final List<Track> tracks = Channel.ALL.stream().map(Track::new).toList();
    private final Deque<Reading> waiting = new ArrayDeque<>();
    private long newestMs = Long.MIN_VALUE;
    private long newestSampleMs = Long.MIN_VALUE;
    private long positionMs = Long.MIN_VALUE;
    private @Nullable Knot lastKnown;
    private boolean inGap;
    private double rainThisHourMm;

    /** Takes the next reading, which must be later than all before. */
    public void add(Reading reading) {
        long timeMs = reading.time().toEpochMilli();
        if (timeMs <= newestMs) {
            throw new IllegalArgumentException("readings must come in order of time: " + reading);
        }
        newestMs = timeMs;
        newestSampleMs = reading.isSample() ? timeMs : newestSampleMs;
        waiting.add(reading);
        for (Track track : tracks) {
            track.add(reading);
        }
    }

    /** The next stretch that no later reading can change. */
    public Optional<Stretch> nextFinal() {
        for (Track track : tracks) {
            if (track.isOpen(newestMs)) {
                return Optional.empty();
            }
        }
        return waiting.isEmpty() ? Optional.empty() : Optional.of(take());
    }

    /** The next stretch up to the newest sample, as well as it can be told now. */
    public Optional<Stretch> nextProvisional() {
        return positionMs < newestSampleMs ? Optional.of(take()) : Optional.empty();
    }

    /** The time of the last reading that was given out as a stretch. */
    public Optional<Instant> position() {
        return positionMs == Long.MIN_VALUE ? Optional.empty() : Optional.of(Instant.ofEpochMilli(positionMs));
    }

    /** The weather at the last reading with known air. */
    public Optional<Knot> lastKnown() {
        return Optional.ofNullable(lastKnown);
    }

    /** When the silence after the position becomes a long gap; absent if the air is unknown there already. */
    public Optional<Instant> knownUntil() {
        return lastKnown == null || inGap ? Optional.empty() : Optional.of(Instant.ofEpochMilli(airReachMs()));
    }

    public Timeline copy() {
        var copy = new Timeline();
        for (int i = 0; i < tracks.size(); i++) {
            copy.tracks.get(i).copyFrom(tracks.get(i));
        }
        copy.waiting.addAll(waiting);
        copy.newestMs = newestMs;
        copy.newestSampleMs = newestSampleMs;
        copy.positionMs = positionMs;
        copy.lastKnown = lastKnown;
        copy.inGap = inGap;
        copy.rainThisHourMm = rainThisHourMm;
        return copy;
    }

    /** Saves the state at the position. The readings after it must be added again after {@link #load}. */
    public void save(DataOutput out) throws IOException {
        out.writeLong(positionMs);
        out.writeBoolean(inGap);
        out.writeDouble(rainThisHourMm);
        for (Track track : tracks) {
            track.save(out);
        }
        out.writeBoolean(lastKnown != null);
        if (lastKnown != null) {
            lastKnown.save(out);
        }
    }

    public static Timeline load(DataInput in) throws IOException {
        var timeline = new Timeline();
        timeline.positionMs = in.readLong();
        timeline.newestMs = timeline.positionMs;
        timeline.inGap = in.readBoolean();
        timeline.rainThisHourMm = in.readDouble();
        for (Track track : timeline.tracks) {
            track.load(in);
        }
        timeline.lastKnown = in.readBoolean() ? Knot.load(in) : null;
        return timeline;
    }

    private long airReachMs() {
        return Math.min(
                tracks.get(Channel.AIR_TEMPERATURE.index()).reachMs(),
                tracks.get(Channel.RELATIVE_HUMIDITY.index()).reachMs());
    }

    private Stretch take() {
        Reading reading = waiting.remove();
        var knot = new Knot(reading.time());
        long timeMs = reading.time().toEpochMilli();
        boolean broken = inGap || timeMs > airReachMs();
        for (Track track : tracks) {
            track.fill(knot, positionMs, newestMs);
        }
        positionMs = timeMs;
        inGap = !knot.hasAir();
        if (inGap) {
            return new Stretch.Blind(reading);
        }
        Knot from = lastKnown;
        lastKnown = knot;
        if (from == null || broken) {
            rainThisHourMm = 0;
            return from == null ? new Stretch.Known(reading, knot, knot, 0) : new Stretch.Bridge(reading, from, knot);
        }
        return new Stretch.Known(reading, from, knot, lawRain(from.time().toEpochMilli(), knot));
    }

    /**
     * ISO 15927-3 is for hourly rain. Finer rain is summed within its clock hour and each stretch gets what it adds to
     * the power of that sum, so an hour gives the same whether it was logged once or sixty times.
     */
    private double lawRain(long fromMs, Knot to) {
        long toMs = to.time().toEpochMilli();
        double hours = (double) (toMs - fromMs) / HOUR_MS;
        double rainMm = to.valueOr(Channel.RAIN, 0);
        if (Math.floor((double) (toMs - 1) / HOUR_MS) != Math.floor((double) (fromMs - 1) / HOUR_MS)) {
            rainThisHourMm = 0;
        }
        double before = rainThisHourMm;
        rainThisHourMm += rainMm;
        if (rainMm == 0) {
            return 0;
        }
        if (hours >= 1 || to.sourceIntervalS(Channel.RAIN) >= 3600) {
            return hours * Math.pow(rainMm / hours, RAIN_EXPONENT);
        }
        return Math.pow(rainThisHourMm, RAIN_EXPONENT) - Math.pow(before, RAIN_EXPONENT);
    }
}
