package org.frostwatch.agent.core.toml;

import java.util.ArrayList;
import java.util.List;

/**
 * A TOML text with its long runs of blank and comment lines cut short. The parser's time grows with the square of such
 * a run: 4000 lines, as in a table that was commented out, take it half a minute.
 */
final class CondensedToml {
    private static final int LONGEST_RUN = 10;

    private final StringBuilder text = new StringBuilder();
    private final List<Integer> originalLines = new ArrayList<>();

    CondensedToml(String original) {
        String[] lines = original.split("\n", -1);
        boolean inLongString = false;
        int run = 0;
        for (int i = 0; i < lines.length; i++) {
            String line = lines[i].strip();
            boolean idle = !inLongString && (line.isEmpty() || line.startsWith("#"));
            run = idle ? run + 1 : 0;
            inLongString ^= !idle && line.split("\"\"\"|'''", -1).length % 2 == 0;
            if (run <= LONGEST_RUN || i == lines.length - 1) {
                text.append(i == 0 ? "" : "\n").append(lines[i]);
                originalLines.add(i + 1);
            }
        }
    }

    String text() {
        return text.toString();
    }

    /** Lines count from 1. */
    int originalLine(int line) {
        return originalLines.get(Math.min(line, originalLines.size()) - 1);
    }
}
