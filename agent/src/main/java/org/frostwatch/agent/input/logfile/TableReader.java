package org.frostwatch.agent.input.logfile;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.text.Keyed;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.input.logfile.column.ColumnRole;
import org.frostwatch.agent.input.logfile.column.TableField;
import org.frostwatch.agent.input.logfile.layout.TableLayout;
import org.frostwatch.agent.input.logfile.scan.MarkColumns;
import org.frostwatch.agent.input.logfile.scan.TableScanner;
import org.frostwatch.agent.input.logfile.series.BlockStorage;
import org.frostwatch.agent.input.logfile.series.DuplicateRows;
import org.frostwatch.agent.input.logfile.series.RowSpool;
import org.frostwatch.agent.input.logfile.series.TimedRows;
import org.frostwatch.agent.input.logfile.series.YearRepeat;
import org.frostwatch.agent.input.logfile.text.FileNotes;
import org.frostwatch.agent.input.logfile.text.LogLimits;
import org.frostwatch.agent.input.logfile.time.DateOrder;
import org.frostwatch.agent.input.logfile.time.InstantResolver;
import org.frostwatch.agent.input.logfile.time.StampedRows;
import org.frostwatch.agent.input.logfile.time.SummerTime;
import org.frostwatch.agent.input.logfile.value.Series;
import org.frostwatch.agent.input.logfile.value.TableConverter;
import org.jspecify.annotations.Nullable;

/** Takes one scanned table through the later steps: columns chosen, stamps made instants, values converted. */
final class TableReader {
    private static final long DAY_MS = 86_400_000;

    private final TableScanner scan;
    private final LogRequest request;
    private final LogOptions options;
    private final FileNotes findings;
    private final BlockStorage scratch;
    private final List<Series> series = new ArrayList<>();
    private final List<Event> events = new ArrayList<>();

    TableReader(
            TableScanner scan,
            Map<ColumnRole, TableField> chosen,
            LogRequest request,
            BlockStorage scratch,
            FileNotes findings) {
        this.scan = scan;
        this.request = request;
        this.options = request.options();
        this.findings = findings;
        this.scratch = scratch;
        chosen.entrySet().stream()
                .sorted(Comparator.comparingInt(each -> place(each.getKey())))
                .forEach(each ->
                        series.add(new Series(each.getKey(), each.getValue(), TimedRows.FIRST_VALUE + series.size())));
    }

    ConvertedTable read(String sheet, String format, @Nullable ZoneId earlierZone) {
        TableLayout layout = scan.layout();
        ZoneChoice zone = ZoneChoice.of(scan, earlierZone, options, findings);
        var rules = new InstantResolver.Rules(
                Keyed.find(DateOrder.class, options.text(LogSetting.DATE_ORDER))
                        .or(() -> DateOrder.statedIn(layout.timeHeading()))
                        .orElse(null),
                zone.zone(),
                Keyed.find(SummerTime.class, options.text(LogSetting.SUMMER_TIME))
                        .orElse(layout.time().lacksYear() ? SummerTime.STANDARD : SummerTime.AUTO),
                zone.forced(),
                layout.convention().designYear());
        var instants = new InstantResolver(scan.spool(), scan.sensorCount(), rules, findings);
        long scanned = scan.spool().size();
        RowSpool timed = timed(instants);
        series.forEach(each -> scan.reportCells(each.field()));
        var duplicates = new DuplicateRows(timed.sorted(), scratch);
        duplicates.report(options.skipsBadRows(), findings);
        boolean typical = instants.isTypicalYear() || layout.time().lacksYear();
        RowSpool rows = repeated(duplicates.rows(), zone.zone(), typical);
        var known = new TableConverter.ConversionOptions(
                options.units(),
                options.rain(),
                options.missing(),
                layout.convention().designYear()
                        ? null
                        : layout.statedTemperatureUnit().orElse(null),
                typical || layout.convention().designYear(),
                scan.marks().arePresent(),
                request.hasSeveralLogs());
        var conversion = new TableConverter(series, rows, known, findings);
        String kind = layout.convention().name();
        var report = new TableReport(
                findings.file(),
                sheet,
                (kind.isEmpty() ? "" : kind + ", ") + format,
                layout.headings().isEmpty() ? 0 : layout.headings().get(0).line(),
                layout.time().columns().stream()
                        .map(i -> layout.columns().get(i).name())
                        .toList(),
                zone.describe(),
                scanned,
                conversion.outputs().stream()
                        .map(each -> new TableReport.Use(each.role().key(), each.column(), each.method()))
                        .toList(),
                TableReport.unused(scan, used(conversion)));
        return new ConvertedTable(rows, conversion, scan.marks(), events, report, scratch);
    }

