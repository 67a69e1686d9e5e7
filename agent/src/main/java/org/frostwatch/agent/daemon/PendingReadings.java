package org.frostwatch.agent.daemon;

import java.util.ArrayList;
import java.util.List;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Reading;

/** Readings that are still to be stored. While the disk takes none they are thinned, so that memory stays bounded. */
final class PendingReadings {
    /** Three and a half days at one a minute, in about 2 MB. */
    static final int LIMIT = 5000;

    /** A reading, whose time is decided only when it is stored. */
    record UndatedReading(long uptimeMs, Reading reading) {}

    private List<UndatedReading> entries = new ArrayList<>();
    private long spacingMs;
    private long merged;

    void add(long uptimeMs, Reading reading) {
        var entry = new UndatedReading(uptimeMs, reading);
        int size = entries.size();
        if (size >= 2
                && entries.get(size - 1).uptimeMs() - entries.get(size - 2).uptimeMs() < spacingMs) {
            entries.set(size - 1, merge(entries.get(size - 1), entry));
            return;
        }
        entries.add(entry);
        if (entries.size() == LIMIT) {
            List<UndatedReading> halved = new ArrayList<>();
            for (int i = 0; i < LIMIT; i += 2) {
                halved.add(merge(entries.get(i), entries.get(i + 1)));
            }
            entries = halved;
            // New readings get the spacing of the old, or the oldest would be thinned again and again.
            spacingMs = (uptimeMs - halved.get(0).uptimeMs()) / halved.size();
        }
    }

    List<UndatedReading> oldest(int limit) {
        return List.copyOf(entries.subList(0, Math.min(limit, entries.size())));
    }

    void removeOldest(int count) {
        entries.subList(0, count).clear();
        spacingMs = entries.isEmpty() ? 0 : spacingMs;
    }

    int size() {
        return entries.size();
    }

    /** How many readings have been merged into a later one since the start. */
    long merged() {
        return merged;
    }

    /** The later values, with the earlier ones where it has none, and the rain of both. */
    private UndatedReading merge(UndatedReading earlier, UndatedReading later) {
        merged++;
        Reading both = later.reading().filledFrom(earlier.reading());
        Reading.Builder sum = both.movedTo(both.time());
        for (Channel channel : Channel.ALL) {
            if (channel.isTotal()
                    && earlier.reading().has(channel)
                    && later.reading().has(channel)) {
                sum.put(
                        channel,
                        earlier.reading().value(channel) + later.reading().value(channel),
                        both.mark(channel));
            }
        }
        return new UndatedReading(later.uptimeMs(), sum.build());
    }
}
