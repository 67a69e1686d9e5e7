package org.frostwatch.solver.internal.transport;

import java.util.Arrays;

/**
 * Where ice sets in, the heat capacity leaps a thousandfold and then falls off, and Newton's method can jump to and fro
 * across that place for ever, at any length of step. Halving a node's reach at each reversal makes that a bisection.
 */
final class OscillationLimiter {
    boolean engaged;

    private final double[] lastK;
    private final double[] reachK;

    OscillationLimiter(int nodes) {
        lastK = new double[nodes];
        reachK = new double[nodes];
    }

    /** Takes the count of iterations beyond those that are left alone. */
    void engage(int overdue) {
        engaged = overdue >= 0;
        if (overdue == 0) {
            Arrays.fill(lastK, 0);
            Arrays.fill(reachK, Double.POSITIVE_INFINITY);
        }
    }

    double limit(int node, double warmingK) {
        // A node that keeps its direction is led by its neighbours, and regains reach.
        reachK[node] = warmingK * lastK[node] < 0 ? Math.abs(lastK[node]) / 2 : 1.2 * reachK[node];
        lastK[node] = Math.copySign(Math.min(Math.abs(warmingK), reachK[node]), warmingK);
        return lastK[node];
    }
}
