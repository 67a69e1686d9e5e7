package org.frostwatch.agent.monitor.calibration;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.frostwatch.agent.cli.Shell;
import org.frostwatch.agent.core.toml.TomlDocument;
import org.frostwatch.agent.model.material.MaterialCatalog;
import org.frostwatch.agent.model.material.MaterialSpec;
import org.frostwatch.agent.model.material.Property;
import org.frostwatch.agent.monitor.site.SiteFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code calibrate} reads, refuses and writes. */
class FittedFileTest {
    private static final String PROBE = "probe_water_kg_m3_30mm";
    private static final int DAYS = 40;

    private Shell shell;
    private KnownWall wall;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        shell = new Shell(folder);
        wall = new KnownWall(shell);
    }

    @Test
    void theFileWorksFromAnyFolderAndKeepsWhatTheUserWrote() throws IOException {
        shell.write(
                "pores.csv", "diameter_um,cumulative_intrusion_ml_g\n100,0\n10,0.04\n1,0.12\n0.1,0.17\n0.01,0.18\n");
        String text = KnownWall.GUESS + "pores = 'pores.csv'\n" + "# A table that was set aside.\n".repeat(30)
                + "[mqtt]\nurl = 'tcp://127.0.0.1:1'\nusername = 'u'\npassword_file = 'secret'\n";
        Path site = shell.write("site.toml", text);
        Path log = wall.log(KnownWall.WETTER, DAYS, PROBE);
        JsonObject after = wall.calibrate(log, site, "--json").json().getAsJsonObject("after");

        assertEquals(text, Files.readString(site));
        Path moved = Files.move(
                wall.fitted(), Files.createDirectory(shell.file("elsewhere")).resolve("new.toml"));
        String written = Files.readString(moved);
        assertTrue(
                written.contains("# The north aisle.")
                        && written.contains("# A table that was set aside.\n".repeat(30)),
                written);
        assertTrue(written.contains(shell.file("secret").toString()), written);
        assertTrue(
                written.contains("guess = 0.05, source = \"fitted to water at 30 mm, from 2025-10-15 to 2025-11-2"),
                written);
        assertEquals(shell.file("frostwatch.db"), SiteFile.read(moved).database());
        assertEquals(
                after.get("water_kg_m2"),
                shell.run("replay", log, "--config", moved, "--json").json().get("water_kg_m2"));
    }

    @Test
    void theSameRecordGivesTheSameFileEvenFromAFittedOne() throws IOException {
        Path log = wall.log(KnownWall.WETTER, DAYS, PROBE);
        wall.calibrate(log, wall.guess()).succeeded();
        Path first = Files.copy(wall.fitted(), shell.file("first.toml"));
        wall.calibrate(log, wall.guess()).succeeded();
        assertEquals(Files.readString(first), Files.readString(wall.fitted()));

        assertTrue(wall.calibrate(log, first).succeeded().err().contains("calibrated before"));
        assertEquals(SiteFile.read(first).model(), SiteFile.read(wall.fitted()).model());
        assertEquals(
                SiteFile.read(first).ensemble(), SiteFile.read(wall.fitted()).ensemble());
        assertEquals(
                1,
                Files.readString(wall.fitted())
                        .lines()
                        .filter(FittedFile.HEADING::equals)
                        .count());
    }

    @Test
    void aDatabaseGivesWhatItsLogGivesAndTakesAnotherLogBesideIt() throws IOException {
        Path log = wall.log(KnownWall.WETTER, DAYS, PROBE);
        wall.calibrate(log, wall.guess()).succeeded();
        String fromLog = Files.readString(wall.fitted());

        Path db = shell.file("frostwatch.db");
        shell.run("replay", wall.weather(DAYS), "--config", wall.guess(), "--db", db)
                .succeeded();
        byte[] stored = Files.readAllBytes(db);
        wall.calibrate(log, wall.guess(), "--db", db).succeeded();
        assertEquals(fromLog, Files.readString(wall.fitted()));
        assertArrayEquals(stored, Files.readAllBytes(db));

        shell.run("replay", log, "--config", wall.guess(), "--db", db).succeeded();
        shell.run("calibrate", "--config", wall.guess(), "--out", wall.fitted()).succeeded();
        assertEquals(fromLog, Files.readString(wall.fitted()));
    }

    @Test
    void aBuiltInMaterialIsFittedUnderItsOwnNameAndTheReportsNameTheSource() throws IOException {
        String plain = KnownWall.GUESS.substring(0, KnownWall.GUESS.indexOf("[[wall.layer]]"));
        Path log = wall.log(
                plain.replace("exposure = 0.05", "exposure = 0.15")
                        + "[material.lime-mortar]\nabsorption_kg_m2_s05 = 0.3\n",
                DAYS,
                PROBE);
        wall.calibrate(log, shell.write("plain.toml", plain), "--report", shell.file("fit.html"))
                .succeeded();

        MaterialSpec material = SiteFile.read(wall.fitted()).wall().materials().get(0);
        assertTrue(material.source(Property.ABSORPTION).isFitted());
        assertFalse(material.source(Property.ABSORPTION).isMeasuredHere());
        assertTrue(Files.readString(shell.file("fit.html")).contains("Probe: water at 30 mm"));
        shell.run("replay", log, "--config", wall.fitted(), "--report", shell.file("wall.html"))
                .succeeded();
        assertTrue(
                Files.readString(shell.file("wall.html")).contains(", is fitted to water at 30 mm, from 2025-10-15"));
    }

    @Test
    void aFittedValueBelongsToItsMaterialAloneAndLapsesWhenItIsChangedByHand() {
        String text = KnownWall.changed("s05 = 0.1", "s05 = 0.3")
                + "[material.mortar.fitted]\nabsorption_kg_m2_s05 = { value = 0.3,"
                + " guess = 0.1, source = 'a probe' }\n[material.child]\nbase = 'mortar'\n";
        MaterialCatalog catalog = MaterialCatalog.of(TomlDocument.of("site", text));
        assertEquals(0.3, catalog.named("mortar").get(Property.ABSORPTION));
        assertEquals(
                "a probe", catalog.named("mortar").source(Property.ABSORPTION).text());
        assertEquals(0.1, catalog.named("child").get(Property.ABSORPTION));

        MaterialSpec edited = MaterialCatalog.of(TomlDocument.of("site", text.replace("s05 = 0.3", "s05 = 0.25")))
                .named("mortar");
        assertEquals(0.25, edited.get(Property.ABSORPTION));
        assertFalse(edited.source(Property.ABSORPTION).isFitted());
    }

    @Test
    void aRecordThatCannotBeFittedGetsAMessageAndNoFile() throws IOException {
        refused(wall.weather(DAYS), "no probes");
        refused(wall.log(KnownWall.WETTER, 10, PROBE, "probe_temperature_c_30mm"), "too short", PROBE);
        refused(wall.log(DAYS, Map.of("probe_humidity_pct_30mm", hour -> 100)), "dead", "probe_humidity_pct_30mm");
        refused(
                wall.log(DAYS, Map.of("probe_temperature_c_30mm", hour -> hour < 500 ? 5 + Math.sin(hour / 4.0) : 4.5)),
                "dead",
                "4.5",
                "strike");
        var random = new Random(1);
        refused(wall.log(DAYS, Map.of("probe_humidity_pct_30mm", hour -> 70 + random.nextGaussian())), "noise");
        refused(wall.log(DAYS, Map.of("probe_humidity_pct_900mm", hour -> 70 + hour / 100.0)), "deeper than the wall");
        refused(wall.log(DAYS, Map.of(PROBE, hour -> hour == 48 ? 90 : Double.NaN)), "too short");
    }

    @Test
    void aDeadProbeCanBeLeftOutAsTheMessageSays() throws IOException {
        double[] water =
                wall.solved(shell.write("truth.toml", KnownWall.WETTER), DAYS).get("water_kg_m3_30mm");
        Path log = wall.log(DAYS, Map.of(PROBE, hour -> water[hour], "probe_temperature_c_30mm", hour -> 0));
        refused(log, "--column probe_temperature_c_30mm=none");
        assertTrue(wall.calibrate(log, wall.guess(), "--column", "probe_temperature_c_30mm=none")
                .succeeded()
                .out()
                .contains("is fitted"));
    }

    @Test
    void noOtherFileIsOverwrittenAndASectionIsRefused() throws IOException {
        Path log = wall.log(KnownWall.WETTER, DAYS, PROBE);
        shell.run("calibrate", log, "--config", wall.guess(), "--out", wall.guess())
                .refused("would overwrite");
        wall.calibrate(log, wall.guess(), "--report", wall.fitted()).refused("would overwrite");
        wall.calibrate(log, shell.write("corner.toml", KnownWall.changed("sky_view", "section = 'corner'\nsky_view")))
                .refused("flat wall");
        Files.writeString(wall.fitted(), "# Another wall.");
        wall.calibrate(log, wall.guess()).refused("exists");
        assertEquals("# Another wall.", Files.readString(wall.fitted()));
    }

    @Test
    void aPerCentByVolumeIsNotTakenForOneByMass() throws IOException {
        Path samples = shell.write("samples.csv", "time,Feuchte (vol%)\n2025-11-20T10:00:00Z,12.5\n");
        wall.calibrate(wall.weather(DAYS), wall.guess(), samples, "--column", "probe_moisture_pct_30mm=Feuchte (vol%)")
                .refused("vol%", "not understood");
        String said = wall.calibrate(wall.weather(DAYS), wall.guess(), samples, "--column", PROBE + "=Feuchte (vol%)")
                .succeeded()
                .out();
        assertTrue(said.contains("water at 30 mm, kg/m³"), said);
    }

    @Test
    void aSampleMayHaveItsUnitInTheCell() throws IOException {
        Path samples = shell.write(
                "samples.csv", "time,probe_moisture_pct_30mm,probe_water_kg_m3_80mm\n2025-11-20T10:00:00Z,6.4 %,90\n");
        String said = wall.calibrate(wall.weather(DAYS), wall.guess(), samples)
                .succeeded()
                .out();
        assertTrue(said.contains("moisture at 30 mm, %"), said);
    }

    private void refused(Path log, String... words) throws IOException {
        wall.calibrate(log, wall.guess(), "--report", shell.file("fit.html")).refused(words);
        try (Stream<Path> files = Files.list(shell.folder())) {
            assertEquals(
                    List.of(),
                    files.filter(file -> file.getFileName().toString().startsWith("fit"))
                            .toList());
        }
    }
}
