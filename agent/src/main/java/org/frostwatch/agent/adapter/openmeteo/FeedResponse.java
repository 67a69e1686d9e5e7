package org.frostwatch.agent.adapter.openmeteo;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Reading;

/**
 * One answer of the weather service.
 *
 * @param hours readings of the feed's origin, by rising time; an hour of nothing but nulls is left out
 */
public record FeedResponse(Instant fetched, List<Reading> hours) {
    /** What the feed can give. Rain is the sum, and sun the mean, of the hour before the stamp, as in our logs. */
    public static final List<Channel> CHANNELS = Stream.of(HourlyVariable.values())
            .map(variable -> variable.channel)
            .distinct()
            .toList();

    /** Weather models run every three to six hours, so an older forecast has been superseded twice. */
    public static final Duration LIFETIME = Duration.ofHours(12);

    public FeedResponse {
        hours = List.copyOf(hours);
    }

    /** Whether its forecast still counts. One from the future is the mark of a clock that was set back. */
    public static boolean isFresh(Instant fetched, Instant now) {
        return now.isBefore(fetched.plus(LIFETIME)) && now.isAfter(fetched.minus(Duration.ofHours(1)));
    }

    /** The hours after one time, up to and including another. */
    public List<Reading> between(Instant after, Instant until) {
        return hours.stream()
                .filter(hour -> hour.time().isAfter(after) && !hour.time().isAfter(until))
                .toList();
    }

    /** The same without a long past, which is needed only once. */
    public FeedResponse since(Instant time) {
        return new FeedResponse(fetched, between(time, Instant.MAX));
    }
}
