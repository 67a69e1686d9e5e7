package org.frostwatch.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.frostwatch.solver.cases.Measured;
import org.frostwatch.solver.load.FaceLoad;
import org.frostwatch.solver.load.Loads;
import org.frostwatch.solver.material.Curve;
import org.frostwatch.solver.material.Material;
import org.frostwatch.solver.material.Pores;
import org.frostwatch.solver.material.TransportLaws;
import org.frostwatch.solver.material.VapourPermeability;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A wet half-space at +5 °C whose face is held at −10 °C, against Neumann's solution of the Stefan problem. */
class StefanTest {
    private static final double WATER_KG_M3 = 200;
    private static final double CONDUCTIVITY = 1.5;
    private static final double DRY_CAPACITY = 1.6e6;
    private static final double FROZEN_M2_S = CONDUCTIVITY / (DRY_CAPACITY + 2100 * WATER_KG_M3);
    private static final double THAWED_M2_S = CONDUCTIVITY / (DRY_CAPACITY + 4186 * WATER_KG_M3);
    private static final double FACE_C = -10;
    private static final double START_C = 5;

    /** The front lies at this factor times √t. */
    private static final double FRONT_M_S05 = frontFactor();

    /** The front waits at each node until its water has frozen, so errors are in proportion to the elements. */
    @ParameterizedTest
    @CsvSource({"40, 0.05, 1", "400, 0.005, 0.1"})
    void theFrontAndTheTemperaturesFollowNeumann(int nodes, double frontTolerance, double toleranceK) {
        Wall wall = Wall.builder()
                .layer(coarsePored(), 3)
                .initial(START_C, 1)
                .nodes(nodes)
                .build();
        var loads = new Loads(new FaceLoad.Surface(FACE_C, 1), FaceLoad.sealed());

        try (var table = new Measured("stefan-" + nodes, "hour,front_m,exact_m,worst_k")) {
            for (int hour = 6; hour <= 120; hour += 6) {
                wall.advance(6 * 3600, loads, loads);
                double seconds = 3600.0 * hour;
                double exactM = FRONT_M_S05 * Math.sqrt(seconds);
                double worstK = wall.profile().stream()
                        .mapToDouble(p -> Math.abs(p.temperatureC() - exactC(p.depthM(), seconds)))
                        .max()
                        .orElseThrow();
                table.row(hour, frozenM(wall), exactM, worstK);
                assertEquals(exactM, frozenM(wall), frontTolerance * exactM, "hour " + hour);
                assertEquals(0, worstK, toleranceK, "hour " + hour);
            }
        }
    }

    /** Its water cannot move, and lies in pores so wide that all of it freezes within 0.01 K. */
    private static Material coarsePored() {
        var laws = new TransportLaws(
                Curve.table(new double[] {0, 0.9999, 1}, new double[] {0, 1e-3, WATER_KG_M3}),
                Curve.constant(0),
                VapourPermeability.ofWater(Curve.constant(0)),
                Curve.constant(CONDUCTIVITY),
                DRY_CAPACITY);
        var pores = new Pores(0.2, List.of(new Pores.Size(1e-4, 0), new Pores.Size(1e-3, 1)));
        return new Material(
                laws, pores, Materials.brick().elasticity(), Materials.brick().fracture(), 1);
    }

    /** The thickness that the wall's ice would have if it were all frozen through. */
    private static double frozenM(Wall wall) {
        List<Point> points = wall.profile();
        return IntStream.range(1, points.size())
                .mapToDouble(i -> (points.get(i).depthM() - points.get(i - 1).depthM())
                        * (points.get(i).iceKgM3() + points.get(i - 1).iceKgM3())
                        / (2 * WATER_KG_M3))
                .sum();
    }

    private static double exactC(double depthM, double seconds) {
        double eta = depthM / Math.sqrt(seconds);
        return eta < FRONT_M_S05
                ? FACE_C * (1 - spread(eta, FROZEN_M2_S) / spread(FRONT_M_S05, FROZEN_M2_S))
                : START_C * (1 - (1 - spread(eta, THAWED_M2_S)) / (1 - spread(FRONT_M_S05, THAWED_M2_S)));
    }

    /** At the front, the heat drawn towards the face is that arriving from behind plus the latent heat. */
    private static double frontFactor() {
        double low = 0;
        double high = 0.005;
        for (int i = 0; i < 50; i++) {
            double k = (low + high) / 2;
            double drawn = -FACE_C * gradient(k, FROZEN_M2_S) / spread(k, FROZEN_M2_S);
            double arriving = START_C * gradient(k, THAWED_M2_S) / (1 - spread(k, THAWED_M2_S));
            if (CONDUCTIVITY * (drawn - arriving) > 333_500 * WATER_KG_M3 * k / 2) {
                low = k;
            } else {
                high = k;
            }
        }
        return low;
    }

    /** erf(η / 2√a), by Simpson's rule. */
    private static double spread(double eta, double diffusivityM2S) {
        int slices = 40;
        double step = Math.min(eta, 12 * Math.sqrt(diffusivityM2S)) / slices;
        return IntStream.rangeClosed(0, slices)
                        .mapToDouble(i -> (i % slices == 0 ? 1 : 2 + 2 * (i % 2)) * gradient(i * step, diffusivityM2S))
                        .sum()
                * step
                / 3;
    }

    /** The derivative of {@link #spread} by η. */
    private static double gradient(double eta, double diffusivityM2S) {
        return Math.exp(-eta * eta / (4 * diffusivityM2S)) / Math.sqrt(Math.PI * diffusivityM2S);
    }
}
