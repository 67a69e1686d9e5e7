package org.frostwatch.agent.adapter.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Reading;
import org.jspecify.annotations.Nullable;

/** Carries all that can still be read of a damaged or replaced database into the one that takes its place. */
public final class Salvage {
    /** Beyond the year 9999. */
    private static final long END_MS = 1L << 48;

    private static final int PAGE_BYTES = 4096;
    private static final int PAGE_COUNT_OFFSET = 28;

    private final Sql from;
    private final Store into;

    private long readings;
    private long holes;

    /**
     * What was saved.
     *
     * @param readings those that the new database lacked
     * @param whole whether every reading of the old one could be read
     */
    public record Result(long readings, boolean whole) {}

    private Salvage(Sql from, Store into) {
        this.from = from;
        this.into = into;
    }

    /** Only a failure to write is thrown. */
    public static Result run(Path old, Store into) {
        return open(old, into).or(() -> withNewFirstPage(old, into)).orElse(new Result(0, false));
    }

    private static Optional<Result> open(Path old, Store into) {
        return attempt(() -> new Sql(old, false)).flatMap(from -> {
            try (from) {
                return attempt(() -> {
                            // This makes SQLite read a file that is shorter than its header says.
                            from.script("PRAGMA writable_schema = ON");
                            return from.number("SELECT count(*) FROM sqlite_schema WHERE name = 'reading'");
                        })
                        .filter(tables -> tables > 0)
                        .map(found -> into.transaction(new Salvage(from, into)::all));
            }
        });
    }

