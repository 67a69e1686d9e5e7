package org.frostwatch.agent.monitor.pipeline;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.model.alert.FrostPast;
import org.frostwatch.agent.model.alert.Level;
import org.frostwatch.agent.model.alert.Wetness;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.assess.Assessor;
import org.frostwatch.agent.model.assess.Course;
import org.frostwatch.agent.model.assess.Ensemble;
import org.frostwatch.agent.model.assess.EnsembleRange;
import org.frostwatch.agent.model.assess.FrostPeaks;
import org.frostwatch.agent.model.assess.Quantiles;
import org.frostwatch.agent.model.assess.RecordTotals;
import org.frostwatch.agent.model.load.RainSource;
import org.frostwatch.agent.model.probe.ProbeWatch;
import org.frostwatch.agent.model.trust.Doubt;
import org.frostwatch.agent.model.trust.Trust;
import org.frostwatch.agent.model.wall.WallSpec;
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
        Course course,
        Assessor assessor,
        Ensemble ensemble,
        Optional<WeatherPoint> weather,
        Level lastLevel,
        Optional<Instant> knownUntil,
        Trust trust,
        Optional<Doubt> unproven,
        List<ProbeWatch.Discord> wetProbes,
        FrostPast past,
        List<Event> events) {
    public Level levelAt(Instant now) {
        return knownUntil.filter(until -> !now.isAfter(until)).isPresent() ? lastLevel : Level.UNKNOWN;
    }

    public Wetness wetness() {
        return Wetness.of(trust.hasMissedRain(), !wetProbes.isEmpty());
    }

    /** The inputs that are not trusted at a time, and the probes that contradict the model, each in a sentence. */
    public List<String> doubtsAt(Site site, Instant now) {
        Stream<String> inputs = Stream.concat(
                        unproven.stream(),
                        trust.doubts(now, site::patience, site.weather().isPresent()).stream())
                .map(doubt -> doubt.describe(site.zone()));
        return Stream.concat(inputs, wetProbes.stream().limit(3).map(probe -> probe.describe(site.zone())))
                .toList();
    }

    /** The channels whose values keep coming, and are not believed. */
    public Set<Channel> lyingAt(Site site, Instant now) {
        return trust.doubts(now, site::patience, site.weather().isPresent()).stream()
                .filter(Doubt::isLie)
                .map(Doubt::channel)
                .collect(Collectors.toUnmodifiableSet());
    }

    WallCondition with(Level level) {
        return new WallCondition(
                course, assessor, ensemble, weather, level, knownUntil, trust, unproven, wetProbes, past, events);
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

    /** The worst damage of each of the ensemble's walls, as the next has their peak loads. */
    public Quantiles memberDamage() {
        return ensemble.quantiles(assessor, wall -> wall.figures().damageMax());
    }

    public Quantiles memberPeaks() {
        return ensemble.quantiles(assessor, wall -> wall.peaks().utilisation());
    }

    /** When the wall was last repaired or had a layer replaced. */
    public Optional<Instant> lastMended(Site site) {
        Instant end = totals().lastSample().orElse(Instant.EPOCH);
        return Stream.concat(
                        events.stream()
                                .filter(event -> event.kind() == Event.Kind.REPAIR)
                                .map(Event::time),
                        site.wall().renewals().stream()
                                .map(WallSpec.Renewal::at)
                                .filter(time -> !time.isAfter(end)))
                .max(Instant::compareTo);
    }

    /** Whether damage was reported, and neither an inspection nor a repair has followed. */
    public boolean needsInspection() {
        return past.lastDamageAlert()
                .filter(alert -> events.stream()
                        .filter(event -> event.kind().isFinding() || event.kind() == Event.Kind.REPAIR)
                        .allMatch(event -> event.time().isBefore(alert)))
                .isPresent();
    }

    /** The last inspection, unless the wall has been mended since. */
    public Optional<Event> finding(Site site) {
        return events.stream()
                .filter(event -> event.kind().isFinding())
                .max(Event.IN_ORDER)
                .filter(event -> lastMended(site).filter(event.time()::isBefore).isEmpty());
    }

    public double iceDose() {
        return latest().map(Assessment::iceDose).orElse(0.0);
    }

    public RecordTotals totals() {
        return course.totals();
    }

    public FrostPeaks peaks() {
        return assessor.peaks();
    }

    public Figures figures() {
        return assessor.figures();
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
        spread().ifPresent(range -> {
            Quantiles damage = memberDamage();
            Quantiles peaks = memberPeaks();
            values.putAll(range.describe())
                    .put(Figure.DAMAGE_MAX_Q25, damage.lowerQuartile())
                    .put(Figure.DAMAGE_MAX_MEDIAN, damage.median())
                    .put(Figure.DAMAGE_MAX_Q75, damage.upperQuartile())
                    .put(Figure.UTILISATION_MAX_LOW, peaks.low())
                    .put(Figure.UTILISATION_MAX_Q25, peaks.lowerQuartile())
                    .put(Figure.UTILISATION_MAX_MEDIAN, peaks.median())
                    .put(Figure.UTILISATION_MAX_Q75, peaks.upperQuartile())
                    .put(Figure.UTILISATION_MAX_HIGH, peaks.high());
        });
        return values.put(Figure.SAMPLES, totals().get(RecordTotals.Count.SAMPLES))
                .put(Figure.FROM, totals().firstSample())
                .put(Figure.TO, totals().lastSample())
                .put(Figure.UTILISATION_MAX, peaks().utilisation())
                .put(Figure.UTILISATION_MAX_TIME, peaks().time())
                .put(Figure.SOAKED_UTILISATION_MAX, peaks().soakedUtilisation())
                .put(Figure.STRENGTH_NEEDED_PA, peaks().strengthNeededPa())
                .put(Figure.WET_FROSTS, peaks().wetFrosts().count())
                .put(Figure.NEEDS_INSPECTION, needsInspection())
                .put(
                        Figure.FOUND_DAMAGED,
                        finding(site)
                                .filter(event -> event.kind() == Event.Kind.FOUND_DAMAGED)
                                .isPresent())
                .put(Figure.COVERED, assessor.isCovered())
                .put(Figure.SETTLING, settlingUntil(site.settling()).isPresent())
                .put(Figure.GENERATED, totals().any(RecordTotals.Count.GENERATED_SAMPLES));
    }
}
