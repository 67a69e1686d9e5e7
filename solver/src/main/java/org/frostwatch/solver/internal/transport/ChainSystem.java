package org.frostwatch.solver.internal.transport;

/** Block tridiagonal elimination (Thomas): linear in the node count, and with no allocation. */
final class ChainSystem extends BlockSystem {
    ChainSystem(int nodeCount, int[] nodeA, int[] nodeB) {
        super(nodeCount, nodeA, nodeB);
    }

    @Override
    boolean solve(double[] x) {
        int last = nodeA.length;
        double[] d = diagonal;
        double[] upper = aByB;
        double[] lower = bByA;
        for (int i = 0; i <= last; i++) {
            int k = 4 * i;
            double inverse = 1 / (d[k] * d[k + 3] - d[k + 1] * d[k + 2]);
            if (!Double.isFinite(inverse)) {
                return false;
            }
            double x0 = (d[k + 3] * x[2 * i] - d[k + 1] * x[2 * i + 1]) * inverse;
            double x1 = (d[k] * x[2 * i + 1] - d[k + 2] * x[2 * i]) * inverse;
            x[2 * i] = x0;
            x[2 * i + 1] = x1;
            if (i < last) {
                for (int column = 0; column < 2; column++) {
                    double u0 = (d[k + 3] * upper[k + column] - d[k + 1] * upper[k + 2 + column]) * inverse;
                    double u1 = (d[k] * upper[k + 2 + column] - d[k + 2] * upper[k + column]) * inverse;
                    upper[k + column] = u0;
                    upper[k + 2 + column] = u1;
                    d[k + 4 + column] -= lower[k] * u0 + lower[k + 1] * u1;
                    d[k + 6 + column] -= lower[k + 2] * u0 + lower[k + 3] * u1;
                }
                x[2 * i + 2] -= lower[k] * x0 + lower[k + 1] * x1;
                x[2 * i + 3] -= lower[k + 2] * x0 + lower[k + 3] * x1;
            }
        }
        for (int i = last - 1; i >= 0; i--) {
            x[2 * i] -= upper[4 * i] * x[2 * i + 2] + upper[4 * i + 1] * x[2 * i + 3];
            x[2 * i + 1] -= upper[4 * i + 2] * x[2 * i + 2] + upper[4 * i + 3] * x[2 * i + 3];
        }
        return true;
    }
}
