package org.frostwatch.agent.input.logfile.time;

import org.frostwatch.agent.input.logfile.series.RowSpool;

/** The slots of a spooled row whose stamp is still as written. */
public final class StampedRows {
    public static final int DATE = 0;
    public static final int CLOCK = 1;

    /** The line, and above it the number of the series: the sensor or quantity that the row names, or 0. */
    public static final int PLACE = 2;

    public static final int FIRST_VALUE = 3;

    private StampedRows() {}

    public static long place(int line, int series) {
        return (long) series << 32 | line;
    }

    public static int line(RowSpool.Cursor row) {
        return (int) row.get(PLACE);
    }

    public static int series(RowSpool.Cursor row) {
        return (int) (row.get(PLACE) >> 32);
    }
}
