package org.frostwatch.agent.input.logfile;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.text.Keyed;
import org.frostwatch.agent.core.units.Quantity;
import org.frostwatch.agent.core.units.Unit;
import org.frostwatch.agent.input.logfile.column.ColumnChooser;
import org.frostwatch.agent.input.logfile.column.ColumnRole;
import org.frostwatch.agent.input.logfile.column.HeadingWords;
import org.frostwatch.agent.input.logfile.column.RainForm;
import org.frostwatch.agent.input.logfile.table.Numerals;
import org.frostwatch.agent.input.logfile.time.DateOrder;
import org.frostwatch.agent.input.logfile.time.SummerTime;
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

    private static final String TIME = "time";

    /** By the keys above, and by {@link #TIME} for its column. */
    private final Map<String, String> settings;

    private final Map<ColumnRole, String> columns;
    private final Map<ColumnRole, Unit> units;
    private final @Nullable ZoneId siteZone;

    private LogOptions(
            Map<String, String> settings,
            Map<ColumnRole, String> columns,
            Map<ColumnRole, Unit> units,
            @Nullable ZoneId siteZone) {
        this.settings = settings;
        this.columns = columns;
        this.units = units;
        this.siteZone = siteZone;
    }

    /**
     * Sets one of the {@link #KEYS}. Numbers are given as their text.
     *
     * @throws IllegalArgumentException saying what is allowed, as do the other methods that set something
     */
    public LogOptions with(String key, String value) {
        String text = value.strip();
        String checked = switch (key) {
            case "timezone", "force_timezone" -> zone(text);
            case "summer_time" -> oneOf(text, Keyed.keys(SummerTime.class));
            case "date_order" -> oneOf(text, Keyed.keys(DateOrder.class));
            case "decimal" -> oneOf(text, List.of("point", "comma"));
            case "rain" -> oneOf(text, List.of("interval", "running", "rate"));
            case "bad_rows" -> oneOf(text, List.of("few", "skip"));
            case "years" -> whole(text, 1, 200);
            case "start_year" -> whole(text, 1900, 2200);
            case "missing" -> numbers(text);
            case "select", "sheet" -> text;
            default -> throw new IllegalArgumentException("must be one of " + String.join(", ", KEYS));
        };
        return new LogOptions(plus(settings, key, checked), columns, units, siteZone);
    }

    /** Names the column of a channel, a probe or {@code time}, by its heading or its number from 1. */
    public LogOptions withColumn(String channelOrTime, String column) {
        if (column.isBlank()) {
            throw new IllegalArgumentException("needs a column's heading, its number, or " + ColumnChooser.NONE);
        }
        return TIME.equals(channelOrTime)
                ? new LogOptions(plus(settings, TIME, column.strip()), columns, units, siteZone)
                : new LogOptions(settings, plus(columns, role(channelOrTime), column.strip()), units, siteZone);
    }

    public LogOptions withUnit(String channel, String unit) {
        ColumnRole role = role(channel);
        HeadingWords words = HeadingWords.of(unit);
        Unit known = words.unit(role.quantity())
                .or(() -> words.unitByLetter().filter(unused -> role.quantity() == Quantity.TEMPERATURE))
                .orElseThrow(() -> notOneOf(unit, Unit.symbols(Unit.of(role.quantity()))));
        return new LogOptions(settings, columns, plus(units, role, known), siteZone);
    }

    /** The zone of the site, for stamps whose zone neither the file nor {@code timezone} gives. */
    public LogOptions withSiteZone(ZoneId zone) {
        return new LogOptions(settings, columns, units, zone);
    }

    /** The setting, or empty. */
    String text(String key) {
        return settings.getOrDefault(key, "");
    }

    Optional<String> find(String key) {
        return Optional.ofNullable(settings.get(key));
    }

    Optional<ZoneId> siteZone() {
        return Optional.ofNullable(siteZone);
    }

    String timeColumn() {
        return text(TIME);
    }

    Map<ColumnRole, String> columns() {
        return columns;
    }

    Map<ColumnRole, Unit> units() {
        return units;
    }

    boolean skipsBadRows() {
        return "skip".equals(text("bad_rows"));
    }

    @Nullable
    Numerals decimal() {
        return find("decimal")
                .map(mark -> "comma".equals(mark) ? Numerals.COMMA : Numerals.POINT)
                .orElse(null);
    }

    @Nullable
    RainForm rain() {
        return find("rain").map(form -> RainForm.of(HeadingWords.of(form))).orElse(null);
    }

    List<Double> missing() {
        return find("missing").map(LogOptions::codes).orElse(List.of());
    }

    private static ColumnRole role(String key) {
        return ColumnRole.byKey(key)
                .orElseThrow(() -> new IllegalArgumentException("\"" + key + "\" is not a channel. The channels are "
                        + String.join(", ", Channel.KEYS)
                        + ", " + ColumnRole.DEW_POINT.key() + " and probes such as probe_temperature_c_30mm"));
    }

    private static <K, V> Map<K, V> plus(Map<K, V> map, K key, V value) {
        Map<K, V> more = new LinkedHashMap<>(map);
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

    private static String oneOf(String text, List<String> allowed) {
        String lower = text.toLowerCase(Locale.ROOT);
        if (!allowed.contains(lower)) {
            throw notOneOf(text, allowed);
        }
        return lower;
    }

    private static IllegalArgumentException notOneOf(String text, List<String> allowed) {
        return new IllegalArgumentException("must be one of " + String.join(", ", allowed) + ", not \"" + text + "\"");
    }

    private static String whole(String text, int min, int max) {
        if (!text.matches("\\d{1,4}") || Integer.parseInt(text) < min || Integer.parseInt(text) > max) {
            throw new IllegalArgumentException(
                    "must be a whole number from " + min + " to " + max + ", not \"" + text + "\"");
        }
        return text;
    }

    private static String numbers(String text) {
        if (codes(text).stream().anyMatch(code -> code.isNaN())) {
            throw new IllegalArgumentException("must be numbers such as -40,85, not \"" + text + "\"");
        }
        return text;
    }

    private static List<Double> codes(String text) {
        return Arrays.stream(text.split(",", -1))
                .map(code -> Numerals.POINT.parse(code.strip()))
                .toList();
    }
}
