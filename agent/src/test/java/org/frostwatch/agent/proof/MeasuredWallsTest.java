package org.frostwatch.agent.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.frostwatch.agent.cli.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The model against the public measurements in ../shared/measured. */
class MeasuredWallsTest {
    private static final String ALPINE = """
   [site]
   latitude = 45.3
   longitude = 5.77
   [wall]
   azimuth_deg = %d
   sky_view = 0.5
   probes_mm = [0]
   [[wall.layer]]
   material = "cotta-sandstone"
   thickness_mm = %d
   [inside]
   climate = "%s"
   """;

    private Shell shell;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        shell = new Shell(folder);
    }

    /** The limits are the first release's errors, to the two decimals that they were given with. */
    @Test
    void theTampereWallIsNoWorseThanInTheFirstRelease() throws IOException {
        Path log = Shell.shared("measured/tampere/log.csv");
        Map<String, double[]> model = replay(Shell.shared("measured/tampere/site.toml"), log);
        Map<String, double[]> measured = Shell.columns(log);
        List<Instant> times = times(log);
        Instant spring = Instant.parse("2021-03-01T00:00:00Z");
        List<String> rows = new ArrayList<>(List.of("day,air,measured_86,model_86,measured_142,model_142"));
        for (int i = 0; i < times.size(); i++) {
            rows.add(Duration.between(times.get(0), times.get(i)).toMinutes() / 1440.0 + ","
                    + measured.get("air_temperature_c")[i] + "," + measured.get("probe_temperature_c_86mm")[i] + ","
                    + model.get("temperature_c_86mm")[i] + "," + measured.get("probe_temperature_c_142mm")[i] + ","
                    + model.get("temperature_c_142mm")[i]);
        }
        Files.write(Measured.file("tampere.csv"), rows);

        List<Double> found = new ArrayList<>();
        Iterator<Double> limits = List.of(0.73, 1.57, 0.61, 1.09).iterator();
        for (String depth : List.of("temperature_c_86mm", "temperature_c_142mm")) {
            for (boolean winter : List.of(true, false)) {
                Errors errors = Errors.of(
                        model.get(depth),
                        measured.get("probe_" + depth),
                        i -> times.get(i).isBefore(spring) == winter);
                found.addAll(List.of(errors.bias, errors.rms));
                assertTrue(errors.rms < limits.next() + 0.005, depth + " " + errors);
            }
        }
        Measured.write(
                "tampere-errors",
                "winter_86,rms_winter_86,spring_86,rms_spring_86,winter_142,rms_winter_142,spring_142,rms_spring_142",
                found);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 500, unheated, true",
        "180, 500, heated, true",
        "270, 120, outdoors, true",
        "0, 500, unheated, false"
    })
    void atColDePorteTheEstimatedSkyGivesTheFaceOfTheMeasuredOne(
            int azimuthDeg, int thicknessMm, String climate, boolean sun) throws IOException {
        Path log = Shell.shared("measured/col-de-porte/log.csv");
        Path site = shell.write("site.toml", ALPINE.formatted(azimuthDeg, thicknessMm, climate));
        String option = "--column=solar_global_w_m2=" + (sun ? "solar_global_w_m2" : "none");
        double[] underMeasured = replay(site, log, option).get("temperature_c_0mm");
        double[] underEstimated =
                replay(site, log, option, "--column=longwave_down_w_m2=none").get("temperature_c_0mm");
        double[] sunWm2 = Shell.columns(log).get("solar_global_w_m2");
        List<Instant> times = times(log);
        Errors errors = Errors.of(
                underEstimated,
                underMeasured,
                i -> sunWm2[i] < 1 && times.get(i).atZone(ZoneOffset.UTC).getMonthValue() % 12 <= 2);
        Measured.write(
                "col-de-porte-" + climate + (sun ? "" : "-no-sun"), "bias,rms", List.of(errors.bias, errors.rms));

        assertTrue(Math.abs(errors.bias) < 0.3 && errors.rms > 0, errors::toString);
        // A thin slab takes the error of the sky on both faces, and misses this limit. docs/verification.md gives its
        // figure.
        assertTrue(errors.rms < 0.8 || climate.equals("outdoors"), errors::toString);
    }

    private record Errors(double bias, double rms) {
        static Errors of(double[] model, double[] truth, IntPredicate counts) {
            assertEquals(truth.length, model.length);
            double[] errors = IntStream.range(0, truth.length)
                    .filter(i -> counts.test(i) && !Double.isNaN(truth[i]))
                    .mapToDouble(i -> model[i] - truth[i])
                    .toArray();
            return new Errors(
                    Arrays.stream(errors).average().orElseThrow(),
                    Math.sqrt(Arrays.stream(errors)
                            .map(error -> error * error)
                            .average()
                            .orElseThrow()));
        }
    }

    private Map<String, double[]> replay(Path site, Path log, String... options) throws IOException {
        shell.run(Stream.concat(
                                Stream.of("replay", "--config", site, log, "--out", shell.file("out.csv")),
                                Stream.of(options))
                        .toArray())
                .succeeded();
        return Shell.columns(shell.file("out.csv"));
    }

    private static List<Instant> times(Path log) throws IOException {
        return Files.readAllLines(log).stream()
                .skip(1)
                .map(line -> Instant.parse(line.substring(0, line.indexOf(','))))
                .toList();
    }
}
