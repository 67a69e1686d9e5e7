package org.frostwatch.agent.model.weather;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import org.frostwatch.agent.core.reading.Channel;

/** The weather at the instant of one reading, with the channels that it lacks filled in from their neighbours. */
public final class WeatherPoint {
    final double[] values = new double[Channel.ALL.size()];
    private final Instant time;

    /** One bit for each channel. */
    int fromFeed;

    double rainIntervalS;
    double sunIntervalS;

    WeatherPoint(Instant time) {
        this.time = time;
        Arrays.fill(values, Double.NaN);
    }

    public Instant time() {
        return time;
    }

    public long msUntil(WeatherPoint later) {
        return later.time.toEpochMilli() - time.toEpochMilli();
    }

    public boolean has(Channel channel) {
        return !Double.isNaN(value(channel));
    }

    /** NaN where unknown. Rain is the amount since the point before. */
    public double value(Channel channel) {
        return values[channel.index()];
    }

    public double valueOr(Channel channel, double fallback) {
        return has(channel) ? value(channel) : fallback;
    }

    /** The time between the global sun's own two values around this point; 0 for its first. */
    public double sunIntervalS() {
        return sunIntervalS;
    }

    public boolean isFromFeed(Channel channel) {
        return (fromFeed & (1 << channel.index())) != 0;
    }

    boolean hasAir() {
        return has(Channel.AIR_TEMPERATURE) && has(Channel.RELATIVE_HUMIDITY);
    }

    void save(DataOutput out) throws IOException {
        out.writeLong(time.toEpochMilli());
        out.writeInt(fromFeed);
        out.writeDouble(sunIntervalS);
        for (double value : values) {
            out.writeDouble(value);
        }
    }

    static WeatherPoint load(DataInput in) throws IOException {
        var point = new WeatherPoint(Instant.ofEpochMilli(in.readLong()));
        point.fromFeed = in.readInt();
        point.sunIntervalS = in.readDouble();
        for (int i = 0; i < point.values.length; i++) {
            point.values[i] = in.readDouble();
        }
        return point;
    }
}
