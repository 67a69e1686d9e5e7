package org.frostwatch.agent.core.figure;

/** Where a figure is published. */
public enum Output {
    /** The topic {@code state}, as the next is the topic {@code alert}. Both round. */
    STATE,
    ALERT,
    /** What {@code --json} prints, and what {@code compare --json} adds for each wall. Neither rounds. */
    JSON,
    COMPARE,
    /** The columns of {@code --out}. */
    OUT,
    /** What {@code status --json} adds, as the next is what {@code fleet} adds to each site's state. */
    STATUS,
    FLEET
}
