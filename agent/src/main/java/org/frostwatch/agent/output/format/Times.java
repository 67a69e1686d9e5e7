package org.frostwatch.agent.output.format;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;

/** Times and spans for people. */
public final class Times {
    private Times() {}

    /** To the minute, with the offset, as in {@code 2012-01-28 07:00 +02:00}. */
    public static String local(Instant time, ZoneId zone) {
        OffsetDateTime at = time.atZone(zone).toOffsetDateTime();
        String offset =
                at.getOffset().getTotalSeconds() == 0 ? "UTC" : at.getOffset().toString();
        return at.toLocalDate() + " " + at.toLocalTime().truncatedTo(ChronoUnit.MINUTES) + " " + offset;
    }

    public static String span(Duration span) {
        if (span.toHours() >= 48) {
            return count(Math.round((double) span.toHours() / 24), "day");
        }
        return span.toMinutes() >= 120 ? count(span.toHours(), "hour") : count(Math.max(1, span.toMinutes()), "minute");
    }

    /** A number with its noun, in the plural where it must be. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
