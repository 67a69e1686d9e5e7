package org.frostwatch.agent.input.sensor.wired;

import java.io.IOException;

/** The driver of a sensor that measures when asked. One thread uses it, and it may block. */
interface Chip {
    /** Measures once, and never repeats an old value. After a failure, the next call starts the chip afresh. */
    ChipResult measure() throws IOException, InterruptedException;

    /** What to tell a person about a failure that has no advice of its own. */
    String explain(String cause);

    default long retryPauseMs() {
        return 50;
    }
}
