package org.frostwatch.agent.monitor.calibration;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.frostwatch.agent.cli.Shell;
import org.frostwatch.agent.core.text.Numbers;

/** A site file, and the log of probes in a wall that differs from it in stated ways. The weather is generated. */
public record KnownWall(Shell shell) {
    public static final String GUESS = """
            # The north aisle.
            [site]
            latitude = 50.1
            longitude = 14.4

            [inside]
            climate = "unheated"

            [wall]
            azimuth_deg = 250
            sky_view = 0.4
            rain_exposure = 0.05
            solar_absorptance = 0.6
            probes_mm = [10, 30, 80]

            [[wall.layer]]
            material = "mortar"
            thickness_mm = 400

            [material.mortar]
            base = "lime-mortar"
            assumed = true
            absorption_kg_m2_s05 = 0.1
            conductivity_w_mk = 0.6
            youngs_modulus_pa = 2e9
            tensile_strength_pa = 4e5
            failure_strain = 2e-3
            """;

    static final String WETTER = changed("rain_exposure = 0.05", "rain_exposure = 0.12", "s05 = 0.1", "s05 = 0.2");

    /** The guess with some of its lines changed: each text is followed by what replaces it. */
    public static String changed(String... pairs) {
        String text = GUESS;
        for (int i = 0; i < pairs.length; i += 2) {
            assertTrue(text.contains(pairs[i]), pairs[i]);
            text = text.replace(pairs[i], pairs[i + 1]);
        }
        return text;
    }

    public Path guess() throws IOException {
        return shell.write("guess.toml", GUESS);
    }

    /** The first days of the example winter. */
    public Path weather(int days) throws IOException {
        return Files.write(
                shell.file("weather.csv"),
                Files.readAllLines(Shell.example("generated-winter.csv")).subList(0, 1 + 24 * days));
    }

    /** The history of a wall under that weather. */
    public Map<String, double[]> solved(Path site, int days) throws IOException {
        shell.run("replay", weather(days), "--config", site, "--out", shell.file("solved.csv"))
                .succeeded();
        return Shell.columns(shell.file("solved.csv"));
    }

    /** That weather, with probes that read the wall of a site file's text truly. */
    public Path log(String truth, int days, String... probes) throws IOException {
        Map<String, double[]> solved = solved(shell.write("truth.toml", truth), days);
        return log(
                days,
                Stream.of(probes)
                        .collect(Collectors.toMap(
                                key -> key, key -> hour -> solved.get(key.substring("probe_".length()))[hour])));
    }

    /** That weather, with each probe's value by the hour. NaN is none. */
    public Path log(int days, Map<String, IntToDoubleFunction> probes) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(weather(days)));
        new TreeMap<>(probes).forEach((key, values) -> {
            lines.set(0, lines.get(0) + "," + key);
            for (int row = 1; row < lines.size(); row++) {
                double value = values.applyAsDouble(row - 1);
                lines.set(row, lines.get(row) + "," + (Double.isNaN(value) ? "" : Numbers.fixed(value, 2)));
            }
        });
        return Files.write(shell.file("log.csv"), lines);
    }

    Shell.Result calibrate(Path log, Path site, Object... more) {
        return shell.run(
                Stream.concat(Stream.of("calibrate", log, "--config", site, "--out", fitted()), Stream.of(more))
                        .toArray());
    }

    Path fitted() {
        return shell.file("fitted.toml");
    }
}
