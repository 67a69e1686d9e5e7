package org.frostwatch.agent.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The first commands that somebody types, and the first mistakes. */
class NewcomerTest {
    private static final String AIR =
            "time,air_temperature_c,relative_humidity_pct\n2026-01-01T00:00:00Z,2,80\n2026-01-01T01:00:00Z,1,85\n";

    private Shell shell;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        shell = new Shell(folder);
    }

    @Test
    void theDemoWarnsBeforeItsDamageAndSaysThatItsWeatherIsGenerated() {
        String out =
                shell.run("demo", "--db", shell.file("demo.db")).succeeded().out();
        assertTrue(out.lines().findFirst().orElseThrow().contains("generated"));
        assertTrue(
                out.indexOf("frost-forecast:") > 0 && out.indexOf("frost-forecast:") < out.indexOf("frost-damage:"),
                out);
        assertTrue(shell.run("status", "--db", shell.file("demo.db"), "--json").number("damage_max") > 0);
        assertTrue(out.contains("demo.html") && Files.isRegularFile(shell.file("demo.html")));
    }

    @Test
    void theDemoNeverReplacesMeasuredReadings() throws IOException {
        shell.run("replay", shell.write("air.csv", AIR), "--db", shell.file("mine.db"))
                .succeeded();
        shell.run("demo", "--db", shell.file("mine.db")).refused("holds more than a demo");
        assertEquals(
                2, shell.run("status", "--db", shell.file("mine.db"), "--json").number("samples"));
    }

    @Test
    void initWritesASiteFileThatRunsAndOverwritesNone() throws IOException {
        shell.run("init", shell.file("site.toml")).succeeded();
        shell.run("init", shell.file("site.toml")).refused("exists");
        Shell.Result result =
                shell.run("replay", "--config", shell.file("site.toml"), shell.write("air.csv", AIR), "--json");
        assertEquals(2, result.number("samples"));
        assertTrue(result.json().get("warnings").toString().contains("still settling"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [wall]\\nazimut_deg = 10                   | line 2 | azimuth_deg
            [wall]\\nazimuth_deg = 400                 | line 2 | 0 to 360
            [wall]\\nazimuth_deg = "west"              | line 2 | must be a number
            [wall]\\nrain_exposure = nan               | line 2 | must be a number
            [wall\\n                                   | line 1 | not valid TOML
            [wall]\\nazimuth_deg =\u00a010             | line 2 | non-breaking space
            azimuth_deg = 10                           | line 1 | belongs under [wall]
            [site]\\nid = "a/#"                        | line 2 | MQTT topics
            [site]\\ntimezone = "Mars"                 | line 2 | Europe/Prague
            [site]\\nlatitude = 50                     | site.longitude | missing
            [[wall.layer]]\\nmaterial = "lime-morter"  | line 2 | lime-mortar
            [[wall.layer]]\\nthickness_mm = 0          | line 2 | thickness_mm
            [wall]\\nprobes_mm = [900]                 | line 2 | 0 to 500
            [wall]\\nsection = "round"                 | line 2 | corner
            [wall]\\nleg_mm = 900                      | line 2 | no effect
            [wall]\\nsection = "corner"\\nleg_mm = 400 | line 3 | thickness
            [wall]\\nmesh = "none.msh"                 | line 2 | no such file
            [solver]\\nnodes = 9000                    | line 2 | 5000
            [mqtt]\\npassword = "hunter2"              | line 2 | password_file
            [mqtt]\\nurl = "tcp://a:hunter2@b"         | line 2 | password_file
            [weather]\\nurl = "https://a/?apikey=hunter2" | line 2 | api_key_file
            [weather]\\nurl = "file:///etc/hosts"      | line 2 | should look like
            [ensemble]\\nmembers = 1000                | line 2 | 0 to 64
            [outside]\\nboundary = "surface"           | surface_temperature_c | boundary
            """)
    void aBadSiteFileIsRefusedWithItsPlaceAndCure(String text, String place, String cure) throws IOException {
        Shell.Result result = shell.run(
                "replay",
                "--config",
                shell.write("site.toml", text.replace("\\n", "\n")),
                shell.write("air.csv", AIR),
                "--db",
                shell.file("x.db"));
        result.refused("site.toml", place, cure);
        assertFalse(result.err().contains("hunter2"));
        assertFalse(Files.exists(shell.file("x.db")));
    }

    @Test
    void aStationsSunNeedsThePlaceAndTheAzimuth() {
        shell.run("replay", Shell.example("generated-winter.csv"))
                .refused("latitude", "azimuth_deg", "frostwatch init");
    }

    @Test
    void wrongFilesAndOptionsAreRefused() throws IOException {
        Path air = shell.write("air.csv", AIR);
        shell.run("status").refused("--config", "--db");
        shell.run("status", "--db", shell.file("none.db")).refused("there is no database");
        shell.run("status", "--db", air).refused("air.csv");
        shell.run("replay", air, "--db", air).refused("air.csv");
        shell.run("replay", air, "--out", air).refused("would overwrite");
        shell.run("replay", air, "--vtk", shell.file("f.vtk")).refused("2-D");
        shell.run("replay", shell.file("none.csv")).refused("none.csv");
        shell.run("replya").refused("replay");
        assertEquals(AIR, Files.readString(air));
    }
}
