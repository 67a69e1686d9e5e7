package org.frostwatch.agent.adapter.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;

/** One connection, which threads take in turn. Statements are prepared once, and values are always bound. */
final class Sql implements AutoCloseable {
    private static final int BUSY_TIMEOUT_MS = 30_000;

    /** Readings are written and read in order, so a larger cache would only cost memory. */
    private static final int CACHE_KIB = 256;

    /** Makes an object of the present row. */
    interface RowMapper<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final Path file;
    private final Connection connection;
    private final Map<String, PreparedStatement> prepared = new HashMap<>();
    private boolean inTransaction;
    private int schemaChanges;

    Sql(Path file, boolean create) {
        this.file = file;
        var config = new SQLiteConfig();
        config.setBusyTimeout(BUSY_TIMEOUT_MS);
        config.setGetGeneratedKeys(false);
        String address = address(file);
        // Setting the cache reads the file, which must not come before the locking mode.
        if (!address.endsWith("EXCLUSIVE")) {
            config.setCacheSize(-CACHE_KIB);
        }
        if (!create) {
            config.resetOpenMode(SQLiteOpenMode.CREATE);
        }
        try {
            connection = config.createConnection("jdbc:sqlite:" + address);
        } catch (SQLException e) {
            throw new StoreException(file, e);
        }
    }

    Path file() {
        return file;
    }

    /** Changes a table, and so outdates what was known of its columns. A roll-back may do the same. */
    synchronized void alter(String statement) {
        schemaChanges++;
        script(statement);
    }

    synchronized int schemaChanges() {
        return schemaChanges;
    }

    synchronized int update(String statement, @Nullable Object... values) {
        try {
            return bind(statement, values).executeUpdate();
        } catch (SQLException e) {
            throw failure(statement, e);
        }
    }

    synchronized <T> List<T> query(String statement, RowMapper<T> reader, @Nullable Object... values) {
        try (ResultSet rows = bind(statement, values).executeQuery()) {
            List<T> result = new ArrayList<>();
            while (rows.next()) {
                result.add(read(reader, rows));
            }
            return result;
        } catch (SQLException e) {
            throw failure(statement, e);
        }
    }

    <T> Optional<T> first(String statement, RowMapper<T> reader, @Nullable Object... values) {
        return query(statement, reader, values).stream().findFirst();
    }

    long number(String statement, @Nullable Object... values) {
        return first(statement, row -> row.getLong(1), values).orElse(0L);
    }

    /** Runs any number of statements that take no values. */
    synchronized void script(String statements) {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(statements);
        } catch (SQLException e) {
            throw new StoreException(file, e);
        }
    }

    /** All of the work is committed, or none. Within another transaction it becomes part of that. */
    synchronized <T> T transaction(Supplier<T> work) {
        if (inTransaction) {
            return work.get();
        }
        script("BEGIN IMMEDIATE");
        inTransaction = true;
        boolean committed = false;
        try {
            T result = work.get();
            script("COMMIT");
            committed = true;
            return result;
        } finally {
            inTransaction = false;
            if (!committed) {
                rollBack();
            }
        }
    }

    void atomically(Runnable work) {
        transaction(() -> {
            work.run();
            return true;
        });
    }

    @Override
    public synchronized void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw new StoreException(file, e);
        }
    }

    /** SQLite has no checksums, so a changed byte may show only as a value that we never wrote. */
    private <T> T read(RowMapper<T> reader, ResultSet row) throws SQLException {
        try {
            return reader.read(row);
        } catch (RuntimeException e) {
            throw new SQLException("a row makes no sense", null, SQLiteErrorCode.SQLITE_CORRUPT.code, e);
        }
    }

    /** A URI, so that a ? or a : in the name is not taken for an option. The empty name is SQLite's scratch file. */
    private static String address(Path file) {
        if (file.toString().isEmpty()) {
            return "";
        }
        Path real = (Files.exists(file) ? DatabaseFile.linkTarget(file) : file).toAbsolutePath();
        String uri = real.toUri().toASCIIString();
        Predicate<String> has = suffix -> Files.exists(Path.of(real + suffix));
        boolean writable = Files.isWritable(real) && Files.isWritable(real.resolveSibling("."));
        if (writable || !has.test("") || (has.test("-wal") && has.test("-shm")) || has.test("-journal")) {
            return uri;
        }
        // Nobody has it open. SQLite would create a log and its index: a closed folder refuses them, and another
        // user's would lock the agent out. So the file is read as it stands, with the index of any log in memory.
        return uri + (has.test("-wal") ? "?mode=ro&vfs=unix-none&locking_mode=EXCLUSIVE" : "?immutable=1");
    }

    private void rollBack() {
        schemaChanges++;
        try {
            script("ROLLBACK");
        } catch (StoreException alreadyDone) {
            // After a full disk or an I/O error SQLite has rolled back by itself, and the first failure is the one to
            // tell.
        }
    }

    private PreparedStatement bind(String statement, @Nullable Object... values) throws SQLException {
        PreparedStatement ready = prepared.get(statement);
        if (ready == null) {
            ready = connection.prepareStatement(statement);
            prepared.put(statement, ready);
        }
        for (int i = 0; i < values.length; i++) {
            ready.setObject(i + 1, values[i]);
        }
        return ready;
    }

    /** The driver finalises a statement that fails, so it must be prepared anew. */
    private StoreException failure(String statement, SQLException cause) {
        prepared.remove(statement);
        return new StoreException(file, cause);
    }
}
