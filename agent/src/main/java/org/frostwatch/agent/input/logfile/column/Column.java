package org.frostwatch.agent.input.logfile.column;

import java.util.List;

/**
 * A column of a table.
 *
 * @param name as it is shown to the user
 * @param heading all that is written above it or, where that is a code, what the code stands for
 * @param cells the cells of the heading, each of which names it too
 */
public record Column(int index, String name, String heading, List<String> cells) {
    private static final int SHORTEST_PART = 4;

    /** Whether the text is its number from 1, or one of its names. */
    public boolean isCalled(String text) {
        if (isNumber(text)) {
            return Integer.parseInt(text) == index + 1;
        }
        return name.equalsIgnoreCase(text)
                || String.join(" ", cells).equalsIgnoreCase(text)
                || cells.stream().anyMatch(text::equalsIgnoreCase);
    }

    public boolean mayBeCalled(String text) {
        return isCalled(text) || isPart(text, String.join(" ", cells));
    }

    /** Whether the text is whole words of a name, and long enough not to be so by chance. */
    static boolean isPart(String text, String name) {
        String words = HeadingWords.of(text).toString();
        return text.length() >= SHORTEST_PART
                && !words.isEmpty()
                && HeadingWords.of(name).has(" " + words + " ");
    }

    private static boolean isNumber(String text) {
        return !text.isEmpty() && text.length() <= 4 && text.chars().allMatch(c -> c >= '0' && c <= '9');
    }
}
