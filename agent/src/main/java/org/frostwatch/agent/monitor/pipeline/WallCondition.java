package org.frostwatch.agent.monitor.pipeline;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.model.alert.FrostPast;
import org.frostwatch.agent.model.alert.Level;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.assess.Assessor;
import org.frostwatch.agent.model.assess.Ensemble;
import org.frostwatch.agent.model.assess.EnsembleRange;
import org.frostwatch.agent.model.assess.RecordTotals;
import org.frostwatch.agent.model.load.RainSource;
import org.frostwatch.agent.model.trust.Doubt;
import org.frostwatch.agent.model.trust.Trust;
import org.frostwatch.agent.model.weather.WeatherPoint;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.solver.Figures;

/**
 * How the wall stands at the end of the record.
 *
 * @param weather that of the last assessment
 * @param knownUntil when the next sample is overdue; absent within a long gap
 * @param unproven a jump that the newest readings wait behind
 */
public record WallCondition(
        Assessor assessor,
        Ensemble ensemble,
        Optional<WeatherPoint> weather,
        Level lastLevel,
        Optional<Instant> knownUntil,
        Trust trust,
        Optional<Doubt> unproven,
        FrostPast past,
        boolean needsInspection) {
    public Level levelAt(Instant now) {
        return knownUntil.filter(until -> !now.isAfter(until)).isPresent() ? lastLevel : Level.UNKNOWN;
    }

    /** The inputs that are not trusted at a time, each in a sentence. */
    public List<String> doubtsAt(Site site, Instant now) {
        return Stream.concat(
                        unproven.stream(),
                        trust.doubts(now, site::patience, site.weather().isPresent()).stream())
                .map(doubt -> doubt.describe(site.zone()))
                .toList();
    }

    WallCondition with(Level level) {
        return new WallCondition(
                assessor, ensemble, weather, level, knownUntil, trust, unproven, past, needsInspection);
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
                .put(Figure.NEEDS_INSPECTION, needsInspection)
                .put(Figure.COVERED, assessor.isCovered())
                .put(Figure.SETTLING, settlingUntil(site.settling()).isPresent())
                .put(Figure.GENERATED, totals().any(RecordTotals.Count.GENERATED_SAMPLES));
    }
}
