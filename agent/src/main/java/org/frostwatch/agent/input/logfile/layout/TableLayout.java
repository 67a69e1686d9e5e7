package org.frostwatch.agent.input.logfile.layout;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.frostwatch.agent.core.units.Unit;
import org.frostwatch.agent.input.logfile.column.Column;
import org.frostwatch.agent.input.logfile.column.HeadingMeaning;
import org.frostwatch.agent.input.logfile.column.HeadingWords;
import org.frostwatch.agent.input.logfile.table.LogRow;
import org.frostwatch.agent.input.logfile.table.Numerals;
import org.frostwatch.agent.input.logfile.time.StampParser;
import org.frostwatch.agent.input.logfile.time.Zones;

/**
 * Where a table stands among the rows of a file, and what its columns are.
 *
 * @param above the rows before its first reading
 * @param headings those of them that are headings
 * @param sample some of its first rows
 */
public record TableLayout(
        List<Column> columns,
        TimeColumns time,
        List<LogRow> above,
        List<LogRow> headings,
        List<LogRow> sample,
        FileConvention convention) {

    private static final String VALUE = "value|values|state|wert|messwert|valeur|valore|valor|waarde|hodnota|reading";
    private static final String SENSOR = "entity id|sensor|sensor id|sensorid|sensor name|transmitter|receiver|device"
            + "|device id|device name|logger|logger id|logger name|serial number|station|station id|station name"
            + "|stations id|location|location id|site|room|name|measurement|havaintoasema|observation station"
            + "|standort|messstelle|capteur|sensore|senzor";
    private static final String UNIT = "unit|units|einheit|unite|unita|unidad|eenheid|jednotka|unit of measurement";
    private static final String NO_LABEL = " result | table |quality|qualit| flag| status |comment| note| remark| qc ";

    /** Whether the column holds values of whatever quantity each row names. */
    public boolean isValueOfNamedRows(Column column) {
        return HeadingWords.of(column.heading()).is(VALUE)
                && !hasQuantities()
                && !time.columns().contains(column.index());
    }

    /** Whether any heading promises readings, and has no dates below it. */
    public boolean namesReadings() {
        return columns.stream()
                .anyMatch(column -> !time.columns().contains(column.index())
                        && (HeadingMeaning.of(column.heading()).isUseful() || isValueOfNamedRows(column)));
    }

    /** The columns that say which sensor, quantity or unit a row is of. */
    public List<Column> labels() {
        boolean namedRows = columns.stream().anyMatch(this::isValueOfNamedRows);
        List<Integer> ofTime = time.columns();
        var parser = new StampParser();
        List<Column> labels = new ArrayList<>();
        for (Column column : columns) {
            HeadingWords words = HeadingWords.of(column.heading());
            List<String> cells = cells(column);
            if (cells.isEmpty() || ofTime.contains(column.index()) || isValueOfNamedRows(column) || isCounter(column)) {
                continue;
            }
            boolean text = !Numerals.isQuantity(cells.get(0)) && !parser.isWrittenDate(cells.get(0));
            boolean repeats = 2 * new HashSet<>(cells).size() <= cells.size();
            if ((words.is(SENSOR + "|" + UNIT) && (text || repeats)) || (namedRows && text && !words.has(NO_LABEL))) {
                labels.add(column);
            }
        }
        return labels;
    }

    /** Whether the column numbers the rows. Some loggers put their own name above it, which may be any name. */
    public boolean isCounter(Column column) {
        List<String> cells = cells(column);
        boolean counts =
                column.index() == 0 && cells.size() > 1 && !time.columns().isEmpty();
        for (int i = 1; counts && i < cells.size(); i++) {
            counts = Math.abs(Numerals.POINT.parse(cells.get(i)) - Numerals.POINT.parse(cells.get(i - 1))) == 1;
        }
        return counts;
    }

    /** The column's cells in the sample, without empty ones. */
    public List<String> cells(Column column) {
        List<String> cells = new ArrayList<>();
        for (LogRow row : sample) {
            if (!row.cell(column.index()).isEmpty()) {
                cells.add(row.cell(column.index()));
            }
        }
        return cells;
    }

    /** Whether a row above the table looks like one of its own. */
    public boolean hasTime(LogRow row) {
        return !time.columns().isEmpty() && RowKinds.reach(row) >= RowKinds.reach(sample.get(0)) && time.read(row);
    }

    /** The headings of the time's columns. */
    public String timeHeading() {
        return time.columns().stream()
                .map(i -> String.join(" ", columns.get(i).cells()))
                .collect(Collectors.joining(" "));
    }

    /** Whether the user's name for the time's column is found here. */
    public boolean hasTimeColumn(String given) {
        return !TimeFinder.named(columns, given).isEmpty();
    }

    /** The zone that the file states, above its stamps, beside them or in its preamble. */
    public Optional<ZoneId> statedZone() {
        return Zones.statedIn(timeHeading())
                .or(() -> time.zoneOf(sample.get(0)))
                .or(() -> Preamble.zone(preamble()));
    }

    /** The unit that the preamble gives all temperatures. */
    public Optional<Unit> statedTemperatureUnit() {
        return Preamble.temperatureUnit(preamble());
    }

    private List<LogRow> preamble() {
        return above.stream()
                .filter(row -> headings.stream().noneMatch(each -> each.cells().equals(row.cells())))
                .toList();
    }

    private boolean hasQuantities() {
        return columns.stream()
                .anyMatch(column -> HeadingMeaning.of(column.heading()).isUseful());
    }
}
