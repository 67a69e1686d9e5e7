package org.frostwatch.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.frostwatch.solver.cases.En15026;
import org.frostwatch.solver.cases.Hamstad4;
import org.frostwatch.solver.cases.Hamstad5;
import org.frostwatch.solver.cases.Measured;
import org.frostwatch.solver.cases.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The heat and moisture benchmarks of building physics. None of them has ice. */
class StandardBenchmarksTest {
    @Test
    void en15026IsInsideEveryBandAndNearTheSimilaritySolution() {
        List<double[]> water = Shared.rows("benchmarks/en15026/limits_2007_moisture.csv");
        List<double[]> heat = Shared.rows("benchmarks/en15026/limits_2007_temperature.csv");
        Map<Integer, Wall> byDay = En15026.run(En15026.wall().build());

        assertEquals(43, water.size() + heat.size());
        assertBands("en15026-water", water, byDay, Point::waterKgM3, 0.3);
        assertBands("en15026-temperature", heat, byDay, Point::temperatureC, 0.1);
        try (var table = new Measured("en15026-profiles", "day,x_m,water,temperature")) {
            byDay.forEach((day, wall) ->
                    wall.profile().forEach(p -> table.row(day, p.depthM(), p.waterKgM3(), p.temperatureC())));
        }
    }

    @Test
    void hamstad5IsInsideTheSixInstitutesEnvelope() {
        List<double[]> rows = Shared.rows("benchmarks/hamstad5/participants_60d_subset.csv");
        Wall wall = Hamstad5.run(Hamstad5.wall().build());

        assertEquals(28, rows.size());
        try (var table = new Measured("hamstad5", "x_mm,water,water_min,water_max,phi,phi_min,phi_max")) {
            for (double[] row : rows) {
                Point point = wall.at(row[0] / 1000);
                DoubleSummaryStatistics w = envelope(row, 1);
                DoubleSummaryStatistics phi = envelope(row, 2);
                table.row(
                        row[0],
                        point.waterKgM3(),
                        w.getMin(),
                        w.getMax(),
                        point.humidity(),
                        phi.getMin(),
                        phi.getMax());
                assertBetween(w.getMin(), w.getMax(), point.waterKgM3(), point);
                assertBetween(phi.getMin(), phi.getMax(), point.humidity(), point);
            }
        }
    }

    /** The vapour is booked here by the trapezoidal rule, which needs advances of a minute to be exact enough. */
    @ParameterizedTest
    @ValueSource(ints = {30, 200})
    void hamstad4RunsThroughSaturationAndKeepsItsWater(int nodes) {
        Hamstad4.Ledger ledger = Hamstad4.run(Hamstad4.wall().nodes(nodes).build(), 60);

        assertEquals(43.92, ledger.rainKgM2(), 1e-6);
        assertEquals(157, Collections.max(ledger.surfaceKgM3()), 1e-6);
        assertTrue(ledger.runOffKgM2() > 1);
        assertEquals(0, ledger.gap(), 0.001);
        try (var table = new Measured("hamstad4-balance-" + nodes, "rain,run_off,vapour,stored,gap");
                var surface = new Measured("hamstad4-surface-" + nodes, "hour,water")) {
            table.row(ledger.rainKgM2(), ledger.runOffKgM2(), ledger.vapourKgM2(), ledger.storedKgM2(), ledger.gap());
            for (int minute = 10; minute <= ledger.surfaceKgM3().size(); minute += 10) {
                surface.row(minute / 60.0, ledger.surfaceKgM3().get(minute - 1));
            }
        }
    }

    @Test
    void hamstad4NeedsNeitherAFineMeshNorShortSteps() {
        Hamstad4.Ledger fine = Hamstad4.run(Hamstad4.wall().nodes(200).build(), 60);
        Hamstad4.Ledger hourly = Hamstad4.run(Hamstad4.wall().build(), 1);

        assertEquals(fine.storedKgM2(), hourly.storedKgM2(), 0.001 * fine.storedKgM2());
        assertEquals(fine.runOffKgM2(), hourly.runOffKgM2(), 0.01 * fine.rainKgM2());
    }

    /** Rows hold the day, the depth, the band and the similarity solution. */
    private static void assertBands(
            String name, List<double[]> rows, Map<Integer, Wall> byDay, ToDoubleFunction<Point> value, double near) {
        try (var table = new Measured(name, "day,x_m,found,min,max,similarity")) {
            for (double[] row : rows) {
                Point point = byDay.get((int) row[0]).at(row[1]);
                double found = value.applyAsDouble(point);
                table.row(row[0], row[1], found, row[2], row[3], row[4]);
                assertBetween(row[2], row[3], found, point);
                assertEquals(row[4], found, near, () -> "day " + row[0] + ", " + point);
            }
        }
    }

    /** Each institute has two columns. */
    private static DoubleSummaryStatistics envelope(double[] row, int first) {
        return IntStream.range(0, 6).mapToDouble(i -> row[first + 2 * i]).summaryStatistics();
    }

    private static void assertBetween(double min, double max, double found, Point point) {
        assertTrue(found >= min && found <= max, () -> point + " is outside " + min + " to " + max);
    }
}
