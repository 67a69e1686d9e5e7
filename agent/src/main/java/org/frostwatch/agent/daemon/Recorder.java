package org.frostwatch.agent.daemon;

import static java.lang.System.Logger.Level.INFO;
import static java.lang.System.Logger.Level.WARNING;

import com.google.gson.JsonObject;
import java.lang.System.Logger;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.frostwatch.agent.adapter.store.Outbox;
import org.frostwatch.agent.adapter.store.Settings;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.adapter.store.StoreException;
import org.frostwatch.agent.core.error.FailureException;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.core.host.ClockReading;
import org.frostwatch.agent.core.host.Host;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.daemon.backup.BackupScheduler;
import org.frostwatch.agent.daemon.backup.LockedDatabase;
import org.frostwatch.agent.daemon.backup.Restoration;
import org.frostwatch.agent.daemon.clock.AgentClock;
import org.frostwatch.agent.daemon.forecast.FeedCoordinator;
import org.frostwatch.agent.daemon.web.WallDisplay;
import org.frostwatch.agent.input.sensor.SensorView;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.monitor.pipeline.Monitor;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.agent.monitor.pipeline.WallCondition;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.output.format.SummaryText;
import org.jspecify.annotations.Nullable;

/**
 * The daemon's work on its database, of which any step may fail. A failure never ends the daemon: readings wait in
 * memory, a damaged file is replaced, and the next turn tries again from what was committed.
 */
final class Recorder {
    private static final int READINGS_PER_COMMIT = 250;

    /** A failing model must not keep the processor busy. */
    private static final long RETRY_MS = 3_600_000;

    /** How long the level would have shown damage among readings that were set aside. */
    private static final long CUT_OFF_MS = 72 * RETRY_MS;

    private final Site site;
    private final LockedDatabase database;
    private final Host host;
    private final Logger log;
    private final PendingReadings pending = new PendingReadings();
    private final PendingAlerts pendingAlerts;
    private final Optional<WallDisplay> display;
    private final AgentFaults faults;
    private final AgentClock time;
    private final BackupScheduler backupScheduler;
    private final DatabaseMender mender;
    private final FeedSupervisor feed;
    private @Nullable Monitor monitor;

    private ClockReading moment;
    private Optional<String> storageTrouble = Optional.empty();
    private Optional<String> modelTrouble = Optional.empty();

    private long cutOffUntilMs = Long.MIN_VALUE;

    private long nextSolvingMs = Long.MIN_VALUE;

    Recorder(
            Site site,
            LockedDatabase database,
            Host host,
            PendingAlerts pendingAlerts,
            Optional<WallDisplay> display,
            Logger log) {
        this.display = display;
        this.site = site;
        this.database = database;
        this.host = host;
        this.log = log;
        this.pendingAlerts = pendingAlerts;
        faults = new AgentFaults(site.id(), this::announce);
        time = new AgentClock(site.operation().trustClock());
        backupScheduler = new BackupScheduler(site, database, host);
        mender = new DatabaseMender(database, host);
        feed = new FeedSupervisor(site, host, log);
        moment = host.moment();
        ClockMessages.unbackedTrust(moment.hardware())
                .filter(unused -> site.operation().trustClock())
                .ifPresent(warning -> log.log(WARNING, warning));
        database.orphanedBackup()
                .ifPresent(backup -> faults.tell(
                        AgentFaults.Cause.DATABASE,
                        "The database is gone, and a new one is begun. To go on from its backup, stop the agent and"
                                + " run `frostwatch restore --config "
                                + site.source().path() + " " + backup + "`.",
                        now()));
    }

    /** Begins a turn: mends the database if need be, weighs the clock, and gives the agent's time. */
    Instant begin() {
        moment = host.moment();
        storageTrouble = Optional.empty();
        mender.note(backupScheduler.outcome().damage());
        if (mender.damage().isEmpty()) {
            step(this::settle);
        }
        if (mender.damage().isPresent()) {
            storageTrouble = Optional.empty();
            step(this::replace);
            step(this::settle);
        }
        return now();
    }

    Instant now() {
        return time.now(moment);
    }

    /** Stores an alert with the next readings. If that fails, it still goes to the broker. */
    void announce(Alert alert) {
        tell(alert);
        pendingAlerts.hold(alert);
    }

    String recall(Settings.Memo memo) {
        return read(store -> store.settings().get(memo)).orElse("");
    }

