package org.frostwatch.agent.output.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frostwatch.agent.cli.Shell;
import org.frostwatch.agent.core.reading.Origin;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareTest {
    private static final Path TOWER = Shell.example("tower.toml");

    private Shell shell;
    private Path log;

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        log = Weather.generated(shell.file("log.csv"), Duration.ofHours(1), 50 * 24, reading -> reading);
    }

    @Test
    void eachWallHasTheFiguresOfItsOwnReplay() throws IOException {
        List<JsonObject> walls = walls(shell.run(
                "compare",
                "--config",
                TOWER,
                log,
                "--material",
                "weak-mortar,lime-mortar",
                "--azimuth",
                "W,20",
                "--json"));
        assertEquals(4, walls.size());
        assertEquals("weak-mortar, west (270°)", walls.get(3).get("label").getAsString());
        assertEquals(0, walls.get(0).get("damage_max").getAsDouble());
        for (JsonObject wall : walls) {
            String site = Files.readString(TOWER)
                    .replace("azimuth_deg = 250", "azimuth_deg = " + wall.get("azimuth_deg"))
                    .replace(
                            "material = \"weak-mortar\"",
                            "material = " + wall.getAsJsonArray("materials").get(0));
            JsonObject alone = shell.run("replay", "--config", shell.write("one.toml", site), log, "--json")
                    .json();
            for (String key : List.of("damage_max", "utilisation_max", "freeze_thaw_cycles", "alerts", "samples")) {
                assertEquals(alone.get(key), wall.get(key), key);
            }
            assertEquals(alone.get("damage_max"), wall.get("damage_peak"));
        }
    }

    @Test
    void siteFilesAreRankedInATableAndAReport() throws IOException {
        Path sheltered =
                shell.write("sheltered.toml", Files.readString(TOWER).replace("exposure = 0.7", "exposure = 0"));
        String out = shell.run(
                        "compare", "--config", TOWER, "--config", sheltered, log, "--report", shell.file("c.html"))
                .succeeded()
                .out();
        List<String> lines = out.lines().toList();
        assertTrue(lines.get(1).contains("0.000") && !lines.get(2).contains("0.000"), out);
        assertTrue(out.contains("damage in 1 of the 2 walls") && out.contains("not been validated"), out);
        Written.at(shell.file("c.html"))
                .says("Fares best, with no damage", "sheltered.toml", "weather is generated", "not been validated");
    }

    @Test
    void aDatabaseServesAsTheWeatherAndARepairHidesNoDamage() {
        Path db = shell.file("wall.db");
        shell.run("replay", "--config", TOWER, log, "--db", db).succeeded();
        shell.run("repair", "--db", db, "--at", "2026-01-13T12:00").succeeded();
        JsonObject fromLog = walls(shell.run("compare", "--config", TOWER, log, "--azimuth", "W,E", "--json"))
                .get(1);
        JsonObject stored = walls(shell.run("compare", "--db", db, "--azimuth", "W,E", "--json"))
                .get(1);
        assertEquals(fromLog.get("damage_max"), stored.get("damage_peak"));
        assertEquals(0, stored.get("damage_max").getAsDouble());
    }

    @Test
    void withNoRainTheWallsAreRankedAsIfSoaked() throws IOException {
        Path dry = Weather.rainThenFrost(shell.file("dry.csv"), Optional.empty(), Origin.MEASURED, -18);
        String out = shell.run("compare", "--config", TOWER, dry, "--material", "weak-mortar,lime-mortar")
                .succeeded()
                .out();
        assertTrue(out.contains("unless they were wet") && out.contains("if soaked): lime-mortar.\nFares worst"), out);
        shell.run("compare", dry, "--azimuth", "N,S").refused("same from every side", "wind_direction_deg");
    }

    @Test
    void whatCannotBeComparedIsRefused() {
        shell.run("compare", "--config", TOWER, log).refused("only one wall");
        shell.run("compare", "--azimuth", "N,S").refused("name the weather");
        shell.run("compare", log, "--db", "x.db", "--azimuth", "N,S").refused("not both");
        shell.run("compare", log, "--azimuth", "N,361").refused("0 to 360", "361");
        shell.run("compare", log, "--azimuth", "N,S").refused("latitude");
        shell.run("compare", log, "--material", "lime-morter,carrara-marble").refused("lime-mortar");
        shell.run("compare", log, "--material", "lime-mortar,carrara-marble", "--layer", 2)
                .refused("1 layer");
        shell.run("compare", log, "--config", Shell.example("joint/joint.toml"), "--material", "brick,mortar")
                .refused("mesh");
        shell.run("compare", log, "--config", TOWER, "--azimuth", "N,S", "--report", log)
                .refused("would overwrite");
        String many = IntStream.rangeClosed(0, 64).mapToObj(Integer::toString).collect(Collectors.joining(","));
        shell.run("compare", log, "--azimuth", many).refused("65 walls", "limit is 64");
    }

    private static List<JsonObject> walls(Shell.Result result) {
        return result.json().getAsJsonArray("walls").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }
}
