package org.frostwatch.agent.model.trust;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Saves or loads a check's numbers, so that each check lists them once for both. A call takes the present value, and
 * gives the one to go on with.
 */
final class Ledger {
    private final LongBuffer slots;
    private final boolean loading;

    private Ledger(LongBuffer slots, boolean loading) {
        this.slots = slots;
        this.loading = loading;
    }

    static long[] saved(Consumer<Ledger> owner) {
        var ledger = new Ledger(LongBuffer.allocate(512), false);
        owner.accept(ledger);
        return Arrays.copyOf(ledger.slots.array(), ledger.slots.position());
    }

    static void load(long[] saved, Consumer<Ledger> owner) {
        owner.accept(new Ledger(LongBuffer.wrap(saved), true));
    }

    long whole(long value) {
        if (loading) {
            return slots.get();
        }
        slots.put(value);
        return value;
    }

    double real(double value) {
        return Double.longBitsToDouble(whole(Double.doubleToLongBits(value)));
    }

    boolean flag(boolean value) {
        return whole(value ? 1 : 0) != 0;
    }
}
