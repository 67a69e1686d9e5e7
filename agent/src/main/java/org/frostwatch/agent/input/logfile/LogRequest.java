package org.frostwatch.agent.input.logfile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.input.logfile.column.ColumnChooser;
import org.frostwatch.agent.input.logfile.column.ColumnRole;
import org.frostwatch.agent.input.logfile.column.TableField;
import org.frostwatch.agent.input.logfile.scan.TableScanner;
import org.frostwatch.agent.input.logfile.text.FileNotes;

/** The options for one set of logs, and which of them have found what they name. */
final class LogRequest {
    private final LogOptions options;
    private final int logCount;
    private final boolean anyInside;
    private final Set<ColumnRole> foundColumns = new HashSet<>();
    private final Set<String> found = new HashSet<>();
    private final Set<String> seenNames = new LinkedHashSet<>();

    LogRequest(LogOptions options, int logCount, boolean anyInside) {
        this.options = options;
        this.logCount = logCount;
        this.anyInside = anyInside;
    }

    LogOptions options() {
        return options;
    }

    boolean hasSeveralLogs() {
        return logCount > 1;
    }

    TableScanner.ScanOptions scanWishes(boolean inside) {
        return new TableScanner.ScanOptions(
                columns(inside), options.timeColumn(), options.decimal(), options.skipsBadRows());
    }

    Map<ColumnRole, TableField> choose(TableScanner scan, boolean inside, FileNotes findings) {
        // An exported log says all there is to say, whatever a site file says of the logger's own files.
        boolean exported = scan.marks().arePresent();
        Map<ColumnRole, String> columns = new LinkedHashMap<>(columns(inside));
        columns.values().removeIf(name -> exported && !ColumnChooser.NONE.equalsIgnoreCase(name));
        var wanted = new ColumnChooser.ColumnOptions(
                columns, exported ? "" : options.text(LogSetting.SELECT), inside, hasSeveralLogs());
        var choice = new ColumnChooser(scan.fields(), wanted, findings);
        foundColumns.addAll(choice.named());
        if (choice.selects()) {
            found.add("select");
        }
        if (scan.layout().hasTimeColumn(options.timeColumn())) {
            found.add("time");
        }
        if (!exported) {
            scan.layout().columns().forEach(column -> seenNames.add(column.name()));
            scan.fields().forEach(field -> seenNames.add(field.name()));
        }
        return choice.chosen();
    }

    /** Refuses a name that no log has, since reading on would hide a typing error. */
    void requireFound(String files) {
        List<String> absent = new ArrayList<>();
        options.columns().forEach((role, name) -> {
            if (!foundColumns.contains(role)) {
                absent.add("the column " + FileNotes.quote(name) + " for " + role.key());
            }
        });
        if (!options.timeColumn().isEmpty() && !found.contains("time")) {
            absent.add("the column " + FileNotes.quote(options.timeColumn()) + " for the time");
        }
        if (!options.text(LogSetting.SELECT).isEmpty() && !found.contains("select")) {
            absent.add("the selected sensor " + FileNotes.quote(options.text(LogSetting.SELECT)));
        }
        if (!absent.isEmpty() && !seenNames.isEmpty()) {
            throw new BadInputException(
                    files + ": " + absent.get(0) + " is not there. There are " + FileNotes.list(seenNames));
        }
    }

    /** Where there is an indoor log, the columns of the inside are its, and all others are not. */
    private Map<ColumnRole, String> columns(boolean inside) {
        Map<ColumnRole, String> columns = new LinkedHashMap<>(options.columns());
        columns.keySet().removeIf(role -> anyInside && !(role.target() instanceof Probe) && role.isInside() != inside);
        return columns;
    }
}
