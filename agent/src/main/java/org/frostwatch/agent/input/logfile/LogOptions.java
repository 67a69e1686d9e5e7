package org.frostwatch.agent.input.logfile;

import java.time.ZoneId;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.units.Quantity;
import org.frostwatch.agent.core.units.Unit;
import org.frostwatch.agent.input.logfile.column.ColumnChooser;
import org.frostwatch.agent.input.logfile.column.ColumnRole;
import org.frostwatch.agent.input.logfile.column.HeadingWords;
import org.frostwatch.agent.input.logfile.column.RainForm;
import org.frostwatch.agent.input.logfile.table.Numerals;
import org.jspecify.annotations.Nullable;

/** What the user says about a log where the file itself does not. Immutable. */
public record LogOptions(
        Map<LogSetting, String> settings,
        String timeColumn,
        Map<ColumnRole, String> columns,
        Map<ColumnRole, Unit> units,
        @Nullable ZoneId siteZone) {
    public static final LogOptions DEFAULTS = new LogOptions(Map.of(), "", Map.of(), Map.of(), null);

    /**
     * Sets one setting. Numbers are given as their text.
     *
     * @throws IllegalArgumentException saying what is allowed, as do the other methods that set something
     */
    public LogOptions with(LogSetting setting, String value) {
        return new LogOptions(
                plus(settings, setting, setting.checked(value.strip())), timeColumn, columns, units, siteZone);
    }

    /** Names the column of a channel, a probe or {@code time}, by its heading or its number from 1. */
    public LogOptions withColumn(String channelOrTime, String column) {
        if (column.isBlank()) {
            throw new IllegalArgumentException("needs a column's heading, its number, or " + ColumnChooser.NONE);
        }
        return "time".equals(channelOrTime)
                ? new LogOptions(settings, column.strip(), columns, units, siteZone)
                : new LogOptions(
                        settings, timeColumn, plus(columns, role(channelOrTime), column.strip()), units, siteZone);
    }

    public LogOptions withUnit(String channel, String unit) {
        ColumnRole role = role(channel);
        HeadingWords words = HeadingWords.of(unit);
        Unit known = words.unit(role.quantity())
                .or(() -> words.unitByLetter().filter(unused -> role.quantity() == Quantity.TEMPERATURE))
                .orElseThrow(() -> LogSetting.notOneOf(unit, Unit.symbols(Unit.of(role.quantity()))));
        return new LogOptions(settings, timeColumn, columns, plus(units, role, known), siteZone);
    }

    /** The zone of the site, for stamps whose zone neither the file nor {@code timezone} gives. */
    public LogOptions withSiteZone(ZoneId zone) {
        return new LogOptions(settings, timeColumn, columns, units, zone);
    }

    /** The setting, or empty. */
    String text(LogSetting key) {
        return settings.getOrDefault(key, "");
    }

    Optional<String> find(LogSetting key) {
        return Optional.ofNullable(settings.get(key));
    }

    boolean skipsBadRows() {
        return "skip".equals(text(LogSetting.BAD_ROWS));
    }

    @Nullable
    Numerals decimal() {
        return find(LogSetting.DECIMAL)
                .map(mark -> "comma".equals(mark) ? Numerals.COMMA : Numerals.POINT)
                .orElse(null);
    }

    @Nullable
    RainForm rain() {
        return find(LogSetting.RAIN)
                .map(form -> RainForm.of(HeadingWords.of(form)))
                .orElse(null);
    }

    List<Double> missing() {
        return find(LogSetting.MISSING).map(LogSetting::codes).orElse(List.of());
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
}
