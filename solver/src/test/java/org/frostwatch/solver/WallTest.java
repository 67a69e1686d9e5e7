package org.frostwatch.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.frostwatch.solver.load.FaceLoad;
import org.frostwatch.solver.load.FaceLoad.Air;
import org.frostwatch.solver.load.FaceLoad.Surface;
import org.frostwatch.solver.load.FaceLoad.Transfer;
import org.frostwatch.solver.load.Loads;
import org.frostwatch.solver.material.Curve;
import org.frostwatch.solver.material.Material;
import org.frostwatch.solver.material.TransportLaws;
import org.frostwatch.solver.material.VapourPermeability;
import org.junit.jupiter.api.Test;

class WallTest {
    private static final Transfer TRANSFER = new Transfer(17, 7.5e-8);
    private static final Air ROOM = new Air(10, 0.6, new Transfer(8, 2.5e-8));
    private static final Loads RAIN = new Loads(new Air(4, 1, TRANSFER, 0, 1e-3), ROOM);
    private static final Loads FROST = new Loads(new Air(-15, 0.9, TRANSFER), ROOM);
    private static final double DAY_S = 86_400;

    private static Wall soakedWall() {
        Wall wall = Wall.builder().layer(Materials.weakMortar(), 0.3).build();
        wall.advance(DAY_S, RAIN, RAIN);
        return wall;
    }

    @Test
    void oneLayerHasAtMostFortyNodesGradedFromTheFaces() {
        List<Point> nodes = soakedWall().profile();
        IntToDoubleFunction size = i -> nodes.get(i + 1).depthM() - nodes.get(i).depthM();

        assertEquals(40, nodes.size());
        assertTrue(size.applyAsDouble(0) < 1e-3);
        assertTrue(size.applyAsDouble(38) < size.applyAsDouble(34));
    }

    @Test
    void aRestoredOrCopiedWallGoesOnBitForBit() {
        Wall wall = soakedWall();
        wall.advance(7200, RAIN, FROST);
        Wall copy = wall.copy();
        Wall restored = Wall.builder().layer(Materials.weakMortar(), 0.3).build();
        restored.restore(WallState.fromBytes(wall.state().toBytes()));

        Stream.of(wall, copy, restored).forEach(each -> each.advance(DAY_S, FROST, FROST));

        assertTrue(wall.figures().damageMax() > 0);
        assertEquals(wall.state(), copy.state());
        assertEquals(wall.state(), restored.state());
        assertEquals(wall.figures(), restored.figures());
    }

    @Test
    void aCopyLeavesItsOriginalAlone() {
        Wall wall = soakedWall();
        WallState before = wall.state();

        wall.copy().advance(DAY_S, FROST, FROST);

        assertEquals(before, wall.state());
    }

    @Test
    void damagedOrForeignStatesAreRefused() {
        byte[] bytes = soakedWall().state().toBytes();
        Wall thicker = Wall.builder().layer(Materials.weakMortar(), 0.4).build();
        assertThrows(IllegalArgumentException.class, () -> thicker.restore(WallState.fromBytes(bytes)));

        bytes[100] ^= 1;
        assertThrows(IllegalArgumentException.class, () -> WallState.fromBytes(bytes));
    }

    @Test
    void settlingCountsNeitherDamageNorCycles() {
        Wall wall = soakedWall();

        wall.settle(DAY_S, FROST, FROST);
        assertTrue(wall.figures().utilisation() > 1.5);
        wall.settle(DAY_S, RAIN, RAIN);

        assertEquals(0, wall.figures().damageMax());
        assertEquals(0, wall.figures().freezeThawCycles());
    }

    @Test
    void repairResetsDamageAndKeepsTheCycles() {
        Wall wall = soakedWall();
        assertTrue(wall.advance(DAY_S, FROST, FROST).criticalIce());
        wall.advance(DAY_S, RAIN, RAIN);
        assertTrue(wall.figures().damageMax() > 0);

        wall.repair();

        assertEquals(0, wall.figures().damageMax());
        assertEquals(1, wall.figures().freezeThawCycles());
        assertEquals(1, wall.figures().criticalCycles());
    }

    @Test
    void aCycleNeedsHalfAKelvinOnBothSides() {
        Wall wall = Wall.builder()
                .layer(Materials.weakMortar(), 0.01)
                .initial(1, 0.5)
                .build();
        for (double c : new double[] {-0.4, 1, -0.6, 0.4, -2, 0.6, -1}) {
            var loads = new Loads(new Surface(c, 0.5), FaceLoad.sealed());
            wall.advance(DAY_S, loads, loads);
        }

        assertEquals(1, wall.figures().freezeThawCycles());
        assertEquals(0, wall.figures().criticalCycles());
    }

    @Test
    void anAdvanceThatCannotConvergeLeavesNoDamageBehind() {
        Material mortar = Materials.weakMortar();
        TransportLaws laws = mortar.transport();
        var breaksInFrost = new TransportLaws(
                laws.waterByHumidity(),
                laws.diffusivityByWater(),
                new VapourPermeability(c -> c < -9 ? Double.NaN : 2e-11, Curve.constant(1)),
                laws.conductivityByWater(),
                laws.dryHeatCapacityJm3K());
        var material = new Material(breaksInFrost, mortar.pores(), mortar.elasticity(), mortar.fracture(), 0.8);
        Wall wall = Wall.builder().layer(material, 0.3).initial(1, 1).build();
        Wall shorter = wall.copy();
        shorter.advance(3 * 3600, FROST, FROST);
        assertTrue(shorter.figures().damageMax() > 0, "damage comes before the failure");
        WallState before = wall.state();

        assertThrows(ConvergenceException.class, () -> wall.advance(10 * DAY_S, FROST, FROST));

        assertEquals(before, wall.state());
    }

    @Test
    void aStepThatIsTooLongIsCutAndNotSkipped() {
        Wall wall = Wall.builder()
                .layer(Materials.weakMortar(), 0.3)
                .maxStepS(DAY_S)
                .build();

        Advance advance = wall.advance(DAY_S, RAIN, RAIN);

        assertTrue(advance.cutSteps() > 0);
        assertEquals(soakedWall().figures().waterKgM2(), wall.figures().waterKgM2(), 0.2);
    }

    @Test
    void anInterfaceSharesTemperatureAndHumidityButNotWater() {
        Wall wall = Wall.builder()
                .layer(Materials.weakMortar(), 0.02)
                .layer(Materials.brick(), 0.3)
                .build();
        wall.advance(600, RAIN, RAIN);

        List<Point> sides =
                wall.profile().stream().filter(p -> p.depthM() == 0.02).toList();

        assertEquals(2, sides.size());
        assertEquals(sides.get(0).humidity(), sides.get(1).humidity());
        assertEquals(sides.get(0).temperatureC(), sides.get(1).temperatureC());
        assertTrue(sides.get(0).waterKgM3() > 3 * sides.get(1).waterKgM3());
    }

    @Test
    void impossibleArgumentsAreNamed() {
        assertTrue(assertThrows(IllegalArgumentException.class, () -> new Air(Double.NaN, 0.5, TRANSFER))
                .getMessage()
                .contains("temperature"));
        assertThrows(IllegalArgumentException.class, () -> new Air(0, 80, TRANSFER));
        assertThrows(IllegalArgumentException.class, () -> Wall.builder().build());
        assertThrows(IllegalArgumentException.class, () -> soakedWall().at(0.31));
        assertThrows(
                IllegalArgumentException.class,
                () -> soakedWall().advance(60, RAIN, new Loads(new Surface(0, 1), ROOM)));
    }
}
