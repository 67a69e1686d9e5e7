package org.frostwatch.agent.adapter.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Mark;
import org.frostwatch.agent.core.reading.MarkText;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.core.reading.QualityFlag;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The stored readings. A channel's column holds only usable values; a rejected one stands in the row's flags. */
public final class ReadingTable {
    /** Read in pages, so that no reader holds the write-ahead log back and memory stays flat. */
    static final int PAGE = 250;

    /** A value can overturn the judgement of a jump up to a long gap before it, and so the line that led there. */
    public static final Duration SCREENING_REACH = Mark.PLAIN.longestShortGap().multipliedBy(2);

    private static final String FIXED_COLUMNS = "time_ms, flags, origins, intervals_s, probes";
    private static final int FIRST_CHANNEL = 6;

    /** The channels that have a column in this file, and the statements for them. */
    private record Columns(List<Channel> channels, String names, String select, String replace, int schemaChanges) {}

    private final Sql sql;
    private volatile @Nullable Columns columns;

    ReadingTable(Sql sql) {
        this.sql = sql;
    }

    /** Stores a reading in place of any at its time. A channel gets its column with its first usable value. */
    public void put(Reading reading) {
        Columns present = columns();
        for (Channel channel : Channel.ALL) {
            if (reading.has(channel) && !present.channels.contains(channel)) {
                Schema.addColumn(sql, channel.key());
                present = columns();
            }
        }
        MarkText marks = MarkText.of(reading);
        List<@Nullable Object> values = new ArrayList<>(List.of(reading.time().toEpochMilli()));
        for (String text : List.of(marks.flags(), marks.origins(), marks.intervalsS(), probes(reading))) {
            values.add(text.isEmpty() ? null : text);
        }
        present.channels.forEach(channel -> values.add(reading.has(channel) ? reading.value(channel) : null));
        sql.update(present.replace, values.toArray());
    }

    public Optional<Reading> at(Instant time) {
        return sql.first(columns().select + "time_ms = ?", this::read, time.toEpochMilli());
    }

    public Optional<Reading> first() {
        return page(Long.MIN_VALUE, 1).stream().findFirst();
    }

    public Optional<Reading> last() {
        return sql.first(columns().select + "1 ORDER BY time_ms DESC LIMIT 1", this::read);
    }

    /** The time of the last reading. */
    public Optional<Instant> end() {
        return last().map(Reading::time);
    }

    /**
     * How far back a change to a channel at this time reaches. It bends the line from the channel's value before it,
     * unless a long gap parts them.
     */
    public Instant unchangedUntil(Instant time, Channel channel) {
        return before(time, channel)
                .filter(before -> !before.time()
                        .plus(before.mark(channel).longestShortGap())
                        .isBefore(time))
                .map(Reading::time)
                .orElse(time.minusMillis(1));
    }

    /** The last reading before a time that has a usable value in a channel. */
    public Optional<Reading> before(Instant time, Channel channel) {
        String condition = "time_ms < ? AND " + channel.key() + " IS NOT NULL ORDER BY time_ms DESC LIMIT 1";
        return columns().channels.contains(channel)
                ? sql.first(columns().select + condition, this::read, time.toEpochMilli())
                : Optional.empty();
    }

    /** The last reading with a usable value in a channel that is not the weather service's. */
    public Optional<Reading> lastOwn(Channel channel) {
        String condition = channel.key() + " IS NOT NULL AND (origins IS NULL OR (origins NOT IN (?1, ?2)"
                + " AND NOT instr(' ' || origins, ?3 || ?1) AND NOT instr(' ' || origins, ?3 || ?2)))"
                + " ORDER BY time_ms DESC LIMIT 1";
        return columns().channels.contains(channel)
                ? sql.first(
                        columns().select + condition,
                        this::read,
                        Origin.FEED.key(),
                        Origin.ARCHIVE.key(),
                        " " + channel.key() + "=")
                : Optional.empty();
    }

    /** The last reading that has a usable value of a probe. This may read the whole table. */
    public Optional<Reading> lastOf(Probe probe) {
        return sql.first(
                columns().select + "instr(probes, ?) ORDER BY time_ms DESC LIMIT 1", this::read, entryStart(probe));
    }