    /** Asks the database, unless it is failing. */
    <T> Optional<T> read(Function<Store, T> question) {
        return attempt(() -> question.apply(database.open()));
    }

    /** Why the monitor has no present state, if it is not the model that fails. */
    Optional<String> hindrance() {
        if (modelTrouble.isPresent()) {
            return Optional.empty();
        }
        return Optional.of(
                mender.isAtWork()
                        ? "is being restored"
                        : storageTrouble.isPresent() ? "cannot be written" : "is being solved afresh");
    }

    /** Whether the clock has lately taken the wall's recent past out of the record. */
    boolean isCutOff() {
        return moment.uptimeMs() < cutOffUntilMs;
    }

    /** Gives a restore under way some time to end, so that the readings that wait can be stored. */
    void awaitRestore(Duration longest) {
        mender.await(longest);
    }

    /** Commits a reading after any that wait. What the sensors must remember is committed with the last of them. */
    void file(Reading reading, Map<Settings.Memo, String> memos) {
        if (!reading.isEmpty()) {
            pending.add(moment.uptimeMs(), reading);
        }
        step(() -> {
            Monitor own = monitor();
            Store store = database.open();
            do {
                host.alive();
                List<PendingReadings.UndatedReading> batch = pending.oldest(READINGS_PER_COMMIT);
                List<Reading> dated = batch.stream()
                        .map(entry -> entry.reading()
                                .movedTo(time.date(entry.uptimeMs()))
                                .build())
                        .toList();
                store.atomically(() -> {
                    own.add(dated);
                    if (batch.size() == pending.size()) {
                        memos.forEach(store.settings()::put);
                    }
                });
                pending.removeOldest(batch.size());
            } while (pending.size() > 0);
            // Before solving, which would find a stopgap's alerts again.
            pendingAlerts.file(store, own);
        });
    }

    /** Has the monitor do something, unless the database or the model is failing. */
    <T> Optional<T> solve(Function<Monitor, T> work) {
        if (moment.uptimeMs() < nextSolvingMs) {
            return Optional.empty();
        }
        try {
            Optional<T> result = attempt(() -> work.apply(monitor()));
            modelTrouble = result.isPresent() ? Optional.empty() : modelTrouble;
            return result;
        } catch (RuntimeException e) {
            monitor = null;
            nextSolvingMs = moment.uptimeMs() + RETRY_MS;
            modelTrouble = Optional.of("The wall cannot be solved (" + e + "), so no frost alert can be raised."
                    + " Readings are still stored. Please report this with the site file and `frostwatch export`.");
            return Optional.empty();
        }
    }

    /** Has the feed coordinator do something at the turn's time, if the site has one. */
    void forecast(BiConsumer<FeedCoordinator, Instant> work) {
        solve(own -> {
            feed.use(database.open(), own, coordinator -> work.accept(coordinator, now()));
            return true;
        });
    }

    /** Hands a state to the page, if there is one. */
    void show(JsonObject state, Optional<WallCondition> solved, Supplier<List<SensorView>> sensors) {
        display.ifPresent(own -> own.show(state, solved, sensors.get(), feed.course()));
    }

    boolean isForecasting() {
        return feed.isBusy();
    }

    /** Ends a turn: starts any check or backup that is due, and announces what has gone wrong or right. */
    void end() {
        step(() -> backupScheduler.poll(database.open(), moment.uptimeMs(), now()));
        note(AgentFaults.Cause.MODEL, modelTrouble);
        note(AgentFaults.Cause.FEED, feed.trouble());
        note(
                AgentFaults.Cause.BACKUP,
                backupScheduler.outcome().backupTrouble().map(why -> "The database has no fresh backup: " + why));
        note(AgentFaults.Cause.CLOCK, clockTrouble());
        step(() -> pendingAlerts.file(database.open(), monitor()));
        if (storageTrouble.isPresent()) {
            pendingAlerts.bypass();
        }
        // Damage that is about to be mended is told then, and once.
        boolean mendable = mender.willMend(moment.uptimeMs());
        note(
                AgentFaults.Cause.STORAGE,
                storageTrouble
                        .filter(why -> !mendable)
                        .map(why -> "Readings cannot be stored (" + why
                                + "). They wait in memory, and the wall is watched from there."
                                + " Make room on the disk or replace it;"
                                + " a restart before that loses them."));
    }

    void note(AgentFaults.Cause cause, Optional<String> trouble) {
        faults.note(cause, trouble, moment.uptimeMs(), now());
    }