    private static Optional<Result> withNewFirstPage(Path old, Store into) {
        Path copy = Path.of(old + ".mending");
        try {
            try {
                return mendFirstPage(old, copy) ? open(copy, into) : Optional.empty();
            } finally {
                Store.deleteFiles(copy);
            }
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /**
     * The first page is written most often, and nothing can be read without it. But it holds only the header and the
     * list of tables, which begin on the same pages in all our files. So a copy gets that page from a new database.
     */
    static boolean mendFirstPage(Path old, Path copy) throws IOException {
        Store.deleteFiles(copy);
        Store.underLock(copy).close();
        ByteBuffer page = ByteBuffer.wrap(Files.readAllBytes(copy), 0, PAGE_BYTES);
        if (Files.size(old) <= PAGE_BYTES) {
            return false;
        }
        Files.copy(old, copy, StandardCopyOption.REPLACE_EXISTING);
        if (Files.exists(Path.of(old + "-wal"))) {
            Files.copy(Path.of(old + "-wal"), Path.of(copy + "-wal"));
        }
        try (var channel = FileChannel.open(copy, StandardOpenOption.WRITE)) {
            // With a page count of 0, SQLite goes by the file's length.
            channel.write(page.putInt(PAGE_COUNT_OFFSET, 0), 0);
        }
        try (var sql = new Sql(copy, false)) {
            Schema.restoreColumns(sql);
        } catch (StoreException unreadable) {
            // The channels that every file has can still be saved.
        }
        return true;
    }

    private Result all() {
        String identity = into.settings().get(Settings.Memo.IDENTITY);
        boolean sameLine = attempt(() -> new Settings(from).get(Settings.Memo.IDENTITY))
                        .map(identity::equals)
                        .orElse(true)
                || into.readingTable().last().isEmpty();
        var events = attempt(new EventTable(from)::all).flatMap(sound -> rows("event"));
        if (sameLine) {
            takeClockSegments();
            // Alerts are found again from the readings. Unless both are known, they are all sent again.
            Optional<List<List<@Nullable Object>>> told = rows("told");
            Optional<List<List<@Nullable Object>>> outbox = rows("outbox");
            if (told.isPresent() && outbox.isPresent()) {
                replace("told", told.get());
                replace("outbox", outbox.get());
                rows("watermark").ifPresent(rows -> replace("watermark", rows));
            }
            events.ifPresent(rows -> replace("event", rows));
            for (Settings.Memo memo : List.of(
                    Settings.Memo.RAIN_TOTALS,
                    Settings.Memo.FAULTY_SENSORS,
                    Settings.Memo.RECENT_ALERTS,
                    Settings.Memo.TOLD_DAMAGE)) {
                into.settings()
                        .put(memo, attempt(() -> new Settings(from).get(memo)).orElse(""));
            }
        } else {
            events.ifPresent(rows -> insert("event", rows));
        }
        attempt(new AlertTable(from)::notDerived)
                .flatMap(sound -> rows("alert WHERE NOT derived"))
                .ifPresent(rows -> insert("alert", rows));
        takeReadings();
        // The backup may hold hours of the feed that a running total has taken the place of since.
        var feed = new FeedValues(into.readingTable());
        feed.yieldToTotalsFrom(Instant.EPOCH);
        feed.firstMoved().ifPresent(time -> into.checkpoints().outdate(time, List.of(Channel.RAIN)));
        return new Result(readings, holes == 0);
    }

    /** Readings that were given other times since the backup would otherwise stand in the record twice. */
    private void takeClockSegments() {
        Optional<ClockSegment> backedUp = into.clockSegments().last();
        Optional<List<List<@Nullable Object>>> clockSegments = rows("era");
        if (clockSegments.isEmpty()) {
            into.sql().update("UPDATE era SET boot = '', former_offset_ms = NULL");
            return;
        }
        replace("era", clockSegments.get());
        backedUp.filter(segment -> into.clockSegments()
                        .before(segment.number() + 1)
                        .filter(now -> now.fromMs() != segment.fromMs())
                        .isPresent())
                .ifPresent(segment -> {
                    into.sql().update("DELETE FROM reading WHERE time_ms >= ?", segment.fromMs());
                    into.checkpoints().outdate(Instant.ofEpochMilli(segment.fromMs()), Channel.ALL);
                });
    }

    private void takeReadings() {
        var table = new ReadingTable(from);
        long cursorMs = -END_MS;
        Instant firstChange = Instant.MAX;
        while (cursorMs < END_MS) {

            long afterMs = cursorMs;
            Optional<List<Reading>> page =
                    page(table, afterMs, ReadingTable.PAGE).or(() -> page(table, afterMs, 1));
            if (page.isEmpty()) {
                holes++;
                cursorMs = pastHole(table, afterMs);
                continue;
            }
            cursorMs = END_MS;
            for (Reading reading : page.get()) {
                if (into.readingTable().merge(reading)) {
                    firstChange = readings++ == 0 ? reading.time() : firstChange;
                }
                cursorMs = reading.time().toEpochMilli();
            }
        }
        if (readings > 0) {
            into.checkpoints().outdate(firstChange, Channel.ALL);
        }
    }

    /** The first time after which readings can be read again, by doubling and then halving the stride. */
    private long pastHole(ReadingTable table, long startMs) {
        long badMs = startMs;
        long goodMs = startMs + 1000;
        while (goodMs < END_MS && page(table, goodMs, 1).isEmpty()) {
            badMs = goodMs;
            goodMs += goodMs - startMs;
        }
        while (goodMs - badMs > 1) {
            long middleMs = badMs + (goodMs - badMs) / 2;
            if (page(table, middleMs, 1).isPresent()) {
                goodMs = middleMs;
            } else {
                badMs = middleMs;
            }
        }
        return goodMs;
    }

    /** A damaged page can also show as rows out of order. */
    private static Optional<List<Reading>> page(ReadingTable table, long afterMs, int limit) {
        return attempt(() -> table.page(afterMs, limit)).filter(page -> {
            long lastMs = afterMs;
            for (Reading reading : page) {
                long timeMs = reading.time().toEpochMilli();
                if (timeMs <= lastMs || timeMs >= END_MS) {
                    return false;
                }
                lastMs = timeMs;
            }
            return true;
        });
    }

    /** The rows of one of the small tables, if all can be read. */
    private Optional<List<List<@Nullable Object>>> rows(String table) {
        return attempt(() -> from.query("SELECT * FROM " + table, row -> {
            List<@Nullable Object> values = new ArrayList<>();
            for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
                values.add(row.getObject(column));
            }
            return values;
        }));
    }

    private void replace(String table, List<List<@Nullable Object>> rows) {
        into.sql().update("DELETE FROM " + table);
        insert(table, rows);
    }

    private void insert(String table, List<List<@Nullable Object>> rows) {
        for (List<@Nullable Object> row : rows) {
            try {
                into.sql()
                        .update(
                                "INSERT OR IGNORE INTO " + table + " VALUES (?" + ", ?".repeat(row.size() - 1) + ")",
                                row.toArray());
            } catch (StoreException e) {
                if (!e.isRefusedValue()) {
                    throw e;
                }
            }
        }
    }

    private static <T> Optional<T> attempt(Supplier<T> read) {
        try {
            return Optional.of(read.get());
        } catch (StoreException unreadable) {
            return Optional.empty();
        }
    }
}
