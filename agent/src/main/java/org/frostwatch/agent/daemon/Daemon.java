package org.frostwatch.agent.daemon;

import static java.lang.System.Logger.Level.WARNING;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import java.lang.System.Logger;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.frostwatch.agent.adapter.store.Settings;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.core.figure.Output;
import org.frostwatch.agent.core.host.Host;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.daemon.backup.LockedDatabase;
import org.frostwatch.agent.daemon.forecast.FeedCoordinator;
import org.frostwatch.agent.daemon.web.WallServer;
import org.frostwatch.agent.input.sensor.HealthChange;
import org.frostwatch.agent.input.sensor.Sample;
import org.frostwatch.agent.input.sensor.Sampler;
import org.frostwatch.agent.input.sensor.SensorHealth;
import org.frostwatch.agent.input.sensor.Subscriptions;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.monitor.pipeline.WallCondition;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.output.format.StateFigures;

/** One turn of the agent: sample, commit, solve, publish. Clocks and broker come from outside, for tests. */
final class Daemon implements AutoCloseable {
    private static final long BETWEEN_CHECKPOINTS_NANOS = TimeUnit.HOURS.toNanos(1);

    /** A record that must be solved afresh is worked off in such pieces, so that sampling goes on meanwhile. */
    private static final long PIECE_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    /** A turn solves for so long at most before it turns to the stopgap, which gets as long again. */
    private static final Duration LONGEST_SOLVING = Duration.ofSeconds(10);

    private static final long LOW_DISK_BYTES = 50_000_000;

    /** The broker and the page, as the daemon sees them. {@code states} takes each payload of the state topic. */
    record Outside(
            PendingAlerts pendingAlerts,
            Subscriptions subscriptions,
            Consumer<JsonObject> states,
            Optional<WallServer> web) {}

    /** What is left to do before the next turn. */
    enum Work {
        MORE,
        /** For a request or a look-ahead on another thread. */
        WAITING,
        NONE
    }

    private final Site site;
    private final Host host;
    private final Path folder;
    private final Logger log;
    private final Consumer<JsonObject> states;
    private final Optional<WallServer> web;
    private final Recorder recorder;
    private final StopgapWatch stopgap;
    private final Sampler sampler;
    private final Set<String> faultySensors = new TreeSet<>();
    private final long startNanos;
    private final LatestValues latest = new LatestValues();
    private Reading values = Reading.at(Instant.EPOCH).build();
    private Optional<WallCondition> solved = Optional.empty();
    private FigureValues health = new FigureValues();
    private long checkpointDueNanos;
    private Work left = Work.NONE;

    Daemon(Site site, LockedDatabase database, Host host, Outside outside, Logger log) {
        this.site = site;
        this.host = host;
        this.log = log;
        states = outside.states();
        web = outside.web();
        folder = requireNonNull(database.file().toAbsolutePath().getParent());
        startNanos = host.nanos();
        checkpointDueNanos = startNanos;
        recorder = new Recorder(site, database, host, outside.pendingAlerts(), web.map(WallServer::display), log);
        stopgap = new StopgapWatch(site, recorder);
        recorder.begin();
        faultySensors.addAll(
                List.of(recorder.recall(Settings.Memo.FAULTY_SENSORS).split(" ", -1)));
        faultySensors.retainAll(site.sensors().names());
        sampler = Sampler.open(site.sensors(), outside.subscriptions(), site.interval(), host::nanos, faultySensors);
        sampler.recall(recorder.recall(Settings.Memo.RAIN_TOTALS));
    }

    /** Takes a turn, and publishes its state. */
    void tick() {
        Instant now = recorder.begin();
        Sample sample = sampler.sample(now);
        long turnNanos = host.nanos();
        sample.changes().forEach(change -> announce(change, now));
        sampler.newCaveats().forEach(caveat -> log.log(WARNING, caveat));
        recorder.file(
                sample.reading(),
                Map.of(
                        Settings.Memo.RAIN_TOTALS,
                        sampler.memory(),
                        Settings.Memo.FAULTY_SENSORS,
                        String.join(" ", faultySensors),
                        Settings.Memo.LOW_BATTERIES,
                        sample.health().stream()
                                .filter(each -> each.status().batteryLow())
                                .map(SensorHealth::sensor)
                                .collect(Collectors.joining(" "))));
        values = latest.with(sample.reading(), turnNanos);
        long budgetNanos = Math.min(LONGEST_SOLVING.toNanos(), site.interval().toNanos() / 3);
        do {
            left = solvePiece();
        } while (left == Work.MORE && host.nanos() - turnNanos < budgetNanos);
        FigureValues wall = solvedState().orElseGet(() -> stopgapState(sample.reading(), budgetNanos));
        long freeBytes = host.freeBytes(folder);
        Optional<Boolean> undervoltage = host.undervoltage();
        noteHost(freeBytes, undervoltage);

        recorder.end();

        health = SensorHealth.describe(sample.health())
                .put(Figure.STEP_MS, (host.nanos() - turnNanos) / 1e6)
                .put(Figure.UPTIME_S, TimeUnit.NANOSECONDS.toSeconds(host.nanos() - startNanos))
                .put(Figure.DISK_FREE_MB, freeBytes / 1_000_000)
                .put(Figure.UNDERVOLTAGE, undervoltage.orElse(null));
        publish(wall);
        web.ifPresent(server -> recorder.note(AgentFaults.Cause.WEB, server.listen()));
    }

