package org.frostwatch.agent.monitor.calibration;

import java.util.List;
import java.util.Optional;

/**
 * One number of the wall, and the values that it may take. The fit moves it by a shift: the logarithm of a factor.
 *
 * @param material its name; empty for a number of {@code [wall]}
 * @param fixedBecause why it is not to be fitted, in words that go on from its name
 */
public record Unknown(
        FitProperty property, String material, double guess, double least, double most, Optional<String> fixedBecause) {
    /** No value moves by more than so many of its spreads. */
    private static final double REACH = 3.5;

    /** What people call it, as in "absorption of lime-mortar". */
    public String words() {
        return property.words() + (material.isEmpty() ? "" : " of " + material);
    }

    /** The table of the site file that holds it. */
    public List<String> table() {
        return material.isEmpty() ? List.of("wall") : List.of("material", material);
    }

    /** A humidity moves by its suction, so that it never passes 100 %. */
    double valueAt(double shift) {
        if (shift == 0) {
            return guess;
        }
        return property == FitProperty.INITIAL_HUMIDITY
                ? 100 * StrictMath.pow(guess / 100, StrictMath.exp(-shift))
                : guess * StrictMath.exp(shift);
    }

    /** The nearest shift that is allowed. */
    double clamp(double shift) {
        double reach = REACH * property.spread;
        double low = Math.min(0, Math.max(-reach, shiftTo(least)));
        double high = Math.max(0, Math.min(reach, shiftTo(most)));
        return Math.min(high, Math.max(low, shift));
    }

    double shiftTo(double value) {
        return property == FitProperty.INITIAL_HUMIDITY
                ? -StrictMath.log(StrictMath.log(value / 100) / StrictMath.log(guess / 100))
                : StrictMath.log(value / guess);
    }
}
