package org.frostwatch.agent.adapter.openmeteo;

import java.time.Duration;

/** The weather service gave nothing usable. The message never holds the request, which may carry a key. */
public final class FeedException extends Exception {
    private static final long serialVersionUID = 1;

    private final Duration leastPause;

    FeedException(String message) {
        this(message, Duration.ZERO);
    }

    FeedException(String message, Duration leastPause) {
        super(message);
        this.leastPause = leastPause;
    }

    /** How long the service is to be left alone. */
    Duration leastPause() {
        return leastPause;
    }
}
