package org.frostwatch.agent.adapter.store;

import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.frostwatch.agent.core.text.Keyed;
import org.frostwatch.agent.core.toml.TomlDocument;

/** The site file that the database was last solved with, and a few marks in time. */
public final class Settings {
    /** A time that only moves forwards. */
    public enum Watermark implements Keyed {
        /** How far the record has ever been solved. */
        SOLVED,
        /** Alerts up to here are history that was solved again, and are told to nobody. */
        SILENT,
        /** The end of what came from logs, whose alerts must not page anybody. */
        REPLAYED,
        /** How far the weather feed has stood in for what was not measured. */
        FED
    }

    /** A short text that outlives the process. */
    public enum Memo implements Keyed {
        /** Random, and shared only with this database's backups. */
        IDENTITY,
        /** The words that the file may hold, as the next has the channels that were given columns, in that order. */
        VOCABULARY,
        ADDED_COLUMNS,
        RAIN_TOTALS,
        FAULTY_SENSORS,
        LOW_BATTERIES,
        RECENT_ALERTS,
        /** The worst damage in the last alert about it that people got. */
        TOLD_DAMAGE
    }

    private final Sql sql;

    Settings(Sql sql) {
        this.sql = sql;
    }

    public Optional<Instant> get(Watermark mark) {
        return sql.first(
                "SELECT time_ms FROM watermark WHERE name = ?",
                row -> Instant.ofEpochMilli(row.getLong(1)),
                mark.key());
    }

    public boolean covers(Watermark mark, Instant time) {
        return get(mark).filter(until -> !time.isAfter(until)).isPresent();
    }

    public void raise(Watermark mark, Instant time) {
        sql.update(
                "INSERT INTO watermark (name, time_ms) VALUES (?, ?)"
                        + " ON CONFLICT DO UPDATE SET time_ms = max(time_ms, excluded.time_ms)",
                mark.key(),
                time.toEpochMilli());
    }

    public String get(Memo memo) {
        return sql.first("SELECT text FROM memo WHERE name = ?", row -> row.getString(1), memo.key())
                .orElse("");
    }

    /** A memo that is a list of words. */
    public List<String> words(Memo memo) {
        return Stream.of(get(memo).split(" ", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** An unchanged text costs no write. */
    public void put(Memo memo, String text) {
        if (!get(memo).equals(text)) {
            sql.update("REPLACE INTO memo (name, text) VALUES (?, ?)", memo.key(), text);
        }
    }

    public Optional<String> siteId() {
        return sql.first("SELECT id FROM site", row -> row.getString(1));
    }

    public Optional<TomlDocument> siteFile() {
        Map<String, byte[]> attachments = new HashMap<>();
        sql.query("SELECT name, content FROM site_attachment", row -> Map.entry(row.getString(1), row.getBytes(2)))
                .forEach(entry -> attachments.put(entry.getKey(), entry.getValue()));
        return sql.first(
                "SELECT path, text FROM site",
                row -> new TomlDocument(Path.of(row.getString(1)), row.getString(2), attachments));
    }

    public void putSiteFile(String siteId, TomlDocument file) {
        sql.atomically(() -> {
            sql.script("DELETE FROM site; DELETE FROM site_attachment");
            sql.update(
                    "INSERT INTO site (id, path, text) VALUES (?, ?, ?)",
                    siteId,
                    file.path().toAbsolutePath().toString(),
                    file.text());
            file.attachments()
                    .forEach((name, content) ->
                            sql.update("INSERT INTO site_attachment (name, content) VALUES (?, ?)", name, content));
        });
    }

    /** A bound for queries, where none lies before all time. */
    static long millis(Optional<Instant> time) {
        return time.map(Instant::toEpochMilli).orElse(Long.MIN_VALUE);
    }
}
