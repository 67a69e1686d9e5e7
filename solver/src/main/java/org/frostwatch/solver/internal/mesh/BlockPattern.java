package org.frostwatch.solver.internal.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ejml.data.DMatrixSparseCSC;

/**
 * The layout of a sparse matrix with two unknowns for each node, in an order of little fill. It is found once for a
 * mesh and shared by all copies of a body.
 */
public final class BlockPattern {
    private final int[] place;
    private final int[] columnStart;
    private final int[] rows;

    /** For a graph with edges from {@code a} to {@code b}, which may repeat. */
    public BlockPattern(int nodeCount, int[] a, int[] b) {
        place = MinimumDegree.places(nodeCount, a, b);
        LongStream.Builder all = LongStream.builder();
        for (int e = 0; e < a.length; e++) {
            all.add((long) place[a[e]] * nodeCount + place[b[e]]).add((long) place[b[e]] * nodeCount + place[a[e]]);
        }
        IntStream.range(0, nodeCount).forEach(node -> all.add((long) node * nodeCount + node));
        long[] blocks = all.build().sorted().distinct().toArray();
        columnStart = new int[2 * nodeCount + 1];
        rows = new int[4 * blocks.length];
        int filled = 0;
        int first = 0;
        for (int column = 0; column < 2 * nodeCount; column++) {
            int block = first;
            for (; block < blocks.length && blocks[block] / nodeCount == column / 2; block++) {
                rows[filled++] = 2 * (int) (blocks[block] % nodeCount);
                rows[filled++] = 2 * (int) (blocks[block] % nodeCount) + 1;
            }
            columnStart[column + 1] = filled;
            first = column % 2 == 1 ? block : first;
        }
    }

    /** The row and column of a node's first unknown. Its second one follows. */
    public int unknown(int node) {
        return 2 * place[node];
    }

    /** Where the matrix stores an entry. That of the node's other row in the same column lies beside it. */
    public int slot(int row, int column) {
        return Arrays.binarySearch(rows, columnStart[column], columnStart[column + 1], row);
    }

    /** A matrix of zeros in this layout. */
    public DMatrixSparseCSC newMatrix() {
        var matrix = new DMatrixSparseCSC(2 * place.length, 2 * place.length, 0);
        matrix.col_idx = columnStart;
        matrix.nz_rows = rows;
        matrix.nz_values = new double[rows.length];
        matrix.nz_length = rows.length;
        matrix.indicesSorted = true;
        return matrix;
    }

    /** A matrix of zeros with one unknown for each node, in the same order and with the same neighbours. */
    public DMatrixSparseCSC newScalarMatrix() {
        var matrix = new DMatrixSparseCSC(place.length, place.length, rows.length / 4);
        for (int column = 0; column < place.length; column++) {
            for (int k = columnStart[2 * column]; k < columnStart[2 * column + 1]; k += 2) {
                matrix.nz_rows[matrix.nz_length++] = rows[k] / 2;
            }
            matrix.col_idx[column + 1] = matrix.nz_length;
        }
        matrix.indicesSorted = true;
        return matrix;
    }
}
