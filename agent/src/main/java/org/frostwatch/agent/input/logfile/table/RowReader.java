package org.frostwatch.agent.input.logfile.table;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.frostwatch.agent.core.host.ReadAhead;
import org.frostwatch.agent.input.logfile.text.LogLimits;
import org.jspecify.annotations.Nullable;

/** Rows, read once from the top. Rows without any text are passed over, and the next few can be looked at first. */
public abstract class RowReader {
    private static final int HEAD_CHARS = 4 << 20;

    private final Deque<LogRow> ahead = new ArrayDeque<>();

    private final Iterator<LogRow> unread = new ReadAhead<>(this::readFilled, row -> 1 + row.length() / 100);

    /** In words, such as "UTF-8 text separated by commas". */
    public abstract String format();

    /** Whether a decimal comma without quotes would have split its cell. */
    public boolean splitsAtCommas() {
        return false;
    }

    abstract @Nullable LogRow read() throws IOException;

    /** The next row, or null at the end. */
    public final @Nullable LogRow next() throws IOException {
        return ahead.isEmpty() ? take() : ahead.pop();
    }

    public final void putBack(LogRow row) {
        ahead.push(row);
    }

    /** The next rows, which stay unread. */
    public final List<LogRow> head() throws IOException {
        long chars = 0;
        while (ahead.size() < LogLimits.HEAD_ROWS && chars < HEAD_CHARS) {
            LogRow row = take();
            if (row == null) {
                break;
            }
            ahead.add(row);
            chars += row.length();
        }
        return List.copyOf(ahead);
    }

    private @Nullable LogRow take() throws IOException {
        try {
            return unread.hasNext() ? unread.next() : null;
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
    }

    private @Nullable LogRow readFilled() {
        try {
            LogRow row = read();
            while (row != null && row.cell(0).isEmpty() && row.filled() == 0) {
                row = read();
            }
            return row;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
