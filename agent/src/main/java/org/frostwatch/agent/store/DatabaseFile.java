package org.frostwatch.agent.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/** Work on a whole database through a connection of its own, so that the agent goes on writing meanwhile. */
public final class DatabaseFile {
    private DatabaseFile() {}

    /** Reads every page, and gives the first damage that it finds. Any other failure is thrown. */
    public static Optional<String> damage(Path file) {
        try (var sql = new Sql(file, false)) {
            if (Schema.current().isBlank(sql)) {
                return Optional.of("it is empty");
            }
            return sql.first("PRAGMA integrity_check(1)", row -> row.getString(1))
                    .filter(verdict -> !verdict.equals("ok"))
                    .map(verdict -> verdict.replace("*** in database main ***", "")
                            .strip()
                            .replace('\n', ' '));
        } catch (StoreException e) {
            if (e.isDamage()) {
                return Optional.of(e.reason());
            }
            throw e;
        }
    }

    /** Writes all that is committed into one new file, and returns once that is on the disk. */
    public static void copy(Path file, Path copy) throws IOException {
        Store.deleteFiles(copy);
        try (var sql = new Sql(file, false)) {
            sql.update("VACUUM INTO ?", copy.toAbsolutePath().toString());
        }
        try (var channel = FileChannel.open(copy, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }

    /** The site whose database this is, read without changing the file. */
    public static Optional<String> siteId(Path file) {
        try (var sql = new Sql(file, false)) {
            return new Settings(sql).siteId();
        }
    }
}
