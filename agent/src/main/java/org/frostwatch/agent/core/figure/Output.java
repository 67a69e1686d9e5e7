package org.frostwatch.agent.core.figure;

import java.util.Set;

/** Where a figure is published. */
public enum Output {
    /** The topic {@code state}, as the next is the topic {@code alert}. Both round. */
    STATE,
    ALERT,
    /** What {@code --json} prints, and what {@code compare --json} adds for each wall. Neither rounds. */
    JSON,
    COMPARE,
    /** The columns of {@code --out}. */
    OUT;

    static Set<Output> in(Output... outputs) {
        return Set.of(outputs);
    }
}
