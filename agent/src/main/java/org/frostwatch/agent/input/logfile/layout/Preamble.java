package org.frostwatch.agent.input.logfile.layout;

import java.time.ZoneId;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.frostwatch.agent.core.units.Quantity;
import org.frostwatch.agent.core.units.Unit;
import org.frostwatch.agent.input.logfile.column.HeadingWords;
import org.frostwatch.agent.input.logfile.table.LogRow;
import org.frostwatch.agent.input.logfile.table.Numerals;
import org.frostwatch.agent.input.logfile.time.Zones;

/** What the rows above a table say about it. */
final class Preamble {
    private static final String ZONE = " time zone |timezone|zeitzone| fuseau | fuso | zona horaria |tijdzone| pasmo "
            + "| utc offset | times are | times in ";

    private Preamble() {}

    static Optional<ZoneId> zone(List<LogRow> rows) {
        for (int i = 0; i < rows.size(); i++) {
            LogRow row = rows.get(i);
            // Open-Meteo names a region, but keeps this one offset through all its rows.
            int offset = row.cells().indexOf("utc_offset_seconds");
            if (offset >= 0 && i + 1 < rows.size()) {
                return Zones.ofHours(Numerals.EITHER.parse(rows.get(i + 1).cell(offset)) / 3600);
            }
            Optional<ZoneId> zone = HeadingWords.of(row.text()).has(ZONE) ? zoneIn(row) : Optional.empty();
            if (zone.isPresent()) {
                return zone;
            }
        }
        return Optional.empty();
    }

    static Optional<Unit> temperatureUnit(List<LogRow> rows) {
        Set<Unit> units = EnumSet.noneOf(Unit.class);
        for (LogRow row : rows) {
            HeadingWords words = HeadingWords.of(row.text());
            if (words.has(" temp| unit|einheit")) {
                words.unit(Quantity.TEMPERATURE).ifPresent(units::add);
            }
        }
        return units.size() == 1 ? units.stream().findFirst() : Optional.empty();
    }

    /** The number that starts the first row with these words, as WUFI writes its settings. Or else NaN. */
    static double numberBefore(String words, List<LogRow> rows) {
        return rows.stream()
                .filter(row -> HeadingWords.of(row.text()).has(words))
                .mapToDouble(row -> Numerals.EITHER.parse(row.text().split("\\s", 2)[0]))
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** In Windows' name for a zone, "(UTC+01:00) Amsterdam, Berlin", the offset is only that of winter. */
    private static Optional<ZoneId> zoneIn(LogRow row) {
        String text = row.text();
        int close = text.indexOf(") ");
        boolean ofWinter = close > 0 && (text.contains("(UTC") || text.contains("(GMT")) && text.indexOf('/') < 0;
        return ofWinter ? Optional.empty() : Zones.statedIn(text);
    }
}
