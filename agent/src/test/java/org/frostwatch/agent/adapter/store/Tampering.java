package org.frostwatch.agent.adapter.store;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.frostwatch.agent.core.reading.Channel;

/** What a full disk and a bad memory card do to a database. */
public final class Tampering {
    private static final int PAGE_BYTES = 4096;

    private Tampering() {}

    /** Makes every write through this store fail, or work again. */
    public static void refuseWrites(Store store, boolean refuse) {
        store.sql().script("PRAGMA query_only = " + refuse);
    }

    /** A simulated power cut keeps the files as they are, so waiting for the disk would only slow a test. */
    public static void skipSyncs(Store store) {
        store.sql().script("PRAGMA synchronous = OFF");
    }

    /** SQLite then reports a full disk, but only to the writes that need one more page. */
    public static void limitGrowth(Store store, boolean limit) {
        store.sql().number("PRAGMA max_page_count = " + (limit ? 1 : Integer.MAX_VALUE));
    }

    public static void execute(Path file, String statement) {
        try (var sql = new Sql(file, false)) {
            sql.script(statement);
        }
    }

    /** Makes a file like one from a release that did not know the channel. */
    public static void forgetChannel(Path file, Channel channel) {
        for (String table : List.of("reading", "misdated_reading")) {
            execute(file, "ALTER TABLE " + table + " DROP COLUMN " + channel.key());
        }
    }

    public static long format(Path file) {
        try (var sql = new Sql(file, false)) {
            return sql.number("PRAGMA user_version");
        }
    }

    /** Overwrites one page of a table's rows, counted from its first. The database must be closed. */
    public static void ruinRows(Path file, String table, int leaf) {
        long page;
        try (var sql = new Sql(file, false)) {
            page = sql.number(
                    "SELECT pageno FROM dbstat WHERE name = ? AND pagetype = 'leaf' ORDER BY path LIMIT 1 OFFSET ?",
                    table,
                    leaf);
        }
        assertTrue(page > 1, table + " has no such page");
        ruinPage(file, page);
    }

    /** Page 1 is the header, without which nothing can be read. */
    public static void ruinPage(Path file, long page) {
        byte[] noise = new byte[PAGE_BYTES];
        Arrays.fill(noise, (byte) 0x5a);
        try (var out = new RandomAccessFile(file.toFile(), "rw")) {
            out.seek((page - 1) * PAGE_BYTES);
            out.write(noise);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static long readingsSetAside(Store store) {
        return store.sql().number("SELECT count(*) FROM misdated_reading");
    }
}
