package org.frostwatch.agent.adapter.store;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.model.alert.Alert;

/** The alerts that hold for the stored record, and the memory of every alert that people were ever told. */
public final class AlertTable {
    private final Sql sql;

    AlertTable(Sql sql) {
        this.sql = sql;
    }

    public void put(Alert alert, String siteId) {
        sql.update(
                "REPLACE INTO alert (id, time_ms, kind, derived, json) VALUES (?, ?, ?, ?, ?)",
                alert.id(),
                alert.time().toEpochMilli(),
                alert.kind().key(),
                alert.kind().isDerived(),
                alert.json(siteId).toString());
    }

    /** Oldest first, leaving out those that were derived after a time, or all that were derived. */
    public List<Alert> derivedUntil(Optional<Instant> time) {
        return sql.query(
                "SELECT json FROM alert WHERE NOT derived OR time_ms <= ? ORDER BY time_ms, rowid",
                row -> Alert.read(row.getString(1)),
                Settings.millis(time));
    }

    /** Those of the kinds that solving cannot find again, oldest first. */
    public List<Alert> notDerived() {
        return derivedUntil(Optional.empty());
    }

    public void dropDerivedAfter(Optional<Instant> time) {
        sql.update("DELETE FROM alert WHERE derived AND time_ms > ?", Settings.millis(time));
    }

    /** Moves those that solving cannot find again, from one time on and before another. They keep their ids. */
    void move(long fromMs, long untilMs, long shiftMs) {
        String siteId = new Settings(sql).siteId().orElse("");
        for (Alert alert : notDerived()) {
            if (alert.time().toEpochMilli() >= fromMs && alert.time().toEpochMilli() < untilMs) {
                put(alert.with(alert.time().plusMillis(shiftMs), alert.severity()), siteId);
            }
        }
    }

    /** Notes that people are told of an alert, and tells whether this is the first time. */
    public boolean markTold(Alert alert) {
        return 0
                < sql.update(
                        "INSERT OR IGNORE INTO told (id, time_ms, kind) VALUES (?, ?, ?)",
                        alert.id(),
                        alert.time().toEpochMilli(),
                        alert.kind().key());
    }

    /** Whether people were told of one of the same kind within a span before or after this one. */
    public boolean toldNear(Alert alert, Duration span) {
        return 0
                < sql.number(
                        "SELECT count(*) FROM told WHERE kind = ? AND abs(time_ms - ?) < ?",
                        alert.kind().key(),
                        alert.time().toEpochMilli(),
                        span.toMillis());
    }
}
