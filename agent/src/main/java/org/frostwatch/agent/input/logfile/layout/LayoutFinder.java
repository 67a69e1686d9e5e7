package org.frostwatch.agent.input.logfile.layout;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.frostwatch.agent.input.logfile.column.Column;
import org.frostwatch.agent.input.logfile.column.HeadingWords;
import org.frostwatch.agent.input.logfile.layout.TimeColumns.TimePart;
import org.frostwatch.agent.input.logfile.table.LogRow;
import org.frostwatch.agent.input.logfile.table.Numerals;
import org.frostwatch.agent.input.logfile.time.Zones;

/** Finds a table in the head of a file: a run of rows that have a time, and the headings above it. */
public final class LayoutFinder {
    private static final int SAMPLE_ROWS = 48;

    private final List<LogRow> head;
    private final String timeColumn;
    private final BitSet data = new BitSet();
    private int classified;

    /**
     * Takes the first rows of a file.
     *
     * @param timeColumn the user's name for it, or empty
     */
    public LayoutFinder(List<LogRow> head, String timeColumn) {
        this.head = head;
        this.timeColumn = timeColumn;
    }

    /** The first table that names readings, or else the longest. A preamble may hold small tables of its own. */
    public Optional<TableLayout> best() {
        String start = head.isEmpty() ? "" : head.get(0).text();
        if (start.startsWith("LOCATION ")
                && head.stream().limit(12).anyMatch(row -> row.text().startsWith("DATA PERIODS"))) {
            return epw();
        }
        if (start.startsWith("WUFI") && start.contains("WAC")) {
            return wac();
        }
        TableLayout best = null;
        for (int first = nextRun(0); first < head.size(); first = nextRun(endOfRun(first, head.size()))) {
            TableLayout layout = at(first).orElse(null);
            if (layout != null && layout.sample().size() > 1 && layout.namesReadings()) {
                return Optional.of(layout);
            }
            best = layout != null && (best == null || worth(layout) > worth(best)) ? layout : best;
        }
        return Optional.ofNullable(best);
    }

    /** The first table, whatever it holds. */
    public Optional<TableLayout> first() {
        for (int first = nextRun(0); first < head.size(); first = nextRun(endOfRun(first, head.size()))) {
            Optional<TableLayout> layout = at(first);
            if (layout.isPresent()) {
                return layout;
            }
        }
        return Optional.empty();
    }

    private static int worth(TableLayout layout) {
        return layout.sample().size() + (layout.namesReadings() ? 3 : 0);
    }

    private Optional<TableLayout> at(int first) {
        List<LogRow> sample = new ArrayList<>();
        int end = endOfRun(first, Math.min(head.size(), first + SAMPLE_ROWS));
        for (int i = first; i < end; i++) {
            if (isData(i)) {
                sample.add(head.get(i));
            }
        }
        Header header = Header.above(head, data, first);
        if (header.rows().isEmpty() && isMeteostatBulk(sample)) {
            header = given(FileConvention.METEOSTAT_FIELDS, 0);
        }
        List<Column> written = header.columns(width(header, sample));
        FileConvention convention = FileConvention.of(written);
        List<Column> columns = convention.explained(written);
        TimeColumns time = TimeFinder.find(columns, sample, timeColumn).orElse(null);
        if (time == null) {
            return Optional.empty();
        }
        sample.removeIf(row -> !time.read(row));
        int start = header.end();
        while (start < end && !time.read(head.get(start))) {
            start++;
        }
        return sample.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new TableLayout(columns, time, head.subList(0, start), header.rows(), sample, convention));
    }

    private Optional<TableLayout> epw() {
        int first = 1;
        while (!head.get(first - 1).text().startsWith("DATA PERIODS")) {
            first++;
        }
        Map<TimePart, Integer> pieces =
                new EnumMap<>(Map.of(TimePart.YEAR, 0, TimePart.MONTH, 1, TimePart.DAY, 2, TimePart.HOUR, 3));
        // Hourly files write 0, 30 or 60 as the minute, and mean the same.
        if (Numerals.EITHER.parse(head.get(first - 1).cell(2)) > 1) {
            pieces.put(TimePart.MINUTE_OF_ENDING_HOUR, 4);
        }
        ZoneId zone = Zones.ofHours(Numerals.EITHER.parse(head.get(0).cell(RowKinds.reach(head.get(0)) - 2)))
                .orElse(null);
        return fixed(
                given(FileConvention.EPW_FIELDS, first), FileConvention.epw(zone), columns -> new TimeColumns(pieces));
    }

    private Optional<TableLayout> wac() {
        int place = 1;

        while (place + 1 < head.size()
                && !(isData(place + 1)
                        && HeadingWords.of(head.get(place).text()).has(" hrel "))) {
            place++;
        }
        if (place + 1 >= head.size()) {
            return Optional.empty();
        }
        LogRow row = head.get(place);
        LogRow names =
                row.filled() == 1 ? new LogRow(row.line(), List.of(row.text().split(" +", -1))) : row;
        List<LogRow> settings = head.subList(0, place);
        List<LogRow> sample = sampleFrom(place + 1);
        double stepH = Preamble.numberBefore(" time step ", settings);
        return fixed(
                new Header(List.of(names), place, place + 1),
                FileConvention.wac(Zones.ofHours(Preamble.numberBefore(" time zone ", settings))
                        .orElse(null)),
                columns -> TimeFinder.find(columns, sample, timeColumn)
                        .orElseGet(() -> TimeColumns.counted(stepH >= 0.001 && stepH <= 24 ? stepH : 1)));
    }

    private Optional<TableLayout> fixed(
            Header header, FileConvention convention, Function<List<Column>, TimeColumns> time) {
        List<LogRow> sample = sampleFrom(header.end());
        if (sample.isEmpty()) {
            return Optional.empty();
        }
        List<Column> columns = convention.explained(header.columns(width(header, sample)));
        return Optional.of(new TableLayout(
                columns, time.apply(columns), head.subList(0, header.end()), header.rows(), sample, convention));
    }

    private List<LogRow> sampleFrom(int first) {
        return head.subList(first, Math.min(head.size(), first + SAMPLE_ROWS));
    }

    private static Header given(String fields, int end) {
        return new Header(List.of(new LogRow(0, List.of(fields.split(",", -1)))), end, end);
    }

    private static int width(Header header, List<LogRow> sample) {
        return Math.max(
                header.width(), sample.stream().mapToInt(RowKinds::reach).max().orElse(0));
    }

    private static boolean isMeteostatBulk(List<LogRow> sample) {
        return sample.stream()
                .allMatch(row -> row.cells().size() == 13
                        && row.cell(0).length() == 10
                        && row.cell(0).charAt(4) == '-'
                        && row.cell(1).length() <= 2
                        && Numerals.POINT.parse(row.cell(1)) < 24
                        && !(Numerals.POINT.parse(row.cell(10)) < 850));
    }

    private int nextRun(int from) {
        int place = from;
        while (place < head.size() && !isData(place)) {
            place++;
        }
        return place;
    }

    /** A lone remark does not end a run. */
    private int endOfRun(int first, int limit) {
        int place = first;
        while (place < limit && (isData(place) || head.get(place).filled() < 2)) {
            place++;
        }
        return place;
    }

    private boolean isData(int place) {
        while (classified <= place) {
            data.set(classified, RowKinds.isData(head.get(classified)));
            classified++;
        }
        return data.get(place);
    }
}
