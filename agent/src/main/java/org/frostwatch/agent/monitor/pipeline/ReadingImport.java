package org.frostwatch.agent.monitor.pipeline;

import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.frostwatch.agent.adapter.store.FeedValues;
import org.frostwatch.agent.adapter.store.ReadingTable;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.reading.Archive;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.reading.Strikes;

/**
 * What became of readings that were offered to a database.
 *
 * @param conflicts rows that differ from a stored value, which stays
 * @param rainLeftOut values of a log's rain for times whose rain was stored already
 * @param changedPast whether any lies before the end of what was stored
 */
public record ReadingImport(long conflicts, long rainLeftOut, boolean changedPast) {

    /** Merges readings in by channel, and drops the checkpoints that they outdate, all in one transaction. */
    static ReadingImport into(Store store, Iterable<Reading> readings) {
        return store.transaction(() -> merged(store, readings, UnaryOperator.identity(), () -> 0));
    }

    /** A database that vanishes when it is closed, with another's record and a log merged as {@code replay} would. */
    public static Store merged(Store stored, Archive log) {
        Store both = Store.scratch();
        Stream.concat(stored.events().stream(), log.events().stream()).forEach(both.eventTable()::add);
        ofLog(both, stored);
        ofLog(both, log);
        return both;
    }

    /** Merges in a log, whose stamps need not be those under which the same rain is stored. */
    static ReadingImport ofLog(Store store, Archive log) {
        var strikes = new Strikes(log.events());
        var ground = new RainOverlap(store.readingTable(), Channel.RAIN);
        var face = new RainOverlap(store.readingTable(), Channel.DRIVING_RAIN);
        return store.transaction(() -> merged(
                store,
                log.readings(),
                reading -> face.without(ground.without(strikes.removeFrom(reading))),
                () -> ground.leftOut() + face.leftOut()));
    }

    private static ReadingImport merged(
            Store store, Iterable<Reading> readings, UnaryOperator<Reading> prepared, LongSupplier rainLeftOut) {
        var merge = new Merger(store.readingTable());
        readings.forEach(reading -> merge.add(prepared.apply(reading)));
        merge.firstRain.ifPresent(merge.feed::yieldToTotalsFrom);
        merge.feed.firstMoved().ifPresent(time -> merge.outdateAfter(time.minus(ReadingTable.SCREENING_REACH)));
        merge.soundUntil.ifPresent(time -> store.checkpoints().dropAfter(Optional.of(time)));
        return new ReadingImport(merge.conflicts, rainLeftOut.getAsLong(), merge.soundUntil.isPresent());
    }

    private static final class Merger {
        /** The feed's values are late beyond this. Until then the wall has waited for any that it needs. */
        private static final Duration FEED_IN_TIME = Duration.ofHours(3);

        private final ReadingTable table;
        private final FeedValues feed;
        private final Instant storedUntil;
        private final Set<Channel> changed = EnumSet.noneOf(Channel.class);
        private Optional<Instant> soundUntil = Optional.empty();

        private Optional<Instant> firstRain = Optional.empty();
        private long conflicts;

        Merger(ReadingTable table) {
            this.table = table;
            feed = new FeedValues(table);
            storedUntil = table.end().orElse(Instant.MIN);
        }

        void add(Reading reading) {
            if (reading.isEmpty()) {
                return;
            }
            if (firstRain.isEmpty() && reading.has(Channel.RAIN)) {
                firstRain = Optional.of(reading.time());
            }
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
                feed.yieldTo(merged);
            }
            noteChange(stored, merged);
        }

        private void noteChange(Reading stored, Reading merged) {
            Instant time = merged.time();
            outdateAfter(time.minusMillis(1));
            for (Channel channel : Channel.ALL) {
                if (merged.has(channel)
                        && !(stored.has(channel) && stored.mark(channel).equals(merged.mark(channel)))
                        && changed.add(channel)) {
                    if (merged.isMeasured(channel) || time.plus(FEED_IN_TIME).isBefore(storedUntil)) {
                        outdateAfter(table.unchangedUntil(time, channel).minus(ReadingTable.SCREENING_REACH));
                    } else if (!channel.isSecondOpinion()) {
                        outdateAfter(table.unchangedUntil(time, channel));
                    }
                }
            }
        }

        private void outdateAfter(Instant time) {
            soundUntil = soundUntil.filter(time::isAfter).or(() -> Optional.of(time));
        }
    }
}
