package org.frostwatch.agent.input.logfile.table;

import java.util.List;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.input.logfile.text.FileNotes;
import org.frostwatch.agent.input.logfile.text.LogLimits;

/**
 * The cells of one line, trimmed.
 *
 * @param unended the file ends in this row without a line end, so it may have been cut off
 */
public record LogRow(int line, List<String> cells, boolean unended) {
    public LogRow(int line, List<String> cells) {
        this(line, cells, false);
    }

    /** Empty where the row has no such column. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** The number of cells that are not empty. */
    public int filled() {
        int count = 0;
        for (String cell : cells) {
            count += cell.isEmpty() ? 0 : 1;
        }
        return count;
    }

    /** In characters, with one between the cells. */
    int length() {
        int length = cells.size();
        for (int i = 0; i < cells.size(); i++) {
            length += cells.get(i).length();
        }
        return length;
    }

    public String text() {
        return String.join(" ", cells).strip();
    }

    static BadInputException tooWide(int line, FileNotes findings) {
        return findings.refusal(line, "more than the limit of " + LogLimits.COLUMNS + " columns");
    }
}
