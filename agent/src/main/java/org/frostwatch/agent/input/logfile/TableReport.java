package org.frostwatch.agent.input.logfile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.frostwatch.agent.input.logfile.column.Column;
import org.frostwatch.agent.input.logfile.column.ColumnRole;
import org.frostwatch.agent.input.logfile.column.HeadingMeaning;
import org.frostwatch.agent.input.logfile.column.TableField;
import org.frostwatch.agent.input.logfile.scan.TableScanner;

/**
 * How one table of a file was understood.
 *
 * @param sheet empty unless the file is a workbook or a zip file
 * @param headingLine 0 if the file has no heading
 * @param time the columns of the time
 * @param rows those with a time and a number
 */
public record TableReport(
        String file,
        String sheet,
        String format,
        int headingLine,
        List<String> time,
        String zone,
        long rows,
        List<Use> used,
        List<Unused> unused) {

    /** A column that gives a channel or a probe. */
    public record Use(String channel, String column, String unit) {}

    /** A column, or a sensor in it, that gives nothing. */
    public record Unused(String column, String reason) {}

    static List<Unused> unused(TableScanner scan, Collection<TableField> used) {
        List<TableField> fields = scan.fields();
        List<Unused> unused = new ArrayList<>();
        Map<Integer, List<TableField>> byColumn = fields.stream()
                .collect(Collectors.groupingBy(each -> each.column().index()));
        for (Column column : scan.layout().columns()) {
            for (TableField field : byColumn.getOrDefault(column.index(), List.of())) {
                if (!used.contains(field)) {
                    unused.add(new Unused(field.name(), reason(field)));
                }
            }
            boolean serves = scan.layout().time().columns().contains(column.index())
                    || scan.labels().contains(column)
                    || scan.marks().includes(column);
            boolean blank =
                    column.cells().isEmpty() && !scan.layout().headings().isEmpty();
            if (!byColumn.containsKey(column.index()) && !serves && !blank) {
                HeadingMeaning meaning = HeadingMeaning.of(column.heading());
                boolean counter = scan.layout().isCounter(column);
                unused.add(new Unused(
                        column.name(),
                        counter ? "the row's number" : meaning.isUseful() ? "it has no numbers" : meaning.whyNot()));
            }
        }
        return unused;
    }

    private static String reason(TableField field) {
        ColumnRole role = field.meaning().role();
        if (role == null) {
            return field.meaning().whyNot();
        }
        if (field.count() == 0) {
            return "it has no numbers";
        }
        return role.isHelper() ? "not needed" : "not taken as " + role.key();
    }
}
