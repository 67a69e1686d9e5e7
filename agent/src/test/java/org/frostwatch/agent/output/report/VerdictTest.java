package org.frostwatch.agent.output.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.frostwatch.agent.adapter.openmeteo.FeedSettings;
import org.frostwatch.agent.cli.Shell;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.core.text.Numbers;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a report says, for each kind of record. */
class VerdictTest {
    private static final Path TOWER = Shell.example("tower.toml");

    private Shell shell;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        shell = new Shell(folder);
    }

    @Test
    void damageIsToldWithItsDateDepthAndRain() throws IOException {
        JsonObject figures = replay(TOWER, wet(-18)).json();
        JsonArray depths = figures.getAsJsonArray("damage_by_depth");
        double reachMm =
                depths.get(depths.size() - 1).getAsJsonObject().get("depth_mm").getAsDouble();
        report().says(
                        "The model finds frost damage, to a depth of " + Math.round(reachMm) + " mm",
                        Numbers.fixed(figures.get("damage_max").getAsDouble(), 2) + " damage at worst",
                        "in one spell of frost, from 2 to 4 Dec 2025",
                        "96 litres of driving rain",
                        "The air fell to −18 °C",
                        "hairline cracks",
                        "needs inspection",
                        "Given by the log as driving rain on the face throughout",
                        "has not been validated on real walls");
        assertFalse(report().text().contains("generated"));
    }

    @Test
    void aWallWithNoRainInputIsNeverCalledSafe() throws IOException {
        replay(TOWER, Weather.rainThenFrost(shell.file("log.csv"), Optional.empty(), Origin.MEASURED, -18));
        report().says(
                        "No frost damage, unless the wall was wet",
                        "enough to crack it",
                        "None was measured",
                        "Add a rain gauge");
        assertTrue(report().line("utilisation", "if soaked", "values").getMax() > 100);
    }

    @Test
    void aMildRecordIsCalledSound() throws IOException {
        replay(TOWER, Weather.rainThenFrost(shell.file("log.csv"), Optional.of(Channel.RAIN), Origin.MEASURED, 3));
        report().says(
                        "The wall never froze in the time that the record covers. The model finds no frost damage.",
                        "never got cold enough",
                        "From a gauge throughout",
                        "wind was assumed");
    }

    @Test
    void aNearMissIsToldAsOne() throws IOException {
        double peak = replay(TOWER, wet(-18)).number("utilisation_max");
        String stronger = Files.readString(TOWER)
                .replace("pa = 1e6", "pa = " + 1e6 * peak / 0.9)
                .replace("assumed = true", "source = \"Lab 12\"");
        replay(shell.write("strong.toml", stronger), wet(-18));
        report().says("but the margin is small", "peaked at 90 %", "is from “Lab 12”");
    }

    @Test
    void rainFromTheWeatherServiceIsNamedAndCredited() throws IOException {
        replay(TOWER, Weather.rainThenFrost(shell.file("log.csv"), Optional.of(Channel.RAIN), Origin.FEED, -18));
        report().says("From the weather service, not a gauge, throughout", FeedSettings.CREDIT);
    }

    @Test
    void aRepairEndsTheDamageButNotItsHistory() throws IOException {
        Path db = shell.file("wall.db");
        double damage = replay(TOWER, wet(-18), "--db", db).number("damage_max");
        for (String time : List.of("2025-12-10T12:00", "2025-12-20T12:00")) {
            shell.run("repair", "--db", db, "--at", time, "--note", "repointed").succeeded();
            shell.run("report", "--db", db, "--out", shell.file("r.html")).succeeded();
            report().says(
                            "No new frost damage since the repair of " + time.substring(8, 10) + " Dec 2025",
                            "It reached " + Numbers.fixed(damage, 2),
                            "repointed");
            assertEquals(0, report().line("depth", "at the end", "values").getMax());
            shell.run("repair", "--db", db, "--undo").succeeded();
        }
    }

    @Test
    void gapsAndProbesAreWeighed() throws IOException {
        var log = new StringBuilder("time,air_temperature_c,relative_humidity_pct,probe_temperature_c_30mm\n");
        for (int hour : List.of(0, 1, 2, 3, 75, 76, 77)) {
            log.append(Weather.START.plus(Duration.ofHours(hour))).append(",10,80,13\n");
        }
        replay(shell.write("even.toml", "[inside]\nhumidity_pct = 80\n"), shell.write("log.csv", log.toString()));
        report().says(
                        "1 long gap, 3 days in all",
                        "by up to 3.0 K",
                        "That is a lot",
                        "2.5 MPa for lime-mortar is assumed");
        assertEquals(
                1,
                report().data().getAsJsonObject("time").getAsJsonArray("gaps").size());
    }

    @Test
    void oneSampleGivesNoVerdict() throws IOException {
        replay(TOWER, shell.write("log.csv", "time,air_temperature_c,relative_humidity_pct\n2026-01-01T00:00Z,2,80\n"));
        assertFalse(report().says("too little weather to judge by").text().contains("no frost damage"));
    }

    @Test
    void theEnsembleIsABandAroundTheSameWall() throws IOException {
        Shell.Result result = replay(TOWER, wet(-18), "--ensemble");
        Written report = report().says("Of 16 walls", "no probability");
        assertEquals(
                result.number("damage_max"),
                report.line("damage", "this wall", "values").getMax(),
                5e-4);
        assertEquals(
                result.number("damage_max_high"),
                report.line("damage", "varied walls", "values").getMax(),
                5e-4);
        assertEquals(
                result.number("damage_max_low"),
                report.line("damage", "varied walls", "low").getMax(),
                5e-4);
    }

    @Test
    void aSectionShowsItsFieldsWithTheirPeak() throws IOException {
        Shell.Result result = replay(Shell.example("joint/joint.toml"), wet(-18));
        Written report = report().says("Across the section", "depends on its mesh");
        assertEquals(result.number("damage_max"), report.cells("whole-damage").getMax(), 1e-9);
        assertTrue(report.cells("whole-ice").getMax() > 0
                && report.cells("whole-heat").getMin() < -5);
        for (JsonElement depth : result.json().getAsJsonArray("damage_by_depth")) {
            assertTrue(depth.getAsJsonObject().get("damage").getAsDouble() > 0, "a hole in the profile at " + depth);
        }
    }

    @Test
    void shallowDamageInALargeSectionGetsACloseUp() throws IOException {
        String corner = Files.readString(TOWER).replace("[wall]", "[wall]\nsection = \"corner\"\nleg_mm = 1500");
        double damage = replay(shell.write("corner.toml", corner), wet(-14)).number("damage_max");
        Written report = report().says("Close to the worst point");
        assertEquals(damage, report.cells("close-damage").getMax(), 1e-9);
        assertEquals(damage, report.cells("whole-damage").getMax(), 1e-9);
    }

    @Test
    void theEspooReportNamesTheFrostOfJanuary2012() throws IOException {
        replay(Shell.shared("reference/espoo-mortar.toml"), Shell.shared("reference/espoo-facade.csv"));
        report().says("most on 8 Jan 2012", "came on 16 Jan 2012", "Winter Ice dose Peak ice load, % Damage added");
        assertTrue(report().text().matches(".*2010/11 [\\d.]+ \\d+ 0\\.000 .*"));
    }

    private Path wet(double frostC) throws IOException {
        return Weather.rainThenFrost(shell.file("log.csv"), Optional.of(Channel.DRIVING_RAIN), Origin.MEASURED, frostC);
    }

    private Shell.Result replay(Path site, Path log, Object... more) {
        Stream<Object> words = Stream.of("replay", "--config", site, log, "--json", "--report", shell.file("r.html"));
        return shell.run(Stream.concat(words, Stream.of(more)).toArray()).succeeded();
    }

    private Written report() throws IOException {
        return Written.at(shell.file("r.html"));
    }
}
