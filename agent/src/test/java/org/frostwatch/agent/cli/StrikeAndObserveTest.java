package org.frostwatch.agent.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.frostwatch.agent.model.assess.SoakedWall;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A wet wall in mild weather, whose thermometer slid to a false frost and back, too smoothly for any check. */
class StrikeAndObserveTest {
    private Shell shell;
    private Path db;

    @BeforeEach
    void replay(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        db = shell.file("wall.db");
        var log = new StringBuilder(
                "time,air_temperature_c,relative_humidity_pct,driving_rain_mm,probe_temperature_c_10mm\n");
        for (int hour = 0; hour <= 200; hour++) {
            log.append(SoakedWall.hour(hour) + "," + Math.min(6, 2 * Math.abs(hour - 60) - 18) + ",95,"
                    + (hour <= 48 ? 1 : 0) + ",5\n");
        }
        shell.run(
                        "replay",
                        "--config",
                        shell.write("site.toml", SoakedWall.SITE_FILE),
                        shell.write("log.csv", log.toString()),
                        "--db",
                        db)
                .succeeded();
    }

    @Test
    void struckValuesLeaveTheModelAndStayInTheRecordUntilThatIsUndone() throws IOException {
        JsonObject before = status();
        assertTrue(before.get("damage_max").getAsDouble() > 0.05);
        String said = run(
                        "strike",
                        "--channel",
                        "air_temperature_c",
                        "--from",
                        "2026-01-03",
                        "--to",
                        "2026-01-03",
                        "--note",
                        "=water in it")
                .succeeded()
                .out();
        assertTrue(said.contains("without 24 values"), said);
        assertEquals(0, status().get("damage_max").getAsDouble());
        assertFalse(status().get("needs_inspection").getAsBoolean());

        Path export = shell.write("export.csv", run("export").out());
        assertTrue(Files.readString(export).contains("2026-01-03T12:00:00Z,,95,0,5,air_temperature_c=struck(-18.0)"));
        db = shell.file("copy.db");
        run("replay", "--config", shell.file("site.toml"), export).succeeded();
        assertEquals(0, status().get("damage_max").getAsDouble());
        assertEquals(Files.readString(export), run("export").out());

        run("strike", "--undo").succeeded();
        assertEquals(before.get("damage_by_depth"), status().get("damage_by_depth"));
    }

    @Test
    void aStrikeWithNoEndReachesToTheRecordsEndAndProbesCanBeStruck() {
        assertTrue(run("strike", "--channel", "probe_temperature_c_10mm", "--from", "2026-01-09T00:00")
                .out()
                .contains("without 9 values"));
        assertTrue(run("export").out().contains("probe_temperature_c_10mm=struck(5.0)"));
    }

    @Test
    void mistakesAreRefusedAndRecordNothing() {
        run("strike", "--from", "2026-01-03").refused("--channel");
        run("strike", "--channel", "air_temp_c", "--from", "2026-01-03").refused("air_temperature_c");
        run("strike", "--channel", "rain_mm", "--from", "2026-01-03").refused("no usable rain_mm");
        run("strike", "--channel", "driving_rain_mm", "--from", "2026-01-03", "--to", "2026-01-01")
                .refused("before --from");
        run("strike", "--channel", "driving_rain_mm", "--from", "2999-01-01").refused("future");
        run("strike", "--channel", "driving_rain_mm", "--from", "2026-01-03", "--to", "noon")
                .refused("--to noon");
        run("strike", "--undo").refused("no such strike");
        run("observe").refused("--found sound");
        run("observe", "--found", "fine").refused("--found sound");
        run("observe", "--undo").refused("no such inspection");
        assertFalse(run("status").out().contains("Events"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sound", "damaged"})
    void anInspectionAnswersTheAlertsBeforeItAndErasesNothing(String found) {
        JsonObject before = status();
        assertTrue(before.get("needs_inspection").getAsBoolean());
        assertTrue(run("status").out().contains("needs inspection"));
        run("observe", "--found", found, "--at", "2026-01-02").succeeded();
        assertTrue(status().get("needs_inspection").getAsBoolean());

        run("observe", "--found", found).succeeded();
        assertFalse(status().get("needs_inspection").getAsBoolean());
        assertEquals(before.get("damage_by_depth"), status().get("damage_by_depth"));
        assertTrue(run("status").out().contains("found the wall " + found));

        run("observe", "--undo").succeeded();
        assertTrue(status().get("needs_inspection").getAsBoolean());
        run("repair").succeeded();
        assertFalse(status().get("needs_inspection").getAsBoolean());
    }

    @Test
    void damageThatWasFoundStandsUntilARepairOrASoundFinding() {
        assertFalse(status().get("found_damaged").getAsBoolean());
        run("repair", "--at", "2026-01-02").succeeded();
        run("observe", "--found", "damaged", "--at", "2026-01-03").succeeded();
        assertTrue(status().get("found_damaged").getAsBoolean());
        run("observe", "--found", "sound", "--at", "2026-01-04").succeeded();
        assertFalse(status().get("found_damaged").getAsBoolean());
        run("observe", "--undo").succeeded();
        assertTrue(status().get("found_damaged").getAsBoolean());
        run("repair").succeeded();
        assertFalse(status().get("found_damaged").getAsBoolean());
    }

    private JsonObject status() {
        return run("status", "--json").json();
    }

    private Shell.Result run(Object... words) {
        return shell.run(Stream.concat(Stream.of(words), Stream.of("--db", db)).toArray());
    }
}
