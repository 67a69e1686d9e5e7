package org.frostwatch.agent.output.report.history;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.assess.Hour;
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
        add(Slice.of(stretch, now), stretch instanceof WeatherStretch.Joined);
    }

    /** {@code hourly} asks for bins of an hour or more. */
    void add(Slice slice, boolean hourly) {
        bins.moveTo(slice.start, slice.end, hourly);
        columns.forEach((kind, column) -> bins.put(column, slice.value(kind)));
        warmUpEnd = slice.warmUp ? slice.end : warmUpEnd;
    }
}
