package org.frostwatch.agent.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.model.alert.Alert;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The main job on 19 months of measured weather. */
class EspooReplayTest {
    private static final String SITE = "reference/espoo-mortar.toml";
    private static final String STATION = "logs/real/fmi_espoo_2010-2012_hourly.csv";
    private static final double REFERENCE_DAMAGE = 0.272;

    private Shell shell;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        shell = new Shell(folder);
    }

    @Test
    void theReferenceCaseFollowsItsExpectedHistory() throws IOException {
        Shell.Result result = shell.run(
                "replay",
                "--config",
                Shell.shared(SITE),
                Shell.shared("reference/espoo-facade.csv"),
                "--out",
                shell.file("h.csv"),
                "--json");
        assertEquals(REFERENCE_DAMAGE, result.number("damage_max"), 0.05 * REFERENCE_DAMAGE);
        Map<String, double[]> found = Shell.columns(shell.file("h.csv"));
        Map<String, double[]> expected = Shell.columns(Shell.shared("reference/espoo-mortar-expected.csv"));
        assertEquals(0, rms(expected, found, "temperature_c_10mm"), 0.15);
        assertEquals(0, rms(expected, found, "water_kg_m3_10mm"), 1.5);
    }

    @Test
    void theStationsOwnFileGivesTheSameDamageWithFewAlerts() {
        Shell.Result result = shell.run("replay", "--config", Shell.shared(SITE), Shell.shared(STATION), "--json");
        assertEquals(REFERENCE_DAMAGE, result.number("damage_max"), 0.1 * REFERENCE_DAMAGE);
        assertTrue(result.number("alerts") > 0 && result.number("alerts") <= 50, result.out());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                STATION,
                "logs/real/knmi_uurgeg_debilt_2000.txt",
                "logs/real/aberdeen_3y.wac",
                "reference/espoo-facade.csv"
            })
    void healthyWeatherRaisesNoDoubt(String log) {
        Shell.Result result = shell.run("replay", "--config", Shell.shared(SITE), Shell.shared(log), "--json");
        assertEquals(0, result.json().getAsJsonArray("doubts").size());
        assertFalse(result.err().contains("doubt") || result.err().contains("rejected"), result.err());
    }

    @Test
    void withoutRainThereIsNoDamageAndItSaysWhatItCannotKnow() throws IOException {
        Path air = Files.write(
                shell.file("air.csv"),
                Files.readAllLines(Shell.shared(STATION)).stream()
                        .map(line -> String.join(",", List.of(line.split(",")).subList(0, 3)))
                        .toList());
        Shell.Result result =
                shell.run("replay", "--config", Shell.shared(SITE), air, "--db", shell.file("a.db"), "--json");
        assertEquals(0, result.number("damage_max"));
        assertTrue(result.number("alerts") > 0 && result.number("alerts") <= 50, result.out());
        assertEquals("none", result.json().get("rain_source").getAsString());
        assertTrue(result.err().contains("no damage unless the wall is wet"), result.err());
        try (Store store = Store.beside(shell.file("a.db"))) {
            assertEquals(
                    Set.of(Alert.Kind.FROST_IF_WET),
                    store.alerts().derivedUntil(Optional.of(Instant.now())).stream()
                            .map(Alert::kind)
                            .collect(Collectors.toSet()));
        }
    }

    /** The expected history starts after the first step. */
    private static double rms(Map<String, double[]> expected, Map<String, double[]> found, String column) {
        double[] wanted = expected.get(column);
        assertEquals(wanted.length + 1, found.get(column).length);
        return Math.sqrt(IntStream.range(0, wanted.length)
                .mapToDouble(i -> Math.pow(wanted[i] - found.get(column)[i + 1], 2))
                .average()
                .orElseThrow());
    }
}
