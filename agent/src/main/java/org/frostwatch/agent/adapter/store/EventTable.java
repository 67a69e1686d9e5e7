package org.frostwatch.agent.adapter.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import org.frostwatch.agent.core.reading.Event;

/** The dated events. An agent looks here at every sample, so they take effect without a restart. */
public final class EventTable {
    private final Sql sql;

    EventTable(Sql sql) {
        this.sql = sql;
    }

    /** Records an event, unless one of its kind stands at that instant, and tells whether it did. */
    public boolean add(Event event) {
        Schema.migrate(sql);
        return 0
                < sql.update(
                        "INSERT OR IGNORE INTO event (time_ms, kind, note) VALUES (?, ?, ?)",
                        event.time().toEpochMilli(),
                        event.word(),
                        event.note());
    }

    public boolean remove(Event event) {
        return 0
                < sql.update(
                        "DELETE FROM event WHERE time_ms = ? AND kind = ?",
                        event.time().toEpochMilli(),
                        event.word());
    }

    List<Event> all() {
        return sql.query("SELECT time_ms, kind, note FROM event", EventTable::read).stream()
                .sorted(Event.IN_ORDER)
                .toList();
    }

    private static Event read(ResultSet row) throws SQLException {
        return Event.read(Instant.ofEpochMilli(row.getLong(1)), row.getString(2), row.getString(3));
    }
}
