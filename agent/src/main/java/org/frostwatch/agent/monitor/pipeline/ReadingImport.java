package org.frostwatch.agent.monitor.pipeline;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.frostwatch.agent.adapter.store.ReadingTable;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Reading;

/**
 * What became of readings that were offered to a database.
 *
 * @param conflicts rows that differ from a stored value, which stays
 * @param changedPast whether any lies before the end of what was stored
 */
public record ReadingImport(long conflicts, boolean changedPast) {
    /** The weather feed never stands in for a channel that was measured within this span. */
    public static final Duration FEED_YIELDS_WITHIN = Duration.ofHours(1);

    /** Merges readings in by channel, and drops the checkpoints that they outdate, all in one transaction. */
    static ReadingImport into(Store store, Iterable<Reading> readings) {
        return store.transaction(() -> {
            var merge = new Merger(store.readingTable());
            readings.forEach(merge::add);
            merge.soundUntil.ifPresent(time -> store.checkpoints().dropAfter(Optional.of(time)));
            return new ReadingImport(merge.conflicts, merge.soundUntil.isPresent());
        });
    }

    private static final class Merger {
        private final ReadingTable table;
        private final Instant storedUntil;
        private final Set<Channel> changed = EnumSet.noneOf(Channel.class);
        private Optional<Instant> soundUntil = Optional.empty();

        private long conflicts;

        Merger(ReadingTable table) {
            this.table = table;
            storedUntil = table.end().orElse(Instant.MIN);
        }

        void add(Reading reading) {
            if (reading.time().isAfter(storedUntil)) {
                table.put(reading);
                return;
            }
            Reading stored = table.at(reading.time())
                    .orElseGet(() -> Reading.at(reading.time()).build());
            Reading merged = stored.filledFrom(reading);
            conflicts += Channel.ALL.stream()
                            .anyMatch(each -> reading.has(each) && reading.value(each) != merged.value(each))
                    ? 1
                    : 0;
            if (merged.equals(stored)) {

                return;
            }
            table.put(merged);
            if (Channel.ALL.stream().anyMatch(reading::isMeasured)) {
                displaceFeed(merged);
            }
            noteChange(stored, merged);
        }

        /** A log that comes late takes the place of the feed's values around it. Otherwise rain would count twice. */
        private void displaceFeed(Reading measured) {
            Instant hour = measured.time().truncatedTo(ChronoUnit.HOURS);
            for (Instant time : List.of(hour, hour.plus(FEED_YIELDS_WITHIN))) {
                boolean near = Duration.between(measured.time(), time).abs().compareTo(FEED_YIELDS_WITHIN) < 0;
                table.at(time).filter(unused -> near).ifPresent(stored -> {
                    Reading rest = stored.withoutFeedFor(measured);
                    if (!rest.equals(stored)) {
                        if (rest.isEmpty()) {
                            table.remove(time);
                        } else {
                            table.put(rest);
                        }
                        changed.clear();
                        noteChange(rest, stored);
                    }
                });
            }
        }

        private void noteChange(Reading stored, Reading merged) {
            Instant time = merged.time();
            outdateAfter(time.minusMillis(1));
            for (Channel channel : Channel.ALL) {
                if (merged.has(channel)
                        && !(stored.has(channel) && stored.mark(channel).equals(merged.mark(channel)))
                        && changed.add(channel)) {
                    outdateAfter(table.unchangedUntil(time, channel));
                }
            }
        }

        private void outdateAfter(Instant time) {
            soundUntil = soundUntil.filter(time::isAfter).or(() -> Optional.of(time));
        }
    }
}
