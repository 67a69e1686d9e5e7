package org.frostwatch.agent.input.sensor.port;

import java.io.IOException;

/** A failure whose message says, in whole sentences, what is wrong and how to mend it. */
public final class AdviceException extends IOException {
    private static final long serialVersionUID = 1;

    public AdviceException(String message) {
        super(message);
    }

    public AdviceException(String message, Throwable cause) {
        super(message, cause);
    }
}
