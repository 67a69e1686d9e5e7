package org.frostwatch.solver.internal.transport;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/** Sparse LU factorisation, for any network that is not a chain. */
final class SparseSystem extends BlockSystem {
    private final DMatrixSparseCSC matrix;
    private final DMatrixRMaj solution;
    private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> lu = LinearSolverFactory_DSCC.lu(FillReducing.NONE);

    SparseSystem(int nodeCount, int[] nodeA, int[] nodeB) {
        super(nodeCount, nodeA, nodeB);
        matrix = new DMatrixSparseCSC(2 * nodeCount, 2 * nodeCount, diagonal.length + 2 * aByB.length);
        solution = new DMatrixRMaj(2 * nodeCount, 1);
    }

    @Override
    boolean solve(double[] rightHandSide) {
        Arrays.fill(matrix.nz_values, 0);
        for (int node = 0; node < diagonal.length / 4; node++) {
            add(node, node, diagonal, node);
        }
        for (int e = 0; e < nodeA.length; e++) {
            add(nodeA[e], nodeB[e], aByB, e);
            add(nodeB[e], nodeA[e], bByA, e);
        }
        if (!lu.setA(matrix)) {
            return false;
        }
        lu.solve(DMatrixRMaj.wrap(rightHandSide.length, 1, rightHandSide), solution);
        System.arraycopy(solution.data, 0, rightHandSide, 0, rightHandSide.length);
        return true;
    }

    /** Sums, because two materials may each join the same pair of nodes. */
    private void add(int rowNode, int columnNode, double[] blocks, int block) {
        for (int k = 0; k < 4; k++) {
            int row = 2 * rowNode + k / 2;
            int column = 2 * columnNode + k % 2;
            matrix.set(row, column, matrix.get(row, column) + blocks[4 * block + k]);
        }
    }
}
