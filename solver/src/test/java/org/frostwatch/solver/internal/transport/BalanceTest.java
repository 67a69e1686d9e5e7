package org.frostwatch.solver.internal.transport;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.frostwatch.solver.Materials;
import org.frostwatch.solver.internal.ice.Water;
import org.frostwatch.solver.internal.mesh.Kinds;
import org.frostwatch.solver.internal.mesh.LayeredMesh;
import org.frostwatch.solver.internal.mesh.Network;
import org.frostwatch.solver.internal.sparse.SparsePattern;
import org.frostwatch.solver.load.FaceLoad;
import org.frostwatch.solver.load.FaceLoad.Air;
import org.frostwatch.solver.load.FaceLoad.Transfer;
import org.junit.jupiter.api.Test;

class BalanceTest {
    private static final Transfer TRANSFER = new Transfer(17, 7.5e-8);
    private static final Network WALL = LayeredMesh.of(
            new LayeredMesh.Stack(
                    Kinds.of(List.of(Materials.weakMortar(), Materials.brick()), layer -> false),
                    List.of(0.03, 0.1),
                    false),
            OptionalInt.empty());

    /** Six hours of rain, then a frost with some sun, then a thaw. */
    private static FaceLoad[] loadsAt(double hour) {
        double airC = hour < 8 ? 5 : 5 - 20 * Math.sin(Math.PI * Math.min(1, (hour - 8) / 30));
        return new FaceLoad[] {
            new Air(airC, 0.9, TRANSFER, hour > 20 ? 40 : 0, hour < 6 ? 2e-3 : 0), new Air(8, 0.6, TRANSFER)
        };
    }

    private static Transport backwardEuler(Network network) {
        return new Transport(Transport.Topology.of(network), OptionalDouble.of(1), 5, 0.8);
    }

    @Test
    void waterAndEnergyBalanceThroughRainAndFreezing() {
        var transport = backwardEuler(WALL);
        var ledger = new Ledger(transport);
        double mostIce = 0;
        for (double s = 0; s < 48 * 3600; s += 30) {
            FaceLoad[] loads = loadsAt(s / 3600);
            transport.expose(loads, loads);
            assertTrue(transport.tryStep(30, 0, 1));
            transport.accept(30);
            ledger.book(30, loads);
            mostIce = Math.max(mostIce, transport.cell(3).iceKgM3());
        }

        assertTrue(mostIce > 50 && ledger.runOffKg > 1, "the run must freeze and shed water");
        assertEquals(0, ledger.waterGapKg, 1e-5 * ledger.waterTurnoverKg);
        assertEquals(0, ledger.heatGapJ, 1e-5 * ledger.heatTurnoverJ);
    }

    /** The second matrix is solved with the factors of the first. */
    @Test
    void theSparseSolverAgreesWithTheChain() {
        List<MaterialLaws> laws = Transport.Topology.of(WALL).laws();
        var chained = new Balance(WALL, laws);
        var scattered = new Balance(WALL, laws);
        int[] from = IntStream.range(0, WALL.edges().size()).toArray();
        var pattern = new SparsePattern(
                WALL.nodeCount(), from, Arrays.stream(from).map(i -> i + 1).toArray());
        for (NodeState node : scattered.nodes) {
            node.heatTolerance = 1;
            node.waterTolerance = 1e-6;
        }
        var chain = new ChainSystem(chained.links);
        var sparse = new SparseSystem(pattern, scattered.nodes, scattered.links);

        for (double stepS : new double[] {600, 700}) {
            assemble(chained, stepS);
            assemble(scattered, stepS);
            assertTrue(chain.solve() && sparse.solve());

            double tolerance = stepS == 600 ? 1e-9 : 0.01;
            for (NodeState node : chained.nodes) {
                assertEquals(node.thetaCorrection, scattered.nodes[node.index].thetaCorrection, 10 * tolerance);
                assertEquals(node.phiCorrection, scattered.nodes[node.index].phiCorrection, tolerance);
            }
        }
    }

    /** A wet wall that is frozen in its outer part. */
    private static void assemble(Balance balance, double stepS) {
        for (NodeState node : balance.nodes) {
            node.moveTo(0.3 * node.index - 4, 0.99 - 0.005 * node.index);
            node.startTheta = node.theta;
        }
        balance.store(0);
        Arrays.stream(balance.cells).forEach(CellState::accept);
        Arrays.stream(balance.nodes).forEach(node -> node.moveTo(node.theta, node.phi));
        balance.store(0);
        balance.flow(stepS);
    }

    /** Books what the wall stores against what crosses its faces, by the model's equations. */
    private static final class Ledger {
        private final Transport transport;
        private final double[][] last = new double[WALL.cells().size()][];
        private double waterGapKg;
        private double waterTurnoverKg;
        private double heatGapJ;
        private double heatTurnoverJ;
        private double runOffKg;

        Ledger(Transport transport) {
            this.transport = transport;
            Arrays.setAll(last, this::state);
        }

        void book(double stepS, FaceLoad[] loads) {
            for (int i = 0; i < last.length; i++) {
                double[] now = state(i);
                double volume = WALL.cells().get(i).volume();
                double capacity =
                        WALL.materialOf(i).transport().dryHeatCapacityJm3K() + 4186 * (now[1] - now[2]) + 2100 * now[2];
                heatGapJ += volume * (capacity * (now[0] - last[i][0]) - 333_500 * (now[2] - last[i][2]));
                waterGapKg += volume * (now[1] - last[i][1]);
                last[i] = now;
            }
            for (Network.Patch patch : WALL.patches()) {
                Air air = (Air) loads[patch.face()];
                CellState surface = transport.cell(patch.node() == 0 ? 0 : last.length - 1);
                double surfaceC = surface.temperatureC();
                double vapour = TRANSFER.vapourSm()
                        * (air.humidity() * Water.saturationPressurePa(air.temperatureC())
                                - surface.humidity() * Water.saturationPressurePa(surfaceC));
                double heat = TRANSFER.heatWm2K() * (air.temperatureC() - surfaceC)
                        + air.absorbedSunWm2()
                        + Water.evaporationEnthalpyJKg(Water.row(surfaceC), surfaceC) * vapour;
                heatGapJ -= stepS * heat;
                heatTurnoverJ += stepS * Math.abs(heat);
                waterGapKg -= stepS * (vapour + air.rainKgM2S());
                waterTurnoverKg += stepS * Math.abs(vapour + air.rainKgM2S());
            }
            runOffKg += transport.runOffKg();
            waterGapKg += transport.runOffKg();
        }

        private double[] state(int cell) {
            CellState state = transport.cell(cell);
            return new double[] {state.temperatureC(), state.waterKgM3(), state.iceKgM3()};
        }
    }
}
