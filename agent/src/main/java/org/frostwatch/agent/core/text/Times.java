package org.frostwatch.agent.core.text;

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

    /** How long ago something was, to the second at the finest. */
    public static String ago(Duration age) {
        if (age.toSeconds() < -60) {
            return span(age.negated()) + " in the future";
        }
        return age.toSeconds() < 1 ? "just now" : span(age) + " ago";
    }

    /** In the largest unit of which it holds two, or just one. */
    public static String span(Duration span) {
        if (span.toHours() >= 48 || span.toHours() == 24) {
            return Numbers.count(Math.round((double) span.toHours() / 24), "day");
        }
        if (span.toMinutes() >= 120 || span.toMinutes() == 60) {
            return Numbers.count(span.toHours(), "hour");
        }
        if (span.toSeconds() >= 120 || span.toSeconds() == 60) {
            return Numbers.count(span.toMinutes(), "minute");
        }
        return span.toSeconds() > 0
                ? Numbers.count(span.toSeconds(), "second")
                : Numbers.count(span.toMillis(), "millisecond");
    }
}
