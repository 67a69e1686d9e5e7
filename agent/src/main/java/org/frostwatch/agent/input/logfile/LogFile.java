package org.frostwatch.agent.input.logfile;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipException;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.error.Causes;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.input.logfile.column.ColumnRole;
import org.frostwatch.agent.input.logfile.column.TableField;
import org.frostwatch.agent.input.logfile.layout.LayoutFinder;
import org.frostwatch.agent.input.logfile.layout.TableLayout;
import org.frostwatch.agent.input.logfile.scan.TableScanner;
import org.frostwatch.agent.input.logfile.series.BlockStorage;
import org.frostwatch.agent.input.logfile.table.LogRow;
import org.frostwatch.agent.input.logfile.table.OpenedFile;
import org.frostwatch.agent.input.logfile.table.RowReader;
import org.frostwatch.agent.input.logfile.text.FileNotes;
import org.frostwatch.agent.input.logfile.text.LogLimits;

/** Reads the tables of one file: one as a rule, but a workbook has sheets, and a text may change its heading. */
final class LogFile {
    private final LogRequest request;
    private final boolean inside;
    private final BlockStorage scratch;
    private final FileNotes findings;
    private final List<ConvertedTable> parts = new ArrayList<>();
    private final Set<String> idleColumns = new LinkedHashSet<>();
    private int tables;
    private String firstText = "";

    private LogFile(LogRequest request, boolean inside, BlockStorage scratch, FileNotes findings) {
        this.request = request;
        this.inside = inside;
        this.scratch = scratch;
        this.findings = findings;
    }

    /** @param name a path, or {@code -} for standard input */
    static List<ConvertedTable> read(
            String name,
            InputStream stdin,
            LogRequest request,
            boolean inside,
            BlockStorage scratch,
            FileNotes findings) {
        var file = new LogFile(request, inside, scratch, findings);
        try (OpenedFile source =
                "-".equals(name) ? OpenedFile.open(stdin, findings) : OpenedFile.open(Path.of(name), findings)) {
            for (String sheet : file.sheets(source)) {
                file.readSheet(sheet, source.rows(sheet));
            }
        } catch (ZipException | EOFException e) {
            throw findings.refusal("the packed file is damaged or cut off: " + Causes.describe(e));
        } catch (IOException | InvalidPathException e) {
            throw new BadInputException("cannot read " + findings.file() + ": " + Causes.describe(e), e);
        }
        file.requireReadings();
        file.requireOneSensor();
        return file.parts;
    }

    private List<String> sheets(OpenedFile source) {
        List<String> all = source.parts();
        String wanted = request.options().text(LogSetting.SHEET);
        if (wanted.isEmpty() || all.equals(List.of(""))) {
            return all;
        }
        return all.stream()
                .filter(wanted::equalsIgnoreCase)
                .findFirst()
                .or(() -> IntStream.range(0, all.size())
                        .filter(i -> wanted.equals(Integer.toString(i + 1)))
                        .mapToObj(all::get)
                        .findFirst())
                .map(List::of)
                .orElseThrow(() -> findings.refusal(
                        "there is no sheet " + FileNotes.quote(wanted) + ", only " + FileNotes.list(all)));
    }

    private void readSheet(String sheet, RowReader rows) throws IOException {
        List<LogRow> head = rows.head();
        firstText = firstText.isEmpty() && !head.isEmpty() ? head.get(0).text() : firstText;
        TableLayout layout =
                new LayoutFinder(head, request.options().timeColumn()).best().orElse(null);
        ZoneId stated = null;
        while (layout != null) {
            if (++tables > LogLimits.TABLES) {
                throw findings.refusal("more than the limit of " + LogLimits.TABLES + " tables");
            }
            var scan = new TableScanner(layout, rows, request.scanWishes(inside), scratch, findings);
            Map<ColumnRole, TableField> chosen = request.choose(scan, inside, findings);
            if (scan.spool().size() > 0
                    && (scan.marks().arePresent() || chosen.keySet().stream().anyMatch(role -> !role.isHelper()))) {
                parts.add(new TableReader(scan, chosen, request, scratch, findings).read(sheet, rows.format(), stated));
            } else {
                passOver(scan, sheet);
            }
            stated = layout.statedZone().orElse(stated);
            layout = scan.following().orElse(null);
        }
    }

    private void passOver(TableScanner scan, String sheet) {
        if (scan.spool().size() == 0
                && scan.layout().namesReadings()
                && parts.isEmpty()
                && !request.options().skipsBadRows()) {
            scan.faults().requireFew(scan.faults().count(), "row", findings);
        }
        scan.spool().discard();
        TableReport.unused(scan, List.of()).stream()
                .map(each -> FileNotes.quote(each.column()) + " (" + each.reason() + ")")
                .forEach(idleColumns::add);
        if (sheet.isEmpty()) {
            findings.warn("the table from line " + scan.layout().sample().get(0).line()
                    + " on has no channel, and is left out");
        }
    }

    private void requireReadings() {
        if (!parts.isEmpty()) {
            return;
        }
        if (firstText.isEmpty()) {
            throw findings.refusal("it is empty, so there are no data rows");
        }
        if (tables == 0) {
            throw findings.refusal("no data rows with a date and a time were found in its first " + LogLimits.HEAD_ROWS
                    + " rows. It starts with " + FileNotes.quote(firstText) + ". If the time is a number under an"
                    + " unusual heading, name it with --column time=NAME");
        }
        String key = inside ? Channel.INSIDE_TEMPERATURE.key() : ColumnRole.AIR.key();
        String other = inside ? Channel.INSIDE_HUMIDITY.key() : ColumnRole.HUMIDITY.key();
        throw findings.refusal("no column is known to hold a temperature, a humidity or another channel. Name them, by"
                + " heading or number, with --column " + key + "=NAME --column " + other + "=NAME (under"
                + " [log.columns]). The columns are:"
                + idleColumns.stream().limit(30).map(each -> "\n  " + each).collect(Collectors.joining()));
    }

    /** Sheets that follow each other are one record. Sheets of the same time are different sensors. */
    private void requireOneSensor() {
        for (ConvertedTable one : parts) {
            for (ConvertedTable other : parts) {
                Channel channel = inside ? Channel.INSIDE_TEMPERATURE : Channel.AIR_TEMPERATURE;
                if (!one.report().sheet().equals(other.report().sheet())
                        && one.has(channel)
                        && other.has(channel)
                        && 2 * one.overlapMs(other) > Math.min(one.spanMs(), other.spanMs())) {
                    throw findings.refusal(FileNotes.quote(one.report().sheet()) + " and "
                            + FileNotes.quote(other.report().sheet()) + " both hold " + channel.key()
                            + " for the same time. Choose one with --sheet (sheet under [log])");
                }
            }
        }
    }
}
