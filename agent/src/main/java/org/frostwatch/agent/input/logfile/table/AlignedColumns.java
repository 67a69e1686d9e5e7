package org.frostwatch.agent.input.logfile.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frostwatch.agent.input.logfile.text.LogLimits;

/** Columns with only spaces between. Where a line has too few words or too many, their positions place them. */
final class AlignedColumns {
    private static final Set<String> SUFFIXES = Set.of("a", "p", "am", "pm", "AM", "PM", "a.m.", "p.m.", "UTC");

    private record Word(int start, int end, String text) {}

    private final List<Word> spans = new ArrayList<>();
    private final boolean aligned;
    private final int clockColumn;

    AlignedColumns(List<String> head) {
        List<List<Word>> data = head.stream()
                .map(AlignedColumns::words)
                .filter(AlignedColumns::isData)
                .toList();
        int width = data.stream()
                .collect(Collectors.groupingBy(List::size, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                // The widest that is common: rows with blank cells have fewer words.
                .filter(each -> each.getValue() * 5 >= data.size())
                .mapToInt(Map.Entry::getKey)
                .max()
                .orElse(0);
        data.stream().filter(words -> words.size() == width).forEach(this::widen);
        aligned = IntStream.range(1, width).allMatch(i -> spans.get(i - 1).end < spans.get(i).start);
        clockColumn = IntStream.range(1, width)
                .filter(i -> spans.get(i).text.indexOf(':') > 0)
                .findFirst()
                .orElse(-1);
    }

    List<String> split(String line) {
        List<Word> words = words(line);
        List<String> cells = new ArrayList<>(words.stream().map(Word::text).toList());
        if (words.size() == spans.size() || spans.isEmpty()) {
            return cells;
        }
        if (aligned && line.strip().contains("  ")) {
            return byPosition(words);
        }
        if (words.size() == spans.size() - 1 && clockColumn > 0 && !isData(words)) {
            // One heading stands over both the date and the clock.
            cells.add(clockColumn, "");
            return cells;
        }
        // Nothing tells which cell is the missing one, so the row must not pass for data.
        return List.of(line.strip());
    }

    private void widen(List<Word> words) {
        for (int i = 0; i < words.size(); i++) {
            Word word = words.get(i);
            if (i == spans.size()) {
                spans.add(word);
            }
            Word span = spans.get(i);
            spans.set(i, new Word(Math.min(span.start, word.start), Math.max(span.end, word.end), span.text));
        }
    }

    /** A word belongs to the first column that ends after its start, since headings are aligned to the right. */
    private List<String> byPosition(List<Word> words) {
        List<String> cells = new ArrayList<>(Collections.nCopies(spans.size(), ""));
        int column = 0;
        for (Word word : words) {
            while (column < spans.size() - 1 && spans.get(column).end <= word.start) {
                column++;
            }
            cells.set(column, (cells.get(column) + " " + word.text).strip());
        }
        return cells;
    }

    private static boolean isData(List<Word> words) {
        long numeric = words.stream()
                .filter(word -> Character.isDigit(word.text.charAt(0)) || Numerals.isNumber(word.text))
                .count();
        return numeric >= 2 && 2 * numeric >= words.size();
    }

    /** A unit in brackets, or AM or PM, stays with the word before it. */
    private static List<Word> words(String line) {
        List<Word> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= line.length() && words.size() <= LogLimits.COLUMNS; i++) {
            if (i < line.length() && line.charAt(i) > ' ') {
                continue;
            }
            if (i > start) {
                String text = line.substring(start, i);
                Word last = words.isEmpty() ? null : words.get(words.size() - 1);
                if (last != null && last.end + 1 == start && follows(last.text, text)) {
                    words.set(words.size() - 1, new Word(last.start, i, last.text + " " + text));
                } else {
                    words.add(new Word(start, i, text));
                }
            }
            start = i + 1;
        }
        return words;
    }

    private static boolean follows(String before, String word) {
        return before.indexOf(' ') < 0
                && ("([".indexOf(word.charAt(0)) >= 0
                        ? "([".indexOf(before.charAt(0)) < 0
                        : before.indexOf(':') > 0 && SUFFIXES.contains(word));
    }
}
