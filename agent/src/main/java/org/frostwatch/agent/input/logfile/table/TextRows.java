package org.frostwatch.agent.input.logfile.table;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.frostwatch.agent.input.logfile.text.FileNotes;
import org.frostwatch.agent.input.logfile.text.LineReader;
import org.frostwatch.agent.input.logfile.text.LogLimits;
import org.jspecify.annotations.Nullable;

/**
 * Rows of a text, with the separator that yields the most numbers. A CSV library does not serve here: a stray quote
 * in a preamble would swallow the rows after it, and aligned columns are no CSV at all.
 */
final class TextRows extends RowReader {
    /** In the order that settles a tie: a comma may be a decimal mark, and the others may not. */
    private static final String SEPARATORS = "\t;|,";

    private static final List<String> SEPARATOR_NAMES = List.of("tabs", "semicolons", "bars", "commas");
    private static final int SNIFFED_CHARS = 1 << 20;
    private static final int SCORED_LINES = 60;
    private static final int LINES_IN_CELL = 20;

    private record SplitLine(int number, String text, boolean unended) {}

    private final LineReader lines;
    private final FileNotes findings;
    private final Deque<SplitLine> pending = new ArrayDeque<>();
    private final char separator;
    private final @Nullable AlignedColumns aligned;
    private int widest;

    TextRows(LineReader lines, FileNotes findings) throws IOException {
        this.lines = lines;
        this.findings = findings;
        int chars = 0;
        while (pending.size() < LogLimits.HEAD_ROWS && chars < SNIFFED_CHARS && readAhead()) {
            chars += pending.getLast().text.length();
        }
        List<String> head = pending.stream().map(SplitLine::text).toList();
        separator = sniff(head);
        aligned = separator == ' ' ? new AlignedColumns(head) : null;
    }

    @Override
    public String format() {
        int kind = SEPARATORS.indexOf(separator);
        return lines.encoding() + " text separated by " + (kind < 0 ? "spaces" : SEPARATOR_NAMES.get(kind));
    }

    @Override
    public boolean splitsAtCommas() {
        return separator == ',';
    }

    @Override
    @Nullable
    LogRow read() throws IOException {
        if (pending.isEmpty() && !readAhead()) {
            return null;
        }
        SplitLine line = pending.pop();
        List<String> cells = new ArrayList<>(widest);
        if (aligned != null) {
            cells = aligned.split(line.text);
        } else if (!split(line.text, separator, cells)) {
            String joined = withRestOfCell(line.text);
            cells.clear();
            split(joined, separator, cells);
        }
        if (cells.size() > LogLimits.COLUMNS) {
            throw LogRow.tooWide(line.number, findings);
        }
        if (cells.size() > widest) {
            widest = cells.size();
        }
        return new LogRow(line.number, cells, line.unended);
    }

    private boolean readAhead() throws IOException {
        String text = lines.next();
        while (text != null && text.isBlank()) {
            text = lines.next();
        }
        return text != null && pending.add(new SplitLine(lines.number(), text, lines.unended()));
    }

    /** Joins the lines of a quoted cell. A quote that would swallow rows of data is a stray one, and joins nothing. */
    private String withRestOfCell(String start) throws IOException {
        boolean more = true;
        while (more && pending.size() < LINES_IN_CELL) {
            more = readAhead();
        }
        var joined = new StringBuilder(start);
        int taken = 0;
        for (SplitLine line : pending) {
            int quote = line.text.indexOf('"');
            String inside = quote < 0 ? line.text : line.text.substring(0, quote);
            boolean opensCell = quote == 0 && line.text.length() > 1 && line.text.charAt(1) != separator;
            if (++taken > LINES_IN_CELL || opensCell || numbers(List.of(inside), separator) > 0) {
                break;
            }
            if (split(joined.append(' ').append(line.text).toString(), separator, new ArrayList<>())) {
                for (int i = 0; i < taken; i++) {
                    pending.pop();
                }
                return joined.toString();
            }
        }
        return start;
    }

    private static char sniff(List<String> head) {
        // The last lines, because a preamble follows no rule.
        List<String> scored = head.subList(Math.max(0, head.size() - SCORED_LINES), head.size());
        char best = ',';
        int most = 0;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            int numbers = numbers(scored, SEPARATORS.charAt(i));
            if (numbers > most) {
                best = SEPARATORS.charAt(i);
                most = numbers;
            }
        }
        // A table of compass points has no numbers, and one remark may be full of another separator.
        if (most == 0 || !standsInAll(best, scored)) {
            for (int i = 0; i < SEPARATORS.length(); i++) {
                char other = SEPARATORS.charAt(i);
                if (other != best
                        && splitsEvenly(other, scored)
                        && (most == 0 || other != ',' || !commasAreDecimal(scored))) {
                    return other;
                }
            }
        }
        // Spaces also stand inside cells, so they separate only if nothing else does so in most lines.
        char chosen = best;
        long separated =
                scored.stream().filter(line -> line.indexOf(chosen) >= 0).count();
        boolean doubtful = most == 0 || 2 * separated < scored.size() || (best == ',' && commasAreDecimal(scored));
        return doubtful && numbers(scored, ' ') > most ? ' ' : best;
    }

    private static boolean standsInAll(char separator, List<String> lines) {
        return lines.stream().allMatch(line -> line.indexOf(separator) >= 0);
    }

    private static boolean splitsEvenly(char separator, List<String> lines) {
        Set<Integer> widths = new HashSet<>();
        for (String line : lines) {
            List<String> cells = new ArrayList<>();
            split(line, separator, cells);
            widths.add(cells.size());
        }
        return widths.size() == 1 && !widths.contains(1);
    }

    private static boolean commasAreDecimal(List<String> lines) {
        long separating = lines.stream()
                .filter(line -> Arrays.stream(line.split("\\s+", -1))
                        .anyMatch(word -> word.indexOf(',') >= 0 && !Numerals.isNumber(word)))
                .count();
        return 2 * separating < lines.size();
    }

    private static int numbers(List<String> lines, char separator) {
        int count = 0;
        List<String> cells = new ArrayList<>();
        for (String line : lines) {
            cells.clear();
            split(line, separator, cells);
            for (int i = 0; cells.size() > 1 && i < cells.size(); i++) {
                count += Numerals.isQuantity(cells.get(i)) ? 1 : 0;
            }
        }
        return count;
    }

    /** Adds the cells of a line, and tells whether every quote was closed. */
    private static boolean split(String line, char separator, List<String> cells) {
        int from = 0;
        while (from <= line.length() && cells.size() <= LogLimits.COLUMNS) {
            int start = from;
            while (start < line.length() && line.charAt(start) == ' ' && separator != ' ') {
                start++;
            }
            boolean quoted = start < line.length() && line.charAt(start) == '"';
            int close = quoted ? closingQuote(line, start) : start;
            if (close < 0) {
                cells.add(line.substring(start));
                return false;
            }
            // Cells are too short for indexOf to pay.
            int end = close;
            while (end < line.length() && line.charAt(end) != separator) {
                end++;
            }
            String cell = quoted
                    ? line.substring(start + 1, close).replace("\"\"", "\"") + line.substring(close + 1, end)
                    : line.substring(start, end);
            cells.add(cell.strip());
            from = end + 1;
        }
        return true;
    }

    private static int closingQuote(String line, int open) {
        int quote = line.indexOf('"', open + 1);
        while (quote >= 0 && line.startsWith("\"\"", quote)) {
            quote = line.indexOf('"', quote + 2);
        }
        return quote;
    }
}
