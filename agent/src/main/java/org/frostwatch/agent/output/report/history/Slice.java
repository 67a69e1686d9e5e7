package org.frostwatch.agent.output.report.history;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.load.RainSource;
import org.frostwatch.agent.model.weather.WeatherStretch;

/** What one stretch adds to the courses in time. It cannot change. */
public final class Slice {
    final Instant start;
    final Instant end;
    final boolean warmUp;

    /** By {@link SeriesKind}, with NaN for none. */
    private final double[] values;

    private Slice(Instant start, Instant end, boolean warmUp, double[] values) {
        this.start = start;
        this.end = end;
        this.warmUp = warmUp;
        this.values = values;
    }

    /** An instant of which nothing is known. */
    public static Slice blank(Instant time) {
        return new Slice(time, time, false, none());
    }

    public static Slice of(WeatherStretch stretch, Assessment now) {
        var slice = new Slice(
                stretch.knownSince().orElse(now.time()), now.time(), now.basis() == Assessment.Basis.WARM_UP, none());
        DoubleSummaryStatistics air = stretch.range(Channel.AIR_TEMPERATURE);
        DoubleSummaryStatistics humidity = stretch.range(Channel.RELATIVE_HUMIDITY);
        slice.put(SeriesKind.AIR_LOW, air.getMin());
        slice.put(SeriesKind.AIR_HIGH, air.getMax());
        slice.put(SeriesKind.HUMIDITY_LOW, humidity.getMin());
        slice.put(SeriesKind.HUMIDITY_HIGH, humidity.getMax());
        slice.put(SeriesKind.SURFACE_LOW, now.surfaceTemperatureC());
        slice.put(SeriesKind.DAMAGE, now.figures().damageMax());
        if (now.rainSource() != RainSource.NONE) {
            slice.put(SeriesKind.RAIN, now.drivingRainMm());
        }
        now.spread().ifPresent(spread -> {
            slice.put(SeriesKind.SPREAD_DAMAGE_LOW, spread.damageLow());
            slice.put(SeriesKind.SPREAD_DAMAGE_HIGH, spread.damageHigh());
        });
        if (now.basis() == Assessment.Basis.READINGS) {
            slice.put(SeriesKind.UTILISATION, now.peakUtilisation());
            slice.put(SeriesKind.SOAKED_UTILISATION, now.figures().soakedUtilisation());
            now.spread().ifPresent(spread -> {
                slice.put(SeriesKind.SPREAD_UTILISATION_LOW, spread.utilisationLow());
                slice.put(SeriesKind.SPREAD_UTILISATION_HIGH, spread.utilisationHigh());
            });
        }
        return slice;
    }

    public Instant end() {
        return end;
    }

    public double value(SeriesKind kind) {
        return values[kind.index()];
    }

    /** With its bands widened to hold another wall that has gone through the same stretch. */
    public Slice spanning(Assessment other) {
        var wider = new Slice(start, end, warmUp, values.clone());
        wider.widen(
                SeriesKind.UTILISATION,
                SeriesKind.SPREAD_UTILISATION_LOW,
                SeriesKind.SPREAD_UTILISATION_HIGH,
                other.peakUtilisation());
        wider.widen(
                SeriesKind.DAMAGE,
                SeriesKind.SPREAD_DAMAGE_LOW,
                SeriesKind.SPREAD_DAMAGE_HIGH,
                other.figures().damageMax());
        return wider;
    }

    /** This one and the next as one. */
    Slice through(Slice next) {
        var both = new Slice(start, next.end, next.warmUp, none());
        SeriesKind.ALL.forEach(kind -> both.put(kind, kind.fold.of(value(kind), next.value(kind))));
        return both;
    }

    /** A part of it, with its share of the rain. */
    Slice between(Instant from, Instant until) {
        var part = new Slice(from, until, warmUp, values.clone());
        double share = (double) Duration.between(from, until).toMillis()
                / (double) Duration.between(start, end).toMillis();
        part.put(SeriesKind.RAIN, share * value(SeriesKind.RAIN));
        return part;
    }

    private void widen(SeriesKind own, SeriesKind low, SeriesKind high, double other) {
        put(low, Aggregation.LOWEST.of(value(low), Math.min(value(own), other)));
        put(high, Aggregation.HIGHEST.of(value(high), Math.max(value(own), other)));
    }

    private void put(SeriesKind kind, double value) {
        values[kind.index()] = value;
    }

    private static double[] none() {
        double[] values = new double[SeriesKind.ALL.size()];
        Arrays.fill(values, Double.NaN);
        return values;
    }
}
