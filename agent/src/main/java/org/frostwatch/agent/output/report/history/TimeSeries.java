package org.frostwatch.agent.output.report.history;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.assess.Hour;
import org.frostwatch.agent.model.load.RainSource;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.solver.Structure;
import org.jspecify.annotations.Nullable;

/** The weather and the wall's main figures in time. */
public final class TimeSeries implements Observer {
    private static final Duration FINEST_JOINED = Duration.ofMinutes(15);

    private final TimeBins bins = new TimeBins();
    private final Map<SeriesKind, Integer> columns = new EnumMap<>(SeriesKind.class);
    private @Nullable Instant warmUpEnd;

    public TimeSeries() {
        for (SeriesKind trace : SeriesKind.values()) {
            columns.put(trace, bins.addColumn(trace.fold));
        }
    }

    public TimeBins bins() {
        return bins;
    }

    /** A value for each bin, or NaN. */
    public double[] of(SeriesKind trace) {
        return bins.column(requireNonNull(columns.get(trace)));
    }

    /** A share, times 100. */
    public double[] percent(SeriesKind trace) {
        return Arrays.stream(of(trace)).map(share -> 100 * share).toArray();
    }

    public boolean has(SeriesKind trace) {
        return Arrays.stream(of(trace)).anyMatch(value -> !Double.isNaN(value));
    }

    /** The highest value of the whole record; 0 if there is none. */
    public double highest(SeriesKind trace) {
        return Arrays.stream(of(trace))
                .filter(value -> !Double.isNaN(value))
                .max()
                .orElse(0);
    }

    /** Up to here the wall only settled on the weather service's past. */
    public Optional<Instant> warmUpEnd() {
        return Optional.ofNullable(warmUpEnd);
    }

    /** A short record is drawn sample by sample. */
    @Override
    public boolean wantsEachSample(Hour hour) {
        return bins.width().filter(width -> width.compareTo(FINEST_JOINED) >= 0).isEmpty();
    }

    @Override
    public void assessed(WeatherStretch stretch, Assessment now, Structure wall) {
        bins.moveTo(stretch.knownSince().orElse(now.time()), now.time(), stretch instanceof WeatherStretch.Joined);
        DoubleSummaryStatistics air = stretch.range(Channel.AIR_TEMPERATURE);
        DoubleSummaryStatistics humidity = stretch.range(Channel.RELATIVE_HUMIDITY);
        put(SeriesKind.AIR_LOW, air.getMin());
        put(SeriesKind.AIR_HIGH, air.getMax());
        put(SeriesKind.HUMIDITY_LOW, humidity.getMin());
        put(SeriesKind.HUMIDITY_HIGH, humidity.getMax());
        put(SeriesKind.SURFACE_LOW, now.surfaceTemperatureC());
        put(SeriesKind.DAMAGE, now.figures().damageMax());
        if (now.rainSource() != RainSource.NONE) {
            put(SeriesKind.RAIN, now.drivingRainMm());
        }
        now.spread().ifPresent(spread -> {
            put(SeriesKind.SPREAD_DAMAGE_LOW, spread.damageLow());
            put(SeriesKind.SPREAD_DAMAGE_HIGH, spread.damageHigh());
        });
        if (now.basis() == Assessment.Basis.WARM_UP) {
            warmUpEnd = now.time();
        } else if (now.basis() == Assessment.Basis.READINGS) {
            put(SeriesKind.UTILISATION, now.peakUtilisation());
            put(SeriesKind.SOAKED_UTILISATION, now.figures().soakedUtilisation());
            now.spread().ifPresent(spread -> {
                put(SeriesKind.SPREAD_UTILISATION_LOW, spread.utilisationLow());
                put(SeriesKind.SPREAD_UTILISATION_HIGH, spread.utilisationHigh());
            });
        }
    }

    private void put(SeriesKind trace, double value) {
        bins.put(requireNonNull(columns.get(trace)), value);
    }
}
