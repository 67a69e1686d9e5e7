package org.frostwatch.agent.model.probe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.frostwatch.agent.cli.Shell;
import org.frostwatch.agent.core.toml.TomlDocument;
import org.frostwatch.agent.input.logfile.Logs;
import org.frostwatch.agent.input.logfile.option.LogOptions;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.model.alert.Level;
import org.frostwatch.agent.monitor.calibration.KnownWall;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.monitor.site.SiteFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Probes that contradict the model, in a wall that the model keeps dry. */
class ProbeWatchTest {
    private static final String SHELTERED = KnownWall.changed("exposure = 0.05", "exposure = 0");
    private static final String PROBE = "probe_humidity_pct_30mm";
    private static final int DAYS = 110;

    private Shell shell;
    private KnownWall wall;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        shell = new Shell(folder);
        wall = new KnownWall(shell);
    }

    @Test
    void probesThatAgreeChangeNothing() throws IOException {
        RecordSummary summary = solve(wall.log(SHELTERED, DAYS, PROBE, "probe_temperature_c_30mm"));
        assertEquals(List.of(), summary.alerts());
        assertEquals(List.of(), summary.condition().doubtsAt(summary.site(), summary.end()));
    }

    @ParameterizedTest
    @CsvSource({"probe_humidity_pct_30mm, 100", "probe_water_kg_m3_30mm, 150", "probe_moisture_pct_30mm, 9"})
    void aWetProbeIsToldOnceAndTheWallIsJudgedAsIfSoaked(String probe, double value) throws IOException {
        RecordSummary summary = solve(wall.log(DAYS, Map.of(probe, hour -> hour < 40 * 24 ? Double.NaN : value)));

        List<Alert> told = summary.alerts(Alert.Kind.PROBE_DISAGREES);
        assertEquals(1, told.size());
        assertEquals(
                Instant.parse("2025-11-27T00:00:00Z").getEpochSecond(),
                told.get(0).time().getEpochSecond(),
                7 * 3600);
        assertTrue(summary.alerts(Alert.Kind.FROST_IF_WET).get(0).message().contains("A probe says that it is wet"));
        assertTrue(summary.condition()
                .doubtsAt(summary.site(), summary.end())
                .get(0)
                .startsWith(probe + " has said since 2025-11-24"));
        assertTrue(summary.mayHaveFrozenWet());
        assertEquals(0, summary.condition().figures().damageMax());
    }

    @Test
    void theLevelInAHardFrostFollowsTheProbe() throws IOException {
        Instant frost = solve(wall.log(DAYS, Map.of(PROBE, hour -> 100)))
                .alerts(Alert.Kind.FROST_IF_WET)
                .get(0)
                .time();
        int rows = 2
                + (int) Duration.between(Instant.parse("2025-10-15T00:00:00Z"), frost)
                        .toHours();
        for (double value : List.of(100.0, 80.0)) {
            Path log = wall.log(DAYS, Map.of(PROBE, hour -> value));
            RecordSummary summary =
                    solve(Files.write(log, Files.readAllLines(log).subList(0, rows)));
            assertEquals(
                    value == 100 ? Level.WARNING : Level.OK, summary.condition().levelAt(frost));
        }
    }

    @Test
    void theDoubtEndsWhenTheProbeHasDriedAndASplashRaisesNone() throws IOException {
        double[] modelled = wall.solved(shell.write("site.toml", SHELTERED), 40).get("humidity_pct_30mm");
        RecordSummary summary =
                solve(wall.log(40, Map.of(PROBE, hour -> hour >= 120 && hour < 360 ? 100 : modelled[hour])));
        assertEquals(
                List.of(Alert.Kind.PROBE_DISAGREES, Alert.Kind.PROBE_AGREES),
                summary.alerts().stream().map(Alert::kind).toList());
        assertEquals(List.of(), summary.condition().wetProbes());

        summary = solve(wall.log(40, Map.of(PROBE, hour -> hour >= 40 * 24 - 3 ? 100 : modelled[hour])));
        assertEquals(List.of(), summary.condition().wetProbes());
    }

    @Test
    void aProbeThatFallsSilentWhileWetLeavesTheDoubtForAMonth() throws IOException {
        IntToDoubleFunction wet = hour -> hour < 48 ? 100 : Double.NaN;
        assertEquals(
                1,
                solve(wall.log(30, Map.of(PROBE, wet))).condition().wetProbes().size());
        assertEquals(
                0,
                solve(wall.log(34, Map.of(PROBE, wet))).condition().wetProbes().size());
    }

    @Test
    void aThermometerThatIsFarOffIsToldOnceAndSoaksNothing() throws IOException {
        double[] modelled =
                wall.solved(shell.write("site.toml", SHELTERED), DAYS).get("temperature_c_30mm");
        RecordSummary summary = solve(wall.log(
                DAYS, Map.of("probe_temperature_c_30mm", hour -> modelled[hour] + 2.5 + Math.sin(hour / 60.0))));
        assertEquals(
                List.of(Alert.Kind.PROBE_DISAGREES),
                summary.alerts().stream().map(Alert::kind).toList());
    }

    @Test
    void aRecordThatIsSolvedInPartsHasTheSameDoubtsAndAlerts() throws IOException {
        Path site = shell.write("site.toml", SHELTERED);
        Map<String, IntToDoubleFunction> probes = Map.of(PROBE, hour -> hour < 24 * 8 ? Double.NaN : 100);
        JsonObject parts = new JsonObject();
        for (int days : List.of(10, 20, DAYS)) {
            parts = shell.run(
                            "replay", wall.log(days, probes), "--config", site, "--db", shell.file("wall.db"), "--json")
                    .json();
        }
        JsonObject whole = shell.run("replay", wall.log(DAYS, probes), "--config", site, "--json")
                .json();
        assertEquals(whole.get("doubts"), parts.get("doubts"));
        assertEquals(whole.get("alerts"), parts.get("alerts"));
        assertEquals(1, whole.getAsJsonArray("doubts").size());
    }

    private RecordSummary solve(Path log) {
        try (var logs = new Logs(
                List.of(log.toString()),
                List.of(),
                LogOptions.DEFAULTS,
                InputStream.nullInputStream(),
                reading -> {})) {
            return RecordSummary.of(SiteFile.parse(TomlDocument.of("site", SHELTERED)), logs, Observer.NONE);
        }
    }
}
