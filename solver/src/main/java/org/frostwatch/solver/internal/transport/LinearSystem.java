package org.frostwatch.solver.internal.transport;

/** Newton's linear system, whose 2 × 2 blocks the nodes and links hold. */
interface LinearSystem {
    /** Sets each node's correction and what it leaves unsolved. A singular matrix gives false, or no finite values. */
    boolean solve();

    /** Drops whatever has been kept from earlier solutions, so that those to come depend on the saved state alone. */
    void forget();
}
