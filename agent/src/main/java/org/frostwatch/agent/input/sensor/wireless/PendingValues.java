package org.frostwatch.agent.input.sensor.wireless;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.core.reading.Measurand;
import org.frostwatch.agent.core.units.Quantity;
import org.frostwatch.agent.input.sensor.source.Measurement;
import org.frostwatch.agent.input.sensor.source.ValueHint;

/** The values of one field that wait for the next sample: the last few, or the sum of the rain. */
final class PendingValues {
    /** Enough for the checks to bear out a sharp change. */
    private static final int KEPT = 16;

    private final Deque<Measurement> waiting = new ArrayDeque<>();
    private Optional<Measurement> rain = Optional.empty();

    void add(Measurement next) {
        Measurand target = next.mapping().target();
        if (target.quantity() == Quantity.RAIN && next.hint() != ValueHint.TOO_MUCH && next.value() >= 0) {
            double sumMm = next.value() + rain.map(Measurement::value).orElse(0.0);
            ValueHint hint = rain.map(Measurement::hint)
                    .filter(ValueHint.CATCH_UP::equals)
                    .orElse(next.hint());
            rain = Optional.of(new Measurement(next.mapping(), sumMm, hint, next.nanos()));
            return;
        }
        if (waiting.size() == KEPT) {
            waiting.removeFirst();
        }
        waiting.addLast(next);
    }

    boolean isEmpty() {
        return waiting.isEmpty() && rain.isEmpty();
    }

    void drainTo(List<Measurement> values) {
        values.addAll(waiting);
        rain.ifPresent(values::add);
        waiting.clear();
        rain = Optional.empty();
    }
}
