package org.frostwatch.agent.model.load;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.model.weather.WeatherPoint;

/** What a room behind the wall, and the estimate of the sky, remember of the last days. */
public final class RecentWeather {
    /** The time constant with which an unheated room follows the outside air. It is assumed. */
    public static final Duration UNHEATED_LAG = Duration.ofDays(3);

    private static final long HOUR_MS = 3_600_000;

    /** A day, and the hour that is slipping out of it. */
    private static final int HOURS = 25;

    // Where each hour keeps the integrals of the air's temperature and of the sun, each after the hours it covers.
    private static final int AIR = 0;
    private static final int SUN = 2;
    private static final int SUMS = 4;

    /**
     * The means at one time.
     *
     * @param dailyC of the last 24 hours, or of as many as the record has
     * @param dailySunWm2 on the horizontal; NaN unless all of those hours are known
     */
    public record Means(double dailyC, double dailySunWm2, double smoothedC, double smoothedPct) {}

    private final double[] sums = new double[HOURS * SUMS];
    private long sinceMs;
    private Means now = new Means(0, Double.NaN, 0, 0);
    private Means before = now;

    /** At the start of the last stretch, as the next is at its end. */
    Means before() {
        return before;
    }

    Means now() {
        return now;
    }

    /** Begins afresh, as after a long gap. */
    public void restartAt(WeatherPoint point) {
        Arrays.fill(sums, 0);
        sinceMs = point.time().toEpochMilli();
        double airC = point.value(Channel.AIR_TEMPERATURE);
        before = now;
        now = new Means(airC, Double.NaN, airC, point.value(Channel.RELATIVE_HUMIDITY));
    }

    /** Moves on through weather that changes linearly. */
    public void advance(WeatherPoint from, WeatherPoint to) {
        long fromMs = from.time().toEpochMilli();
        long toMs = to.time().toEpochMilli();
        if (toMs == fromMs) {
            restartAt(to);
            before = now;
            return;
        }
        for (long ms = fromMs; ms < toMs; ) {
            long hour = Math.floorDiv(ms, HOUR_MS);
            long endMs = Math.min(toMs, (hour + 1) * HOUR_MS);
            int at = SUMS * Math.floorMod(hour, HOURS);
            if (ms == hour * HOUR_MS) {
                Arrays.fill(sums, at, at + SUMS, 0);
            }
            double middle = ((ms - fromMs) + (endMs - ms) / 2.0) / (double) (toMs - fromMs);
            double hours = (double) (endMs - ms) / HOUR_MS;
            add(at + AIR, hours, between(from, to, Channel.AIR_TEMPERATURE, middle));
            add(at + SUN, hours, between(from, to, Channel.SOLAR_GLOBAL, middle));
            ms = endMs;
        }
        // While the record is younger than the lag this is its plain mean, so a cold first night leaves no mark.
        double spanMs = (double) (toMs - fromMs);
        double weight =
                Math.max(spanMs / (double) (toMs - sinceMs), -Math.expm1(-spanMs / (double) UNHEATED_LAG.toMillis()));
        before = now;
        now = new Means(
                daily(AIR, toMs, 0),
                daily(SUN, toMs, 23.5),
                now.smoothedC + weight * (between(from, to, Channel.AIR_TEMPERATURE, 0.5) - now.smoothedC),
                now.smoothedPct + weight * (between(from, to, Channel.RELATIVE_HUMIDITY, 0.5) - now.smoothedPct));
    }

    public void copyFrom(RecentWeather other) {
        System.arraycopy(other.sums, 0, sums, 0, sums.length);
        sinceMs = other.sinceMs;
        now = other.now;
    }

    public void save(DataOutput out) throws IOException {
        for (double sum : sums) {
            out.writeDouble(sum);
        }
        out.writeLong(sinceMs);
        for (double mean : List.of(now.dailyC, now.dailySunWm2, now.smoothedC, now.smoothedPct)) {
            out.writeDouble(mean);
        }
    }

    public void load(DataInput in) throws IOException {
        for (int i = 0; i < sums.length; i++) {
            sums[i] = in.readDouble();
        }
        sinceMs = in.readLong();
        now = new Means(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
    }

    private static double between(WeatherPoint from, WeatherPoint to, Channel channel, double share) {
        return from.value(channel) + share * (to.value(channel) - from.value(channel));
    }

    private void add(int at, double hours, double value) {
        if (!Double.isNaN(value)) {
            sums[at] += hours;
            sums[at + 1] += hours * value;
        }
    }

    private double daily(int which, long endMs, double leastHours) {
        long newest = Math.floorDiv(endMs - 1, HOUR_MS);
        double hours = 0;
        double sum = 0;
        for (int back = 0; back < HOURS; back++) {
            double share = back < HOURS - 1 ? 1 : (double) ((newest + 1) * HOUR_MS - endMs) / HOUR_MS;
            int at = SUMS * Math.floorMod(newest - back, HOURS) + which;
            hours += share * sums[at];
            sum += share * sums[at + 1];
        }
        return hours > leastHours ? sum / hours : Double.NaN;
    }
}
