package org.frostwatch.agent.core.text;

import java.lang.System.Logger;
import java.util.List;

/** A logger for tests, which keeps each line as the terminal would show it. */
public record LogLines(List<String> lines) implements LineLogger {
    @Override
    public void write(Logger.Level level, String line) {
        lines.add(level == Logger.Level.WARNING ? "warning: " + line : line);
    }
}
