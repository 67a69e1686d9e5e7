package org.frostwatch.agent.log;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the user says about a log where the file itself does not. Immutable. */
public final class LogOptions {
    public static final LogOptions DEFAULTS = new LogOptions(Map.of(), Map.of(), Map.of(), null);

    /** The scalar keys of the site file's {@code [log]} table. */
    public static final List<String> KEYS = List.of(
            "timezone",
            "force_timezone",
            "summer_time",
            "date_order",
            "decimal",
            "missing",
            "rain",
            "select",
            "sheet",
            "years",
            "start_year",
            "bad_rows");

    private final Map<String, String> settings;
    private final Map<String, String> columns;
    private final Map<String, String> units;
    private final @Nullable ZoneId siteZone;

    private LogOptions(
            Map<String, String> settings,
            Map<String, String> columns,
            Map<String, String> units,
            @Nullable ZoneId siteZone) {
        this.settings = settings;
        this.columns = columns;
        this.units = units;
        this.siteZone = siteZone;
    }

    /**
     * Sets one of the {@link #KEYS}. Numbers are given as their text.
     *
     * @throws IllegalArgumentException saying what is allowed
     */
    public LogOptions with(String key, String value) {
        String text = value.strip();
        String checked = switch (key) {
            case "timezone", "force_timezone" -> zone(text);
            case "summer_time" -> oneOf(text, "auto", "kept", "ignored");
            case "date_order" -> oneOf(text, "dmy", "mdy", "ymd");
            case "decimal" -> oneOf(text, "point", "comma");
            case "rain" -> oneOf(text, "interval", "running");
            case "bad_rows" -> oneOf(text, "few", "skip");
            case "years" -> whole(text, 1, 200);
            case "start_year" -> whole(text, 1900, 2200);
            case "missing", "select", "sheet" -> text;
            default -> throw new IllegalArgumentException("must be one of " + String.join(", ", KEYS));
        };
        return new LogOptions(plus(settings, key, checked), columns, units, siteZone);
    }

    /** Names the column of a channel, a probe or {@code time}, by its heading or its number from 1. */
    public LogOptions withColumn(String channelOrTime, String column) {
        return new LogOptions(settings, plus(columns, channelOrTime, column.strip()), units, siteZone);
    }

    public LogOptions withUnit(String channel, String unit) {
        return new LogOptions(settings, columns, plus(units, channel, unit.strip()), siteZone);
    }

    /** The zone of the site, for stamps whose zone neither the file nor {@code timezone} gives. */
    public LogOptions withSiteZone(ZoneId zone) {
        return new LogOptions(settings, columns, units, zone);
    }

    private static Map<String, String> plus(Map<String, String> map, String key, String value) {
        Map<String, String> more = new LinkedHashMap<>(map);
        more.put(key, value);
        return Collections.unmodifiableMap(more);
    }

    private static String zone(String text) {
        try {
            return ZoneId.of(text).getId();
        } catch (DateTimeException e) {
            throw new IllegalArgumentException(
                    "must be a zone such as Europe/Prague, UTC or +01:00, not \"" + text + "\"", e);
        }
    }

    private static String oneOf(String text, String... allowed) {
        String lower = text.toLowerCase(Locale.ROOT);
        if (!List.of(allowed).contains(lower)) {
            throw new IllegalArgumentException(
                    "must be one of " + String.join(", ", allowed) + ", not \"" + text + "\"");
        }
        return lower;
    }

    private static String whole(String text, int min, int max) {
        if (!text.matches("\\d{1,4}") || Integer.parseInt(text) < min || Integer.parseInt(text) > max) {
            throw new IllegalArgumentException(
                    "must be a whole number from " + min + " to " + max + ", not \"" + text + "\"");
        }
        return text;
    }
}
