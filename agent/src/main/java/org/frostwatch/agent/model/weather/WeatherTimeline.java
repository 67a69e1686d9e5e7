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
public final class WeatherTimeline {
    private static final double HOUR_MS = 3_600_000;
    private static final double RAIN_EXPONENT = 8.0 / 9;

    private final List<ChannelInterpolator> channels =
            Channel.ALL.stream().map(ChannelInterpolator::new).toList();
    private final Deque<Reading> waiting = new ArrayDeque<>();
    private long newestMs = Long.MIN_VALUE;
    private long newestSampleMs = Long.MIN_VALUE;
    private long positionMs = Long.MIN_VALUE;
    private @Nullable WeatherPoint lastKnown;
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
        for (ChannelInterpolator channel : channels) {
            channel.add(reading);
        }
    }

    /** The next stretch that no later reading can change. */
    public Optional<WeatherStretch> nextFinal() {
        for (ChannelInterpolator channel : channels) {
            if (channel.isOpen(newestMs)) {
                return Optional.empty();
            }
        }
        return waiting.isEmpty() ? Optional.empty() : Optional.of(take());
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
        for (int i = 0; i < channels.size(); i++) {
            copy.channels.get(i).copyFrom(channels.get(i));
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
        for (ChannelInterpolator channel : timeline.channels) {
            channel.load(in);
        }
        timeline.lastKnown = in.readBoolean() ? WeatherPoint.load(in) : null;
        return timeline;
    }

    private long airReachMs() {
        return Math.min(
                channels.get(Channel.AIR_TEMPERATURE.index()).reachMs(),
                channels.get(Channel.RELATIVE_HUMIDITY.index()).reachMs());
    }

    private WeatherStretch take() {
        Reading reading = waiting.remove();
        var point = new WeatherPoint(reading.time());
        long timeMs = reading.time().toEpochMilli();
        boolean broken = inGap || timeMs > airReachMs();
        for (ChannelInterpolator channel : channels) {
            channel.fill(point, positionMs, newestMs);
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
        if (hours >= 1 || to.sourceIntervalS(Channel.RAIN) >= 3600) {
            return hours * Math.pow(rainMm / hours, RAIN_EXPONENT);
        }
        return Math.pow(rainThisHourMm, RAIN_EXPONENT) - Math.pow(before, RAIN_EXPONENT);
    }
}
