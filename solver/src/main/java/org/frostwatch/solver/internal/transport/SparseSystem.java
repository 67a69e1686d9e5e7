package org.frostwatch.solver.internal.transport;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.decomposition.lu.LuUpLooking_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;
import org.frostwatch.solver.internal.mesh.BlockPattern;

/**
 * Sparse LU factorisation, for any network that is not a chain. Factorising costs as much as dozens of substitutions,
 * so later matrices are solved by the generalised conjugate residual method with the old factors as its
 * preconditioner, until that becomes slow.
 */
final class SparseSystem implements LinearSystem {
    /** Water counts with its heat of evaporation. That puts the largest entry of a column on the diagonal. */
    private static final double WATER_SCALE = 2.5e6;

    private static final int MAX_DIRECTIONS = 10;

    /** Newton's method needs no more than this reduction of the residual, nor less than this share of the tolerance. */
    private static final double REDUCTION = 0.001;

    private static final double GOOD_ENOUGH = 0.1;

    private final BlockPattern pattern;
    private final Node[] nodes;
    private final Link[] links;
    private final DMatrixSparseCSC matrix;
    private final LuUpLooking_DSCC lu = new LuUpLooking_DSCC(null);

    /** Where each column of each block begins: two for a node, then four for a link. */
    private final int[] slots;

    /** The inverse of each row's tolerance, which makes the rows comparable. */
    private final double[] weight;

    private final double[] residual;
    private final double[] solution;
    private final double[][] directions;
    private final double[][] images;
    private boolean factorised;

    SparseSystem(BlockPattern pattern, Node[] nodes, Link[] links) {
        this.pattern = pattern;
        this.nodes = nodes;
        this.links = links;
        matrix = pattern.newMatrix();
        weight = new double[2 * nodes.length];
        residual = new double[weight.length];
        solution = new double[weight.length];
        directions = new double[MAX_DIRECTIONS][weight.length];
        images = new double[MAX_DIRECTIONS][weight.length];
        slots = new int[2 * nodes.length + 4 * links.length];
        int k = 0;
        for (Node node : nodes) {
            k = locate(k, node, node);
            weight[pattern.unknown(node.index)] = 1 / node.heatTolerance;
            weight[pattern.unknown(node.index) + 1] = 1 / (WATER_SCALE * node.waterTolerance);
        }
        for (Link link : links) {
            k = locate(locate(k, link.nodeA, link.nodeB), link.nodeB, link.nodeA);
        }
    }

    @Override
    public boolean solve() {
        fill();
        Arrays.fill(solution, 0);
        if (!factorised || !iterate()) {
            factorised = lu.decompose(matrix);
            if (!factorised) {
                return false;
            }
            precondition(directions[0]);
            for (int row = 0; row < solution.length; row++) {
                solution[row] += directions[0][row];
                residual[row] = 0;
            }
        }
        for (Node node : nodes) {
            int row = pattern.unknown(node.index);
            node.thetaExcess = solution[row];
            node.phiExcess = solution[row + 1];
            node.heat = residual[row] / weight[row];
            node.water = residual[row + 1] / (WATER_SCALE * weight[row + 1]);
        }
        return true;
    }

    @Override
    public void forget() {
        factorised = false;
    }

    /** Improves the solution with the old factors, and tells whether it is good enough. */
    private boolean iterate() {
        double goal2 = Math.max(REDUCTION * REDUCTION * dot(residual, residual), GOOD_ENOUGH * GOOD_ENOUGH);
        for (int k = 0; k < MAX_DIRECTIONS; k++) {
            double[] direction = directions[k];
            double[] image = images[k];
            precondition(direction);
            CommonOps_DSCC.mult(
                    matrix, DMatrixRMaj.wrap(weight.length, 1, direction), DMatrixRMaj.wrap(weight.length, 1, image));
            for (int row = 0; row < image.length; row++) {
                image[row] *= weight[row];
            }
            for (int earlier = 0; earlier < k; earlier++) {
                double overlap = dot(image, images[earlier]);
                add(-overlap, images[earlier], image);
                add(-overlap, directions[earlier], direction);
            }
            double length = Math.sqrt(dot(image, image));
            if (!(length > 0 && length < Double.POSITIVE_INFINITY)) {
                return length == 0 && dot(residual, residual) <= goal2;
            }
            for (int row = 0; row < image.length; row++) {
                image[row] /= length;
                direction[row] /= length;
            }
            double step = dot(residual, image);
            add(step, direction, solution);
            add(-step, image, residual);
            if (dot(residual, residual) <= goal2) {
                return true;
            }
        }
        return false;
    }

    /** Solves for the residual with the factors as they are. */
    private void precondition(double[] out) {
        int[] pivot = lu.getPinv();
        for (int row = 0; row < out.length; row++) {
            out[pivot[row]] = residual[row] / weight[row];
        }
        TriangularSolver_DSCC.solveL(lu.getL(), out);
        TriangularSolver_DSCC.solveU(lu.getU(), out);
    }

    private void fill() {
        Arrays.fill(matrix.nz_values, 0);
        int k = 0;
        for (Node node : nodes) {
            put(k++, node.heatT, node.waterT);
            put(k++, node.heatP, node.waterP);
            int row = pattern.unknown(node.index);
            residual[row] = node.heat * weight[row];
            residual[row + 1] = WATER_SCALE * node.water * weight[row + 1];
        }
        for (Link link : links) {
            put(k++, link.heatTb, link.waterTb);
            put(k++, link.heatPb, link.waterPb);
            put(k++, -link.heatTa, -link.waterTa);
            put(k++, -link.heatPa, -link.waterPa);
        }
    }

    /** Sums, because two materials may each join the same pair of nodes. */
    private void put(int k, double heat, double water) {
        matrix.nz_values[slots[k]] += heat;
        matrix.nz_values[slots[k] + 1] += WATER_SCALE * water;
    }

    private int locate(int k, Node equations, Node unknowns) {
        slots[k] = pattern.slot(pattern.unknown(equations.index), pattern.unknown(unknowns.index));
        slots[k + 1] = pattern.slot(pattern.unknown(equations.index), pattern.unknown(unknowns.index) + 1);
        return k + 2;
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
