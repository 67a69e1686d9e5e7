package org.frostwatch.agent.model.trust;

import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Saves or loads a check's numbers, so that each check lists them once for both. A call takes the present value, and
 * gives the one to go on with.
 */
final class Ledger {
    private static final int MOST = 512;

    private final long[] slots;
    private final boolean loading;
    private int next;

    private Ledger(long[] slots, boolean loading) {
        this.slots = slots;
        this.loading = loading;
    }

    static long[] saved(Consumer<Ledger> owner) {
        return saved(owner, MOST);
    }

    /** For an owner that is known to have at most so many numbers. */
    static long[] saved(Consumer<Ledger> owner, int most) {
        var ledger = new Ledger(new long[most], false);
        owner.accept(ledger);
        return ledger.next == most ? ledger.slots : Arrays.copyOf(ledger.slots, ledger.next);
    }

    static void load(long[] saved, Consumer<Ledger> owner) {
        owner.accept(new Ledger(saved, true));
    }

    long whole(long value) {
        if (loading) {
            return slots[next++];
        }
        slots[next++] = value;
        return value;
    }

    double real(double value) {
        return Double.longBitsToDouble(whole(Double.doubleToLongBits(value)));
    }

    boolean flag(boolean value) {
        return whole(value ? 1 : 0) != 0;
    }
}
