package org.frostwatch.agent.monitor.pipeline;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.frostwatch.agent.adapter.store.Outbox;
import org.frostwatch.agent.adapter.store.Settings.Watermark;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.host.Cores;
import org.frostwatch.agent.core.reading.Archive;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.monitor.site.Site;
import org.jspecify.annotations.Nullable;

/**
 * The pipeline on a database. Readings are committed first and solved from there, and a checkpoint commits together
 * with the alerts that led up to it, so a process that dies at any moment goes on to the same result.
 */
public final class Monitor {
    /** How often a replay holds each wall: as recorded, and at the last sample. */
    public static final int COPIES = 2;

    /** A long replay saves after so many readings, which bounds the work that a crash loses. */
    private static final int READINGS_PER_CHECKPOINT = 2000;

    private final Site site;
    private final Store store;
    private final AlertRecorder alertRecorder;
    private final Observer observer;
    private final Consumer<Alert> news;
    private final AlertCollector unsaved = new AlertCollector();
    private final boolean newThresholds;
    private Executor cores = Cores.ONE;
    private List<Event> events;
    private Pipeline pipeline;
    private Optional<Instant> fedUntil = Optional.empty();
    private int readingsSinceCheckpoint;

    /** Where the pipeline is behind the newest reading. It stands as long as the pipeline itself does. */
    private @Nullable Present present;

    /** The ids of the alerts that the present has found, or a stopgap before it. */
    private final Set<String> early = new HashSet<>();

    private boolean caughtUp;

    /** The newest checkpoint that was passed over, for as long as the record is solved afresh. */
    private Optional<Pipeline> outdated = Optional.empty();

    /**
     * Takes over a database from its best checkpoint.
     *
     * @param observer hears of all that is solved from there on
     * @param news hears of each alert that nobody was told before, once it is committed
     */
    public Monitor(Site site, Store store, Outbox.Lane lane, Observer observer, Consumer<Alert> news) {
        this.site = site;
        this.store = store;
        this.observer = Observer.all(List.of(unsaved, observer));
        this.news = news;
        alertRecorder = new AlertRecorder(site, store, lane);
        newThresholds = RecordFit.hasNewThresholds(site, store);
        store.atomically(() -> {
            if (newThresholds) {
                silenceThePast();
            }
            store.settings().putSiteFile(site.id(), site.source());
        });
        events = store.events();
        pipeline = resume();
    }

    /** Lets the ensemble's members use all cores. */
    public Monitor onAllCores() {
        cores = Cores.ALL;
        pipeline.on(cores);
        return this;
    }

    /** Commits readings, which may lie in the past. {@link #catchUp} solves them. */
    public ReadingImport add(Iterable<Reading> readings) {
        return resumedAfter(ReadingImport.into(store, readings));
    }

    /** Commits a log's readings and events, whole or not at all. Alerts up to its end page nobody. */
    public ReadingImport addLog(Archive log, Instant end) {
        return store.transaction(() -> {
            log.events().forEach(store.eventTable()::add);
            store.settings().raise(Watermark.REPLAYED, end);
            return resumedAfter(ReadingImport.ofLog(store, log));
        });
    }

    /** Forgets all that was derived, so that the record is solved from its start. No old alert is told again. */
    public void startOver() {
        store.checkpoints().dropAfter(Optional.empty());
        pipeline = resume();
    }

    /** Whether the stored alerts were found with other thresholds. They stay, until {@link #startOver}. */
    public boolean hasNewThresholds() {
        return newThresholds;
    }

    /** Solves all stored readings. */
    public void catchUp() {
        catchUpWhile(() -> true);
    }

    /**
     * Solves one stored reading, and more while there is time, and tells whether that was all. If so, it tells the
     * alerts of the newest sample too, without waiting for the channels that lag.
     */
    public boolean catchUpWhile(BooleanSupplier thereIsTime) {
        List<Event> stored = store.events();
        if (!stored.equals(events)) {
            events = stored;
            pipeline = resume();
        }
        caughtUp = false;
        boolean goOn = true;
        for (Reading reading : store.readingTable().after(fedUntil)) {
            if (!goOn) {
                settle();
                return false;
            }
            feed(reading);
            goOn = thereIsTime.getAsBoolean();
        }
        settle();
        runAhead();
        caughtUp = true;
        outdated = Optional.empty();
        return true;
    }

    /** Commits the state with the alerts and gaps found since the last time. */
    public void checkpoint() {
        pipeline.settle(observer);
        pipeline.position()
                .ifPresent(time -> commit(
                        time, () -> store.checkpoints().add(ResumePoint.label(site, events, time), pipeline.save())));
        readingsSinceCheckpoint = 0;
    }

    /** Ends a replay: solves to the last sample, although a lagging channel might yet change that stretch. */
    public RecordSummary finish() {
        catchUp();
        checkpoint();
        Pipeline whole = pipeline.copy();
        whole.addProvisional(observer);
        whole.position().ifPresent(time -> commit(time, () -> {}));
        Optional<Instant> end = whole.position();
        return new RecordSummary(
                site,
                whole.condition(),
                store.alerts().derivedUntil(end),
                store.alerts().toldDerived(),
                store.gaps().until(end));
    }

