package org.frostwatch.agent.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Corners and drawn sections, from the site file to VTK. */
class SectionReplayTest {
    private Shell shell;
    private List<String> lines;
    private Path log;

    /** A westerly gale and the frost after it. */
    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        lines = Files.readAllLines(Shell.example("generated-winter.csv")).stream()
                .filter(line -> line.startsWith("time")
                        || (line.compareTo("2026-01-01") > 0 && line.compareTo("2026-01-09") < 0))
                .toList();
        log = Files.write(shell.file("log.csv"), lines);
    }

    @Test
    void aCornerGoesOnFromItsCheckpointToTheLastDigit() throws IOException {
        Path site = corner(250, 340);
        Shell.Result once = shell.run("replay", "--config", site, log, "--json");
        assertTrue(once.number("damaged_area_mm2") > 0);
        shell.run(
                        "replay",
                        "--config",
                        site,
                        Files.write(shell.file("first.csv"), lines.subList(0, 150)),
                        "--db",
                        shell.file("c.db"))
                .succeeded();
        assertEquals(
                once.json(),
                shell.run("replay", "--config", site, log, "--db", shell.file("c.db"), "--json")
                        .json());
    }

    @Test
    void eachFaceOfACornerHasItsOwnRain() throws IOException {
        double windward =
                shell.run("replay", "--config", corner(250, 160), log, "--json").number("damage_integral_mm2");
        assertTrue(windward > 0);
        assertEquals(
                windward,
                shell.run("replay", "--config", corner(160, 250), log, "--json").number("damage_integral_mm2"),
                0.02 * windward);
        assertEquals(
                0,
                shell.run("replay", "--config", corner(30, 120), log, "--json").number("damage_max"));
    }

    @Test
    void theJointExampleCracksInItsMortarAndWritesItsFields() throws IOException {
        Shell.Result result = shell.run(
                "replay",
                "--config",
                Shell.example("joint/joint.toml"),
                log,
                "--db",
                shell.file("j.db"),
                "--vtk",
                shell.file("j.vtk"),
                "--vtk-every",
                48,
                "--json");
        List<String> vtk = Files.readAllLines(shell.file("j.vtk"));
        int points = Integer.parseInt(vtk.get(4).split(" ")[1]);
        int first = vtk.indexOf("SCALARS damage double 1") + 2;
        int worst = IntStream.range(0, points)
                .boxed()
                .max(Comparator.comparing(i -> Double.parseDouble(vtk.get(first + i))))
                .orElseThrow();
        assertTrue(result.number("damage_max") > 0);
        assertEquals(result.number("damage_max"), Double.parseDouble(vtk.get(first + worst)), 1e-12);
        assertTrue(Double.parseDouble(vtk.get(5 + worst).split(" ")[1]) <= 0.006 + 1e-9, "the joint is 6 mm high");
        assertEquals(
                4,
                JsonParser.parseString(Files.readString(shell.file("j.vtk.series")))
                        .getAsJsonObject()
                        .getAsJsonArray("files")
                        .size());
        // The database holds the mesh too.
        shell.run("export", "--db", shell.file("j.db"), "--vtk", shell.file("again.vtk"))
                .succeeded();
        assertEquals(vtk, Files.readAllLines(shell.file("again.vtk")));
    }

    @ParameterizedTest
    @CsvSource({"\"outside\",\"outsyde\",outside", "\"brick\",\"stone\",[material.stone]", "4.1 0 8,4.1 1 8,binary"})
    void aMeshThatCannotBeUsedIsRefused(String from, String to, String cure) throws IOException {
        shell.write(
                "joint.msh", Files.readString(Shell.example("joint/joint.msh")).replace(from, to));
        shell.run("replay", "--config", Files.copy(Shell.example("joint/joint.toml"), shell.file("joint.toml")), log)
                .refused("wall.mesh", cure);
    }

    private Path corner(int azimuth, int side) throws IOException {
        return shell.write(
                "corner.toml",
                Files.readString(Shell.example("tower.toml"))
                                .replace(
                                        "azimuth_deg = 250",
                                        "section = \"corner\"\nazimuth_deg = " + azimuth + "\nside_azimuth_deg = "
                                                + side)
                        + "[solver]\nnodes = 200\n");
    }
}