    /** The readings from a time on in which any value has a flag. */
    public List<Reading> flagged(QualityFlag flag, Instant from) {
        return sql.query(
                columns().select + "time_ms >= ? AND instr(flags, ?) ORDER BY time_ms",
                this::read,
                from.toEpochMilli(),
                "=" + flag.key());
    }

    /** The first reading with a value of an origin other than the usual one. This may read the whole table. */
    public Optional<Reading> firstOf(Origin origin) {
        return sql.first(columns().select + "instr(origins, ?) ORDER BY time_ms LIMIT 1", this::read, origin.key());
    }

    /** The first few readings from one time on, and before another. */
    public List<Reading> between(Instant from, Instant until, int limit) {
        return sql.query(
                columns().select + "time_ms >= ? AND time_ms < ? ORDER BY time_ms LIMIT ?",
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
        List<Channel> present = columns().channels;
        String counts =
                present.stream().map(each -> "count(" + each.key() + ")").collect(Collectors.joining(", "));
        Set<Channel> found = EnumSet.noneOf(Channel.class);
        return sql.first("SELECT " + counts + " FROM reading", row -> {
                    for (int i = 0; i < present.size(); i++) {
                        if (row.getLong(1 + i) > 0) {
                            found.add(present.get(i));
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
        return sql.query(columns().select + "time_ms > ? ORDER BY time_ms LIMIT ?", this::read, afterMs, limit);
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

    /** The columns that {@link #read} expects, which the table of misdated readings has too. */
    String columnNames() {
        return columns().names;
    }

    Reading read(ResultSet row) throws SQLException {
        Reading.Builder reading = Reading.at(Instant.ofEpochMilli(row.getLong(1)));
        int column = FIRST_CHANNEL;
        for (Channel channel : columns().channels) {
            double value = row.getDouble(column++);
            if (value != 0 || !row.wasNull()) {
                reading.put(channel, value);
            }
        }
        try {
            String probes = text(row, 5);
            for (String entry : probes.isEmpty() ? new String[0] : probes.split(" ", -1)) {
                int equals = entry.indexOf('=');
                Probe probe = Probe.byKey("probe_" + entry.substring(0, Math.max(0, equals)))
                        .orElseThrow(() -> new IllegalArgumentException("unknown probe " + entry));
                reading.put(
                        Probe.Value.checked(probe, Double.parseDouble(entry.substring(equals + 1)), QualityFlag.GOOD));
            }
            return new MarkText(text(row, 2), text(row, 3), text(row, 4)).applyTo(reading);
        } catch (IllegalArgumentException e) {
            throw new SQLException(
                    "the reading at " + reading.build().time() + " is damaged: " + e.getMessage(),
                    null,
                    org.sqlite.SQLiteErrorCode.SQLITE_CORRUPT.code,
                    e);
        }
    }

    /** Asked of the file, since a backup or an older database lacks the columns of later channels. */
    private Columns columns() {
        Columns known = columns;
        if (known == null || known.schemaChanges != sql.schemaChanges()) {
            List<String> present = sql.query("SELECT name FROM pragma_table_info('reading')", row -> row.getString(1));
            List<Channel> channels = Channel.ALL.stream()
                    .filter(each -> present.contains(each.key()))
                    .toList();
            String names = FIXED_COLUMNS
                    + channels.stream().map(each -> ", " + each.key()).collect(Collectors.joining());
            String replace = "REPLACE INTO reading (" + names + ") VALUES (" + names.replaceAll("\\w+", "?") + ")";
            known = new Columns(
                    channels, names, "SELECT " + names + " FROM reading WHERE ", replace, sql.schemaChanges());
            columns = known;
        }
        return known;
    }

    /** Usable probe values, as in {@code temperature_c_30mm=-1.25}. */
    private static String probes(Reading reading) {
        return reading.usableProbes()
                .map(each -> entryStart(each.probe()) + Numbers.plain(each.value()))
                .collect(Collectors.joining(" "));
    }

    private static String entryStart(Probe probe) {
        return probe.key().substring("probe_".length()) + "=";
    }

    private static String text(ResultSet row, int column) throws SQLException {
        return Objects.requireNonNullElse(row.getString(column), "");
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
