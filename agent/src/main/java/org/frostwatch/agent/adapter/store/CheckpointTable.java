package org.frostwatch.agent.adapter.store;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import org.frostwatch.agent.core.reading.Channel;

/** Saved states of the pipeline. They only spare work: with none, the same result follows from the readings. */
public final class CheckpointTable {
    private static final long DAY_MS = 86_400_000;

    /**
     * Where a checkpoint stands.
     *
     * @param fingerprint of the site's model and the events up to its time; it is of use only while they stay the same
     */
    public record Key(Instant time, String fingerprint) {}

    private final Sql sql;

    CheckpointTable(Sql sql) {
        this.sql = sql;
    }

    /** Keeps one for each of the last ten days and one for each month before, so late readings cost little solving. */
    public void add(Key label, byte[] state) {
        long timeMs = label.time().toEpochMilli();
        sql.update(
                "REPLACE INTO checkpoint (time_ms, fingerprint, crc, state) VALUES (?, ?, ?, ?)",
                timeMs,
                label.fingerprint(),
                crc(state),
                state);
        sql.update(
                "DELETE FROM checkpoint WHERE time_ms NOT IN (SELECT max(time_ms) FROM checkpoint"
                        + " GROUP BY time_ms > ?1, time_ms / iif(time_ms > ?1, ?2, 30 * ?2))",
                timeMs - 10 * DAY_MS,
                DAY_MS);
    }

    public List<Key> newestFirst() {
        return sql.query(
                "SELECT time_ms, fingerprint FROM checkpoint ORDER BY time_ms DESC",
                row -> new Key(Instant.ofEpochMilli(row.getLong(1)), row.getString(2)));
    }

    /** The state, unless it has been replaced meanwhile or is damaged. */
    public Optional<byte[]> state(Key label) {
        return sql.first(
                        "SELECT state, crc FROM checkpoint WHERE time_ms = ? AND fingerprint = ?",
                        row -> crc(row.getBytes(1)) == row.getLong(2) ? row.getBytes(1) : new byte[0],
                        label.time().toEpochMilli(),
                        label.fingerprint())
                .filter(state -> state.length > 0);
    }

    /** Drops those after a time, or all. */
    public void dropAfter(Optional<Instant> time) {
        sql.update("DELETE FROM checkpoint WHERE time_ms > ?", Settings.millis(time));
    }

    /** Drops those that a change to readings in these channels, from a time on, has outdated. */
    void outdate(Instant time, Collection<Channel> channels) {
        var readings = new ReadingTable(sql);
        dropAfter(channels.stream()
                .map(each -> readings.unchangedUntil(time, each).minus(ReadingTable.SCREENING_REACH))
                .min(Instant::compareTo)
                .or(() -> Optional.of(time.minusMillis(1))));
    }

    private static long crc(byte[] state) {
        var crc = new CRC32();
        crc.update(state);
        return crc.getValue();
    }
}
