package org.frostwatch.agent.monitor.pipeline;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.LongStream;
import org.frostwatch.agent.adapter.store.ReadingTable;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.QualityFlag;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a log from bringing rain that the record holds already under other stamps. The stored values stay, and the log
 * fills only what they leave open. It reads ahead of the log, so it never meets the log's own rows.
 */
final class RainOverlap {
    /** The time that a stored value stands for. */
    private record RainSpan(long fromMs, long toMs, double mm) {}

    private final ReadingTable table;
    private final Channel channel;
    private final Instant storedUntil;
    private final Deque<RainSpan> spans = new ArrayDeque<>();
    private @Nullable Iterator<Reading> stored;
    private Optional<Reading> next = Optional.empty();
    private long storedMs = Long.MIN_VALUE / 2;
    private long storedSpacingMs = Long.MAX_VALUE;
    private long logMs = Long.MIN_VALUE / 2;
    private long leftOut;

    RainOverlap(ReadingTable table, Channel channel) {
        this.table = table;
        this.channel = channel;
        storedUntil = table.end().orElse(Instant.MIN);
    }

    /** The log's next reading, less the rain that is stored for its interval. */
    Reading without(Reading reading) {
        if (!reading.has(channel)) {
            return reading;
        }
        long toMs = reading.time().toEpochMilli();
        Duration reach = reading.mark(channel).longestShortGap();
        long fromMs = toMs - logMs <= reach.toMillis() ? logMs : toMs - 1;
        logMs = toMs;
        readBeyond(reading.time(), reach);
        spans.removeIf(span -> span.toMs <= fromMs);
        long coveredMs = 0;
        double coveredMm = 0;
        for (RainSpan span : spans) {
            if (span.toMs == toMs) {
                return reading; // Under one stamp, the stored value wins as in any channel.
            }
            long sharedMs = Math.max(0, Math.min(toMs, span.toMs) - Math.max(fromMs, span.fromMs));
            coveredMs += sharedMs;
            coveredMm += span.mm * (double) sharedMs / (double) (span.toMs - span.fromMs);
        }
        if (coveredMs == 0) {
            return reading;
        }
        leftOut += reading.value(channel) > 0 ? 1 : 0;
        double restMm =
                coveredMs < toMs - fromMs ? Numbers.tidy(Math.max(0, reading.value(channel) - coveredMm)) : Double.NaN;
        return reading.movedTo(reading.time())
                .put(channel, restMm, reading.mark(channel))
                .build();
    }

    /** How many of the log's values above 0 were left out, in whole or in part. */
    long leftOut() {
        return leftOut;
    }

    private void readBeyond(Instant time, Duration reach) {
        if (stored == null) {
            stored = table.after(Optional.of(time.minus(reach))).iterator();
            next = fetch(stored);
        }
        while (storedMs <= time.toEpochMilli() && next.isPresent()) {
            Reading own = next.get();
            next = fetch(stored);
            long toMs = own.time().toEpochMilli();
            long gapMs = toMs - storedMs;
            // After an outage a value stands for its source's usual interval, unless it is from a running total.
            long reachMs = own.mark(channel).longestShortGapMs();
            long usualMs = LongStream.of(
                            storedSpacingMs,
                            next.map(later -> later.time().toEpochMilli() - toMs)
                                    .orElse(Long.MAX_VALUE))
                    .filter(ms -> ms <= reachMs)
                    .max()
                    .orElse(Math.min(gapMs, reachMs));
            boolean whole = gapMs <= usualMs + usualMs / 2
                    || (own.mark(channel).flag() == QualityFlag.CATCH_UP && !spans.isEmpty());
            spans.add(new RainSpan(whole ? storedMs : toMs - usualMs, toMs, own.value(channel)));
            storedSpacingMs = gapMs;
            storedMs = toMs;
        }
    }

    private Optional<Reading> fetch(Iterator<Reading> rows) {
        while (rows.hasNext()) {
            Reading row = rows.next();
            if (row.time().isAfter(storedUntil)) {
                break;
            }
            if (row.isMeasured(channel)) {
                return Optional.of(row);
            }
        }
        return Optional.empty();
    }
}
