package org.frostwatch.agent.adapter.store;

import java.util.Optional;
import org.frostwatch.agent.core.text.Keyed;

/** Messages that wait for the broker, oldest first. One stays until it is acknowledged, so a crash may repeat it. */
public final class Outbox {
    /** The daemon sends only the first, and a replay only the second. */
    public enum Lane implements Keyed {
        LIVE,
        REPLAY
    }

    /** One waiting message. */
    public record Message(long number, String topic, String payload) {}

    private final Sql sql;
    private final String lane;

    Outbox(Sql sql, Lane lane) {
        this.sql = sql;
        this.lane = lane.key();
    }

    public void add(String topic, String payload) {
        sql.update("INSERT INTO outbox (lane, topic, payload) VALUES (?, ?, ?)", lane, topic, payload);
    }

    /** The oldest message after the one with this number. Numbers start at 1. */
    public Optional<Message> after(long number) {
        return sql.first(
                "SELECT number, topic, payload FROM outbox WHERE number > ? AND lane = ? ORDER BY number LIMIT 1",
                row -> new Message(row.getLong(1), row.getString(2), row.getString(3)),
                number,
                lane);
    }

    /** Call it only after the broker has confirmed the message. */
    public void acknowledge(Message message) {
        // After a restore, a number alone may stand for another message.
        sql.update("DELETE FROM outbox WHERE number = ? AND payload = ?", message.number(), message.payload());
    }

    public long depth() {
        return sql.number("SELECT count(*) FROM outbox WHERE lane = ?", lane);
    }
}
