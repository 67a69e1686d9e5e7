package org.frostwatch.agent.adapter.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.toml.TomlDocument;

/** Work on a whole database through a connection of its own, so that the agent goes on writing meanwhile. */
public final class DatabaseFile {
    private DatabaseFile() {}

    /** Reads every page, and gives the first damage that it finds. Any other failure is thrown. */
    public static Optional<String> damage(Path file) {
        return damage(file, sql -> {});
    }

    /** The same, and reads every reading, event and alert as the agent would. That takes some ten times as long. */
    public static Optional<String> damageInDepth(Path file) {
        return damage(file, sql -> {
            new ReadingTable(sql).after(Optional.empty()).forEach(reading -> {});
            new EventTable(sql).all();
            new AlertTable(sql).derivedUntil(Optional.of(Instant.ofEpochMilli(Long.MAX_VALUE)));
        });
    }

    private static Optional<String> damage(Path file, Consumer<Sql> more) {
        try (var sql = new Sql(file, false)) {
            if (Schema.isBlank(sql)) {
                return Optional.of("it is empty");
            }
            String verdict = sql.first("PRAGMA integrity_check(1)", row -> row.getString(1))
                    .orElse("no verdict");
            if (!verdict.equals("ok")) {
                return Optional.of(
                        verdict.replace("*** in database main ***", "").strip().replace('\n', ' '));
            }
            more.accept(sql);
            return Optional.empty();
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

    /** The site whose database this is, if that can be read. The file is not changed. */
    public static Optional<String> siteId(Path file) {
        return setting(file, Settings::siteId);
    }

    /** The same for the site file that it was last solved with. */
    public static Optional<TomlDocument> siteFile(Path file) {
        return setting(file, Settings::siteFile);
    }

    private static <T> Optional<T> setting(Path file, Function<Settings, Optional<T>> question) {
        try (var sql = new Sql(file, false)) {
            return question.apply(new Settings(sql));
        } catch (StoreException unreadable) {
            return Optional.empty();
        }
    }

    /** The file that a link names, or else the path itself. */
    public static Path linkTarget(Path named) {
        try {
            return Files.isSymbolicLink(named) ? named.toRealPath() : named;
        } catch (IOException e) {
            throw BadInputException.forFile("follow the link", named, e);
        }
    }
}
