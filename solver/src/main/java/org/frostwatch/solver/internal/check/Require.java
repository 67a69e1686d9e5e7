package org.frostwatch.solver.internal.check;

/** Argument checks that name the quantity, and that NaN does not pass. */
public final class Require {
    private Require() {}

    public static double positive(String name, double value) {
        if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException(name + " must be positive and finite, got " + value);
        }
        return value;
    }

    public static void finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " must be finite, got " + value);
        }
    }

    public static double notNegative(String name, double value) {
        return within(name, value, 0, Double.MAX_VALUE);
    }

    public static double within(String name, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            String range = max == Double.MAX_VALUE ? "finite and at least " + min : "from " + min + " to " + max;
            throw new IllegalArgumentException(name + " must be " + range + ", got " + value);
        }
        return value;
    }

    /** The range covers any weather on earth, and the property tables of water cover the range. */
    public static double temperature(double valueC) {
        return within("temperature in °C", valueC, -100, 100);
    }

    public static double humidity(double fraction) {
        return within("relative humidity, as a fraction,", fraction, 0, 1);
    }
}
