package org.frostwatch.agent.monitor.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.frostwatch.agent.cli.Shell;
import org.frostwatch.agent.model.material.Property;
import org.frostwatch.agent.monitor.site.SiteFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What inspections do to the strength. */
class FindingsTest {
    private static final String WET = KnownWall.changed("exposure = 0.05", "exposure = 0.6");
    private static final String STRONG = WET.replace("strength_pa = 4e5", "strength_pa = 3e6");
    private static final int DAYS = 130;
    private static final String END = "2026-02-21T23:00Z";

    private Shell shell;
    private KnownWall wall;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        shell = new Shell(folder);
        wall = new KnownWall(shell);
    }

    @Test
    void aWallThatStandsStopsCryingWolf() throws IOException {
        Path site = record(WET);
        JsonObject before = shell.run("status", "--config", site, "--json").json();
        assertTrue(before.get("damage_max").getAsDouble() > 0.1);
        observe(site, "sound", END);

        shell.run("report", "--config", site, "--no-sensitivity", "--out", shell.file("report.html"))
                .succeeded();
        assertTrue(Files.readString(shell.file("report.html")).contains("mortar is at least as strong as the"));
        JsonObject after = calibrate(site).getAsJsonObject("after");
        assertEquals(0, after.get("damage_max").getAsDouble());
        assertEquals(1, strengthPa() / before.get("strength_needed_pa").getAsDouble(), 0.011);
        assertTrue(Files.readString(wall.fitted()).contains("found sound on 2026-02-21"));
    }

    @Test
    void aFindingSaysNothingOfLaterFrosts() throws IOException {
        Path site = record(WET);
        observe(site, "sound", "2025-10-20T12:00Z");
        assertTrue(calibrate(site).getAsJsonObject("after").get("damage_max").getAsDouble() > 0.1);
        assertEquals(4e5, strengthPa());
    }

    @Test
    void aWallFoundDamagedIsMadeWeakerThanItsLoadThoughItWasRepairedAtOnce() throws IOException {
        Path site = record(STRONG);
        JsonObject before = shell.run("status", "--config", site, "--json").json();
        assertEquals(0, before.get("damage_max").getAsDouble());
        observe(site, "damaged", END);
        shell.run("repair", "--config", site, "--at", END).succeeded();

        calibrate(site);
        assertEquals(0.9, strengthPa() / before.get("strength_needed_pa").getAsDouble(), 0.01);
        assertTrue(shell.run("replay", wall.weather(DAYS), "--config", wall.fitted(), "--json")
                        .number("damage_max")
                > 0);
    }

    @Test
    void aRepairedWallThatIsFoundSoundHasBorneNothing() throws IOException {
        Path site = record(WET);
        shell.run("repair", "--config", site, "--at", "2026-02-21T20:00Z").succeeded();
        observe(site, "sound", "2026-03-01T00:00Z");
        calibrate(site);
        assertEquals(4e5, strengthPa());
    }

    @Test
    void aMeasuredStrengthStays() throws IOException {
        Path site = record(WET.replace("assumed = true", "source = 'Laboratory report'"));
        observe(site, "sound", END);
        assertTrue(calibrate(site).get("findings").toString().contains("It was measured, so it stays"));
        assertEquals(4e5, strengthPa());
    }

    @Test
    void damageAfterNoGreaterLoadIsNotPutDownToFrost() throws IOException {
        Path site = record(WET);
        observe(site, "sound", END);
        observe(site, "damaged", "2026-03-01T00:00Z");
        assertTrue(calibrate(site).get("findings").toString().contains("do not explain the damage"));
        assertEquals(4e5, strengthPa());
    }

    private Path record(String text) throws IOException {
        Path site = shell.write("site.toml", text);
        shell.run("replay", wall.weather(DAYS), "--config", site, "--db", shell.file("frostwatch.db"))
                .succeeded();
        return site;
    }

    private void observe(Path site, String found, String time) {
        shell.run("observe", "--config", site, "--found", found, "--at", time).succeeded();
    }

    private JsonObject calibrate(Path site) {
        return shell.run("calibrate", "--config", site, "--out", wall.fitted(), "--json")
                .json();
    }

    private double strengthPa() {
        return SiteFile.read(wall.fitted()).wall().materials().get(0).get(Property.TENSILE_STRENGTH);
    }
}
