package org.frostwatch.agent.core.text;

import java.lang.System.Logger;
import java.text.MessageFormat;
import java.util.ResourceBundle;
import org.frostwatch.agent.core.error.Causes;
import org.jspecify.annotations.Nullable;

/** A logger that hands on whole lines from INFO upwards. It spares a Pi the classes of a logging framework. */
@FunctionalInterface
public interface LineLogger extends Logger {
    void write(Logger.Level level, String line);

    @Override
    default String getName() {
        return "frostwatch";
    }

    @Override
    default boolean isLoggable(Logger.Level level) {
        return level.getSeverity() >= Logger.Level.INFO.getSeverity();
    }

    @Override
    default void log(Logger.Level level, @Nullable ResourceBundle bundle, String text, @Nullable Throwable cause) {
        if (isLoggable(level)) {
            write(level, cause == null ? text : text + ": " + Causes.describe(cause));
        }
    }

    @Override
    default void log(Logger.Level level, @Nullable ResourceBundle bundle, String text, Object @Nullable ... values) {
        log(level, bundle, values == null ? text : MessageFormat.format(text, values), (Throwable) null);
    }
}
