package org.frostwatch.solver.internal.transport;

import org.frostwatch.solver.internal.sparse.SparseLu;
import org.frostwatch.solver.internal.sparse.SparsePattern;

/**
 * The sparse Jacobian of heat and water, as the nodes and links hold it, with an approximate inverse. A vector holds a
 * heat or a temperature for each node, and then a water or a humidity for each.
 *
 * <p>Two factorisations with one unknown a node cost a quarter of one with both. So each node's water equation first
 * takes its own humidity out of its heat equation. Those equations give the temperatures, and the water equations then
 * give the humidities.
 */
final class CoupledMatrix {
    private final int size;
    /** By their places in the pattern. */
    private final NodeState[] nodes;

    private final Link[] links;
    // The places of each link's two ends, and the pattern's entry that joins them.
    private final int[] placeA;
    private final int[] placeB;
    private final int[] entries;
    private final SparseLu heat;
    private final SparseLu water;
    /** The multiple of each water equation that the factorised heat equation has lost, in J/kg. */
    private final double[] mix;

    CoupledMatrix(SparsePattern pattern, NodeState[] byIndex, Link[] links) {
        this.links = links;
        size = byIndex.length;
        nodes = new NodeState[size];
        for (NodeState node : byIndex) {
            nodes[pattern.place(node.index)] = node;
        }
        placeA = new int[links.length];
        placeB = new int[links.length];
        entries = new int[links.length];
        for (int e = 0; e < links.length; e++) {
            placeA[e] = pattern.place(links[e].nodeA.index);
            placeB[e] = pattern.place(links[e].nodeB.index);
            entries[e] = pattern.entry(placeA[e], placeB[e]);
        }
        heat = new SparseLu(pattern);
        water = new SparseLu(pattern);
        mix = new double[size];
    }

    /** The node whose heat equation is this row. */
    NodeState node(int row) {
        return nodes[row];
    }

    void multiply(double[] x, double[] out) {
        for (int row = 0; row < size; row++) {
            NodeState node = nodes[row];
            out[row] = node.heatByTheta * x[row] + node.heatByPhi * x[size + row];
            out[size + row] = node.waterByTheta * x[row] + node.waterByPhi * x[size + row];
        }
        for (int e = 0; e < links.length; e++) {
            Link link = links[e];
            int a = placeA[e];
            int b = placeB[e];
            out[a] += link.heatByThetaB * x[b] + link.heatByPhiB * x[size + b];
            out[size + a] += link.waterByThetaB * x[b] + link.waterByPhiB * x[size + b];
            out[b] -= link.heatByThetaA * x[a] + link.heatByPhiA * x[size + a];
            out[size + b] -= link.waterByThetaA * x[a] + link.waterByPhiA * x[size + a];
        }
    }

    /** Makes the approximate inverse that of the present values. False if they are singular. */
    boolean factorise() {
        heat.clear();
        water.clear();
        for (int row = 0; row < size; row++) {
            NodeState node = nodes[row];
            mix[row] = node.waterByPhi > 0 ? node.heatByPhi / node.waterByPhi : 0;
            heat.setDiagonal(row, node.heatByTheta - mix[row] * node.waterByTheta);
            water.setDiagonal(row, node.waterByPhi);
        }
        for (int e = 0; e < links.length; e++) {
            Link link = links[e];
            double heatOfA = link.heatByThetaB - mix[placeA[e]] * link.waterByThetaB;
            double heatOfB = mix[placeB[e]] * link.waterByThetaA - link.heatByThetaA;
            boolean aBelow = placeA[e] > placeB[e];
            heat.add(entries[e], aBelow ? heatOfA : heatOfB, aBelow ? heatOfB : heatOfA);
            water.add(
                    entries[e],
                    aBelow ? link.waterByPhiB : -link.waterByPhiA,
                    aBelow ? -link.waterByPhiA : link.waterByPhiB);
        }
        return heat.factorise() && water.factorise();
    }

    /** Replaces a right-hand side by its approximate solution. */
    void approximate(double[] x) {
        for (int row = 0; row < size; row++) {
            x[row] -= mix[row] * x[size + row];
        }
        heat.solve(x, 0);
        for (int row = 0; row < size; row++) {
            x[size + row] -= nodes[row].waterByTheta * x[row];
        }
        for (int e = 0; e < links.length; e++) {
            x[size + placeA[e]] -= links[e].waterByThetaB * x[placeB[e]];
            x[size + placeB[e]] += links[e].waterByThetaA * x[placeA[e]];
        }
        water.solve(x, size);
    }
}
