package org.frostwatch.agent.output.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.frostwatch.agent.cli.Shell;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.core.text.Numbers;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gravestones, copings and rendered walls, from the site file to the verdict. */
class MonumentsTest {
    private static final String STONE = layer("cotta-sandstone", 120);
    private static final String RENDERED = layer("lime-plaster", 15) + layer("soft-moulded-brick", 250);
    private static final String OUTDOORS = "[inside]\nclimate = \"outdoors\"\n";
    private static final String UNHEATED = "[inside]\nclimate = \"unheated\"\n";

    private Shell shell;
    private Path winter;

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        winter = Weather.generated(shell.file("winter.csv"), Duration.ofHours(1), 1250, reading -> reading);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "sky_view = 0.4\n"})
    void aFreeStandingWallIsTheSameWhenTurnedRound(String sky) throws IOException {
        String render = layer("hydraulic-lime-mortar", 15);
        JsonObject one =
                replay("azimuth_deg = 250\n" + sky + render + STONE + OUTDOORS).json();
        JsonObject other =
                replay("azimuth_deg = 70\n" + sky + STONE + render + OUTDOORS).json();

        for (String key :
                List.of("utilisation_max", "damage_max", "ice_dose", "strength_needed_pa", "damage_depth_mm")) {
            assertEquals(
                    one.get(key).getAsDouble(),
                    other.get(key).getAsDouble(),
                    0.003 * one.get(key).getAsDouble() + 1e-9,
                    key);
        }
        assertTrue(one.get("damage_max").getAsDouble() > 0);
        replay(
                "azimuth_deg = 70\n" + sky + STONE + render + OUTDOORS,
                "--report",
                shell.file("r.html"),
                "--no-sensitivity");
        report().says("Look first at the back of the wall");
        assertEquals(
                "back",
                other.getAsJsonArray("layers")
                        .get(2)
                        .getAsJsonObject()
                        .get("face")
                        .getAsString());
    }

    @Test
    void aSilentRoomBehindAGravestoneIsNoAllClear() throws IOException {
        String wall = "azimuth_deg = 250\n" + STONE;
        Shell.Result silent = replay(wall, "--report", shell.file("r.html"));

        assertEquals(0, silent.number("damage_max"));
        assertTrue(
                silent.err().contains("does not say what is behind")
                        && silent.json().get("defaults").toString().contains("inside.temperature_c = 10"),
                silent.err());
        report().says(
                        "The verdict depends on guesses (room behind the wall",
                        "the damage runs from none to",
                        "To settle most, measure the temperature behind the wall",
                        "wall.rain_exposure = 0.3");
        double load = replay(wall + OUTDOORS).number("utilisation_max");
        assertTrue(load > 1.2);
        report().says("the open air: " + Math.round(100 * load) + " %");
    }

    @Test
    void eachEndOfAGuessIsWhatAReplayOfItGives() throws IOException {
        String wall = "azimuth_deg = 250\n" + STONE + OUTDOORS;
        replay(wall, "--report", shell.file("r.html"));
        Written report = report().says("The wall froze while wet", "and most in the west face", "Each layer and face");

        assertTrue(report.text().indexOf("froze while wet") < report.text().indexOf("The model finds"));
        Map<String, String> ends = Map.of(
                "0.1",
                "rain_exposure = 0.1\n" + wall,
                "0.9",
                "rain_exposure = 0.9\n" + wall,
                "99 % humidity",
                "initial_humidity_pct = 99\n" + wall,
                "× 2",
                wall + "[material.cotta-sandstone]\ntensile_strength_pa = 4e6\nfailure_strain = 4e-3\n");
        for (Map.Entry<String, String> end : ends.entrySet()) {
            report.says(end.getKey() + ": "
                    + Math.round(100 * replay(end.getValue()).number("utilisation_max")) + " %");
        }
        replay(wall, "--report", shell.file("r.html"), "--no-sensitivity");
        report().says("The guesses were not varied");
    }

    @Test
    void aCopingAndABrokenGutterAreWetterThanAShelteredWall() throws IOException {
        String rest = "sky_view = 0.3\nrain_exposure = 0.02\n" + layer("sander-sandstone", 300) + UNHEATED;
        double sheltered = replay("azimuth_deg = 250\n" + rest).number("ice_dose");

        assertTrue(replay("tilt_deg = 0\n" + rest).number("ice_dose") > 1.5 * sheltered);
        assertTrue(replay("azimuth_deg = 250\nroof_runoff = 3\n" + rest).number("ice_dose") > 1.5 * sheltered);
    }

    @Test
    void theEnsembleHasAMiddleAndARangeOfPeaks() throws IOException {
        Shell.Result result = replay(
                "azimuth_deg = 250\nsky_view = 0.5\n" + STONE + OUTDOORS + "[ensemble]\nmembers = 8\n", "--ensemble");

        for (String figure : List.of("damage_max_", "utilisation_max_")) {
            List<Double> values = Stream.of("low", "q25", "median", "q75", "high")
                    .map(key -> result.number(figure + key))
                    .toList();
            assertEquals(values.stream().sorted().toList(), values);
            assertTrue(values.get(1) < values.get(3));
        }
    }

    @Test
    void aReplacedLayerKeepsItsPastAndTheDamageBehindIt() throws IOException {
        String wall = "azimuth_deg = 250\nrain_exposure = 0.5\n" + RENDERED + UNHEATED;
        Shell.Result before = replay(wall, "--out", shell.file("before.csv"));
        String renewed = wall.replace(
                "thickness_mm = 15",
                "thickness_mm = 15\nreplaced = [{ at = 2026-01-14, material = \"lime-cement-mortar\" }]");
        Shell.Result after = replay(renewed, "--out", shell.file("after.csv"), "--report", shell.file("r.html"));

        assertEquals(
                Files.readAllLines(shell.file("before.csv")).subList(0, 1200),
                Files.readAllLines(shell.file("after.csv")).subList(0, 1200));
        assertTrue(ofLayer(before, 0) > 0 && ofLayer(before, 1) > 0);
        assertEquals(0, ofLayer(after, 0));
        assertEquals(ofLayer(before, 1), ofLayer(after, 1));
        for (String key : List.of("alerts", "utilisation_max", "strength_needed_pa", "needs_inspection")) {
            assertEquals(before.json().get(key), after.json().get(key), key);
        }
        report().says(
                        "was replaced with lime-cement-mortar on 14 Jan 2026",
                        "the lime-plaster needed a tensile strength");
    }

    @Test
    void aMaterialThatChangesUnderARecordIsPointedOutAndWhatWasToldStays() throws IOException {
        Path db = shell.file("wall.db");
        String wall = "azimuth_deg = 250\nrain_exposure = 0.5\n" + layer("lime-mortar-fine", 400);
        assertTrue(replay(wall, "--db", db).number("damage_max") > 0);
        Path site = site(wall.replace("lime-mortar-fine", "weathered-granite"));

        for (String command : List.of("status", "recompute", "recompute", "status")) {
            Shell.Result result = shell.run(command, "--config", site, "--db", db, "--json");
            assertEquals(0, result.number("damage_max"));
            assertTrue(result.json().get("superseded_alerts").toString().contains("frost-damage"), command);
        }
        shell.run("report", "--db", db, "--out", shell.file("r.html")).succeeded();
        report().says("Told before", "Modelled frost damage is now");
        Shell.Result back = shell.run("recompute", "--config", site(wall), "--db", db, "--json");
        assertTrue(
                back.err().contains("was weathered-granite and is now lime-mortar-fine")
                        && back.err().contains("replaced = [{"),
                back.err());
        assertFalse(back.json().get("superseded_alerts").toString().contains("frost-damage"));
    }

    @Test
    void aRecordInPiecesEndsLikeTheWhole() throws IOException {
        String wall = "azimuth_deg = 250\nsky_view = 0.5\n"
                + RENDERED.replace(
                        "= 15", "= 15\nreplaced = [{ at = 2025-12-20T10:30:00, material = \"hydraulic-lime-mortar\" }]")
                + UNHEATED;
        JsonObject whole = replay(wall).json();
        Path db = shell.file("wall.db");
        for (int samples : List.of(300, 700)) {
            shell.run(
                            "replay",
                            "--config",
                            site(wall),
                            "--db",
                            db,
                            Weather.generated(shell.file("part.csv"), Duration.ofHours(1), samples, reading -> reading))
                    .succeeded();
        }

        assertEquals(whole, replay(wall, "--db", db).json());
    }

    @Test
    void aWallThatNeverFrozeIsNotToldUnlessItWasWet() throws IOException {
        Path site = site(STONE + OUTDOORS);
        String mild = shell.run(
                        "replay",
                        "--config",
                        site,
                        Weather.rainThenFrost(shell.file("log.csv"), Optional.empty(), Origin.MEASURED, 3))
                .succeeded()
                .toString();
        String cold = shell.run(
                        "replay",
                        "--config",
                        site,
                        Weather.rainThenFrost(shell.file("log.csv"), Optional.empty(), Origin.MEASURED, -9))
                .out();

        assertTrue(mild.contains("never froze") && !mild.contains("unless"), mild);
        assertTrue(cold.matches("(?s).*If soaked +peak \\d{3} % .*unless the wall was wet.*"), cold);
    }

    @Test
    void withoutRainTheVerdictIsWhetherASoakedWallWouldCrack() throws IOException {
        winter = Weather.rainThenFrost(shell.file("log.csv"), Optional.empty(), Origin.MEASURED, -10);

        assertTrue(replay(STONE, "--report", shell.file("r.html")).number("soaked_utilisation_max") < 1);
        report().says(
                        "The verdict depends on guesses (room behind the wall",
                        "the ice load if soaked runs from",
                        "If rain or a leak reaches",
                        "would settle most is the rain");
    }

    @Test
    void theSummarysProfileHoldsItsPeak() throws IOException {
        Shell.Result result = replay("azimuth_deg = 250\n" + STONE + OUTDOORS);
        String text =
                shell.run("replay", "--config", shell.file("site.toml"), winter).out();

        assertTrue(
                text.contains(Numbers.fixed(result.number("damage_max"), 3) + " at "
                        + Math.round(result.number("damage_depth_mm")) + " mm"),
                text);
    }

    @Test
    void rainOnTheFrontAloneSaysNothingOfTheBack() throws IOException {
        Shell.Result result = shell.run(
                "replay",
                "--config",
                site(STONE + OUTDOORS),
                Weather.rainThenFrost(shell.file("log.csv"), Optional.of(Channel.DRIVING_RAIN), Origin.MEASURED, -1));

        assertTrue(
                result.out().contains("unless the wall was wet") && result.err().contains("the back stays dry"),
                result.toString());
        Path dryFront =
                Weather.rainThenFrost(shell.file("log.csv"), Optional.of(Channel.DRIVING_RAIN), Origin.MEASURED, -15);
        Files.writeString(dryFront, Files.readString(dryFront).replace(",90,2,", ",90,0,"));
        for (String behind : List.of(OUTDOORS, UNHEATED)) {
            assertEquals(
                    behind.equals(OUTDOORS),
                    shell.run("replay", "--config", site(STONE + behind), dryFront)
                            .out()
                            .contains("frost-if-wet"));
        }
    }

    @Test
    void aRenderIsRankedByTheBrickBehindIt() throws IOException {
        Shell.Result result = shell.run(
                "compare",
                "--config",
                site("azimuth_deg = 250\n" + RENDERED + UNHEATED),
                winter,
                "--material",
                "lime-mortar,lime-plaster,lime-cement-mortar",
                "--json",
                "--report",
                shell.file("r.html"));
        List<Double> brick = result.json().getAsJsonArray("walls").asList().stream()
                .map(wall -> Math.ceil(100 * ofLayer(wall.getAsJsonObject(), 1)))
                .toList();

        assertEquals(brick.stream().sorted().toList(), brick);
        report().says(
                        "Each layer and face",
                        "old fabric",
                        "lime-mortar has the strength that the model's paper borrows");
    }

    /** A joint of the stone itself is no joint, so the section must give what the flat wall does. */
    @Test
    void aJointIsMeshedIntoTheUsersStone() throws IOException {
        winter = Weather.generated(winter, Duration.ofHours(1), 560, reading -> reading);
        Shell.Result flat = replay("azimuth_deg = 70\nsky_view = 0.5\n" + STONE + OUTDOORS);
        Shell.Result joints = shell.run(
                "compare",
                "--config",
                shell.file("site.toml"),
                winter,
                "--joint",
                "cotta-sandstone,lime-mortar-fine",
                "--json",
                "--report",
                shell.file("r.html"));
        JsonObject same = joints.json().getAsJsonArray("walls").get(0).getAsJsonObject();

        assertEquals("cotta-sandstone", same.get("label").getAsString());
        assertEquals(1, same.get("utilisation_max").getAsDouble() / flat.number("utilisation_max"), 0.03);
        assertEquals(1, same.get("ice_dose").getAsDouble() / flat.number("ice_dose"), 0.05);
        report().says("lime-mortar-fine joint", "no recommendation");
        assertTrue(shell.run("compare", "--config", shell.file("site.toml"), winter, "--material", "tuff,lime-plaster")
                .err()
                .contains("use --joint"));
        shell.run("compare", "--config", shell.file("site.toml"), winter, "--joint", "tuff,lime-plaster", "--ensemble")
                .refused("flat wall");
    }

    private static String layer(String material, int thicknessMm) {
        return "[[wall.layer]]\nmaterial = \"" + material + "\"\nthickness_mm = " + thicknessMm + "\n";
    }

    private static double ofLayer(Shell.Result result, int layer) {
        return ofLayer(result.json(), layer);
    }

    private static double ofLayer(JsonObject wall, int layer) {
        return wall.getAsJsonArray("layers")
                .get(layer)
                .getAsJsonObject()
                .get("damage_max")
                .getAsDouble();
    }

    private Path site(String wall) throws IOException {
        return shell.write("site.toml", "[site]\nlatitude = 50.1\nlongitude = 14.4\n[wall]\n" + wall);
    }

    private Shell.Result replay(String wall, Object... more) throws IOException {
        return shell.run(Stream.concat(Stream.of("replay", "--config", site(wall), winter, "--json"), Stream.of(more))
                .toArray());
    }

    private Written report() throws IOException {
        return Written.at(shell.file("r.html"));
    }
}
