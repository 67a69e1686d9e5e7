package org.frostwatch.solver.internal.transport;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.decomposition.lu.LuUpLooking_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;
import org.frostwatch.solver.internal.mesh.BlockPattern;

/**
 * The sparse Jacobian of heat and water, with an approximate inverse. A vector holds a heat or a temperature for each
 * node, and then a water or a humidity for each.
 *
 * <p>Two factorisations with one unknown a node cost a quarter of one with both. So each node's water equation first
 * takes its own humidity out of its heat equation. Those equations give the temperatures, and the water equations then
 * give the humidities.
 */
final class CoupledMatrix {
    private final int size;
    private final int[] columnStart;
    private final int[] rows;
    private final int[] diagonal;

    // The four derivatives share one layout.
    private final double[] heatByTheta;
    private final double[] heatByPhi;
    private final double[] waterByTheta;
    private final double[] waterByPhi;

    private final DMatrixSparseCSC heat;
    private final DMatrixSparseCSC water;
    private final LuUpLooking_DSCC heatFactors = new LuUpLooking_DSCC(null);
    private final LuUpLooking_DSCC waterFactors = new LuUpLooking_DSCC(null);

    /** The multiple of each water equation that the factorised heat equation has lost, in J/kg. */
    private final double[] mix;

    private final double[] right;
    private final double[] solved;

    CoupledMatrix(BlockPattern pattern) {
        heat = pattern.newScalarMatrix();
        water = pattern.newScalarMatrix();
        size = heat.numRows;
        columnStart = heat.col_idx;
        rows = heat.nz_rows;
        diagonal = new int[size];
        Arrays.setAll(diagonal, row -> slot(row, row));
        heatByTheta = new double[rows.length];
        heatByPhi = new double[rows.length];
        waterByTheta = new double[rows.length];
        waterByPhi = water.nz_values;
        mix = new double[size];
        right = new double[size];
        solved = new double[size];
    }

    int slot(int row, int column) {
        return heat.nz_index(row, column);
    }

    void clear() {
        Arrays.fill(heatByTheta, 0);
        Arrays.fill(heatByPhi, 0);
        Arrays.fill(waterByTheta, 0);
        Arrays.fill(waterByPhi, 0);
    }

    /** Sums, because two materials may each join the same pair of nodes. */
    void add(int slot, double heatByTheta, double heatByPhi, double waterByTheta, double waterByPhi) {
        this.heatByTheta[slot] += heatByTheta;
        this.heatByPhi[slot] += heatByPhi;
        this.waterByTheta[slot] += waterByTheta;
        this.waterByPhi[slot] += waterByPhi;
    }

    void multiply(double[] x, double[] out) {
        Arrays.fill(out, 0);
        for (int column = 0; column < size; column++) {
            double theta = x[column];
            double phi = x[size + column];
            for (int k = columnStart[column]; k < columnStart[column + 1]; k++) {
                out[rows[k]] += heatByTheta[k] * theta + heatByPhi[k] * phi;
                out[size + rows[k]] += waterByTheta[k] * theta + waterByPhi[k] * phi;
            }
        }
    }

    /** Makes the approximate inverse that of the present values. False if they are singular. */
    boolean factorise() {
        for (int row = 0; row < size; row++) {
            mix[row] = waterByPhi[diagonal[row]] > 0 ? heatByPhi[diagonal[row]] / waterByPhi[diagonal[row]] : 0;
        }
        for (int k = 0; k < rows.length; k++) {
            heat.nz_values[k] = heatByTheta[k] - mix[rows[k]] * waterByTheta[k];
        }
        return heatFactors.decompose(heat) && waterFactors.decompose(water);
    }

    /** Replaces a right-hand side by its approximate solution. */
    void approximate(double[] x) {
        for (int row = 0; row < size; row++) {
            right[row] = x[row] - mix[row] * x[size + row];
        }
        substitute(heatFactors, x, 0);
        System.arraycopy(x, size, right, 0, size);
        for (int column = 0; column < size; column++) {
            for (int k = columnStart[column]; k < columnStart[column + 1]; k++) {
                right[rows[k]] -= waterByTheta[k] * x[column];
            }
        }
        substitute(waterFactors, x, size);
    }

    private void substitute(LuUpLooking_DSCC factors, double[] out, int from) {
        int[] pivot = factors.getPinv();
        for (int row = 0; row < size; row++) {
            solved[pivot[row]] = right[row];
        }
        TriangularSolver_DSCC.solveL(factors.getL(), solved);
        TriangularSolver_DSCC.solveU(factors.getU(), solved);
        System.arraycopy(solved, 0, out, from, size);
    }
}
