package org.frostwatch.agent.input.logfile.scan;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.reading.MarkText;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.input.logfile.column.Column;
import org.frostwatch.agent.input.logfile.layout.RowKinds;
import org.frostwatch.agent.input.logfile.table.LogRow;
import org.frostwatch.agent.input.logfile.text.FileNotes;

/** The last columns of an exported log: the marks of each reading, and the events between them. */
public final class MarkColumns {
    /** Together they mark a file whose every value is to be taken as written. */
    public static final List<String> NAMES = List.of("flags", "origins", "intervals_s", "event", "note");

    /** What a row has in these columns. A row with an event has nothing else. */
    public record RowMarks(MarkText marks, String event, String note) {}

    private static final RowMarks PLAIN = new RowMarks(MarkText.NONE, "", "");
    private static final int MOST_ENTRIES = 1_000_000;

    private final int first;
    private final List<RowMarks> entries = new ArrayList<>(List.of(PLAIN));
    private final Map<List<String>, Integer> numbers = new HashMap<>();
    private LogRow lastRow = new LogRow(0, List.of());
    private int lastNumber;

    MarkColumns(List<Column> columns, FileNotes findings) {
        List<String> names = columns.stream()
                .map(each -> each.name().toLowerCase(Locale.ROOT))
                .toList();
        first = Collections.indexOfSubList(names, NAMES);
        if (first < 0 && names.contains("origins")) {
            findings.warn("it has only some of an export's columns " + String.join(", ", NAMES)
                    + ", so they are passed over and every value counts as measured. Keep all five, in this order");
        }
    }

    /** Whether the table has these columns. */
    public boolean arePresent() {
        return first >= 0;
    }

    public boolean includes(Column column) {
        return arePresent() && column.index() >= first && column.index() < first + NAMES.size();
    }

    public RowMarks entry(long number) {
        return entries.get((int) number);
    }

    /**
     * The number of a row's entry, and 0 if it has nothing to say.
     *
     * @throws IllegalArgumentException for a mark or an event that is not known
     */
    int numberOf(LogRow row) {
        if (first < 0 || RowKinds.reach(row) <= first) {
            return 0;
        }
        boolean same = true;
        for (int i = first; i < first + NAMES.size(); i++) {
            same &= row.cell(i).equals(lastRow.cell(i));
        }
        if (!same) {
            lastNumber = lookUp(row);
            lastRow = row;
        }
        return lastNumber;
    }

    private int lookUp(LogRow row) {
        List<String> cells = row.cells().subList(first, Math.min(row.cells().size(), first + NAMES.size()));
        Integer known = numbers.get(cells);
        if (known != null) {
            return known;
        }
        if (entries.size() > MOST_ENTRIES) {
            throw new IllegalArgumentException("more than the limit of " + MOST_ENTRIES + " different marks");
        }
        var marks = new MarkText(row.cell(first), row.cell(first + 1), row.cell(first + 2));
        marks.applyTo(Reading.at(Instant.EPOCH));
        String key = row.cell(first + 3);
        if (!key.isEmpty()) {
            Event.read(Instant.EPOCH, key, "");
        }
        entries.add(new RowMarks(marks, key, row.cell(first + 4)));
        numbers.put(List.copyOf(cells), entries.size() - 1);
        return entries.size() - 1;
    }
}