    /** The wall at the newest sample that {@link #catchUp} has seen. */
    public WallCondition condition() {
        return newest().condition();
    }

    /**
     * A task that solves a part of the record again, for an observer who has missed it. It begins at the checkpoint
     * before. It writes nothing and shares nothing, so any thread may run it.
     */
    public Runnable retracing(Instant from, Instant until, Observer latecomer) {
        List<Event> known = events;

        return () -> {
            if (until.isAfter(from)) {
                Pipeline past = ResumePoint.find(site, store, known, from).pipeline();
                Iterator<Reading> rest =
                        store.readingTable().after(past.position()).iterator();
                while (rest.hasNext() && past.position().orElse(Instant.MIN).isBefore(until)) {
                    past.add(rest.next(), latecomer);
                }
            }
        };
    }

    /** The best state at hand, to go on with if this monitor falls behind or fails. */
    public Stopgap stopgap(Instant now) {
        if (caughtUp && fedUntil.isPresent()) {
            return new Stopgap(newest().withoutEnsemble(), fedUntil.get());
        }
        return outdated.flatMap(saved -> Stopgap.outdated(saved, now))
                .orElseGet(() -> Stopgap.blind(site, events, now));
    }

    /** Commits an alert that this monitor has not found itself: a sensor's fault, say, or a stopgap's alert. */
    public void announce(Alert alert) {
        boolean derived = alert.kind().isDerived();
        store.transaction(() -> derived ? alertRecorder.tell(alert, early) : alertRecorder.record(alert))
                .ifPresent(news);
        if (derived) {
            early.add(alert.id());
        }
    }

    /** Commits an alert that was offered to the broker while the database failed. It is queued unless it arrived. */
    public void offered(Alert alert, boolean delivered) {
        store.atomically(() -> alertRecorder.offered(alert, delivered));
    }

    private Pipeline newest() {
        return present == null ? pipeline : present.pipeline();
    }

    private void settle() {
        pipeline.settle(observer);
        if (!unsaved.isEmpty()) {
            checkpoint();
        }
    }

    private void runAhead() {
        if (present == null) {
            early.clear();
            present = pipeline.position().equals(fedUntil) ? null : new Present(pipeline, observer);
        }
        if (present != null) {
            present.catchUp(fedUntil, early).forEach(this::announce);
        }
        alertRecorder.tellOutdated(condition()).forEach(news);
    }

    private ReadingImport resumedAfter(ReadingImport imported) {
        if (imported.changedPast()) {
            pipeline = resume();
        }
        return imported;
    }

    private void feed(Reading reading) {
        Optional<Instant> before = pipeline.position();
        pipeline.add(reading, observer);
        fedUntil = Optional.of(reading.time());
        if (present != null && pipeline.position().equals(before)) {
            present.add(reading);
        } else {
            present = null;
        }
        if (!unsaved.isEmpty() || ++readingsSinceCheckpoint >= READINGS_PER_CHECKPOINT) {
            checkpoint();
        }
    }

    private void commit(Instant solvedUntil, Runnable more) {
        List<Alert> told = store.transaction(() -> {
            List<Alert> fresh = new ArrayList<>();
            for (Alert alert : unsaved.alerts) {
                alertRecorder.record(alert).ifPresent(fresh::add);
            }
            unsaved.gaps.forEach(store.gaps()::put);
            store.settings().raise(Watermark.SOLVED, solvedUntil);
            more.run();
            return fresh;
        });
        unsaved.clear();
        told.forEach(news);
    }

    private void silenceThePast() {
        store.settings()
                .get(Watermark.SOLVED)
                .ifPresent(time -> store.settings().raise(Watermark.SILENT, time));
    }

    private Pipeline resume() {
        ResumePoint found = ResumePoint.find(site, store, events);
        Optional<Instant> position = found.pipeline().position();
        found.passedOver()
                .flatMap(store.checkpoints()::state)
                .ifPresent(state -> outdated = Pipeline.load(site, events, state));
        store.atomically(() -> {
            if (found.passedOver().isPresent()) {
                silenceThePast();
            }
            store.checkpoints().dropAfter(position);
            // Alerts that came of logs are kept only when the wall is changed, so that logs may come in any order.
            store.alerts()
                    .keepToldAfter(
                            found.passedOver().isPresent()
                                    ? position
                                    : Stream.concat(
                                                    position.stream(),
                                                    store.settings().get(Watermark.REPLAYED).stream())
                                            .max(Instant::compareTo));
            store.alerts().dropDerivedAfter(position);
            store.gaps().dropAfter(position);
        });
        unsaved.clear();
        fedUntil = position;
        caughtUp = false;
        present = null;
        return found.pipeline().on(cores);
    }
}
