package org.frostwatch.agent.input.logfile;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.input.logfile.table.LogRow;
import org.frostwatch.agent.input.logfile.table.Numerals;
import org.frostwatch.agent.input.logfile.table.OpenedFile;
import org.frostwatch.agent.input.logfile.table.RowReader;
import org.frostwatch.agent.input.logfile.text.FileNotes;
import org.frostwatch.agent.input.logfile.text.LogLimits;

/** Any small table, from text or a workbook, as rows of cells. Headings and preambles are rows like any other. */
public final class SmallTable {
    private static final int MOST_CELLS = 2_000_000;

    private final List<LogRow> rows;
    private final Numerals numerals;

    private SmallTable(List<LogRow> rows) {
        this.rows = List.copyOf(rows);
        numerals = Numerals.of(rows);
    }

    /** One table for each sheet of a workbook, and one for any other file. It refuses a file that is not small. */
    public static List<SmallTable> read(String name, byte[] content) {
        var findings = new FileNotes(name);
        try (OpenedFile source = OpenedFile.open(new ByteArrayInputStream(content), findings)) {
            List<SmallTable> tables = new ArrayList<>();
            long cells = 0;
            long chars = 0;
            for (String part : source.parts()) {
                RowReader all = source.rows(part);
                List<LogRow> rows = new ArrayList<>();
                for (LogRow row = all.next(); row != null; row = all.next()) {
                    rows.add(row);
                    cells += row.cells().size();
                    chars += row.text().length();
                    if (cells > MOST_CELLS || chars > LogLimits.HELD_BYTES) {
                        throw findings.refusal("more than the limit of " + MOST_CELLS + " cells or "
                                + (LogLimits.HELD_BYTES >> 20) + " MiB for a table of this kind");
                    }
                }
                tables.add(new SmallTable(rows));
            }
            return tables;
        } catch (IOException e) {
            throw BadInputException.forFile("read", Path.of(name), e);
        }
    }

    /** The rows that hold any text, each with its line. */
    public List<LogRow> rows() {
        return rows;
    }

    /** The number in a cell, by the decimal mark that the table proves. */
    public OptionalDouble number(String cell) {
        double value = numerals.parse(cell);
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
