package org.frostwatch.agent.adapter.store;

import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.model.alert.Alert;

/** The alerts that hold for the stored record, and the memory of every alert that people were ever told. */
public final class AlertTable {
    /** Begins the id of a copy that outlives a derived alert. No site's id has a colon. */
    private static final String KEPT = "kept:";

    private static final String TOLD = "derived AND id IN (SELECT id FROM told)";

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
                "SELECT json FROM alert WHERE (NOT derived OR time_ms <= ?) AND instr(id, ?) <> 1"
                        + " ORDER BY time_ms, rowid",
                row -> Alert.read(row.getString(1)),
                Settings.millis(time),
                KEPT);
    }

    /** Newest first. */
    public List<Alert> latest(int most) {
        return sql.query(
                "SELECT json FROM alert WHERE instr(id, ?) <> 1 ORDER BY time_ms DESC, rowid DESC LIMIT ?",
                row -> Alert.read(row.getString(1)),
                KEPT,
                most);
    }

    /** Those of the kinds that solving cannot find again, oldest first. */
    public List<Alert> notDerived() {
        return derivedUntil(Optional.empty());
    }

    /** Copies the derived alerts after a time that people were told, since solving again may not find them. */
    public void keepToldAfter(Optional<Instant> time) {
        sql.update(
                "INSERT OR IGNORE INTO alert (id, time_ms, kind, derived, json)"
                        + " SELECT ? || id, time_ms, kind, 0, json FROM alert WHERE time_ms > ? AND " + TOLD,
                KEPT,
                Settings.millis(time));
    }

    /** The derived alerts that people were told, each in its first words, oldest first. */
    public List<Alert> toldDerived() {
        return sql.query(
                "SELECT json FROM alert WHERE instr(id, ?1) = 1 OR (" + TOLD
                        + " AND ?1 || id NOT IN (SELECT id FROM alert)) ORDER BY time_ms, rowid",
                row -> Alert.read(row.getString(1)),
                KEPT);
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

    /** The inputs of which people last heard that they are doubted, each with the time of that alert. */
    public Map<Channel, Instant> toldDoubted() {
        record Told(String id, String kind, Instant time) {}
        Map<Channel, Instant> doubted = new EnumMap<>(Channel.class);
        String begins = Alert.Kind.INPUT_DOUBTED.key();
        for (Told told : sql.query(
                "SELECT id, kind, time_ms FROM told WHERE kind IN (?, ?) ORDER BY rowid",
                row -> new Told(row.getString(1), row.getString(2), Instant.ofEpochMilli(row.getLong(3))),
                begins,
                Alert.Kind.INPUT_TRUSTED.key())) {
            Channel.ALL.stream()
                    .filter(each -> told.id.contains(told.kind + "-" + each.key() + "-"))
                    .forEach(each ->
                            doubted.compute(each, (unused, before) -> told.kind.equals(begins) ? told.time : null));
        }
        return doubted;
    }

    /** How many of a kind people were told of, that are dated after a time. */
    public long toldAfter(Alert.Kind kind, Instant time) {
        return sql.number("SELECT count(*) FROM told WHERE kind = ? AND time_ms > ?", kind.key(), time.toEpochMilli());
    }

    /** Whether people were told of one of the same kind within a span before or after this one. */
    public boolean toldNear(Alert alert, Duration span) {
        return !toldNear(alert, span, "").isEmpty();
    }

    /**
     * Whether the alert was told, or takes the place of one that was told near it and has not been found again. Each
     * of those stands for one alert only, so a second one in an episode is still news.
     */
    public boolean succeeds(Alert alert, Duration span, Set<String> foundAgain) {
        if (sql.number("SELECT count(*) FROM told WHERE id = ?", alert.id()) > 0) {
            return true;
        }
        Optional<String> former = toldNear(alert, span, " AND id NOT IN (SELECT id FROM alert)").stream()
                .filter(id -> !foundAgain.contains(id))
                .findFirst();
        former.ifPresent(id -> sql.update(
                "UPDATE told SET id = ?, time_ms = ? WHERE id = ?",
                alert.id(),
                alert.time().toEpochMilli(),
                id));
        return former.isPresent();
    }

    private List<String> toldNear(Alert alert, Duration span, String condition) {
        return sql.query(
                "SELECT id FROM told WHERE kind = ?1 AND abs(time_ms - ?2) < ?3" + condition
                        + " ORDER BY abs(time_ms - ?2)",
                row -> row.getString(1),
                alert.kind().key(),
                alert.time().toEpochMilli(),
                span.toMillis());
    }
}
