package org.frostwatch.solver;

/** No time step, however short, would converge. The wall is as it was before the advance that threw this. */
public final class ConvergenceException extends RuntimeException {
    private static final long serialVersionUID = 1;

    ConvergenceException(String message) {
        super(message);
    }
}
