package org.frostwatch.agent.monitor.pipeline;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.model.alert.Level;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.assess.Assessor;
import org.frostwatch.agent.model.assess.Ensemble;
import org.frostwatch.agent.model.assess.EnsembleRange;
import org.frostwatch.agent.model.assess.RecordTotals;
import org.frostwatch.agent.model.load.RainSource;
import org.frostwatch.agent.model.weather.WeatherPoint;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.solver.Figures;

/**
 * How the wall stands at the end of the record.
 *
 * @param weather that of the last assessment
 * @param knownUntil when the silence after the last sample becomes a long gap; absent if it already is one
 */
public record WallCondition(
        Assessor assessor,
        Ensemble ensemble,
        Optional<WeatherPoint> weather,
        Level lastLevel,
        Optional<Instant> knownUntil) {
    public Level levelAt(Instant now) {
        return knownUntil.filter(until -> !now.isAfter(until)).isPresent() ? lastLevel : Level.UNKNOWN;
    }

    public Optional<Assessment> latest() {
        return assessor.latest();
    }

    /** Whether nothing told the rain at the last sample. */
    public boolean lacksRain() {
        return latest().filter(now -> now.rainSource() == RainSource.NONE).isPresent();
    }

    public Optional<EnsembleRange> spread() {
        return latest().flatMap(ensemble::spread);
    }

    public RecordTotals totals() {
        return assessor.totals();
    }

    /** Damage and cycles are 0 before the first sample. */
    public Figures figures() {
        return latest().map(Assessment::figures).orElseGet(assessor.wall()::figures);
    }

    /** The end of the time in which the guessed moisture still shapes the figures, if that is yet to come. */
    public Optional<Instant> settlingUntil(Duration settling) {
        return totals().moistureGuessed()
                .map(guessed -> guessed.plus(settling))
                .filter(until ->
                        latest().filter(now -> now.time().isBefore(until)).isPresent());
    }

    public FigureValues describe(Site site) {
        FigureValues values = latest().map(Assessment::describe).orElseGet(() -> Assessment.describe(figures()));
        spread().map(EnsembleRange::describe).ifPresent(values::putAll);
        return values.put(Figure.SAMPLES, totals().get(RecordTotals.Count.SAMPLES))
                .put(Figure.FROM, totals().firstSample())
                .put(Figure.TO, totals().lastSample())
                .put(Figure.UTILISATION_MAX, totals().peakUtilisation())
                .put(Figure.UTILISATION_MAX_TIME, totals().peakTime())
                .put(Figure.COVERED, assessor.isCovered())
                .put(Figure.SETTLING, settlingUntil(site.settling()).isPresent())
                .put(Figure.GENERATED, totals().any(RecordTotals.Count.GENERATED_SAMPLES));
    }
}
