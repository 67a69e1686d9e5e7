package org.frostwatch.agent.core.reading;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.frostwatch.agent.core.text.Keyed;
import org.frostwatch.agent.core.text.Times;

/**
 * Something that people did to the wall, or found out about it. The note is the user's own text.
 *
 * @param strike present for that kind alone
 */
public record Event(Instant time, Kind kind, String note, Optional<Strike> strike) {
    /** Events at one instant act in this order. */
    public static final Comparator<Event> IN_ORDER =
            Comparator.comparing(Event::time).thenComparing(Event::kind).thenComparing(Event::word);

    /** What was done. */
    public enum Kind implements Keyed {
        /** Damage starts again from 0. */
        REPAIR,
        /** Rain and sun are kept off the wall from now on. */
        COVER,
        UNCOVER,
        /** An inspection, with what it found. It changes no figure of the wall. */
        FOUND_SOUND,
        FOUND_DAMAGED,
        STRIKE;

        public boolean actsOnWall() {
            return this == REPAIR || this == COVER || this == UNCOVER;
        }

        public boolean isFinding() {
            return this == FOUND_SOUND || this == FOUND_DAMAGED;
        }
    }

    /** The values that are false: from the event's time up to and including another. */
    public record Strike(Measurand measurand, Instant until) {}

    public Event {
        time = time.truncatedTo(ChronoUnit.MILLIS);
        if (strike.isPresent() != (kind == Kind.STRIKE)) {
            throw new IllegalArgumentException("a strike, and no other event, names a channel and an end");
        }
    }

    public Event(Instant time, Kind kind, String note) {
        this(time, kind, note, Optional.empty());
    }

    /**
     * Reads what {@link #word} wrote.
     *
     * @throws IllegalArgumentException for any other text
     */
    public static Event read(Instant time, String word, String note) {
        String[] parts = word.split(" ", 3);
        try {
            Optional<Strike> strike = parts.length == 1
                    ? Optional.empty()
                    : Optional.of(new Strike(
                            Measurand.byKey(parts[1]).orElseThrow(), Instant.parse(parts.length == 3 ? parts[2] : "")));
            return new Event(time, Keyed.find(Kind.class, parts[0]).orElseThrow(), note, strike);
        } catch (NoSuchElementException | DateTimeException e) {
            throw new IllegalArgumentException("unknown event \"" + word + "\"", e);
        }
    }

    /** The kind with its arguments, as the database and an exported log hold it. */
    public String word() {
        return kind.key()
                + strike.map(own -> " " + own.measurand.key() + " " + own.until).orElse("");
    }

    /** The same for people. */
    public String describe(ZoneId zone) {
        return kind.key()
                + strike.map(own -> " of " + own.measurand.key() + " up to " + Times.local(own.until, zone))
                        .orElse("");
    }
}
