package org.frostwatch.agent.adapter.store;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.QualityFlag;
import org.frostwatch.agent.core.reading.Reading;

/**
 * Moves the feed's stored values aside, into their second opinions, where the site's own have come in for the same
 * time. So each interval's rain stands once in its channel, also in an export.
 */
public final class FeedValues {
    /** The feed never stands in for a channel that was measured within this span. */
    public static final Duration YIELD_WITHIN = Duration.ofHours(1);

    private final ReadingTable table;
    private Optional<Instant> firstMoved = Optional.empty();

    public FeedValues(ReadingTable table) {
        this.table = table;
    }

    /** Gives way to a reading in the hours on either side of it. */
    public void yieldTo(Reading measured) {
        Instant hour = measured.time().truncatedTo(ChronoUnit.HOURS);
        for (Instant time : hour.equals(measured.time()) ? List.of(hour) : List.of(hour, hour.plus(YIELD_WITHIN))) {
            table.at(time)
                    .ifPresent(stored -> moveAside(
                            stored,
                            channel -> measured.isMeasured(channel)
                                    || (channel == Channel.SOLAR_DIFFUSE
                                            && measured.isMeasured(Channel.SOLAR_GLOBAL))));
        }
    }

    /** Gives way to each running total from a time on, back to the gauge's figure before it. */
    public void yieldToTotalsFrom(Instant time) {
        for (Reading total : table.flagged(QualityFlag.CATCH_UP, time)) {
            List<Reading> filled = new ArrayList<>();
            Optional<Reading> before =
                    Optional.of(total).filter(own -> own.mark(Channel.RAIN).flag() == QualityFlag.CATCH_UP);
            do {
                before = before.flatMap(later -> table.before(later.time(), Channel.RAIN));
                before.filter(each -> !each.isMeasured(Channel.RAIN)).ifPresent(filled::add);
            } while (before.filter(each -> !isFigure(each)).isPresent());
            if (before.isPresent()) {
                filled.forEach(stored -> moveAside(stored, Channel.RAIN::equals));
            }
        }
    }

    /** The time of the earliest reading that has been changed. */
    public Optional<Instant> firstMoved() {
        return firstMoved;
    }

    private static boolean isFigure(Reading reading) {
        return reading.isMeasured(Channel.RAIN) && reading.mark(Channel.RAIN).flag() != QualityFlag.ASSUMED;
    }

    private void moveAside(Reading stored, Predicate<Channel> taken) {
        Reading rest = stored.withFeedAside(taken);
        if (rest.equals(stored)) {
            return;
        }
        if (rest.isEmpty()) {
            table.remove(stored.time());
        } else {
            table.put(rest);
        }
        firstMoved = firstMoved.filter(stored.time()::isAfter).or(() -> Optional.of(stored.time()));
    }
}
