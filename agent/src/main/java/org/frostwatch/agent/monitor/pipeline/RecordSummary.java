package org.frostwatch.agent.monitor.pipeline;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.reading.Archive;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.reading.Gap;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.model.alert.Level;
import org.frostwatch.agent.model.assess.FrostPeaks;
import org.frostwatch.agent.model.assess.RecordTotals;
import org.frostwatch.agent.monitor.site.Site;

/**
 * All that a record comes to. The lists are in order of time.
 *
 * @param told the derived alerts that people were once told, whether or not the record still leads to them
 */
public record RecordSummary(Site site, WallCondition condition, List<Alert> alerts, List<Alert> told, List<Gap> gaps) {
    /** Solves a whole record from its start, and stores nothing. */
    public static RecordSummary of(Site site, Archive archive, Observer observer) {
        return of(site, archive, archive.readings(), observer);
    }

    /** The same, with the archive's readings taken from a way of the caller's own, which is gone through once. */
    public static RecordSummary of(Site site, Archive archive, Iterable<Reading> readings, Observer observer) {
        List<Event> events = archive.events();
        var findings = new AlertCollector();
        List<Alert> told = List.of();
        if (archive instanceof Store store) {
            findings.alerts.addAll(store.alerts().notDerived());
            told = store.alerts().toldDerived();
        }
        return finish(site, new Pipeline(site, events), readings, findings, told, observer);
    }

    /** Solves on from a database's best checkpoint, and writes nothing, so that it works beside a running agent. */
    public static RecordSummary ofStored(Site site, Store store) {
        List<Event> events = store.events();
        Pipeline pipeline = ResumePoint.find(site, store, events).pipeline();
        var findings = new AlertCollector();
        findings.alerts.addAll(store.alerts().derivedUntil(pipeline.position()));
        findings.gaps.addAll(store.gaps().until(pipeline.position()));
        return finish(
                site,
                pipeline,
                store.readingTable().after(pipeline.position()),
                findings,
                store.alerts().toldDerived(),
                Observer.NONE);
    }

    /** The time of the last sample, which is the present for a log. */
    public Instant end() {
        return totals().lastSample().orElse(Instant.EPOCH);
    }

    /**
     * Whether there was frost, and the rain on a face was unknown for some time, or the wall's water was in doubt when
     * it came.
     */
    public boolean mayHaveFrozenWet() {
        return !neverFroze()
                && (totals().any(RecordTotals.Count.NO_RAIN_INPUT_MS)
                        || backLacksRain()
                        || !condition.wetProbes().isEmpty()
                        || !alerts(Alert.Kind.FROST_IF_WET).isEmpty());
    }

    /** Whether the record has weather, and even a soaked wall would have held no ice in it. */
    public boolean neverFroze() {
        return totals().any(RecordTotals.Count.ASSESSED_MS)
                && peaks().soakedUtilisation() == 0
                && peaks().utilisation() == 0;
    }

    /** Whether nothing ever told the rain, so that only the load if soaked means anything. */
    public boolean neverKnewRain() {
        return totals().get(RecordTotals.Count.NO_RAIN_INPUT_MS) == totals().get(RecordTotals.Count.ASSESSED_MS)
                && condition.lacksRain();
    }

    /** Whether the wall stands free, and for some time only the rain on its front was given. */
    public boolean backLacksRain() {
        return site.wall().freeStanding() && totals().any(RecordTotals.Count.FACE_RAIN_ONLY_MS);
    }

    /** What people were told that the record, as it is solved now, has nothing like. */
    public List<Alert> superseded() {
        return told.stream()
                .filter(old -> alerts.stream().noneMatch(now -> standsFor(now, old)))
                .toList();
    }

    public List<Event> events() {
        return condition.events();
    }

    public Optional<Instant> lastMended() {
        return condition.lastMended(site);
    }

    /** For how long a lying air sensor left the wall unknown. A doubt within a short gap left nothing out. */
    public Optional<Duration> airInDoubt() {
        return Optional.of(condition.trust().airDoubted())
                .filter(span -> !span.isZero() && (!gaps.isEmpty() || condition.levelAt(end()) == Level.UNKNOWN));
    }

    public List<Alert> alerts(Alert.Kind kind) {
        return alerts.stream().filter(alert -> alert.kind() == kind).toList();
    }

    public FrostPeaks peaks() {
        return condition.peaks();
    }

    public RecordTotals totals() {
        return condition.totals();
    }

    private boolean standsFor(Alert now, Alert old) {
        return now.kind() == old.kind()
                && Duration.between(now.time(), old.time()).abs().compareTo(Alert.GREATEST_SHIFT) < 0
                && (now.kind() != Alert.Kind.FROST_DAMAGE
                        || Math.abs(now.details().number(Figure.DAMAGE_MAX)
                                        - old.details().number(Figure.DAMAGE_MAX))
                                < site.thresholds().damageWorsened());
    }

    private static RecordSummary finish(
            Site site,
            Pipeline pipeline,
            Iterable<Reading> rest,
            AlertCollector findings,
            List<Alert> told,
            Observer observer) {
        pipeline.finish(rest, Observer.all(List.of(findings, observer)));
        findings.alerts.sort(Comparator.comparing(Alert::time));
        return new RecordSummary(
                site, pipeline.condition(), List.copyOf(findings.alerts), told, List.copyOf(findings.gaps));
    }
}
