package org.frostwatch.agent.input.logfile.scan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.input.logfile.column.Column;
import org.frostwatch.agent.input.logfile.column.ColumnRole;
import org.frostwatch.agent.input.logfile.column.Compass;
import org.frostwatch.agent.input.logfile.column.HeadingMeaning;
import org.frostwatch.agent.input.logfile.column.HeadingWords;
import org.frostwatch.agent.input.logfile.column.TableField;
import org.frostwatch.agent.input.logfile.layout.TableLayout;
import org.frostwatch.agent.input.logfile.table.LogRow;
import org.frostwatch.agent.input.logfile.table.Numerals;
import org.frostwatch.agent.input.logfile.text.FileNotes;
import org.frostwatch.agent.input.logfile.text.LogLimits;
import org.jspecify.annotations.Nullable;

/** The sensors or quantities that the rows of a table name, each with its cells. Most tables have just one. */
final class RowGroups {
    private record RowGroup(List<String> labels, List<CellReader> cells) {}

    private final TableLayout layout;
    private final List<Column> values;
    private final List<Column> labels;
    private final Numerals numerals;
    private final TableScanner.ScanOptions options;
    private final FileNotes findings;
    private final List<RowGroup> all = new ArrayList<>();
    private final Map<List<String>, Integer> numbers = new HashMap<>();
    private int current = -1;

    RowGroups(TableLayout layout, Numerals numerals, TableScanner.ScanOptions options, FileNotes findings) {
        this.layout = layout;
        this.numerals = numerals;
        this.options = options;
        this.findings = findings;
        labels = layout.labels();
        values = layout.columns().stream().filter(this::mayBeUsed).toList();
    }

    /** The columns whose numbers are kept. */
    List<Column> values() {
        return values;
    }

    List<Column> labels() {
        return labels;
    }

    int count() {
        return all.size();
    }

    /** The number of the sensor that a row is of. A row that names none is of the same as the row before. */
    int of(LogRow row) {
        if (current >= 0 && isOfCurrent(row)) {
            return current;
        }
        List<String> names = new ArrayList<>();
        for (Column label : labels) {
            names.add(row.cell(label.index()));
        }
        Integer known = numbers.get(names);
        current = known != null ? known : add(names, row.line());
        return current;
    }

    List<CellReader> cells(int sensor) {
        return all.get(sensor).cells;
    }

    List<TableField> fields() {
        List<Integer> telling = IntStream.range(0, labels.size())
                .filter(i -> all.stream()
                                .map(sensor -> sensor.labels.get(i))
                                .distinct()
                                .count()
                        > 1)
                .boxed()
                .toList();
        List<TableField> fields = new ArrayList<>();
        for (int number = 0; number < all.size(); number++) {
            RowGroup sensor = all.get(number);
            String own = telling.stream()
                    .map(sensor.labels::get)
                    .collect(Collectors.joining(" "))
                    .strip();
            for (int slot = 0; slot < values.size(); slot++) {
                fields.add(field(number, slot, own));
            }
        }
        return fields;
    }

    private TableField field(int number, int slot, String own) {
        RowGroup sensor = all.get(number);
        Column column = values.get(slot);
        CellReader cells = sensor.cells.get(slot);
        String heading = (heading(column, sensor.labels) + " " + cells.unit()).strip();
        String name = own.isEmpty() ? column.name() : own + ": " + column.name();
        HeadingMeaning meaning = HeadingMeaning.of(heading, own);
        if (layout.isValueOfNamedRows(column)) {
            name = !own.isEmpty()
                    ? own
                    : sensor.labels.isEmpty()
                            ? name
                            : String.join(" ", sensor.labels).strip();
            meaning = sensor.labels.stream()
                    .filter(label -> ColumnRole.byKey(label).isPresent())
                    .findFirst()
                    .map(HeadingMeaning::of)
                    .orElseGet(() -> HeadingMeaning.of(heading));
        }
        return new TableField(column, number, sensor.labels, name, heading, meaning, slot, cells.count());
    }

    private String heading(Column column, List<String> names) {
        return layout.isValueOfNamedRows(column) ? column.heading() + " " + String.join(" ", names) : column.heading();
    }

    private boolean isOfCurrent(LogRow row) {
        boolean same = true;
        boolean blank = true;
        for (int i = 0; i < labels.size(); i++) {
            String cell = row.cell(labels.get(i).index());
            same &= cell.equals(all.get(current).labels.get(i));
            blank &= cell.isEmpty();
        }
        return same || blank;
    }

    private int add(List<String> names, int line) {
        if ((all.size() + 1) * Math.max(1, values.size()) > LogLimits.SERIES) {
            throw findings.refusal(
                    line, "more than the limit of " + LogLimits.SERIES + " series of values. Export fewer sensors");
        }
        List<CellReader> cells = values.stream()
                .map(column -> new CellReader(column, numerals, compass(column, names)))
                .toList();
        all.add(new RowGroup(List.copyOf(names), cells));
        numbers.put(names, all.size() - 1);
        return all.size() - 1;
    }

    private @Nullable Compass compass(Column column, List<String> names) {
        String heading = heading(column, names);
        ColumnRole direction = ColumnRole.of(Channel.WIND_DIRECTION);
        String given = options.columns().get(direction);
        boolean points = direction.equals(HeadingMeaning.of(heading).role())
                || (given != null && (column.mayBeCalled(given) || names.contains(given)));
        return points ? new Compass(HeadingWords.of(heading), layout.cells(column)) : null;
    }

    private boolean mayBeUsed(Column column) {
        if (layout.time().columns().contains(column.index()) || labels.contains(column)) {
            return false;
        }
        if (options.columns().values().stream().anyMatch(column::mayBeCalled)) {
            return true;
        }
        String cell = layout.cells(column).stream()
                .filter(Numerals::isQuantity)
                .findFirst()
                .orElse("");
        String heading = (column.heading() + " " + cell.substring(Numerals.unitStart(cell))).strip();
        return (HeadingMeaning.of(heading).isUseful() || layout.isValueOfNamedRows(column))
                && !layout.isCounter(column);
    }
}
