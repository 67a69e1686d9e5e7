package org.frostwatch.solver.internal.state;

import java.util.Arrays;

/** A row of numbers that is written and read back in the same order. It grows to what is written. */
public final class StateBuffer {
    private double[] values;
    private int position;

    public StateBuffer(double... values) {
        this.values = values;
    }

    public StateBuffer rewind() {
        position = 0;
        return this;
    }

    /** Sets aside the next {@code count} places in {@link #values}, and tells where they begin. */
    public int claim(int count) {
        position += count;
        if (position > values.length) {
            values = Arrays.copyOf(values, position);
        }
        return position - count;
    }

    /** The tape's own array, valid until the next {@link #claim}. */
    public double[] values() {
        return values;
    }

    public void write(double[] from) {
        int at = claim(from.length);
        System.arraycopy(from, 0, values, at, from.length);
    }

    public void read(double[] into) {
        int at = claim(into.length);
        System.arraycopy(values, at, into, 0, into.length);
    }
}
