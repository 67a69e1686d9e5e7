package org.frostwatch.agent.input.sensor.source;

/** What a source knows about a value that its number does not show. */
public enum ValueHint {
    NONE,
    /** This sensor also gives the number when it has not measured, so it counts only if earlier values lead to it. */
    MAYBE_UNMEASURED,
    /** Exactly 0 °C, with nothing to vouch for it. It is held against a steady record, if there is one. */
    LONE_ZERO,
    /** The sensor has not measured. */
    UNMEASURED,
    /** More rain than can have fallen in the time. */
    TOO_MUCH,
    /** No rain, concluded from silence. */
    ASSUMED,
    /** The rain of more than an hour, from a running total. */
    CATCH_UP
}
