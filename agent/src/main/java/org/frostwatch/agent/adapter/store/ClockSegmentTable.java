package org.frostwatch.agent.adapter.store;

import java.util.Optional;
import java.util.OptionalLong;
import org.frostwatch.agent.core.reading.Origin;

/** The segments of live readings, and the moving of those that a wrong clock has dated. */
public final class ClockSegmentTable {
    private final Sql sql;

    /**
     * What a move did, in readings.
     *
     * @param setAside other readings, which lay in the future by the new time
     * @param takenBack readings that this segment had set aside, and that lie in the past again
     */
    public record Move(long moved, long setAside, long takenBack) {}

    ClockSegmentTable(Sql sql) {
        this.sql = sql;
    }

    public Optional<ClockSegment> last() {
        return before(Long.MAX_VALUE);
    }

    public Optional<ClockSegment> before(long number) {
        return sql.first(
                "SELECT number, boot, from_ms, offset_ms, former_offset_ms, confirmed FROM era"
                        + " WHERE number < ? ORDER BY number DESC LIMIT 1",
                row -> new ClockSegment(
                        row.getLong(1),
                        row.getString(2),
                        row.getLong(3),
                        row.getLong(4),
                        row.getObject(5) == null ? OptionalLong.empty() : OptionalLong.of(row.getLong(5)),
                        row.getBoolean(6)),
                number);
    }

    public void put(ClockSegment segment) {
        sql.update(
                "REPLACE INTO era (number, boot, from_ms, offset_ms, former_offset_ms, confirmed)"
                        + " VALUES (?, ?, ?, ?, ?, ?)",
                segment.number(),
                segment.boot(),
                segment.fromMs(),
                segment.offsetMs(),
                segment.formerOffsetMs().isPresent() ? segment.formerOffsetMs().getAsLong() : null,
                segment.confirmed());
    }

    /** Whether a segment can move without running into measurements from before it. */
    public boolean fits(ClockSegment segment, ClockSegment moved) {
        return 0
                == sql.number(
                        "SELECT EXISTS (SELECT 1 FROM reading WHERE time_ms >= ? AND time_ms < ? AND origins IS NOT ?)",
                        moved.fromMs(),
                        segment.fromMs(),
                        Origin.FEED.key());
    }

    /** Moves the last segment with its readings, all or nothing. Earlier readings that are in the way are set aside. */
    public Move move(ClockSegment segment, ClockSegment moved) {
        return sql.transaction(() -> {
            long mended = fits(segment, moved) ? 0 : takeBackFalseStep(segment, moved.fromMs());
            Move move = new ReadingMover(sql, segment, Long.MAX_VALUE, moved).run();
            put(moved);
            return new Move(mended + move.moved(), move.setAside(), move.takenBack());
        });
    }

    /** A boot that ended in the future goes back to the offset that it had before the clock stepped there. */
    private long takeBackFalseStep(ClockSegment segment, long limitMs) {
        ClockSegment earlier = before(segment.number()).orElse(null);
        if (earlier == null || earlier.formerOffsetMs().isEmpty() || earlier.fromMs() >= segment.fromMs()) {
            return 0;
        }
        ClockSegment mended = earlier.at(earlier.formerOffsetMs().getAsLong(), OptionalLong.empty(), false);
        long endMs = sql.number("SELECT max(time_ms) FROM reading WHERE time_ms < ?", segment.fromMs());
        if (endMs + mended.fromMs() - earlier.fromMs() >= limitMs || !fits(earlier, mended)) {
            return 0;
        }
        put(mended);
        return new ReadingMover(sql, earlier, segment.fromMs(), mended).run().moved();
    }
}
