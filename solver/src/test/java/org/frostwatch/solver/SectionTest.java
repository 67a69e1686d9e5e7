package org.frostwatch.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.frostwatch.solver.SectionBuilder.Axis;
import org.frostwatch.solver.cases.History;
import org.frostwatch.solver.cases.Meshes;
import org.frostwatch.solver.cases.PaperExample;
import org.frostwatch.solver.cases.Weather;
import org.frostwatch.solver.load.FaceLoad.Air;
import org.frostwatch.solver.load.Loads;
import org.frostwatch.solver.mesh.Mesh;
import org.frostwatch.solver.mesh.MeshBuilder;
import org.junit.jupiter.api.Test;

class SectionTest {
    private static final Air WET = new Air(4, 1, Weather.EXPOSED, 0, 1e-3);
    private static final Loads RAIN = new Loads(WET, Weather.TOWER);
    private static final Loads FROST = new Loads(new Air(-9, 0.9, Weather.EXPOSED), Weather.TOWER);
    private static final double DAY_S = 86_400;

    private static WallBuilder rendered() {
        return Wall.builder().layer(Materials.weakMortar(), 0.03).layer(Materials.brick(), 0.2);
    }

    private static Section frozenCorner() {
        Section corner = rendered().nodes(200).buildCorner();
        corner.advance(DAY_S / 4, RAIN, RAIN);
        corner.advance(DAY_S / 2, RAIN, FROST);
        corner.advance(DAY_S / 4, FROST, FROST);
        return corner;
    }

    @Test
    void aStripGivesTheFlatWallsResult() {
        Wall wall = rendered().build();
        double[] xs =
                wall.profile().stream().mapToDouble(Point::depthM).distinct().toArray();
        Section strip = Section.builder(
                        Meshes.grid(xs, new double[] {0, 0.05, 0.1}, x -> x < 0.03 ? "render" : "brick"))
                .material("render", Materials.weakMortar())
                .material("brick", Materials.brick())
                .cut("top")
                .cut("bottom")
                .build();

        for (Structure each : List.of(wall, strip)) {
            each.advance(DAY_S, RAIN, RAIN);
            each.advance(2 * DAY_S, FROST, FROST);
        }

        assertEquals(wall.profile().size(), strip.profile().size());
        for (Point flat : wall.profile()) {
            Point expected = wall.at(flat.depthM());
            Point point = strip.at(flat.depthM());
            assertEquals(expected.temperatureC(), point.temperatureC(), 0.002);
            assertEquals(expected.waterKgM3(), point.waterKgM3(), 0.05);
        }
        assertTrue(wall.figures().damageMax() > 0.05);
        assertEquals(
                wall.figures().damageMax(),
                strip.figures().damageMax(),
                0.01 * wall.figures().damageMax());
        assertEquals(
                wall.at(0.01).damage(),
                strip.at(0.01).damage(),
                0.01 * wall.figures().damageMax());
        assertEquals(wall.figures().waterKgM2(), strip.figures().waterKgM2(), 1e-3);
        assertEquals(wall.figures().iceDepthM(), strip.figures().iceDepthM(), 1e-3);
    }

    @Test
    void aCornerIsSymmetricAndColdestAtItsArris() {
        Section corner = frozenCorner();

        assertEquals(corner.at(0.01, 0.2).waterKgM3(), corner.at(0.2, 0.01).waterKgM3(), 1e-6);
        assertEquals(corner.at(0.01, 0.05).damage(), corner.at(0.05, 0.01).damage(), 1e-6);
        assertEquals(corner.at(0.01, 0.01).temperatureC(), corner.at(0.01).temperatureC(), 1e-9);
        assertTrue(corner.at(0).temperatureC() < corner.at(0, 0.5).temperatureC() - 1);
        assertEquals(0.23, corner.thicknessM(), 1e-12);
        assertEquals(corner.figures().damageMax(), corner.damagedArea().damageMax());
        assertTrue(corner.damagedArea().weightedAreaM2() > 0);
    }

    @Test
    void eachOuterFaceTakesItsOwnRain() {
        Section corner = rendered().nodes(200).buildCorner();
        Loads sheltered = RAIN.with(Section.SIDE, new Air(4, 0.8, Weather.EXPOSED));

        corner.advance(7200, sheltered, sheltered);

        assertTrue(corner.at(0, 0.4).saturation() > 0.9);
        assertTrue(corner.at(0.4, 0).saturation() < 0.3);
    }

