package org.frostwatch.solver.internal.transport;

import java.util.stream.IntStream;
import org.frostwatch.solver.internal.mesh.Network;

/**
 * Newton's linear system on a network: a 2 × 2 block for each node, and two for each edge. A block is stored by rows
 * as heat by temperature, heat by humidity, water by temperature, water by humidity.
 */
abstract class BlockSystem {
    final int[] nodeA;
    final int[] nodeB;
    final double[] diagonal;

    /** For each edge, the equations of node A by the unknowns of node B. */
    final double[] aByB;

    final double[] bByA;

    BlockSystem(int nodeCount, int[] nodeA, int[] nodeB) {
        this.nodeA = nodeA;
        this.nodeB = nodeB;
        diagonal = new double[4 * nodeCount];
        aByB = new double[4 * nodeA.length];
        bByA = new double[4 * nodeA.length];
    }

    /** Picks elimination along the chain where the network is one, and a sparse factorisation otherwise. */
    static BlockSystem of(Network network) {
        int[] nodeOf = network.nodeOfEachCell();
        int[] a = network.edges().stream().mapToInt(e -> nodeOf[e.cellA()]).toArray();
        int[] b = network.edges().stream().mapToInt(e -> nodeOf[e.cellB()]).toArray();
        boolean chain = a.length == network.nodeCount() - 1
                && IntStream.range(0, a.length).allMatch(e -> a[e] == e && b[e] == e + 1);
        return chain ? new ChainSystem(network.nodeCount(), a, b) : new SparseSystem(network.nodeCount(), a, b);
    }

    /** Replaces equation {@code row} (0 heat, 1 water) of a node by one that prescribes its own unknown. */
    final void prescribe(int node, int row) {
        diagonal[4 * node + 2 * row] = 1 - row;
        diagonal[4 * node + 2 * row + 1] = row;
        for (int e = 0; e < nodeA.length; e++) {
            if (nodeA[e] == node || nodeB[e] == node) {
                double[] blocks = nodeA[e] == node ? aByB : bByA;
                blocks[4 * e + 2 * row] = 0;
                blocks[4 * e + 2 * row + 1] = 0;
            }
        }
    }

    /**
     * Overwrites the right-hand side, two entries a node, with the solution. The blocks are spent afterwards.
     *
     * @return false if the matrix is singular; a solution that is not finite means the same
     */
    abstract boolean solve(double[] rightHandSide);
}
