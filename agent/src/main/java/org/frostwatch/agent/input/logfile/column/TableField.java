package org.frostwatch.agent.input.logfile.column;

import java.util.List;

/**
 * One series of values in a table: a column or, where the rows name their sensor or quantity, its rows of one name.
 *
 * @param series the number of that name
 * @param labels the cells that give that name
 * @param heading all that says what the values are, including any unit in their cells
 * @param slot its place among the values that were kept of each row
 */
public record TableField(
        Column column,
        int series,
        List<String> labels,
        String name,
        String heading,
        HeadingMeaning meaning,
        int slot,
        long count) {

    public HeadingWords words() {
        return HeadingWords.of(heading);
    }

    boolean isCalled(String text) {
        return name.equalsIgnoreCase(text) || column.isCalled(text) || hasLabel(text);
    }

    boolean mayBeCalled(String text) {
        return column.mayBeCalled(text) || Column.isPart(text, name);
    }

    boolean hasLabel(String text) {
        return labels.stream().anyMatch(text::equalsIgnoreCase);
    }

    /** Whether these whole words are anywhere in its names. */
    boolean mentions(String text) {
        return HeadingWords.of(String.join(" ", labels) + " " + String.join(" ", column.cells()))
                .has(" " + HeadingWords.of(text) + " ");
    }
}
