package org.frostwatch.agent.core.error;

import java.io.IOException;
import java.nio.file.Path;

/** A file, key or option that the user must mend. The message names the place, the cause and the cure. Exit code 2. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** For a file that the user named and that cannot be opened. */
    public static BadInputException forFile(String action, Path file, IOException cause) {
        return new BadInputException("cannot " + action + " " + file + ": " + Causes.describe(cause), cause);
    }
}
