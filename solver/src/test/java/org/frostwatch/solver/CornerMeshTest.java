package org.frostwatch.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import org.frostwatch.solver.cases.Measured;
import org.frostwatch.solver.cases.Weather;
import org.frostwatch.solver.load.FaceLoad.Air;
import org.frostwatch.solver.load.Loads;
import org.junit.jupiter.api.Test;

/** Which results of a corner settle as its mesh is refined, and which do not. */
class CornerMeshTest {
    private static final double THICKNESS_M = 0.5;
    private static final Loads RAIN = new Loads(new Air(4, 1, Weather.EXPOSED, 0, 2 / 3600.0), Weather.TOWER);
    private static final Loads FROST = new Loads(new Air(-6, 0.9, Weather.EXPOSED), Weather.TOWER);

    private record Result(double utilisation, DamagedArea damage, double innerStrain) {}

    @Test
    void theDamageSettlesButTheStrainAtTheInnerCornerDoesNot() {
        try (var table = new Measured("corner", "nodes,utilisation,damage_max,area_m2,integral_m2,inner_strain")) {
            Wall flat = wall().build();
            table.row(0, drive(flat), flat.figures().damageMax(), 0, 0, 0);
            solve(wall().nodes(200), table);
            Result usual = solve(wall(), table);
            Result fine = solve(wall().nodes(2800), table);
            if (Boolean.getBoolean("frostwatch.thorough")) {
                solve(wall().nodes(11_000), table);
            }

            assertEquals(fine.utilisation(), usual.utilisation(), 0.02 * fine.utilisation());
            assertEquals(
                    fine.damage().damageMax(),
                    usual.damage().damageMax(),
                    0.05 * fine.damage().damageMax());
            double integralM2 = fine.damage().weightedAreaM2();
            assertEquals(integralM2, usual.damage().weightedAreaM2(), 0.1 * integralM2);
            assertTrue(usual.damage().damageMax() > flat.figures().damageMax());
            assertTrue(fine.innerStrain() > 1.2 * usual.innerStrain());
        }
    }

    private static WallBuilder wall() {
        return Wall.builder().layer(Materials.weakMortar(), THICKNESS_M).initial(5, 0.8);
    }

    /** Twelve hours of rain, twelve of cooling and a day of frost. Gives the peak utilisation. */
    private static double drive(Structure structure) {
        structure.advance(12 * 3600, RAIN, RAIN);
        structure.advance(12 * 3600, RAIN, FROST);
        return structure.advance(24 * 3600, FROST, FROST).peakUtilisation();
    }

    private static Result solve(WallBuilder builder, Measured table) {
        Section corner = builder.buildCorner();
        double utilisation = drive(corner);
        double innerStrain = corner.fields().vertices().stream()
                .min(Comparator.comparingDouble(v -> Math.hypot(v.xM() - THICKNESS_M, v.yM() - THICKNESS_M)))
                .orElseThrow()
                .equivalentStrain();
        DamagedArea area = corner.damagedArea();
        int nodes = corner.mesh().nodes().size();
        table.row(nodes, utilisation, area.damageMax(), area.areaM2(), area.weightedAreaM2(), innerStrain);
        return new Result(utilisation, area, innerStrain);
    }
}