    int readingsWaiting() {
        return pending.size();
    }

    /** The forecast, and this part's health. */
    FigureValues describe() {
        Optional<Long> backupAgeS = backupScheduler
                .outcome()
                .backedUpAt()
                .map(taken -> Duration.between(taken, now()).abs().toSeconds());
        return feed.describe(now())
                .put(Figure.CLOCK, time.state(moment).key())
                .put(Figure.CLOCK_ERROR_S, Math.round(time.error(moment).toMillis() / 1000.0))
                .put(Figure.FAULTS, String.join(" ", faults.active()))
                .put(Figure.FAULT_COUNT, faults.active().size())
                .put(Figure.OUTBOX_DEPTH, pendingAlerts.depth())
                .put(Figure.ALERTS_DROPPED, pendingAlerts.dropped())
                .put(Figure.READINGS_WAITING, pending.size())
                .put(Figure.READINGS_MERGED, pending.merged())
                .put(Figure.BACKUP_AGE_S, backupAgeS.orElse(null));
    }

    private Optional<String> clockTrouble() {
        return ClockMessages.unbackedTrust(moment.hardware())
                .filter(unused -> time.isLetDown(moment))
                .or(() -> Optional.of(moment)
                        .filter(time::isStuck)
                        .map(stuck -> ClockMessages.disagreement(time.error(stuck))));
    }

    private void settle() {
        Store store = database.open();
        long undatedSinceMs = pending.oldest(1).stream()
                .findFirst()
                .map(PendingReadings.UndatedReading::uptimeMs)
                .orElse(moment.uptimeMs());
        time.settle(store, moment, undatedSinceMs).ifPresent(correction -> {
            monitor = null;
            feed.startAfresh();
            cutOffUntilMs = correction.move().setAside() > 0 ? moment.uptimeMs() + CUT_OFF_MS : Long.MIN_VALUE;
            String change = ClockMessages.of(correction);
            if (correction.move().setAside() > 0) {
                faults.tell(AgentFaults.Cause.CLOCK, change, now());
            } else {
                log.log(INFO, change);
            }
        });
    }

    private void replace() {
        String found = mender.damage().orElseThrow();
        if (mender.mayStart(moment.uptimeMs()) && !backupScheduler.isBusy()) {
            monitor = null;
            time.forget();
            feed.startAfresh();
            log.log(WARNING, database.file() + " is damaged (" + found + "). Restoring it...");
            mender.start(moment.uptimeMs());
            // A small file is done within the turn.
            mender.await(Collections.min(
                    List.of(Duration.ofSeconds(3), site.interval().dividedBy(2))));
        }
        Restoration replacement = mender.finish();
        backupScheduler.reset();
        faults.tell(
                AgentFaults.Cause.DATABASE,
                "The database was damaged (" + found + "). " + replacement.describe(site.zone())
                        + " Monitoring goes on. If this happens again, replace the memory card.",
                now());
    }

    private Monitor monitor() {
        if (monitor == null) {
            // One reading can release hours of others, which takes a Pi long on a section.
            var progress = new Observer() {
                @Override
                public void pulse() {
                    host.alive();
                }
            };
            Observer all = Observer.all(
                    List.of(progress, display.map(WallDisplay::observer).orElse(Observer.NONE)));
            monitor = new Monitor(site, database.open(), Outbox.Lane.LIVE, all, alert -> {
                if (!pendingAlerts.holds(alert)) {
                    tell(alert);
                }
            });
        }
        return monitor;
    }

    private void tell(Alert alert) {
        log.log(INFO, SummaryText.line(alert, site.zone()));
        display.ifPresent(own -> own.tell(alert));
    }

    private void step(Runnable work) {
        attempt(() -> {
            work.run();
            return true;
        });
    }

    /** After one failure the database is left alone until the next turn. */
    private <T> Optional<T> attempt(Supplier<T> work) {
        if (storageTrouble.isPresent()) {
            return Optional.empty();
        }
        try {
            return Optional.of(work.get());
        } catch (StoreException e) {
            if (e.isNotADatabase() && !database.isOurs()) {
                throw e;
            }
            mender.note(Optional.of(e.reason()).filter(unused -> e.isDamage()));
            failed(e.reason());
        } catch (FailureException e) {
            failed(String.valueOf(e.getMessage()));
        }
        return Optional.empty();
    }

    private void failed(String why) {
        storageTrouble = Optional.of(why);
        monitor = null;
        time.forget();
    }
}
