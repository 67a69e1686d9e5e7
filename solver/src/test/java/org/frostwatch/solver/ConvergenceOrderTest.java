package org.frostwatch.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.frostwatch.solver.cases.History;
import org.frostwatch.solver.cases.Measured;
import org.frostwatch.solver.cases.Meshes;
import org.frostwatch.solver.cases.Weather;
import org.frostwatch.solver.load.FaceLoad;
import org.frostwatch.solver.load.Loads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Orders of convergence for coupled, nonlinear heat and moisture without ice: mortar under air that warms and dampens
 * smoothly. The error of a resolution is taken as its distance from the next, which is twice as fine.
 */
class ConvergenceOrderTest {
    private static final double SPAN_S = 6 * 3600;
    private static final double THICKNESS_M = 0.04;
    private static final double ORDER_TOLERANCE = 0.15;

    /** Temperatures and water contents at places that all the resolutions share. */
    private record Sample(double[] temperatureC, double[] waterKgM3) {
        static Sample of(List<Point> points) {
            return new Sample(
                    points.stream().mapToDouble(Point::temperatureC).toArray(),
                    points.stream().mapToDouble(Point::waterKgM3).toArray());
        }
    }

    @Test
    void aFlatWallIsOfSecondOrderInSpace() {
        assertOrder("space-1d", 2, 20, elements -> {
            Wall wall = drive(wall().nodes(elements + 1).build(), 200);
            List<Point> profile = wall.profile();
            return Sample.of(IntStream.rangeClosed(0, 20)
                    .mapToObj(i -> profile.get(i * elements / 20))
                    .toList());
        });
    }

    @Test
    void trianglesAreOfSecondOrderInSpace() {
        assertOrder("space-2d", 2, 5, elements -> {
            double sideM = THICKNESS_M / 4;
            double[] lines = IntStream.rangeClosed(0, elements)
                    .mapToDouble(i -> sideM * i / elements)
                    .toArray();
            Section square = Section.builder(Meshes.grid(lines, lines, x -> "mortar"))
                    .material("mortar", Materials.weakMortar())
                    .outside("outside", "bottom")
                    .initial(10, 0.7)
                    .build();
            drive(square, 100);
            return Sample.of(IntStream.range(0, 36)
                    .mapToObj(i -> square.at(sideM * (i / 6) / 5, sideM * (i % 6) / 5))
                    .toList());
        });
    }

    @ParameterizedTest
    @CsvSource({"bdf2, , 2", "crank-nicolson, 0.5, 2", "backward-euler, 1, 1"})
    void stepsHaveTheirOrder(String name, Double gamma, int order) {
        assertOrder("time-" + name, order, 96, steps -> {
            WallBuilder builder = wall().maxStepS(SPAN_S / steps);
            return Sample.of(drive((gamma == null ? builder : builder.gamma(gamma)).build(), steps)
                    .profile());
        });
    }

    private static WallBuilder wall() {
        return Wall.builder().layer(Materials.weakMortar(), THICKNESS_M).initial(10, 0.7);
    }

    private static <S extends Structure> S drive(S structure, int steps) {
        DoubleFunction<Loads> at = share -> {
            double rise = Math.pow(Math.sin(0.4 * Math.PI * share), 2);
            return new Loads(new FaceLoad.Air(10 + 8 * rise, 0.7 + 0.1 * rise, Weather.EXPOSED), FaceLoad.sealed());
        };
        for (double step = 0; step < steps; step++) {
            assertEquals(
                    1,
                    structure
                            .advance(SPAN_S / steps, at.apply(step / steps), at.apply((step + 1) / steps))
                            .steps());
        }
        return structure;
    }

    private static void assertOrder(String name, int order, int coarsest, IntFunction<Sample> solve) {
        List<Sample> samples =
                IntStream.range(0, 4).mapToObj(k -> solve.apply(coarsest << k)).toList();
        double[] kelvin = new double[3];
        double[] water = new double[3];
        try (var table = new Measured("order-" + name, "divisions,error_k,error_kg_m3")) {
            for (int k = 0; k < 3; k++) {
                kelvin[k] = History.rms(
                        samples.get(k).temperatureC(), samples.get(k + 1).temperatureC());
                water[k] = History.rms(
                        samples.get(k).waterKgM3(), samples.get(k + 1).waterKgM3());
                table.row(coarsest << k, kelvin[k], water[k]);
            }
        }
        DoubleStream.of(kelvin[1] / kelvin[2], water[1] / water[2])
                .forEach(ratio -> assertEquals(order, Math.log(ratio) / Math.log(2), ORDER_TOLERANCE, name));
    }
}
