package org.frostwatch.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.frostwatch.solver.internal.damage.Wear;
import org.frostwatch.solver.load.FaceLoad;
import org.frostwatch.solver.load.FaceLoad.Air;
import org.frostwatch.solver.load.FaceLoad.Transfer;
import org.frostwatch.solver.load.Loads;
import org.frostwatch.solver.material.Fracture;
import org.frostwatch.solver.material.Material;
import org.junit.jupiter.api.Test;

/** Layers, faces, and the figures that need no strength. */
class PartsTest {
    private static final Transfer TRANSFER = new Transfer(17, 7.5e-8);
    private static final FaceLoad RAIN = new Air(4, 1, TRANSFER, 0, 1e-3);
    private static final FaceLoad MILD = new Air(4, 0.9, TRANSFER);
    private static final FaceLoad FROST = new Air(-12, 0.9, TRANSFER);
    private static final double DAY_S = 86_400;

    private static <S extends Structure> S weathered(S wall, FaceLoad front, FaceLoad back) {
        wall.advance(DAY_S / 4, new Loads(front, back), new Loads(front, back));
        wall.advance(DAY_S, new Loads(FROST, FROST), new Loads(FROST, FROST));
        return wall;
    }

    @Test
    void theDoseAddsEachSwingOfATwentiethAndAnOpenFreeze() {
        var wear = new Wear(1);
        // Too small; a full swing of 0.5 with a dip that is too small; a half melt and a refreeze of 0.4; an open 0.1.
        for (double share : new double[] {0.04, 0, 0.3, 0.27, 0.5, 0.2, 0.6, 0, 0.1}) {
            wear.observe(0, share, 0);
        }

        assertEquals(0.5 + 0.4 + 0.1, wear.dose(0), 1e-12);
    }

    @Test
    void equalFrostsAddEqualDosesButNoDamage() {
        Wall wall =
                Wall.builder().layer(Materials.weakMortar(), 0.01).initial(4, 1).build();
        var closed = new Transfer(17, 0);
        var cold = new Loads(new Air(-5, 1, closed), FaceLoad.sealed());
        var warm = new Loads(new Air(5, 1, closed), FaceLoad.sealed());
        wall.advance(DAY_S, cold, cold);
        double share = wall.at(0.005).iceKgM3() / 350;
        double damage = wall.figures().damageMax();
        assertEquals(share, wall.iceShare(), 0.01);
        for (int frost = 1; frost < 3; frost++) {
            wall.advance(DAY_S, warm, warm);
            wall.advance(DAY_S, cold, cold);
        }

        assertEquals(3 * share, wall.iceDose(), 0.03);
        assertEquals(damage, wall.figures().damageMax(), 0.005);
    }

    @Test
    void theStrengthNeededIsTheOneThatJustDoesNotCrack() {
        double neededPa = weathered(
                        Wall.builder().layer(Materials.weakMortar(), 0.1).build(), RAIN, MILD)
                .parts()
                .get(0)
                .strengthNeededPa();

        for (double factor : List.of(0.99, 1.001)) {
            Material mortar = Materials.mortar(0.1, new Fracture(factor * neededPa, 0.01, 0));
            Wall wall = weathered(Wall.builder().layer(mortar, 0.1).build(), RAIN, MILD);
            assertEquals(factor < 1, wall.figures().damageMax() > 0);
            assertEquals(neededPa, wall.parts().get(0).strengthNeededPa(), 1e-6);
        }
    }

    @Test
    void aFreeStandingWallIsItsOwnMirrorImage() {
        Wall one = weathered(
                Wall.builder()
                        .freeStanding()
                        .layer(Materials.weakMortar(), 0.02)
                        .layer(Materials.brick(), 0.3)
                        .build(),
                RAIN,
                MILD);
        Wall other = weathered(
                Wall.builder()
                        .freeStanding()
                        .layer(Materials.brick(), 0.3)
                        .layer(Materials.weakMortar(), 0.02)
                        .build(),
                MILD,
                RAIN);

        assertEquals(one.figures().damageMax(), other.figures().damageMax(), 1e-4);
        assertEquals(one.figures().iceDepthM(), other.figures().iceDepthM(), 1e-4);
        assertEquals(
                List.of("layer-1 false", "layer-1 true", "layer-2 true"),
                other.parts().stream()
                        .map(part -> part.name() + " " + part.back())
                        .toList());
        assertEquals(0.02, other.parts().get(2).wetFrostDepthM(), 1e-9);
        assertTrue(other.figures().damageDepthM() < 0.05 && other.parts().get(0).damageMax() == 0);
        assertThrows(
                IllegalArgumentException.class,
                () -> Wall.builder()
                        .freeStanding()
                        .layer(Materials.brick(), 0.3)
                        .buildCorner());
    }

    @Test
    void aReplaceableLayerTakesAnotherMaterialAndLeavesTheRestAsItWas() {
        for (boolean corner : List.of(false, true)) {
            List<Structure> walls = List.of(Materials.weakMortar(), Materials.brick()).stream()
                    .map(outer -> Wall.builder().replaceableLayer(outer, 0.005).layer(Materials.weakMortar(), 0.1))
                    .map(builder -> corner ? builder.nodes(120).buildCorner() : builder.build())
                    .toList();
            Structure old = weathered(walls.get(0), RAIN, MILD);
            Structure mended = walls.get(1);
            mended.restore(old.state());
            mended.renew("layer-1");

            assertTrue(old.parts().get(0).damageMax() > 0 && old.parts().get(1).damageMax() > 0);
            assertEquals(
                    0, mended.parts().get(0).damageMax() + mended.parts().get(0).peakUtilisation());
            assertEquals(old.parts().get(1), mended.parts().get(1));
            assertThrows(IllegalArgumentException.class, () -> mended.renew("layer-3"));
        }
    }

    @Test
    void aStateFromBeforeTheDoseIsRestoredWithNone() {
        Wall wall = weathered(Wall.builder().layer(Materials.weakMortar(), 0.1).build(), RAIN, MILD);
        long meshId = wall.body.plan().meshId();
        double[] content = wall.state().contentFor(meshId);
        Wall other = wall.copy();
        other.restore(new WallState(
                meshId,
                Arrays.copyOf(content, content.length - 5 * wall.profile().size())));

        assertEquals(wall.figures(), other.figures());
        assertEquals(0, other.iceDose());
    }
}
