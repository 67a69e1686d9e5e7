package org.frostwatch.agent.adapter.store;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.core.reading.Gap;

/** The long gaps in the stored record. */
public final class GapTable {
    private final Sql sql;

    GapTable(Sql sql) {
        this.sql = sql;
    }

    public void put(Gap gap) {
        sql.update(
                "REPLACE INTO gap (from_ms, to_ms) VALUES (?, ?)",
                gap.from().toEpochMilli(),
                gap.to().toEpochMilli());
    }

    public List<Gap> until(Optional<Instant> time) {
        return sql.query(
                "SELECT from_ms, to_ms FROM gap WHERE to_ms <= ? ORDER BY from_ms",
                row -> new Gap(Instant.ofEpochMilli(row.getLong(1)), Instant.ofEpochMilli(row.getLong(2))),
                Settings.millis(time));
    }

    public void dropAfter(Optional<Instant> time) {
        sql.update("DELETE FROM gap WHERE to_ms > ?", Settings.millis(time));
    }
}
