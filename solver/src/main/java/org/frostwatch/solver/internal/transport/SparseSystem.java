package org.frostwatch.solver.internal.transport;

import java.util.Arrays;
import org.frostwatch.solver.internal.sparse.SparsePattern;

/**
 * Newton's system for any network that is not a chain, by the generalised conjugate residual method with sparse LU
 * factors as its preconditioner. Factorising costs as much as several substitutions, so the factors serve later
 * matrices too, until that becomes slow.
 */
final class SparseSystem implements LinearSystem {
    private static final int MAX_DIRECTIONS = 20;
    private static final int DIRECTIONS_FROM_OLD_FACTORS = 6;

    /** Newton's method needs no more than this reduction of the residual. */
    private static final double REDUCTION = 0.001;

    /** New factors reach this in a few directions. The first solution of an advance is often its only one. */
    private static final double FIRST_REDUCTION = 1e-10;
    /** It need not go below this share of what Newton's method may leave to the next step. */
    private static final double NEGLIGIBLE = 1e-3;

    private final int size;
    private final CoupledMatrix matrix;

    /** Each row's tolerance. Residuals count in these units, which makes the rows comparable. */
    private final double[] unit;

    private final double[] residual;
    private final double[] solution;
    private final double[][] directions;
    private final double[][] images;
    private boolean factorised;

    SparseSystem(SparsePattern pattern, NodeState[] nodes, Link[] links) {
        size = nodes.length;
        matrix = new CoupledMatrix(pattern, nodes, links);
        unit = new double[2 * nodes.length];
        residual = new double[unit.length];
        solution = new double[unit.length];
        directions = new double[MAX_DIRECTIONS][unit.length];
        images = new double[MAX_DIRECTIONS][unit.length];
        for (int row = 0; row < size; row++) {
            unit[row] = matrix.node(row).heatTolerance;
            unit[size + row] = matrix.node(row).waterTolerance;
        }
    }

    @Override
    public boolean solve() {
        for (int row = 0; row < size; row++) {
            residual[row] = matrix.node(row).heatResidual / unit[row];
            residual[size + row] = matrix.node(row).waterResidual / unit[size + row];
        }
        if (!iterate()) {
            return false;
        }
        for (int row = 0; row < size; row++) {
            NodeState node = matrix.node(row);
            node.thetaCorrection = solution[row];
            node.phiCorrection = solution[size + row];
            node.heatUnsolved = residual[row] * node.heatTolerance;
            node.waterUnsolved = residual[size + row] * node.waterTolerance;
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
        double goal2 = factorised
                ? enough2
                : Math.max(FIRST_REDUCTION * FIRST_REDUCTION * start2, Math.min(enough2, NEGLIGIBLE * NEGLIGIBLE));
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
