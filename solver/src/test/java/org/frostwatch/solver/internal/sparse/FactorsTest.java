package org.frostwatch.solver.internal.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each matrix is multiplied by a known vector as it is assembled, and its factors must give that vector back. */
class FactorsTest {
    private static final int NODES = 60;

    private final Random random = new Random(1);
    private final int[] from = random.ints(150, 0, NODES).toArray();
    private final int[] to = Arrays.stream(from)
            .map(node -> (node + 1 + random.nextInt(NODES - 1)) % NODES)
            .toArray();
    private final SparsePattern pattern = new SparsePattern(NODES, from, to);

    @Test
    void luSolvesOneUnsymmetricMatrixAfterAnother() {
        var lu = new SparseLu(pattern);
        for (int round = 0; round < 3; round++) {
            double[] x = random.doubles(NODES).toArray();
            double[] right = new double[NODES];
            lu.clear();
            for (int place = 0; place < NODES; place++) {
                lu.setDiagonal(place, 20 + place);
                right[place] = (20 + place) * x[place];
            }
            for (int edge = 0; edge < from.length; edge++) {
                double below = random.nextGaussian();
                double above = random.nextGaussian();
                lu.add(pattern.entry(row(edge), column(edge)), below, above);
                right[row(edge)] += below * x[column(edge)];
                right[column(edge)] += above * x[row(edge)];
            }

            assertTrue(lu.factorise());
            lu.solve(right, 0);
            assertArrayEquals(x, right, 1e-13);
        }
    }

    @Test
    void choleskySolvesOneMatrixOfBlocksAfterAnother() {
        var cholesky = new BlockCholesky(pattern);
        for (int round = 0; round < 3; round++) {
            double[] x = random.doubles(2 * NODES).toArray();
            double[] right = new double[x.length];
            cholesky.clear();
            for (int place = 0; place < NODES; place++) {
                cholesky.addDiagonal(place, 30, 4, 25);
                right[2 * place] = 30 * x[2 * place] + 4 * x[2 * place + 1];
                right[2 * place + 1] = 4 * x[2 * place] + 25 * x[2 * place + 1];
            }
            for (int edge = 0; edge < from.length; edge++) {
                double[] block = random.doubles(4, -1, 1).toArray();
                cholesky.add(pattern.entry(row(edge), column(edge)), block[0], block[1], block[2], block[3]);
                for (int k = 0; k < block.length; k++) {
                    right[2 * row(edge) + k / 2] += block[k] * x[2 * column(edge) + k % 2];
                    right[2 * column(edge) + k % 2] += block[k] * x[2 * row(edge) + k / 2];
                }
            }

            assertTrue(cholesky.factorise());
            cholesky.solve(right);
            assertArrayEquals(x, right, 1e-13);
        }
    }

    @Test
    void aSingularOrIndefiniteMatrixIsRefused() {
        var cholesky = new BlockCholesky(pattern);
        IntStream.range(0, NODES).forEach(place -> cholesky.addDiagonal(place, 1, place == 30 ? 2 : 0, 1));

        assertFalse(cholesky.factorise());
        assertFalse(new SparseLu(pattern).factorise());
    }

    private int row(int edge) {
        return Math.max(pattern.place(from[edge]), pattern.place(to[edge]));
    }

    private int column(int edge) {
        return Math.min(pattern.place(from[edge]), pattern.place(to[edge]));
    }
}
