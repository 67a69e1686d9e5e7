package org.frostwatch.agent.adapter.store;

import java.util.List;
import java.util.stream.Stream;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.core.reading.QualityFlag;
import org.frostwatch.agent.core.text.Keyed;
import org.frostwatch.agent.core.text.Resources;
import org.frostwatch.agent.model.alert.Alert;

/**
 * The database's format. A file of version n has had the scripts up to {@code schema-n.sql}, and a released script
 * never changes. New channels and kinds need no script: they only join the file's vocabulary.
 */
final class Schema {
    /** "FRST", so that another program's database is never mistaken for ours. */
    private static final long APPLICATION_ID = 0x46525354;

    private static final int VERSION = 2;

    /** A release that met a word it does not know would take the file for damaged, and replace it. */
    private static final List<String> VOCABULARY = Stream.of(
                    Channel.KEYS,
                    Keyed.keys(Probe.Kind.class),
                    Keyed.keys(QualityFlag.class),
                    Keyed.keys(Origin.class),
                    Keyed.keys(Event.Kind.class),
                    Keyed.keys(Alert.Kind.class))
            .flatMap(List::stream)
            .toList();

    private Schema() {}

    /** Refuses a file that is not ours or is from a later release, and tells whether it holds nothing yet. */
    static boolean isBlank(Sql sql) {
        long application = sql.number("PRAGMA application_id");
        if (application == 0 && sql.number("SELECT count(*) FROM sqlite_schema") == 0) {
            return true;
        }
        if (application != APPLICATION_ID) {
            throw new BadInputException(sql.file() + " is another program's database. Name another file.");
        }
        if (version(sql) > VERSION) {
            throw later(sql, "has format " + version(sql) + ", and this release reads up to " + VERSION);
        }
        for (String word : new Settings(sql).words(Settings.Memo.VOCABULARY)) {
            if (!VOCABULARY.contains(word)) {
                throw later(sql, "was written by a later release, which knows \"" + word + "\"");
            }
        }
        return false;
    }

    /** Readies a file for writing in one transaction, so that a power cut leaves the old format or the new. */
    static void migrate(Sql sql) {
        var settings = new Settings(sql);
        if (version(sql) < VERSION || !settings.words(Settings.Memo.VOCABULARY).equals(VOCABULARY)) {
            sql.atomically(() -> {
                for (int step = version(sql) + 1; step <= VERSION; step++) {
                    sql.script(Resources.text(Schema.class, "schema-" + step + ".sql")
                            .strip());
                }
                sql.script("PRAGMA application_id = " + APPLICATION_ID + "; PRAGMA user_version = " + VERSION);
                settings.put(Settings.Memo.VOCABULARY, String.join(" ", VOCABULARY));
            });
        }
    }

    /** No row is rewritten. The order is noted beside the list of tables, in case that is ever lost. */
    static void addColumn(Sql sql, String channel) {
        sql.atomically(() -> {
            for (String table : List.of("reading", "misdated_reading")) {
                sql.alter("ALTER TABLE " + table + " ADD COLUMN " + channel + " REAL");
            }
            var settings = new Settings(sql);
            settings.put(Settings.Memo.ADDED_COLUMNS, settings.get(Settings.Memo.ADDED_COLUMNS) + " " + channel);
        });
    }

    /** Names the added columns again in a new list of tables. ALTER TABLE would read the rows, and fail on damage. */
    static void restoreColumns(Sql sql) {
        sql.script("PRAGMA writable_schema = ON");
        for (String channel : new Settings(sql).words(Settings.Memo.ADDED_COLUMNS)) {
            sql.update(
                    "UPDATE sqlite_schema SET sql = replace(sql, ') STRICT', ?1 || ') STRICT')"
                            + " WHERE name = 'reading' AND NOT instr(sql, ?1)",
                    ", " + channel.replaceAll("\\W", "_") + " REAL");
        }
    }

    private static int version(Sql sql) {
        return (int) sql.number("PRAGMA user_version");
    }

    private static BadInputException later(Sql sql, String why) {
        return new BadInputException(sql.file() + " " + why + ". Upgrade Frostwatch.");
    }
}
