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
    OUT_OF_RANGE(false),
    /** A change faster than weather can make. */
    SPIKE(false),
    /** What the chip reports when it has not measured. */
    POWER_ON(false);

    private final boolean usable;

    QualityFlag(boolean usable) {
        this.usable = usable;
    }

    public boolean usable() {
        return usable;
    }
}
