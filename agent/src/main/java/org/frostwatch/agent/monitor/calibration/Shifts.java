package org.frostwatch.agent.monitor.calibration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A wall that is tried: a shift for each {@link Unknown}. All are 0 for the guess. */
record Shifts(List<Double> values) {
    static Shifts none(int count) {
        return new Shifts(Collections.nCopies(count, 0.0));
    }

    double get(int index) {
        return values.get(index);
    }

    Shifts with(int index, double shift) {
        List<Double> changed = new ArrayList<>(values);
        changed.set(index, shift + 0.0); // Without a negative zero, so that equal walls are equal.
        return new Shifts(List.copyOf(changed));
    }
}
