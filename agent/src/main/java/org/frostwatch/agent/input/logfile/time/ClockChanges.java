package org.frostwatch.agent.input.logfile.time;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;

/** A zone's changes of offset, by local time. The span last asked for is remembered, as rows come in order. */
final class ClockChanges {
    private final ZoneRules rules;
    private long from = 1;
    private long until;
    private long offsetBefore;
    private long offsetAfter;

    ClockChanges(ZoneId zone) {
        rules = zone.getRules();
    }

    /** Looks up a local time, in milliseconds since 1970. */
    void moveTo(long local) {
        if (local >= from && local < until) {
            return;
        }
        LocalDateTime time = LocalDateTime.ofEpochSecond(Math.floorDiv(local, 1000), 0, ZoneOffset.UTC);
        ZoneOffsetTransition change = rules.getTransition(time);
        if (change != null) {
            offsetBefore = millis(change.getOffsetBefore());
            offsetAfter = millis(change.getOffsetAfter());
            from = edge(change, true);
            until = edge(change, false);
            return;
        }
        ZoneOffset offset = rules.getOffset(time);
        offsetBefore = millis(offset);
        offsetAfter = offsetBefore;
        Instant instant = time.toInstant(offset);
        ZoneOffsetTransition previous = rules.previousTransition(instant.plusSeconds(1));
        ZoneOffsetTransition next = rules.nextTransition(instant);
        from = previous == null ? Long.MIN_VALUE : edge(previous, false);
        until = next == null ? Long.MAX_VALUE : edge(next, true);
    }

    /** Whether wall clocks skip this time. */
    boolean isSkipped() {
        return offsetAfter > offsetBefore;
    }

    /** Whether wall clocks show this time twice. */
    boolean isRepeated() {
        return offsetAfter < offsetBefore;
    }

    /** The offset, or the earlier of two. */
    long offsetBefore() {
        return offsetBefore;
    }

    long offsetAfter() {
        return offsetAfter;
    }

    long standardOffset(long local) {
        return millis(rules.getStandardOffset(Instant.ofEpochMilli(local)));
    }

    private static long edge(ZoneOffsetTransition change, boolean lower) {
        long before = millis(change.getOffsetBefore());
        long after = millis(change.getOffsetAfter());
        return 1000 * change.toEpochSecond() + (lower ? Math.min(before, after) : Math.max(before, after));
    }

    private static long millis(ZoneOffset offset) {
        return 1000L * offset.getTotalSeconds();
    }
}
