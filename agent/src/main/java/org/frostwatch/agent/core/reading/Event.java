package org.frostwatch.agent.core.reading;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import org.frostwatch.agent.core.text.Keyed;

/** Something that people did to the wall. The note is the user's own text. */
public record Event(Instant time, Kind kind, String note) {
    /** Events at one instant act in this order. */
    public static final Comparator<Event> IN_ORDER =
            Comparator.comparing(Event::time).thenComparing(Event::kind);

    /** What was done. */
    public enum Kind implements Keyed {
        /** A repair, or an inspection that found the wall sound: damage starts again from 0. */
        REPAIR,
        /** Rain and sun are kept off the wall from now on. */
        COVER,
        UNCOVER
    }

    public Event {
        time = time.truncatedTo(ChronoUnit.MILLIS);
    }
}
