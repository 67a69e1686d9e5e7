package org.frostwatch.agent.input.logfile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.input.logfile.column.Choice;
import org.frostwatch.agent.input.logfile.column.Field;
import org.frostwatch.agent.input.logfile.column.Role;
import org.frostwatch.agent.input.logfile.scan.Scan;
import org.frostwatch.agent.input.logfile.text.Findings;

/** The options for one set of logs, and which of them have found what they name. */
final class Request {
    private final LogOptions options;
    private final int logCount;
    private final boolean anyInside;
    private final Set<Role> foundColumns = new HashSet<>();
    private final Set<String> found = new HashSet<>();
    private final Set<String> seenNames = new LinkedHashSet<>();

    Request(LogOptions options, int logCount, boolean anyInside) {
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

    Scan.Wishes scanWishes(boolean inside) {
        return new Scan.Wishes(columns(inside), options.timeColumn(), options.decimal(), options.skipsBadRows());
    }

    Map<Role, Field> choose(Scan scan, boolean inside, Findings findings) {
        // An exported log says all there is to say, whatever a site file says of the logger's own files.
        boolean exported = scan.marks().arePresent();
        Map<Role, String> columns = new LinkedHashMap<>(columns(inside));
        columns.values().removeIf(name -> exported && !Choice.NONE.equalsIgnoreCase(name));
        var wishes = new Choice.Wishes(columns, exported ? "" : options.text("select"), inside, hasSeveralLogs());
        var choice = new Choice(scan.fields(), wishes, findings);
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
                absent.add("the column " + Findings.quote(name) + " for " + role.key());
            }
        });
        if (!options.timeColumn().isEmpty() && !found.contains("time")) {
            absent.add("the column " + Findings.quote(options.timeColumn()) + " for the time");
        }
        if (!options.text("select").isEmpty() && !found.contains("select")) {
            absent.add("the selected sensor " + Findings.quote(options.text("select")));
        }
        if (!absent.isEmpty() && !seenNames.isEmpty()) {
            throw new BadInputException(
                    files + ": " + absent.get(0) + " is not there. There are " + Findings.list(seenNames));
        }
    }

    /** Where there is an indoor log, the columns of the inside are its, and all others are not. */
    private Map<Role, String> columns(boolean inside) {
        Map<Role, String> columns = new LinkedHashMap<>(options.columns());
        columns.keySet().removeIf(role -> anyInside && role.probe() == null && role.isInside() != inside);
        return columns;
    }
}
