package org.frostwatch.agent.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.frostwatch.agent.cli.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The standard benchmarks as a user runs them: the site files and logs of examples/benchmarks, through replay. */
class BenchmarkSitesTest {
    private static final String SURFACE = "boundary = \"surface\"";

    private Shell shell;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        shell = new Shell(folder);
    }

    /** A face may be held directly, or by the largest surface coefficients. */
    @ParameterizedTest
    @ValueSource(strings = {SURFACE, "heat_transfer_w_m2k = 1e6\nvapour_transfer_s_m = 1"})
    void en15026(String face) throws IOException {
        List<double[]> water = rows("en15026/limits_2007_moisture.csv");
        List<double[]> heat = rows("en15026/limits_2007_temperature.csv");
        assertTrue(site("en15026").contains(SURFACE));

        Map<String, double[]> history = replay("en15026", site("en15026").replace(SURFACE, face));

        assertEquals(43, water.size() + heat.size());
        water.forEach(row -> assertCell(history, "water_kg_m3", row, 0.3));
        heat.forEach(row -> assertCell(history, "temperature_c", row, 0.1));
    }

    @Test
    void hamstad5() throws IOException {
        List<double[]> rows = rows("hamstad5/participants_60d_subset.csv");

        Map<String, double[]> history = replay("hamstad5", site("hamstad5"));

        assertEquals(28, rows.size());
        for (double[] row : rows) {
            assertInEnvelope(row, 1, history.get("water_kg_m3_" + row[0] + "mm")[60]);
            assertInEnvelope(row, 2, history.get("humidity_pct_" + row[0] + "mm")[60] / 100);
        }
    }

    private static String site(String name) throws IOException {
        return Files.readString(Shell.example("benchmarks/" + name + ".toml"));
    }

    private Map<String, double[]> replay(String name, String site) throws IOException {
        Path log = Shell.example("benchmarks/" + name + ".csv");
        shell.run("replay", "--config", shell.write("site.toml", site), log, "--out", shell.file("history.csv"))
                .succeeded();
        return Shell.columns(shell.file("history.csv"));
    }

    /** The row holds the day, the depth, the band and the similarity solution. */
    private static void assertCell(Map<String, double[]> history, String quantity, double[] row, double near) {
        String column = quantity + "_" + Math.round(1000 * row[1]) + "mm";
        double found = history.get(column)[(int) row[0]];
        assertTrue(found >= row[2] && found <= row[3], column + " on day " + row[0] + " is " + found);
        assertEquals(row[4], found, near, column + " on day " + row[0]);
    }

    /** Each of six institutes has two columns. */
    private static void assertInEnvelope(double[] row, int first, double found) {
        DoubleSummaryStatistics all =
                IntStream.range(0, 6).mapToDouble(i -> row[first + 2 * i]).summaryStatistics();
        assertTrue(found >= all.getMin() && found <= all.getMax(), found + " at " + row[0] + " mm is outside " + all);
    }

    private static List<double[]> rows(String name) throws IOException {
        return Files.readAllLines(Shell.shared("benchmarks/" + name)).stream()
                .skip(1)
                .map(line -> Stream.of(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }
}
