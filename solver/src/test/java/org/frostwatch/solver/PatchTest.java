package org.frostwatch.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.frostwatch.solver.SectionBuilder.Axis;
import org.frostwatch.solver.cases.Meshes;
import org.frostwatch.solver.load.FaceLoad;
import org.frostwatch.solver.load.FaceLoad.Air;
import org.frostwatch.solver.load.FaceLoad.Flux;
import org.frostwatch.solver.load.FaceLoad.Surface;
import org.frostwatch.solver.load.FaceLoad.Transfer;
import org.frostwatch.solver.load.Loads;
import org.frostwatch.solver.material.Curve;
import org.frostwatch.solver.material.Fracture;
import org.frostwatch.solver.material.Material;
import org.frostwatch.solver.material.TransportLaws;
import org.frostwatch.solver.mesh.Mesh;
import org.junit.jupiter.api.Test;

/** Linear triangles must give any linear field exactly, however irregular they are. */
class PatchTest {
    private static final Mesh MESH = Meshes.irregular(0.1, 6);
    private static final Loads SEALED = new Loads(FaceLoad.sealed(), FaceLoad.sealed());
    private static final double E = 2e9;
    private static final double NU = 0.2;

    private static SectionBuilder square() {
        return Section.builder(MESH).material("stone", Materials.conductor()).initial(10, 0);
    }

    @Test
    void aHeatFluxGivesALinearTemperature() {
        Section section = square().build();
        Loads loads = SEALED.with("bottom", new Flux(50, 0)).with("top", new Air(10, 0, new Transfer(25, 0)));

        section.advance(1e6, loads, loads);

        for (Fields.Vertex vertex : section.fields().vertices()) {
            assertEquals(
                    10 + 50.0 / 25 + 50 * (0.1 - vertex.yM()), vertex.state().temperatureC(), 1e-8);
        }
        assertEquals(15.5, section.at(0.017, 0.03).temperatureC(), 1e-8);
    }

    @Test
    void aWaterFluxGivesALinearWaterContent() {
        Material dry = Materials.conductor();
        var laws = new TransportLaws(
                Curve.table(new double[] {0, 1}, new double[] {0, 100}),
                Curve.constant(1e-6),
                dry.transport().vapourPermeability(),
                Curve.constant(1),
                2e6);
        var wet = new Material(laws, dry.pores(), dry.elasticity(), dry.fracture(), 0.8);
        Section section = square().material("stone", wet).build();
        var loads = new Loads(new Flux(0, 2e-4), new Surface(10, 0.3));

        section.advance(5e5, loads, loads);

        for (Fields.Vertex vertex : section.fields().vertices()) {
            assertEquals(30 + 200 * (0.1 - vertex.xM()), vertex.state().waterKgM3(), 1e-7);
        }
    }

    @Test
    void tractionsGiveAUniformStress() {
        Section section = square().traction("inside", 1e5, 3e4)
                .traction("outside", -1e5, -3e4)
                .traction("top", 3e4, -2e5)
                .traction("bottom", -3e4, 2e5)
                .build();

        Fields fields = section.fields();

        for (Fields.Triangle triangle : fields.triangles()) {
            assertEquals(1e5, triangle.stress().xxPa(), 1e-3);
            assertEquals(-2e5, triangle.stress().yyPa(), 1e-3);
            assertEquals(3e4, triangle.stress().xyPa(), 1e-3);
        }
        double radiusPa = Math.hypot(1.5e5, 3e4);
        double stretch = (1 + NU) / E * ((1 - NU) * (radiusPa - 5e4) + NU * (radiusPa + 5e4));
        fields.vertices().forEach(vertex -> assertEquals(stretch, vertex.equivalentStrain(), 1e-13));
    }

    @Test
    void aPrescribedStretchContractsTheOtherWayAndCracks() {
        Section section = square().cut("outside")
                .cut("bottom")
                .support("inside", Axis.X, 5e-5)
                .build();

        section.advance(1, SEALED, SEALED);

        for (Fields.Vertex vertex : section.fields().vertices()) {
            assertEquals(5e-4 * vertex.xM(), vertex.displacementXM(), 1e-14);
            assertEquals(-5e-4 * NU / (1 - NU) * vertex.yM(), vertex.displacementYM(), 1e-14);
        }
        assertEquals(3e-4 / 1.8e-3, section.damagedAreaAnywhere().damageMax(), 1e-9);
        assertEquals(0.01, section.damagedAreaAnywhere().areaM2(), 1e-12);
        assertEquals(0, section.figures().damageMax(), "no ice has been here");
    }

    @Test
    void aFreeBodySwellsUnderIceWithoutTotalStress() {
        Material mortar = Materials.mortar(0.1, new Fracture(3e6, 2e-3, 1e-3));
        Section section = square().material("stone", mortar).initial(-5, 1).build();
        double loadPa = mortar.pores().biotCoefficient() * section.figures().icePressureMaxPa();

        Fields fields = section.fields();

        double strain = loadPa * (1 + NU) * (1 - 2 * NU) / E;
        assertTrue(strain > 1e-4);
        fields.vertices().forEach(vertex -> assertEquals(Math.sqrt(2) * strain, vertex.equivalentStrain(), 1e-12));
        fields.triangles().forEach(triangle -> assertEquals(0, triangle.stress().xxPa(), 1e-3));
    }

    @Test
    void warmingStretchesAFreeBodyOnlyWhereThermalStrainIsOn() {
        var warm = new Loads(new Surface(30, 0), new Surface(30, 0));
        for (boolean on : new boolean[] {false, true}) {
            Section section =
                    square().cut("outside").cut("bottom").thermalStrain(on).build();

            section.advance(3e5, warm, warm);

            for (Fields.Vertex vertex : section.fields().vertices()) {
                assertEquals(on ? (1 + NU) * 1e-5 * 20 * vertex.xM() : 0, vertex.displacementXM(), 1e-12);
            }
        }
    }

    @Test
    void aColumnSettlesUnderItsWeight() {
        Section section = Section.builder(Meshes.irregular(1, 20))
                .material("stone", Materials.conductor())
                .cut("outside")
                .cut("inside")
                .cut("bottom")
                .bodyForce(0, -2e4)
                .build();

        double topM = -2e4 / (2 * Materials.conductor().elasticity().constrainedModulusPa());
        for (Fields.Vertex vertex : section.fields().vertices()) {
            assertEquals(topM * vertex.yM() * (2 - vertex.yM()), vertex.displacementYM(), -0.005 * topM);
        }
    }
}
