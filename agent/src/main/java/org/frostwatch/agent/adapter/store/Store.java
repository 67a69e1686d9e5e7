package org.frostwatch.agent.adapter.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.reading.Archive;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.reading.Reading;
import org.jspecify.annotations.Nullable;

/** One wall's database. Any thread may use it. */
public final class Store implements Archive, AutoCloseable {
    private final Sql sql;
    private final @Nullable AgentLock lock;
    private final ReadingTable readings;

    private Store(Sql sql, @Nullable AgentLock lock) {
        this.sql = sql;
        this.lock = lock;
        readings = new ReadingTable(sql);
    }

    /** Opens or creates a database as its one agent. */
    public static Store forAgent(Path file) {

        AgentLock lock = AgentLock.take(file);
        try {
            return new Store(open(file, true), lock);
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /** Opens or creates a database for a caller that holds its {@link AgentLock}, and keeps that after closing. */
    public static Store underLock(Path file) {
        return new Store(open(file, true), null);
    }

    /** Opens a database that exists, even beside its agent. It keeps its format unless an event is recorded. */
    public static Store beside(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(
                    "there is no database " + file + ". `run` or `replay --db` creates one; check the path.");
        }
        return new Store(open(file, false), null);
    }

    /** Asks a database that exists one question. One whose creation was cut short gives no answer. */
    public static <T> Optional<T> peek(Path file, Function<Store, T> question) {
        try (var sql = new Sql(file, false)) {
            if (Schema.isBlank(sql)) {
                return Optional.empty();
            }
        }
        try (Store store = beside(file)) {
            return Optional.of(question.apply(store));
        }
    }

    /** Removes a database, if there is one and no agent runs on it. */
    public static void delete(Path file) throws IOException {
        if (Files.isRegularFile(file)) {
            AgentLock lock = AgentLock.take(file);
            try (lock) {
                deleteFiles(file);
            }
        }
    }

    /** Removes a database that nobody else knows of, with SQLite's files beside it. */
    public static void deleteFiles(Path file) throws IOException {
        for (String suffix : List.of("-wal", "-shm", "-journal", "")) {
            Files.deleteIfExists(Path.of(file + suffix));
        }
    }

    /** A database that vanishes when it is closed or its process dies. */
    public static Store scratch() {
        return new Store(open(Path.of(""), true), null);
    }

    private static Sql open(Path file, boolean create) {
        var sql = new Sql(file, create);
        try {

            if (Schema.isBlank(sql) && !create) {
                throw new BadInputException(file + " holds nothing yet. `run` or `replay --db` fills it.");
            }

            // FULL, because a reading that was taken should survive a power cut, and there are few of them.
            sql.script("PRAGMA synchronous = FULL");
            if (create) {
                sql.script("PRAGMA journal_mode = WAL; PRAGMA journal_size_limit = 8388608");
                Schema.migrate(sql);
            }
            return sql;
        } catch (RuntimeException e) {
            sql.close();
            throw e;
        }
    }

    public Path file() {
        return sql.file();
    }

    @Override
    public Iterable<Reading> readings() {
        return readings.after(Optional.empty());
    }

    @Override
    public List<Event> events() {
        return eventTable().all();
    }

    public ReadingTable readingTable() {
        return readings;
    }

    public EventTable eventTable() {
        return new EventTable(sql);
    }

    public CheckpointTable checkpoints() {
        return new CheckpointTable(sql);
    }

    public AlertTable alerts() {
        return new AlertTable(sql);
    }

    public GapTable gaps() {
        return new GapTable(sql);
    }

    public Outbox outbox(Outbox.Lane lane) {
        return new Outbox(sql, lane);
    }

    public OutlookTable outlook() {
        return new OutlookTable(sql);
    }

    public ClockSegmentTable clockSegments() {
        return new ClockSegmentTable(sql);
    }

    Sql sql() {
        return sql;
    }

    public Settings settings() {
        return new Settings(sql);
    }

    public <T> T transaction(Supplier<T> work) {
        return sql.transaction(work);
    }

    public void atomically(Runnable work) {
        sql.atomically(work);
    }

    @Override
    public void close() {
        try {
            sql.close();
        } finally {
            if (lock != null) {
                lock.close();
            }
        }
    }
}
