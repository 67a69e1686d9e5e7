package org.frostwatch.solver.internal.transport;

import java.util.Arrays;
import org.frostwatch.solver.internal.mesh.BlockPattern;

/**
 * Newton's system for any network that is not a chain, by the generalised conjugate residual method with sparse LU
 * factors as its preconditioner. Factorising costs as much as dozens of substitutions, so the factors serve later
 * matrices too, until that becomes slow.
 */
final class SparseSystem implements LinearSystem {
    private static final int MAX_DIRECTIONS = 20;
    private static final int DIRECTIONS_FROM_OLD_FACTORS = 6;

    /** Newton's method needs no more than this reduction of the residual. */
    private static final double REDUCTION = 0.001;

    /** New factors reach this in a few directions. The first solution of an advance is often its only one. */
    private static final double FIRST_REDUCTION = 1e-10;

    private final NodeState[] nodes;
    private final Link[] links;
    private final CoupledMatrix matrix;

    /** The row of each node's heat equation. That of its water lies as many rows further as there are nodes. */
    private final int[] place;

    /** Where each block lies: one for a node, then two for a link. */
    private final int[] slots;

    /** Each row's tolerance. Residuals count in these units, which makes the rows comparable. */
    private final double[] unit;

    private final double[] residual;
    private final double[] solution;
    private final double[][] directions;
    private final double[][] images;
    private boolean factorised;

    SparseSystem(BlockPattern pattern, NodeState[] nodes, Link[] links) {
        this.nodes = nodes;
        this.links = links;
        matrix = new CoupledMatrix(pattern);
        place = new int[nodes.length];
        Arrays.setAll(place, node -> pattern.unknown(node) / 2);
        unit = new double[2 * nodes.length];
        residual = new double[unit.length];
        solution = new double[unit.length];
        directions = new double[MAX_DIRECTIONS][unit.length];
        images = new double[MAX_DIRECTIONS][unit.length];
        slots = new int[nodes.length + 2 * links.length];
        int k = 0;
        for (NodeState node : nodes) {
            slots[k++] = slot(node, node);
            unit[place[node.index]] = node.heatTolerance;
            unit[place[node.index] + nodes.length] = node.waterTolerance;
        }
        for (Link link : links) {
            slots[k++] = slot(link.nodeA, link.nodeB);
            slots[k++] = slot(link.nodeB, link.nodeA);
        }
    }

    @Override
    public boolean solve() {
        fill();
        if (!iterate()) {
            return false;
        }
        for (NodeState node : nodes) {
            int row = place[node.index];
            node.thetaCorrection = solution[row];
            node.phiCorrection = solution[row + nodes.length];
            node.heatUnsolved = residual[row] * node.heatTolerance;
            node.waterUnsolved = residual[row + nodes.length] * node.waterTolerance;
        }
        return true;
    }

    @Override
    public void forget() {
        factorised = false;
    }

    /** Tells whether a good enough solution was found. */
    private boolean iterate() {
        Arrays.fill(solution, 0);
        double start2 = dot(residual, residual);
        double enough2 = REDUCTION * REDUCTION * start2;
        double goal2 = factorised ? enough2 : FIRST_REDUCTION * FIRST_REDUCTION * start2;
        int factoriseAt = factorised ? DIRECTIONS_FROM_OLD_FACTORS : 0;
        for (int k = 0; k < MAX_DIRECTIONS; k++) {
            if (k == factoriseAt) {
                factorised = matrix.factorise();
            }
            if (!factorised) {
                return false;
            }
            double length2 = findDirection(k);
            if (!(length2 > 0 && length2 < Double.POSITIVE_INFINITY)) {
                return length2 == 0 && dot(residual, residual) <= enough2;
            }
            double step = dot(residual, images[k]);
            add(step, directions[k], solution);
            add(-step, images[k], residual);
            if (dot(residual, residual) <= goal2) {
                return true;
            }
        }
        return dot(residual, residual) <= enough2;
    }

    /** Finds a direction whose image is orthonormal to the earlier ones, and gives the squared length it had. */
    private double findDirection(int k) {
        double[] direction = directions[k];
        double[] image = images[k];
        for (int row = 0; row < unit.length; row++) {
            direction[row] = residual[row] * unit[row];
        }
        matrix.approximate(direction);
        matrix.multiply(direction, image);
        for (int row = 0; row < unit.length; row++) {
            image[row] /= unit[row];
        }
        for (int earlier = 0; earlier < k; earlier++) {
            double overlap = dot(image, images[earlier]);
            add(-overlap, images[earlier], image);
            add(-overlap, directions[earlier], direction);
        }
        double length2 = dot(image, image);
        double scale = 1 / Math.sqrt(length2);
        for (int row = 0; row < unit.length; row++) {
            image[row] *= scale;
            direction[row] *= scale;
        }
        return length2;
    }

    private void fill() {
        matrix.clear();
        int k = 0;
        for (NodeState node : nodes) {
            matrix.add(slots[k++], node.heatByTheta, node.heatByPhi, node.waterByTheta, node.waterByPhi);
            residual[place[node.index]] = node.heatResidual / node.heatTolerance;
            residual[place[node.index] + nodes.length] = node.waterResidual / node.waterTolerance;
        }
        for (Link link : links) {
            matrix.add(slots[k++], link.heatByThetaB, link.heatByPhiB, link.waterByThetaB, link.waterByPhiB);
            matrix.add(slots[k++], -link.heatByThetaA, -link.heatByPhiA, -link.waterByThetaA, -link.waterByPhiA);
        }
    }

    private int slot(NodeState equations, NodeState unknowns) {
        return matrix.slot(place[equations.index], place[unknowns.index]);
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private static void add(double factor, double[] from, double[] to) {
        for (int i = 0; i < to.length; i++) {
            to[i] += factor * from[i];
        }
    }
}
