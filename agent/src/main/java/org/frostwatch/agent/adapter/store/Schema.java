package org.frostwatch.agent.adapter.store;

import java.util.List;
import java.util.stream.IntStream;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.text.Resources;

/**
 * The database format, as the steps that lead to it. A database of version n has had the first n. A released step is
 * never changed: a new format is one more step.
 */
record Schema(List<String> steps) {
    /** "FRST", so that another program's database is never mistaken for ours. */
    private static final long APPLICATION_ID = 0x46525354;

    private static final int VERSION = 1;

    static Schema current() {
        return new Schema(
                IntStream.rangeClosed(1, VERSION).mapToObj(Schema::step).toList());
    }

    /** Refuses a file that is not ours or is from a later release, and tells whether it holds nothing yet. */
    boolean isBlank(Sql sql) {
        long application = sql.number("PRAGMA application_id");
        if (application == 0 && sql.number("SELECT count(*) FROM sqlite_schema") == 0) {
            return true;
        }
        if (application != APPLICATION_ID) {
            throw new BadInputException(sql.file() + " is another program's database. Name another file.");
        }
        if (version(sql) > steps.size()) {
            throw new BadInputException(sql.file() + " has format " + version(sql) + ", and this release reads up to "
                    + steps.size() + ". Upgrade Frostwatch.");
        }
        return false;
    }

    /** Takes the missing steps in one transaction, so that a power cut leaves the old format or the new. */
    void migrate(Sql sql) {
        if (version(sql) < steps.size()) {
            sql.atomically(() -> {
                steps.subList(version(sql), steps.size()).forEach(sql::script);
                sql.script("PRAGMA application_id = " + APPLICATION_ID + "; PRAGMA user_version = " + steps.size());
            });
        }
    }

    private static int version(Sql sql) {
        return (int) sql.number("PRAGMA user_version");
    }

    private static String step(int version) {
        return Resources.text(Schema.class, "schema-" + version + ".sql").strip();
    }
}
