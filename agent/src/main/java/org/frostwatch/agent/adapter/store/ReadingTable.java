package org.frostwatch.agent.adapter.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.MarkText;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.core.reading.QualityFlag;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The stored readings. A channel's column holds only usable values; a rejected one stands in the row's flags. */
public final class ReadingTable {
    /** Read in pages, so that no reader holds the write-ahead log back and memory stays flat. */
    static final int PAGE = 250;

    private static final int FIRST_MARK = 1 + Channel.ALL.size();
    static final String COLUMNS = "time_ms, "
            + Channel.ALL.stream().map(Channel::key).collect(Collectors.joining(", "))
            + ", flags, origins, intervals_s, probes";
    private static final String SELECT = "SELECT " + COLUMNS + " FROM reading WHERE ";
    private static final String REPLACE =
            "REPLACE INTO reading (" + COLUMNS + ") VALUES (?" + ", ?".repeat(FIRST_MARK + 3) + ")";

    private final Sql sql;

    ReadingTable(Sql sql) {
        this.sql = sql;
    }

    /** Stores a reading in place of any at its time. */
    public void put(Reading reading) {
        @Nullable Object[] values = new Object[FIRST_MARK + 4];
        values[0] = reading.time().toEpochMilli();
        for (Channel channel : Channel.ALL) {
            values[1 + channel.index()] = reading.has(channel) ? reading.value(channel) : null;
        }
        MarkText marks = MarkText.of(reading);
        values[FIRST_MARK] = orNull(marks.flags());
        values[FIRST_MARK + 1] = orNull(marks.origins());
        values[FIRST_MARK + 2] = orNull(marks.intervalsS());
        values[FIRST_MARK + 3] = orNull(probes(reading));
        sql.update(REPLACE, values);
    }

    public Optional<Reading> at(Instant time) {
        return sql.first(SELECT + "time_ms = ?", this::read, time.toEpochMilli());
    }

    public Optional<Reading> first() {
        return page(Long.MIN_VALUE, 1).stream().findFirst();
    }

    public Optional<Reading> last() {
        return sql.first(SELECT + "1 ORDER BY time_ms DESC LIMIT 1", this::read);
    }

    /** The last reading before a time that has a usable value in the channel. */
    public Optional<Reading> before(Instant time, Channel channel) {
        String condition = "time_ms < ? AND " + channel.key() + " IS NOT NULL ORDER BY time_ms DESC LIMIT 1";
        return sql.first(SELECT + condition, this::read, time.toEpochMilli());
    }

    /** The first few readings from one time on, and before another. */
    public List<Reading> between(Instant from, Instant until, int limit) {
        return sql.query(
                SELECT + "time_ms >= ? AND time_ms < ? ORDER BY time_ms LIMIT ?",
                this::read,
                from.toEpochMilli(),
                until.toEpochMilli(),
                limit);
    }

    public void remove(Instant time) {
        sql.update("DELETE FROM reading WHERE time_ms = ?", time.toEpochMilli());
    }

    /** The channels that have a usable value anywhere. This reads the whole table. */
    public Set<Channel> channels() {
        String counts =
                Channel.ALL.stream().map(each -> "count(" + each.key() + ")").collect(Collectors.joining(", "));
        Set<Channel> found = EnumSet.noneOf(Channel.class);
        return sql.first("SELECT " + counts + " FROM reading", row -> {
                    for (Channel channel : Channel.ALL) {
                        if (row.getLong(1 + channel.index()) > 0) {
                            found.add(channel);
                        }
                    }
                    return found;
                })
                .orElse(found);
    }

    /** The readings after a time, or all of them. */
    public Iterable<Reading> after(Optional<Instant> time) {
        long startMs = time.map(Instant::toEpochMilli).orElse(Long.MIN_VALUE);
        return () -> new Pages(startMs);
    }

    List<Reading> page(long afterMs, int limit) {
        return sql.query(SELECT + "time_ms > ? ORDER BY time_ms LIMIT ?", this::read, afterMs, limit);
    }

    /** Merges a reading into any at its time, and tells whether that changed anything. */
    boolean merge(Reading reading) {
        Optional<Reading> stored = at(reading.time());
        Reading merged = stored.map(own -> own.filledFrom(reading)).orElse(reading);
        boolean changed = !stored.equals(Optional.of(merged));
        if (changed) {
            put(merged);
        }
        return changed;
    }

    Reading read(ResultSet row) throws SQLException {
        Reading.Builder reading = Reading.at(Instant.ofEpochMilli(row.getLong(1)));
        for (Channel channel : Channel.ALL) {
            double value = row.getDouble(2 + channel.index());
            if (value != 0 || !row.wasNull()) {
                reading.put(channel, value);
            }
        }
        try {
            String probes = text(row, FIRST_MARK + 4);
            for (String entry : probes.isEmpty() ? new String[0] : probes.split(" ", -1)) {
                int equals = entry.indexOf('=');
                Probe probe = Probe.byKey("probe_" + entry.substring(0, Math.max(0, equals)))
                        .orElseThrow(() -> new IllegalArgumentException("unknown probe " + entry));
                reading.put(
                        Probe.Value.checked(probe, Double.parseDouble(entry.substring(equals + 1)), QualityFlag.GOOD));
            }
            return new MarkText(text(row, FIRST_MARK + 1), text(row, FIRST_MARK + 2), text(row, FIRST_MARK + 3))
                    .applyTo(reading.build());
        } catch (IllegalArgumentException e) {
            throw new SQLException(
                    "the reading at " + reading.build().time() + " is damaged: " + e.getMessage(),
                    null,
                    org.sqlite.SQLiteErrorCode.SQLITE_CORRUPT.code,
                    e);
        }
    }

    /** Usable probe values, as in {@code temperature_c_30mm=-1.25}. */
    private static String probes(Reading reading) {
        var text = new StringJoiner(" ");
        for (Probe.Value each : reading.probes()) {
            if (each.flag().usable()) {
                text.add(each.probe().key().substring("probe_".length()) + "=" + Numbers.plain(each.value()));
            }
        }
        return text.toString();
    }

    private static String text(ResultSet row, int column) throws SQLException {
        return Objects.requireNonNullElse(row.getString(column), "");
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }

    private final class Pages implements Iterator<Reading> {
        private List<Reading> page = List.of();
        private int next;
        private long lastMs;
        private boolean more = true;

        Pages(long afterMs) {
            lastMs = afterMs;
        }

        @Override
        public boolean hasNext() {
            if (next == page.size() && more) {
                page = page(lastMs, PAGE);
                next = 0;
                more = page.size() == PAGE;
            }
            return next < page.size();
        }

        @Override
        public Reading next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            Reading reading = page.get(next++);
            lastMs = reading.time().toEpochMilli();
            return reading;
        }
    }
}
