package org.frostwatch.agent.daemon;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.frostwatch.agent.core.error.FailureException;
import org.frostwatch.agent.daemon.backup.LockedDatabase;
import org.frostwatch.agent.daemon.backup.Restoration;
import org.jspecify.annotations.Nullable;

/** Replaces a damaged database on another thread, since a Pi takes minutes over years of readings. */
final class DatabaseMender {
    /** A dying card must not be filled with damaged copies. */
    private static final long RETRY_MS = 3_600_000;

    private final LockedDatabase database;
    private final Executor background;
    private Optional<String> damage = Optional.empty();
    private @Nullable CompletableFuture<Restoration> task;
    private long nextTryMs = Long.MIN_VALUE;

    DatabaseMender(LockedDatabase database, Executor background) {
        this.database = database;
        this.background = background;
    }

    /** The first damage that was found stands until it is mended. */
    void note(Optional<String> found) {
        damage = damage.or(() -> found);
    }

    Optional<String> damage() {
        return damage;
    }

    boolean isAtWork() {
        return task != null;
    }

    boolean mayStart(long uptimeMs) {
        return task == null && uptimeMs >= nextTryMs;
    }

    /** Whether there is damage that the next turn will take up, or that has been in hand for less than an hour. */
    boolean willMend(long uptimeMs) {
        return damage.isPresent() && (mayStart(uptimeMs) || (isAtWork() && uptimeMs < nextTryMs));
    }

    /** Nothing else may open the database from here until {@link #finish} has returned. */
    void start(long uptimeMs) {
        nextTryMs = uptimeMs + RETRY_MS;
        database.shut();
        task = CompletableFuture.supplyAsync(
                () -> database.replace(database.backups().best(), Restoration.DAMAGED, true), background);
    }

    void await(Duration longest) {
        if (task != null) {
            task.handle((done, failure) -> true)
                    .completeOnTimeout(false, longest.toMillis(), TimeUnit.MILLISECONDS)
                    .join();
        }
    }

    /**
     * What was saved.
     *
     * @throws FailureException unless a restore has just ended well
     */
    Restoration finish() {
        CompletableFuture<Restoration> ended = task;
        if (ended == null || !ended.isDone()) {
            throw new FailureException("the database is damaged: " + damage.orElse(""));
        }
        task = null;
        try {
            Restoration restoration = ended.join();
            damage = Optional.empty();
            return restoration;
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
