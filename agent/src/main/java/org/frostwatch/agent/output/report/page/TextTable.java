package org.frostwatch.agent.output.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.frostwatch.agent.output.format.SummaryText;

/** A table for a terminal, with a row for each item. */
public final class TextTable<T> {
    private record TextColumn<T>(String heading, boolean words, Function<T, String> cell) {}

    private final List<T> rows;
    private final List<TextColumn<T>> columns = new ArrayList<>();

    public TextTable(List<T> rows) {
        this.rows = rows;
    }

    public TextTable<T> words(String heading, Function<T, String> cell) {
        columns.add(new TextColumn<>(heading, true, cell.andThen(SummaryText::plain)));
        return this;
    }

    public TextTable<T> number(String heading, int decimals, ToDoubleFunction<T> value) {
        return figure(heading, each -> {
            double figure = value.applyAsDouble(each);
            return Double.isNaN(figure) ? "-" : Wording.number(figure, decimals).replace("\u00a0", "");
        });
    }

    /** A number that is already text. */
    public TextTable<T> figure(String heading, Function<T, String> cell) {
        columns.add(new TextColumn<>(heading, false, cell));
        return this;
    }

    /** With an empty line after it; nothing if it has no rows. */
    public String text() {
        List<List<String>> lines = Stream.<List<String>>generate(ArrayList::new)
                .limit(rows.size() + 1L)
                .toList();
        for (TextColumn<T> column : columns) {
            List<String> cells = Stream.concat(
                            Stream.of(column.heading()), rows.stream().map(column.cell()))
                    .toList();
            int width = cells.stream().mapToInt(String::length).max().orElseThrow();
            for (int line = 0; line < cells.size(); line++) {
                String room = " ".repeat(width - cells.get(line).length());
                lines.get(line).add(column.words() ? cells.get(line) + room : room + cells.get(line));
            }
        }
        return rows.isEmpty()
                ? ""
                : lines.stream()
                        .map(line -> String.join("  ", line).stripTrailing())
                        .collect(Collectors.joining("\n", "", "\n\n"));
    }
}
