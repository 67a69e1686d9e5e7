package org.frostwatch.agent.model.weather;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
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
public final class WeatherTimeline {
    private static final double HOUR_MS = 3_600_000;
    private static final double RAIN_EXPONENT = 8.0 / 9;

    /** An hour of faster samples is given out in parts, which bounds the readings that wait. */
    private static final int MOST_IN_HOUR = 360;

    private final ChannelInterpolator[] channels =
            Channel.ALL.stream().map(ChannelInterpolator::new).toArray(ChannelInterpolator[]::new);
    private final Deque<Reading> waiting = new ArrayDeque<>();
    /** The times of the waiting readings that end an hour. */
    private final Deque<Long> hourEndsMs = new ArrayDeque<>();

    /** The channels that have ever had a value, as the bits of their indices. The others cost no time. */
    private int used;

    private int readingsInHour;
    private long newestMs = Long.MIN_VALUE;
    private long newestSampleMs = Long.MIN_VALUE;
    private long positionMs = Long.MIN_VALUE;
    private @Nullable WeatherPoint lastKnown;
    private boolean inGap;
    private double rainThisHourMm;

    /** Takes the next reading, which must be later than all before, and tells whether it ends an hour. */
    public boolean add(Reading reading) {
        long timeMs = reading.time().toEpochMilli();
        if (timeMs <= newestMs) {
            throw new IllegalArgumentException("readings must come in order of time: " + reading);
        }
        boolean endsHour = ++readingsInHour == MOST_IN_HOUR
                || Math.floorDiv(timeMs, (long) HOUR_MS) > Math.floorDiv(newestMs, (long) HOUR_MS);
        if (endsHour) {
            hourEndsMs.add(timeMs);
            readingsInHour = 0;
        }
        newestMs = timeMs;
        newestSampleMs = reading.isSample() ? timeMs : newestSampleMs;
        waiting.add(reading);
        used |= reading.heldBits();
        for (int rest = reading.heldBits(); rest != 0; rest &= rest - 1) {
            channels[Integer.numberOfTrailingZeros(rest)].add(reading, timeMs);
        }
        return endsHour;
    }

    /**
     * The stretches up to the first reading at or after the next full hour, once all are final; until then none. No
     * later reading has a say in where they end, so a state that is saved there holds whatever follows.
     */
    public List<WeatherStretch> nextHour() {
        if (hourEndsMs.isEmpty() || !isFinal(hourEndsMs.element())) {
            return List.of();
        }
        List<WeatherStretch> hour = new ArrayList<>();
        for (long endMs = hourEndsMs.element(); positionMs < endMs; ) {
            hour.add(take());
        }
        return hour;
    }

    /** The next stretch that no later reading can change. */
    public Optional<WeatherStretch> nextFinal() {
        return waiting.isEmpty() || !isFinal(waiting.element().time().toEpochMilli())
                ? Optional.empty()
                : Optional.of(take());
    }

    /** The next stretch up to the newest sample, as well as it can be told now. */
    public Optional<WeatherStretch> nextProvisional() {
        return positionMs < newestSampleMs ? Optional.of(take()) : Optional.empty();
    }

    /** The time of the last reading that was given out as a stretch. */
    public Optional<Instant> position() {
        return positionMs == Long.MIN_VALUE ? Optional.empty() : Optional.of(Instant.ofEpochMilli(positionMs));
    }

    /** The weather at the last reading with known air. */
    public Optional<WeatherPoint> lastKnown() {
        return Optional.ofNullable(lastKnown);
    }

    /** When the silence after the position becomes a long gap; absent if the air is unknown there already. */
    public Optional<Instant> knownUntil() {
        return lastKnown == null || inGap ? Optional.empty() : Optional.of(Instant.ofEpochMilli(airReachMs()));
    }

    public WeatherTimeline copy() {
        var copy = new WeatherTimeline();
        for (int i = 0; i < channels.length; i++) {
            copy.channels[i].copyFrom(channels[i]);
        }
        copy.waiting.addAll(waiting);
        copy.hourEndsMs.addAll(hourEndsMs);
        copy.readingsInHour = readingsInHour;
        copy.used = used;
        copy.newestMs = newestMs;
        copy.newestSampleMs = newestSampleMs;
        copy.positionMs = positionMs;
        copy.lastKnown = lastKnown;
        copy.inGap = inGap;
        copy.rainThisHourMm = rainThisHourMm;
        return copy;
    }

    /** Saves the state at the end of an hour. The readings after it must be added again after {@link #load}. */
    public void save(DataOutput out) throws IOException {
        out.writeLong(positionMs);
        out.writeBoolean(inGap);
        out.writeDouble(rainThisHourMm);
        for (ChannelInterpolator channel : channels) {
            channel.save(out);
        }
        out.writeBoolean(lastKnown != null);
        if (lastKnown != null) {
            lastKnown.save(out);
        }
    }

    public static WeatherTimeline load(DataInput in) throws IOException {
        var timeline = new WeatherTimeline();
        timeline.positionMs = in.readLong();
        timeline.newestMs = timeline.positionMs;
        timeline.inGap = in.readBoolean();
        timeline.rainThisHourMm = in.readDouble();
        for (int i = 0; i < timeline.channels.length; i++) {
            timeline.channels[i].load(in);
            timeline.used |= timeline.channels[i].hasBegun() ? 1 << i : 0;
        }
        timeline.lastKnown = in.readBoolean() ? WeatherPoint.load(in) : null;
        return timeline;
    }

    private boolean isFinal(long timeMs) {
        for (int rest = used; rest != 0; rest &= rest - 1) {
            if (channels[Integer.numberOfTrailingZeros(rest)].isOpenAt(timeMs, newestMs)) {
                return false;
            }
        }
        return true;
    }

    private long airReachMs() {
        return Math.min(
                channels[Channel.AIR_TEMPERATURE.index()].reachMs(),
                channels[Channel.RELATIVE_HUMIDITY.index()].reachMs());
    }

    private WeatherStretch take() {
        Reading reading = waiting.remove();
        var point = new WeatherPoint(reading.time());
        long timeMs = reading.time().toEpochMilli();
        boolean broken = inGap || timeMs > airReachMs();
        for (int rest = used; rest != 0; rest &= rest - 1) {
            channels[Integer.numberOfTrailingZeros(rest)].fill(point, timeMs, positionMs, newestMs);
        }
        if (!hourEndsMs.isEmpty() && hourEndsMs.element() == timeMs) {
            hourEndsMs.remove();
        }
        positionMs = timeMs;
        inGap = !point.hasAir();
        if (inGap) {
            return new WeatherStretch.AirUnknown(reading);
        }
        WeatherPoint from = lastKnown;
        lastKnown = point;
        if (from == null || broken) {
            rainThisHourMm = 0;
            return from == null
                    ? new WeatherStretch.Known(reading, point, point, 0)
                    : new WeatherStretch.AcrossGap(reading, from, point);
        }
        return new WeatherStretch.Known(
                reading, from, point, lawRain(from.time().toEpochMilli(), point));
    }

    /**
     * ISO 15927-3 is for hourly rain. Finer rain is summed within its clock hour and each stretch gets what it adds to
     * the power of that sum, so an hour gives the same whether it was logged once or sixty times.
     */
    private double lawRain(long fromMs, WeatherPoint to) {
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
        if (hours >= 1 || to.rainIntervalS >= 3600) {
            return hours * Math.pow(rainMm / hours, RAIN_EXPONENT);
        }
        return Math.pow(rainThisHourMm, RAIN_EXPONENT) - Math.pow(before, RAIN_EXPONENT);
    }
}