    /** Goes on with what the turn left undone, and publishes its state once more when that is finished. */
    Work workOff() {
        host.alive();
        Work before = left;
        if (before != Work.NONE) {
            left = solvePiece();
            if (left != before && left != Work.MORE) {
                solvedState().ifPresent(this::publish);
            }
        }
        return left;
    }

    /** Makes a last try at storing what waits, saves the wall's state, and takes back the retained level. */
    @Override
    public void close() {
        try (sampler) {
            if (!health.isEmpty()) {
                publish(StateFigures.stopped(site, solved, values));
            }
            recorder.awaitRestore(LONGEST_SOLVING);
            recorder.begin();
            recorder.file(Reading.at(recorder.now()).build(), Map.of(Settings.Memo.RAIN_TOTALS, sampler.memory()));
            checkpoint();
            if (recorder.readingsWaiting() > 0) {
                log.log(WARNING, Numbers.count(recorder.readingsWaiting(), "reading") + " could not be stored");
            }
        }
    }

    private Work solvePiece() {
        host.alive();
        long untilNanos = host.nanos() + PIECE_NANOS;
        recorder.forecast(FeedCoordinator::supply);
        Optional<Boolean> done = recorder.solve(monitor -> monitor.catchUpWhile(() -> host.nanos() - untilNanos < 0));
        if (done.isEmpty()) {
            return Work.NONE;
        }
        // The end of a long backlog is saved at once, or `status` would have to solve it too.
        if (host.nanos() - checkpointDueNanos >= 0 || (done.get() && left == Work.MORE)) {
            checkpoint();
        }
        if (!done.get()) {
            return Work.MORE;
        }
        recorder.forecast(FeedCoordinator::look);
        if (recorder.isForecasting()) {
            return Work.WAITING;
        }
        web.ifPresent(server -> recorder.solve(monitor -> {
            server.display().fillPast(monitor, recorder.now(), host);
            return true;
        }));
        return Work.NONE;
    }

    private void checkpoint() {
        recorder.solve(monitor -> {
            monitor.checkpoint();
            return true;
        });
        // Half an interval early, so that jitter never makes it a whole one late.
        checkpointDueNanos =
                host.nanos() + BETWEEN_CHECKPOINTS_NANOS - site.interval().toNanos() / 2;
    }

    private void publish(FigureValues wall) {
        JsonObject state = wall.putAll(recorder.describe()).putAll(health).json(Output.STATE);
        states.accept(state);
        recorder.show(state, solved, sampler::views);
    }

    private Optional<FigureValues> solvedState() {
        solved = left == Work.MORE
                ? Optional.empty()
                : recorder.solve(monitor -> {
                    stopgap.follow(monitor);
                    return monitor.condition();
                });
        return solved.map(wall ->
                recorder.isCutOff() ? StateFigures.cutOff(site, wall, values) : StateFigures.of(site, wall, values));
    }

    private FigureValues stopgapState(Reading sample, long budgetNanos) {
        long untilNanos = host.nanos() + budgetNanos;
        Optional<String> hindrance = recorder.hindrance();
        Optional<WallCondition> wall = hindrance.flatMap(unused -> stopgap.at(sample, () -> {
            host.alive();
            return host.nanos() - untilNanos < 0;
        }));
        return StateFigures.ofStopgap(
                site,
                wall,
                values,
                "The record " + hindrance.orElse("cannot be solved")
                        + (wall.isPresent() ? ", so the level rests on the best state at hand." : "."));
    }

    private void noteHost(long freeBytes, Optional<Boolean> undervoltage) {
        recorder.note(
                AgentFaults.Cause.DISK_SPACE,
                Optional.of(freeBytes)
                        .filter(free -> free < LOW_DISK_BYTES)
                        .map(free -> "Only " + free / 1_000_000 + " MB are free in " + folder
                                + ". Make room before readings can no longer be stored."));
        recorder.note(
                AgentFaults.Cause.POWER,
                undervoltage
                        .filter(low -> low)
                        .map(low -> "The supply voltage has dipped too low, which damages memory cards."
                                + " Use a stronger supply or a shorter cable."));
    }

    private void announce(HealthChange change, Instant now) {
        faultySensors.remove(change.sensor());
        if (change.fault()) {
            faultySensors.add(change.sensor());
        }
        Alert.Kind kind = change.fault() ? Alert.Kind.SENSOR_FAULT : Alert.Kind.SENSOR_RECOVERED;
        FigureValues details = new FigureValues().put(Figure.FAULTY_SENSOR, change.sensor());
        recorder.announce(Alert.of(site.id(), kind, now, change.message(), details));
    }
}