    @Test
    void aRestoredOrCopiedSectionGoesOnBitForBit() {
        Section corner = frozenCorner();
        Section copy = corner.copy();
        Section restored = rendered().nodes(200).buildCorner();
        restored.restore(WallState.fromBytes(corner.state().toBytes()));
        double before = corner.damagedArea().weightedAreaM2();
        copy.fields();

        Stream.of(corner, copy, restored).forEach(each -> each.advance(DAY_S / 2, FROST, FROST));

        assertTrue(corner.damagedArea().weightedAreaM2() > before);
        assertEquals(corner.state(), copy.state());
        assertEquals(corner.state(), restored.state());
        assertEquals(corner.fields(), restored.fields());
        assertThrows(IllegalArgumentException.class, () -> rendered().build().restore(corner.state()));
    }

    @Test
    void repairClearsTheDamagedArea() {
        Section corner = frozenCorner();

        corner.repair();

        assertEquals(new DamagedArea(0, 0, 0, 0, 0), corner.damagedAreaAnywhere());
    }

    @Test
    void theCornerHasTheNodesAskedForOrFewer() {
        assertEquals(741, PaperExample.section().mesh().nodes().size());
        for (int nodes = 45; nodes < 700; nodes += 37) {
            int got = rendered().nodes(nodes).buildCorner().mesh().nodes().size();
            assertTrue(got <= nodes && got > 0.85 * nodes, nodes + " gave " + got);
        }
    }

    @Test
    void thePapersExampleTakesItsUniformSteps() {
        assertEquals(
                744, History.of(PaperExample.section(), PaperExample.weather()).steps());
    }

    @Test
    void faultsInADescriptionAreNamed() {
        Mesh mesh = Meshes.irregular(0.1, 2);
        Supplier<SectionBuilder> stone = () -> Section.builder(mesh).material("stone", Materials.brick());

        refused(
                "no material is given for the mesh's \"stone\"",
                () -> Section.builder(mesh).build());
        refused("only [stone]", () -> Section.builder(mesh).material("brick", Materials.brick()));
        refused("no boundary \"north\"", () -> stone.get().outside("north").build());
        refused("exposed twice", () -> stone.get().inside("outside").build());
        refused(
                "support along y",
                () -> stone.get().cut("outside").bodyForce(0, -1).build());
        refused(
                "against turning",
                () -> stone.get()
                        .traction("top", 1, 0)
                        .traction("bottom", -1, 0)
                        .build());
        refused(
                "contradicts",
                () -> stone.get().cut("outside").support("top", Axis.X, 1e-3).build());
        refused(
                "probe line",
                () -> stone.get()
                        .probeLine(new Mesh.Node(-1, 0), new Mesh.Node(0, 0))
                        .build());
        refused("outside the section", () -> stone.get().build().at(0.2, 0));
        refused("names \"side\"", () -> stone.get().build().advance(1, RAIN.with("side", WET), RAIN));
        refused("to 20000", () -> rendered().nodes(20_001).buildCorner());
    }

    @Test
    void faultsInAMeshAreNamedByTheirTags() {
        Supplier<MeshBuilder> one = () -> Mesh.builder()
                .node(10, 0, 0)
                .node(20, 1, 0)
                .node(30, 0, 1)
                .node(40, 1, 1)
                .triangle(10, 30, 20, "a");

        assertEquals(3, one.get().build().nodes().size());
        refused("at least one triangle", () -> Mesh.builder().build());
        refused("node 20 is given twice", () -> one.get().node(20, 2, 2));
        refused("not a finite number", () -> one.get().node(50, Double.NaN, 2));
        refused("node 7", () -> one.get().triangle(7, 20, 30, "a"));
        refused("10, 20 and 50 has no area", () -> one.get().node(50, 2, 0).triangle(10, 20, 50, "a"));
        refused("overlap", () -> one.get().triangle(10, 20, 40, "a"));
        refused(
                "inside the mesh",
                () -> one.get().triangle(20, 30, 40, "a").edge(20, 30, "b").build());
        refused("not a side", () -> one.get().edge(10, 40, "b").build());
        refused(
                "several pieces",
                () -> one.get().node(50, 2, 0).triangle(20, 40, 50, "a").build());
        refused(
                "in metres",
                () -> one.get().node(50, 250, 250).triangle(20, 30, 50, "a").build());
        MeshBuilder large = Mesh.builder();
        refused("at most 20000 nodes", () -> IntStream.range(0, 20_001).forEach(tag -> large.node(tag, tag, 0)));
    }

    private static void refused(String expected, Runnable action) {
        String message =
                assertThrows(IllegalArgumentException.class, action::run).getMessage();
        assertTrue(message.contains(expected), message);
    }
}
