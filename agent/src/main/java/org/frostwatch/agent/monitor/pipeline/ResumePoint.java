package org.frostwatch.agent.monitor.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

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
 * @param historyChanged whether a newer checkpoint was passed over, because the site file or a past event changed
 */
record ResumePoint(Pipeline pipeline, boolean historyChanged) {
    /** Raise this with any change to the saved state or to the results, and every database is solved afresh. */
    private static final int REVISION = 1;

    /** The saved weather has a place for each channel, so each beyond the first 13 is a revision by itself. */
    private static final String LAYOUT = REVISION + String.join("", Channel.KEYS.subList(13, Channel.KEYS.size()));

    static ResumePoint find(Site site, Store store, List<Event> events) {
        boolean passedOver = false;
        for (CheckpointTable.Key label : store.checkpoints().newestFirst()) {
            Optional<Pipeline> restored = label.equals(label(site, events, label.time()))
                    ? store.checkpoints().state(label).flatMap(state -> Pipeline.load(site, events, state))
                    : Optional.empty();
            if (restored.isPresent()) {
                return new ResumePoint(restored.get(), passedOver);
            }
            passedOver = true;
        }
        return new ResumePoint(new Pipeline(site, events), passedOver);
    }

    static CheckpointTable.Key label(Site site, List<Event> events, Instant time) {
        var model = new StringBuilder().append(LAYOUT).append(Release.version()).append(site.model());
        for (Event event : events) {
            if (!event.time().isAfter(time)) {
                model.append(event.time().toEpochMilli()).append(event.kind());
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
