package org.frostwatch.agent.monitor.pipeline;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.reading.Archive;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.reading.Gap;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.model.alert.Level;
import org.frostwatch.agent.model.assess.RecordTotals;
import org.frostwatch.agent.monitor.site.Site;

/** All that a record comes to. The lists are in order of time. */
public record RecordSummary(
        Site site, WallCondition condition, List<Alert> alerts, List<Gap> gaps, List<Event> events) {
    /** Solves a whole record from its start, and stores nothing. */
    public static RecordSummary of(Site site, Archive archive, Observer observer) {
        List<Event> events = archive.events();
        var findings = new AlertCollector();
        if (archive instanceof Store store) {
            findings.alerts.addAll(store.alerts().notDerived());
        }
        return finish(site, new Pipeline(site, events), archive.readings(), events, findings, observer);
    }

    /** Solves on from a database's best checkpoint, and writes nothing, so that it works beside a running agent. */
    public static RecordSummary ofStored(Site site, Store store) {
        List<Event> events = store.events();
        Pipeline pipeline = ResumePoint.find(site, store, events).pipeline();
        var findings = new AlertCollector();
        findings.alerts.addAll(store.alerts().derivedUntil(pipeline.position()));
        findings.gaps.addAll(store.gaps().until(pipeline.position()));
        return finish(site, pipeline, store.readingTable().after(pipeline.position()), events, findings, Observer.NONE);
    }

    /** The time of the last sample, which is the present for a log. */
    public Instant end() {
        return totals().lastSample().orElse(Instant.EPOCH);
    }

    /** Whether the rain was unknown for some time, or had been missed when a frost came. */
    public boolean mayHaveBeenWet() {
        return totals().any(RecordTotals.Count.NO_RAIN_INPUT_MS)
                || !alerts(Alert.Kind.FROST_IF_WET).isEmpty();
    }

    /** For how long a lying air sensor left the wall unknown. A doubt within a short gap left nothing out. */
    public Optional<Duration> airInDoubt() {
        return Optional.of(condition.trust().airDoubted())
                .filter(span -> !span.isZero() && (!gaps.isEmpty() || condition.levelAt(end()) == Level.UNKNOWN));
    }

    public List<Alert> alerts(Alert.Kind kind) {
        return alerts.stream().filter(alert -> alert.kind() == kind).toList();
    }

    public RecordTotals totals() {
        return condition.totals();
    }

    private static RecordSummary finish(
            Site site,
            Pipeline pipeline,
            Iterable<Reading> rest,
            List<Event> events,
            AlertCollector findings,
            Observer observer) {
        Observer both = Observer.all(List.of(findings, observer));
        for (Reading reading : rest) {
            pipeline.add(reading, both);
        }
        pipeline.addProvisional(both);
        findings.alerts.sort(Comparator.comparing(Alert::time));
        return new RecordSummary(
                site, pipeline.condition(), List.copyOf(findings.alerts), List.copyOf(findings.gaps), events);
    }
}
