package org.frostwatch.agent.output.report.page;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.model.load.OuterFace;

/** Times and numbers as a report writes them, the same in every locale. */
public record Wording(ZoneId zone) {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.US);
    private static final DateTimeFormatter WEEKDAY = DateTimeFormatter.ofPattern("EEE d MMM, HH:mm", Locale.US);
    private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm", Locale.US);

    public String day(Instant time) {
        return DAY.format(time.atZone(zone));
    }

    public String minute(Instant time) {
        return MINUTE.format(time.atZone(zone));
    }

    /** For a time within a few days. */
    public String weekday(Instant time) {
        return WEEKDAY.format(time.atZone(zone));
    }

    public String days(Instant from, Instant to) {
        String first = day(from);
        if (first.equals(day(to))) {
            return first;
        }
        ZonedDateTime start = from.atZone(zone);
        ZonedDateTime end = to.atZone(zone);
        if (start.getYear() == end.getYear()) {
            first = first.substring(
                    0, start.getMonth() == end.getMonth() ? first.indexOf(' ') : first.lastIndexOf(' '));
        }
        return first + " to " + day(to);
    }

    public String during(Instant from, Instant to) {
        return (day(from).equals(day(to)) ? "on " : "from ") + days(from, to);
    }

    public String zoneName() {
        return zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId();
    }

    /** A dash for NaN. A value too small to show is never written as a plain zero. */
    public static String number(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        double least = Math.pow(10, -decimals);
        if (decimals > 1 && value > 0 && value < least / 2) {
            return "<\u00a0" + Numbers.fixed(least, decimals);
        }
        return Numbers.fixed(value, decimals).replace('-', '−');
    }

    /** A number that stays on one line with its unit. */
    public static String quantity(double value, int decimals, String unit) {
        return number(value, decimals) + "\u00a0" + unit;
    }

    public static String percent(double share) {
        return quantity(100 * share, 0, "%");
    }

    public static String direction(double azimuthDeg) {
        return OuterFace.compass(azimuthDeg) + " (" + Numbers.plain(azimuthDeg) + "°)";
    }
}
