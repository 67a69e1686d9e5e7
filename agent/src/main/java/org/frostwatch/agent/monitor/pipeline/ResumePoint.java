package org.frostwatch.agent.monitor.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import org.frostwatch.agent.adapter.store.CheckpointTable;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.monitor.site.Site;

/**
 * The pipeline at the newest checkpoint that still holds, or a new one if none does.
 *
 * @param passedOver the newest checkpoint that does not hold, because the site file or a past event has changed
 */
record ResumePoint(Pipeline pipeline, Optional<CheckpointTable.Key> passedOver) {
    /** Raise this with any change to the saved state or to the results, and every database is solved afresh. */
    private static final int REVISION = 5;

    /** The saved weather has a place for each channel, so a new one is a revision by itself. */
    static final String LAYOUT = REVISION + String.join("", Channel.KEYS);

    /** A strike bends the line from the value before it, which in a log of days lies far back. */
    private static final Duration STRIKE_REACHES_BACK = Duration.ofDays(7);

    static ResumePoint find(Site site, Store store, List<Event> events) {
        return find(site, store, events, Instant.MAX);
    }

    /** The same among the checkpoints up to a time. */
    static ResumePoint find(Site site, Store store, List<Event> events, Instant latest) {
        Optional<CheckpointTable.Key> passedOver = Optional.empty();
        for (CheckpointTable.Key label : store.checkpoints().newestFirst()) {
            if (label.time().isAfter(latest)) {
                continue;
            }
            Optional<Pipeline> restored = label.equals(label(site, events, label.time()))
                    ? store.checkpoints().state(label).flatMap(state -> Pipeline.load(site, events, state))
                    : Optional.empty();
            if (restored.isPresent()) {
                return new ResumePoint(restored.get(), passedOver);
            }
            passedOver = passedOver.or(() -> Optional.of(label));
        }
        return new ResumePoint(new Pipeline(site, events), passedOver);
    }

    static CheckpointTable.Key label(Site site, List<Event> events, Instant time) {
        var model = new StringBuilder().append(LAYOUT).append(Release.version()).append(site.model());
        for (Event event : events) {
            Instant from = event.strike().isPresent() ? event.time().minus(STRIKE_REACHES_BACK) : event.time();
            if (!event.kind().isFinding() && !from.isAfter(time)) {
                model.append(event.time().toEpochMilli()).append(event.word());
            }
        }
        byte[] bytes = model.toString().getBytes(UTF_8);
        var crc = new CRC32();
        crc.update(bytes);
        // Two unrelated 32-bit sums tell an edit apart, and spare a Pi the security provider's classes.
        return new CheckpointTable.Key(
                time, Long.toHexString(crc.getValue() << 32 | (Arrays.hashCode(bytes) & 0xffffffffL)));
    }
}
