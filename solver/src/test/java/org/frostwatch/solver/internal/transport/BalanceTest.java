package org.frostwatch.solver.internal.transport;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.frostwatch.solver.Materials;
import org.frostwatch.solver.internal.ice.Water;
import org.frostwatch.solver.internal.mesh.LayeredMesh;
import org.frostwatch.solver.internal.mesh.Network;
import org.frostwatch.solver.load.FaceLoad;
import org.frostwatch.solver.load.FaceLoad.Air;
import org.frostwatch.solver.load.FaceLoad.Transfer;
import org.junit.jupiter.api.Test;

class BalanceTest {
    private static final Transfer TRANSFER = new Transfer(17, 7.5e-8);
    private static final Network WALL =
            LayeredMesh.of(List.of(Materials.weakMortar(), Materials.brick()), List.of(0.03, 0.1), OptionalInt.empty());

    /** Six hours of rain, then a frost with some sun, then a thaw. */
    private static FaceLoad[] loadsAt(double hour) {
        double airC = hour < 8 ? 5 : 5 - 20 * Math.sin(Math.PI * Math.min(1, (hour - 8) / 30));
        return new FaceLoad[] {
            new Air(airC, 0.9, TRANSFER, hour > 20 ? 40 : 0, hour < 6 ? 2e-3 : 0), new Air(8, 0.6, TRANSFER)
        };
    }

    @Test
    void waterAndEnergyBalanceThroughRainAndFreezing() {
        var transport = new Transport(WALL, 1, 5, 0.8);
        var ledger = new Ledger(transport);
        double mostIce = 0;
        for (double s = 0; s < 48 * 3600; s += 30) {
            FaceLoad[] loads = loadsAt(s / 3600);
            assertTrue(transport.tryStep(30, loads, loads));
            transport.accept(30);
            ledger.book(30, loads);
            mostIce = Math.max(mostIce, transport.cell(3).iceKgM3());
        }

        assertTrue(mostIce > 50 && ledger.runOffKg > 1, "the run must freeze and shed water");
        assertEquals(0, ledger.waterGapKg, 1e-5 * ledger.waterTurnoverKg);
        assertEquals(0, ledger.heatGapJ, 1e-5 * ledger.heatTurnoverJ);
    }

    /** Reversed edges are no chain, so the same wall goes through the sparse solver that other shapes need. */
    @Test
    void theSparseSolverAgreesWithTheChain() {
        List<Network.Edge> reversed = new ArrayList<>(WALL.edges());
        Collections.reverse(reversed);
        var shuffled = new Network(WALL.nodeCount(), WALL.materials(), WALL.cells(), reversed, WALL.patches());
        assertInstanceOf(SparseSystem.class, BlockSystem.of(shuffled));
        var chain = new Transport(WALL, 1, 5, 0.8);
        var sparse = new Transport(shuffled, 1, 5, 0.8);

        for (double s = 0; s < 20 * 3600; s += 60) {
            for (Transport transport : List.of(chain, sparse)) {
                assertTrue(transport.tryStep(60, loadsAt(s / 3600), loadsAt(s / 3600)));
                transport.accept(60);
            }
        }

        for (int node = 0; node < WALL.nodeCount(); node++) {
            assertEquals(chain.temperatureC(node), sparse.temperatureC(node), 1e-7);
            assertEquals(chain.humidity(node), sparse.humidity(node), 1e-9);
        }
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
                double surfaceC = transport.temperatureC(patch.node());
                double vapour = TRANSFER.vapourSm()
                        * (air.humidity() * Water.saturationPressurePa(air.temperatureC())
                                - transport.humidity(patch.node()) * Water.saturationPressurePa(surfaceC));
                double heat = TRANSFER.heatWm2K() * (air.temperatureC() - surfaceC)
                        + air.absorbedSunWm2()
                        + Water.evaporationEnthalpyJKg(surfaceC) * vapour;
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
            return new double[] {transport.temperatureC(state.node), state.waterKgM3(), state.iceKgM3()};
        }
    }
}