    private static int place(ColumnRole role) {
        return role.target() instanceof Channel channel ? channel.index() : Channel.ALL.size();
    }

    private List<TableField> used(TableConverter conversion) {
        return series.stream()
                .filter(each -> conversion.outputs().stream().anyMatch(output -> output.slot() == each.slot()))
                .map(Series::field)
                .toList();
    }

    private RowSpool timed(InstantResolver instants) {
        var timed = new RowSpool(scratch, TimedRows.FIRST_VALUE + series.size());
        long[] slots = new long[timed.width()];
        boolean daily = scan.hasOnlyDates() && scan.spool().size() > 1 && !scan.allHaveOffsets();
        long total = scan.spool().size() + scan.faults().count();
        instants.forEach(
                (row, time) -> {
                    MarkColumns.RowMarks entry = scan.marks().entry(row.get(TableScanner.MARKS));
                    if (!entry.event().isEmpty()) {
                        events.add(
                                Event.read(Instant.ofEpochMilli(time), entry.event(), NoteText.restore(entry.note())));
                    } else if (daily) {
                        add(timed, slots, row, time, role -> !role.isOfInterval());
                        add(timed, slots, row, time + DAY_MS, ColumnRole::isOfInterval);
                    } else {
                        add(timed, slots, row, time, role -> true);
                    }
                },
                scan.faults());
        timed.seal();
        scan.spool().discard();
        if (!options.skipsBadRows()) {
            scan.faults().requireFew(total, "row", findings);
        }
        scan.faults().report("row", "left out", findings);
        if (daily) {
            findings.warn("there is one row a day, which hides the frosts of the nights. A day's rain and sun are"
                    + " counted at its end");
        }
        return timed;
    }

    private void add(RowSpool timed, long[] slots, RowSpool.Cursor row, long time, Predicate<ColumnRole> wanted) {
        int sensor = StampedRows.series(row);
        boolean any = row.get(TableScanner.MARKS) > 0;
        for (Series each : series) {
            boolean own = each.field().series() == sensor && wanted.test(each.role());
            slots[each.slot()] =
                    own ? row.get(TableScanner.FIRST_FIELD + each.field().slot()) : TimedRows.NO_VALUE;
            any |= !Double.isNaN(Double.longBitsToDouble(slots[each.slot()]));
        }
        if (any) {
            slots[TimedRows.TIME] = time;
            slots[TimedRows.LINE] = StampedRows.line(row);
            slots[TimedRows.MARKS] = row.get(TableScanner.MARKS);
            timed.add(slots);
        }
    }

    private RowSpool repeated(RowSpool rows, ZoneId zone, boolean typical) {
        Optional<Integer> years = options.find(LogSetting.YEARS).map(Integer::valueOf);
        Optional<Integer> start = options.find(LogSetting.START_YEAR).map(Integer::valueOf);
        if (rows.size() == 0 || (years.isEmpty() && start.isEmpty() && !typical)) {
            return rows;
        }
        var repeat = new YearRepeat(rows, zone);
        if (years.isEmpty() && start.isEmpty()) {
            findings.warn("it is a typical year and not a record, so it is laid on the year " + repeat.firstYear()
                    + ". Choose another with --start-year, and repeat it with --years");
            return rows;
        }
        if (!repeat.isOneYear()) {
            findings.warn("it does not hold exactly one year, so --years and --start-year do not apply to it");
            return rows;
        }
        int first = start.orElse(repeat.firstYear());
        int count = years.orElse(1);
        if ((long) count * rows.size() > LogLimits.LINES) {
            throw findings.refusal(
                    count + " years of it are more than the limit of " + LogLimits.LINES + " rows. Give fewer --years");
        }
        findings.warn("its one year is laid on " + Numbers.count(count, "year") + " from " + first
                + " on, so the dates are not those of a record");
        return repeat.repeated(first, count, scratch);
    }
}
