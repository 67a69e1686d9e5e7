package org.frostwatch.agent.core.reading;

import org.frostwatch.agent.core.text.Keyed;

/** What the checks made of a value. A doubtful value is used; one that cannot be true is stored and never used. */
public enum QualityFlag implements Keyed {
    GOOD(true),
    /** Unchanged for longer than weather usually is. */
    STUCK(true),
    /** Humidity that has been near 100 % for so long that the sensor may have drifted. */
    SATURATED(true),
    /** A sharp change that later values bore out. */
    JUMP(true),
    /** No rain, concluded from a gauge that is online and silent. */
    ASSUMED(true),
    /** The rain that a running total has gained since a figure of over an hour before. */
    CATCH_UP(true),
    OUT_OF_RANGE(false),
    /** A change faster than weather can make. */
    SPIKE(false),
    /** What the chip reports when it has not measured. */
    POWER_ON(false),
    /** Taken out by a person, with {@code strike}. */
    STRUCK(false),
    /** From an input that is in doubt. Solving finds this anew each time, so it is never stored. */
    DOUBTED(false);

    private final boolean usable;

    QualityFlag(boolean usable) {
        this.usable = usable;
    }

    public boolean usable() {
        return usable;
    }
}
