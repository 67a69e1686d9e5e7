package org.frostwatch.agent.core.reading;

import java.util.List;
import java.util.function.Predicate;

/** The strikes among a record's events. Stored readings stay as they came, and get their flags when they are read. */
public final class Strikes {
    private final List<Event> strikes;

    public Strikes(List<Event> events) {
        strikes = events.stream().filter(event -> event.strike().isPresent()).toList();
    }

    public Reading applyTo(Reading reading) {
        return flag(reading, QualityFlag::usable, QualityFlag.STRUCK);
    }

    /** A reading from an export as it was stored, so that its strike can still be undone. */
    public Reading removeFrom(Reading reading) {
        return flag(reading, flag -> flag == QualityFlag.STRUCK, QualityFlag.GOOD);
    }

    private Reading flag(Reading reading, Predicate<QualityFlag> from, QualityFlag to) {
        Reading result = reading;
        for (Event event : strikes) {
            Event.Strike strike = event.strike().orElseThrow();
            if (!reading.time().isBefore(event.time()) && !reading.time().isAfter(strike.until())) {
                result = result.flagged(strike.measurand(), from, to);
            }
        }
        return result;
    }
}
