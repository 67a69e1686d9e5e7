package org.frostwatch.solver.internal.transport;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.frostwatch.solver.Materials;
import org.frostwatch.solver.internal.mesh.Kinds;
import org.frostwatch.solver.internal.mesh.LayeredMesh;
import org.frostwatch.solver.internal.mesh.Network;
import org.frostwatch.solver.load.FaceLoad.Air;
import org.frostwatch.solver.load.FaceLoad.Transfer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The analytic Jacobian against central differences of the residuals. A wrong term only slows Newton's method. */
class JacobianTest {
    private static final Network WALL = LayeredMesh.of(
            new LayeredMesh.Stack(
                    Kinds.of(List.of(Materials.weakMortar(), Materials.brick()), layer -> false),
                    List.of(0.03, 0.1),
                    false),
            OptionalInt.of(16));
    private static final double STEP_S = 600;

    /** The laws are tabulated, and have no derivative where two rows meet. These stay within one row. */
    private static final double[] DIFFERENCE = {1e-6, 1e-8};

    private final Balance balance =
            new Balance(WALL, Transport.Topology.of(WALL).laws());
    private final int size = 2 * WALL.nodeCount();

    /** The temperature and the humidity of each node, in turn. Equations alternate between heat and water too. */
    private final double[] trial = new double[size];

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "warm and dry, 4.3017, 0.41, 0.6137, false",
        "warm and wet, 4.3017, 0.41, 0.9931, false",
        "frozen half-way through, -4.3017, 0.53, 0.9931, true",
        "frozen throughout, -17.3017, 0.41, 0.9931, true",
        "condensing, 4.3017, 0.41, 1.0071, false",
        "condensing in a frost, -4.3017, 0.53, 1.0071, true"
    })
    void everyDerivativeMatchesItsDifference(String state, double faceC, double riseK, double facePhi, boolean icy) {
        for (NodeState node : balance.nodes) {
            trial[2 * node.index] = faceC + riseK * node.index;
            trial[2 * node.index + 1] = facePhi - 0.00213 * node.index;
            node.startTheta = trial[2 * node.index] + 0.7;
            node.moveTo(node.startTheta, trial[2 * node.index + 1] - 0.02);
        }
        balance.store(0);
        Arrays.stream(balance.cells).forEach(CellState::accept);
        var air = new Air(faceC - 3, 0.9, new Transfer(17, 7.5e-8), 40, 0);
        for (Face face : balance.faces) {
            face.expose(air, air);
            face.moveTo(1);
        }

        residuals();
        assertEquals(icy, balance.cells[0].ice > 0, state);
        double[][] analytic = jacobian();
        for (int unknown = 0; unknown < size; unknown++) {
            double[] numeric = centralDifference(unknown);
            for (int row = 0; row < size; row++) {
                // Rounding is that of the largest terms in the equation, divided by the difference.
                double rounding = 1e-14 * Math.abs(analytic[row][row]) / DIFFERENCE[unknown % 2];
                assertEquals(
                        numeric[row],
                        analytic[row][unknown],
                        1e-5 * Math.abs(numeric[row]) + rounding,
                        "equation " + row + " by unknown " + unknown);
            }
        }
    }

    private double[] centralDifference(int unknown) {
        double value = trial[unknown];
        double difference = DIFFERENCE[unknown % 2];
        trial[unknown] = value + difference;
        double[] above = residuals();
        trial[unknown] = value - difference;
        double[] below = residuals();
        trial[unknown] = value;
        return IntStream.range(0, size)
                .mapToDouble(row -> (above[row] - below[row]) / (2 * difference))
                .toArray();
    }

    private double[] residuals() {
        Arrays.stream(balance.nodes).forEach(node -> node.moveTo(trial[2 * node.index], trial[2 * node.index + 1]));
        balance.store(0);
        balance.flow(STEP_S);
        return Arrays.stream(balance.nodes)
                .flatMapToDouble(node -> Arrays.stream(new double[] {node.heatResidual, node.waterResidual}))
                .toArray();
    }

    private double[][] jacobian() {
        double[][] matrix = new double[size][size];
        for (NodeState node : balance.nodes) {
            add(matrix, node, node, node.heatByTheta, node.heatByPhi, node.waterByTheta, node.waterByPhi);
        }
        for (Link to : balance.links) {
            add(matrix, to.nodeA, to.nodeB, to.heatByThetaB, to.heatByPhiB, to.waterByThetaB, to.waterByPhiB);
            add(matrix, to.nodeB, to.nodeA, -to.heatByThetaA, -to.heatByPhiA, -to.waterByThetaA, -to.waterByPhiA);
        }
        return matrix;
    }

    private static void add(double[][] matrix, NodeState equations, NodeState unknowns, double... block) {
        for (int k = 0; k < 4; k++) {
            matrix[2 * equations.index + k / 2][2 * unknowns.index + k % 2] += block[k];
        }
    }
}
