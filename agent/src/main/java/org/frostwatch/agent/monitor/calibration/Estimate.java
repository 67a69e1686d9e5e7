package org.frostwatch.agent.monitor.calibration;

import org.frostwatch.agent.core.text.Keyed;

/**
 * What calibration came to for one number.
 *
 * @param value that of the new site file
 * @param spread the standard deviation of the logarithm of the true value over that one
 * @param ensembleSpread the spread with which an ensemble covers the true ice load
 */
public record Estimate(Unknown unknown, Kind kind, double value, double spread, double ensembleSpread) {
    /** What the probes said of it. */
    public enum Kind implements Keyed {
        /** Fitted, to about half of the guess's spread or better. */
        DETERMINED,
        PARTLY_DETERMINED,
        /** The probes hardly depend on it, or there are none of its kind. */
        UNDETERMINED,
        /** The probes depend on it, and the fit was not taken. */
        GUESS_KEPT,
        WOULD_DRY,
        /** See {@link Unknown#fixedBecause}. */
        FIXED
    }

    public boolean isFitted() {
        return kind == Kind.DETERMINED || kind == Kind.PARTLY_DETERMINED;
    }

    /** The lower end of the range that holds the true value about nine times in ten, as the next is the upper. */
    public double low() {
        return unknown.valueAt(unknown.clamp(unknown.shiftTo(value) - 1.64 * spread));
    }

    public double high() {
        return unknown.valueAt(unknown.clamp(unknown.shiftTo(value) + 1.64 * spread));
    }
}
