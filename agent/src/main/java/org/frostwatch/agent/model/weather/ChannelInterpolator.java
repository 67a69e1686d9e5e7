package org.frostwatch.agent.model.weather;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Mark;
import org.frostwatch.agent.core.reading.Reading;
import org.jspecify.annotations.Nullable;

/** One channel's last value before the present point, and the values that are still to come. */
final class ChannelInterpolator {
    /** Noon's sun must not warm the wall into the night while its next value is awaited. */
    private static final long SUN_HOLDS_MS = 75 * 60_000;

    private record TimedValue(long timeMs, double value, long reachMs, boolean fromFeed) {}

    private final Channel channel;
    private final Deque<TimedValue> coming = new ArrayDeque<>();
    private @Nullable TimedValue last;

    ChannelInterpolator(Channel channel) {
        this.channel = channel;
    }

    void add(Reading reading, long timeMs) {
        if (reading.has(channel)) {
            Mark mark = reading.mark(channel);

            long reachMs = timeMs + mark.longestShortGapMs();
            coming.add(new TimedValue(
                    timeMs, reading.value(channel), reachMs, mark.origin().isWeatherService()));
        }
    }

    /** Whether a later reading could still change this channel at a point that has not been passed. */
    boolean isOpenAt(long timeMs, long newestMs) {
        TimedValue newest = coming.isEmpty() ? last : coming.getLast();
        return newest != null && newest.timeMs < timeMs && newestMs <= newest.reachMs;
    }

    boolean hasBegun() {
        return last != null;
    }

    /** The time after which the channel counts as lost; long ago if it never had a value. */
    long reachMs() {
        return last == null ? Long.MIN_VALUE : last.reachMs;
    }

    /** Fills in this channel at a point, and moves on. An open channel keeps its last value, but adds no rain. */
    void fill(WeatherPoint point, long timeMs, long previousPointMs, long newestMs) {
        TimedValue next = coming.peek();
        boolean total = channel.isTotal();
        if (last != null && next != null && next.timeMs <= last.reachMs) {
            double spanMs = (double) (next.timeMs - last.timeMs);
            double value = total
                    ? next.value * ((double) (timeMs - previousPointMs) / spanMs)
                    : between(last.value, next.value, (double) (timeMs - last.timeMs) / spanMs);
            set(point, value, spanMs / 1000, next.fromFeed);
        } else if (next != null && next.timeMs == timeMs) {
            set(point, next.value, 0, next.fromFeed);
        } else if (last != null && isOpenAt(timeMs, newestMs)) {
            boolean sunHasGone = channel.between() == Channel.Between.MEAN && timeMs - last.timeMs > SUN_HOLDS_MS;
            set(point, total || sunHasGone ? 0 : last.value, 0, last.fromFeed);
        }
        if (next != null && next.timeMs == timeMs) {
            last = coming.remove();
        }
    }

    void copyFrom(ChannelInterpolator other) {
        last = other.last;
        coming.addAll(other.coming);
    }

    void save(DataOutput out) throws IOException {
        out.writeBoolean(last != null);
        if (last != null) {
            out.writeLong(last.timeMs);
            out.writeDouble(last.value);
            out.writeLong(last.reachMs);
            out.writeBoolean(last.fromFeed);
        }
    }

    void load(DataInput in) throws IOException {
        last = in.readBoolean()
                ? new TimedValue(in.readLong(), in.readDouble(), in.readLong(), in.readBoolean())
                : null;
    }

    private void set(WeatherPoint point, double value, double sourceIntervalS, boolean fromFeed) {
        point.values[channel.index()] = value;
        if (channel == Channel.RAIN) {
            point.rainIntervalS = sourceIntervalS;
        } else if (channel == Channel.SOLAR_GLOBAL) {
            point.sunIntervalS = sourceIntervalS;
        }
        point.fromFeed |= fromFeed ? 1 << channel.index() : 0;
    }

    /** A direction turns the short way round. Rounding never takes a value beyond its two ends. */
    private double between(double from, double to, double share) {
        if (share >= 1) {
            return to;
        }
        if (channel.between() == Channel.Between.ANGLE) {
            return from + share * Math.IEEEremainder(to - from, 360);
        }
        return Math.max(Math.min(from, to), Math.min(Math.max(from, to), from + share * (to - from)));
    }
}
