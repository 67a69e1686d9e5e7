package org.frostwatch.agent.daemon.backup;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.frostwatch.agent.adapter.store.DatabaseFile;
import org.frostwatch.agent.adapter.store.Settings;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.adapter.store.StoreException;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.error.Causes;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.monitor.site.Site;

/** Checks the database daily and backs it up when due, in the background. Only the daemon's thread calls it. */
public final class BackupScheduler {
    private static final long HOUR_MS = 3_600_000;
    private static final long BETWEEN_CHECKS_MS = 24 * HOUR_MS;

    /**
     * What a round found.
     *
     * @param backupTrouble why no backup could be made, as a sentence
     */
    public record Round(Optional<String> damage, Optional<String> backupTrouble, Optional<Instant> backedUpAt) {
        static final Round NONE = new Round(Optional.empty(), Optional.empty(), Optional.empty());
    }

    private final LockedDatabase database;
    private final Duration period;
    private final Executor background;
    private volatile Round outcome = Round.NONE;
    private volatile boolean busy;
    private long nextRoundMs = Long.MIN_VALUE;
    private long nextCheckMs = Long.MIN_VALUE;

    public BackupScheduler(Site site, LockedDatabase database, Executor background) {
        this.database = database;
        this.background = background;
        period = site.operation().backupPeriod();
    }

    public Round outcome() {
        return outcome;
    }

    /** Whether a round has the file open. */
    public boolean isBusy() {
        return busy;
    }

    /** Forgets what was found, once the file has been replaced. */
    public void reset() {
        outcome = Round.NONE;
        nextRoundMs = Long.MIN_VALUE;
    }

    /** Starts a round if an hour has passed since the last. */
    public void poll(Store store, long uptimeMs, Instant now) {
        if (busy || uptimeMs < nextRoundMs) {
            return;
        }
        String identity = store.settings().get(Settings.Memo.IDENTITY);
        Instant first = store.readingTable().first().map(Reading::time).orElse(now);
        boolean checkDue = uptimeMs >= nextCheckMs;
        nextCheckMs = checkDue ? uptimeMs + BETWEEN_CHECKS_MS : nextCheckMs;
        nextRoundMs = uptimeMs + HOUR_MS;
        busy = true;
        background.execute(() -> {
            try {
                outcome = round(identity, first, now, checkDue);
            } finally {
                busy = false;
            }
        });
    }

    private Round round(String identity, Instant first, Instant now, boolean checkDue) {
        Backups backups = database.backups();
        Optional<Instant> taken = backups.takenAt(identity);
        boolean due =
                !period.isZero() && taken.map(time -> isDue(time, first, now)).orElse(true);
        Optional<String> trouble = due ? backups.obstacle() : Optional.empty();
        due &= trouble.isEmpty();
        try {
            Optional<String> damage = Optional.empty();
            if (due || checkDue) {
                damage = due ? DatabaseFile.damageInDepth(database.file()) : DatabaseFile.damage(database.file());
            }
            if (due && damage.isEmpty()) {
                backups.take(identity, now);
                taken = Optional.of(now);
            }
            return new Round(damage, trouble, taken);
        } catch (IOException | StoreException | BadInputException e) {
            return new Round(
                    Optional.empty(),
                    Optional.of(Causes.describe(e) + ". Check the disk that holds " + backups.folder() + "."),
                    taken);
        }
    }

    /** A young record is backed up whenever its length has doubled. A step of the clock either way counts as time. */
    private boolean isDue(Instant taken, Instant first, Instant now) {
        long waitMs = Math.min(
                period.toMillis(),
                Math.max(HOUR_MS, Duration.between(first, taken).toMillis()));
        return Duration.between(taken, now).abs().toMillis() >= waitMs;
    }
}
