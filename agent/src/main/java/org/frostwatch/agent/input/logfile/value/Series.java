package org.frostwatch.agent.input.logfile.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.frostwatch.agent.input.logfile.column.ColumnRole;
import org.frostwatch.agent.input.logfile.column.TableField;
import org.frostwatch.agent.input.logfile.series.RowSpool;
import org.frostwatch.agent.input.logfile.series.StepHistogram;
import org.frostwatch.agent.input.logfile.series.TimedRows;
import org.frostwatch.agent.input.logfile.text.FileNotes;

/** One chosen field of a table, and what a pass over its rows has shown. */
public final class Series {
    private static final int SAMPLED_ROWS = 1000;

    private final ColumnRole role;
    private final TableField field;
    private final int slot;
    private final StepHistogram steps = new StepHistogram();
    private final List<long[]> sample = new ArrayList<>();
    private long stride = 1;
    private long untilSampled;
    private long lastTime = Long.MIN_VALUE;
    private double max = Double.NEGATIVE_INFINITY;

    /**
     * Starts a series whose rows are still to be seen.
     *
     * @param slot its place in {@link TimedRows}
     */
    public Series(ColumnRole role, TableField field, int slot) {
        this.role = role;
        this.field = field;
        this.slot = slot;
    }

    static void survey(List<Series> all, RowSpool rows) {
        for (Series series : all) {
            series.stride = series.field.count() / SAMPLED_ROWS + 1;
        }
        Series[] each = all.toArray(new Series[0]);
        RowSpool.Cursor row = rows.cursor();
        while (row.next()) {
            for (Series series : each) {
                series.see(row, rows.width());
            }
        }
    }

    public ColumnRole role() {
        return role;
    }

    public TableField field() {
        return field;
    }

    public int slot() {
        return slot;
    }

    /** The usual time from one value to the next, or 0 if there is only one. */
    public long usualMs() {
        return steps.usual();
    }

    String name() {
        return FileNotes.quote(field.name());
    }

    /** Of the numbers as written, without codes. */
    double max() {
        return max;
    }

    /** Rows from all over the table in which this has a value that is no code. */
    List<long[]> sample() {
        return sample;
    }

    double[] sortedSample() {
        double[] values = new double[sample.size()];
        Arrays.setAll(values, i -> in(sample.get(i)));
        Arrays.sort(values);
        return values;
    }

    double in(long[] row) {
        return Double.longBitsToDouble(row[slot]);
    }

    private void see(RowSpool.Cursor row, int width) {
        double value = row.value(slot);
        if (Double.isNaN(value)) {
            return;
        }
        long time = row.get(TimedRows.TIME);
        if (lastTime != Long.MIN_VALUE) {
            steps.add(time - lastTime);
        }
        lastTime = time;
        if ((--untilSampled <= 0 || value > max) && !MissingCodes.looksLikeCode(value)) {
            max = Math.max(max, value);
            if (untilSampled <= 0) {
                untilSampled = stride;
                long[] copy = new long[width];
                TimedRows.copy(row, copy);
                sample.add(copy);
            }
        }
    }
}
