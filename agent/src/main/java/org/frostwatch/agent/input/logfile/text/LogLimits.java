package org.frostwatch.agent.input.logfile.text;

/** The sizes beyond which a log is refused. Each is far above real use, and is stated in docs/logs.md. */
public final class LogLimits {
    /** Of a file, and of what it unpacks to. */
    public static final long BYTES = 2L << 30;

    /** Logs pack to between a third and a fiftieth. More is a file made to exhaust its reader. */
    public static final int PACKING_RATIO = 200;

    /** Of what has to be held whole: JSON, a piped zip file, the texts of a workbook, a small table. */
    public static final int HELD_BYTES = 32 << 20;

    public static final int LINE_BYTES = 1 << 20;
    public static final int LINES = 50_000_000;
    public static final int COLUMNS = 2000;

    /** Rows that are searched for the start of a table. */
    public static final int HEAD_ROWS = 600;

    public static final int TABLES = 200;

    /** Columns of values, times the sensors or quantities that the rows of one table name. */
    public static final int SERIES = 4000;

    private LogLimits() {}
}
