package org.frostwatch.agent.core.error;

/** The input was good, but a disk, a broker or another process stood in the way. Exit code 1. */
public class FailureException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public FailureException(String message) {
        super(message);
    }

    public FailureException(String message, Throwable cause) {
        super(message, cause);
    }
}
