package org.frostwatch.agent.monitor.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.frostwatch.agent.cli.Shell;
import org.frostwatch.agent.model.material.Property;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.monitor.site.SiteFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What calibration makes of walls whose truth is known. */
class FitTest {
    private static final int DAYS = 60;

    private Shell shell;
    private KnownWall wall;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        shell = new Shell(folder);
        wall = new KnownWall(shell);
    }

    @Test
    void humidityFindsTheRainAndTheAbsorptionDespiteAnOffset() throws IOException {
        Map<String, double[]> truth = wall.solved(shell.write("truth.toml", KnownWall.WETTER), DAYS);
        Path log = wall.log(
                DAYS,
                Map.of(
                        "probe_humidity_pct_30mm", hour -> truth.get("humidity_pct_30mm")[hour] - 2,
                        "probe_humidity_pct_80mm", hour -> truth.get("humidity_pct_80mm")[hour]));
        JsonObject result = wall.calibrate(log, wall.guess(), "--json").json();

        assertEquals(
                "fitted", entry(result, "fits", "of", "moisture").get("outcome").getAsString());
        assertEquals(0.12, value(result, "rain_exposure"), 0.012);
        assertEquals(0.2, value(result, "absorption_kg_m2_s05"), 0.03);
        assertEquals(
                -2,
                entry(result, "probes", "probe", "probe_humidity_pct_30mm")
                        .get("offset")
                        .getAsDouble(),
                0.5);
        assertEquals("determined", outcome(result, "rain_exposure"));
        assertEquals("undetermined", outcome(result, "conductivity_w_mk"));
        assertEquals("undetermined", outcome(result, "free_saturation_kg_m3"));
        assertTrue(SiteFile.read(wall.fitted()).ensemble().rainExposureSpread() < 0.3);
    }

    @Test
    void aRightGuessIsKept() throws IOException {
        Path log = wall.log(KnownWall.GUESS, DAYS, "probe_humidity_pct_30mm", "probe_temperature_c_30mm");
        assertTrue(wall.calibrate(log, wall.guess()).succeeded().out().startsWith("The guess is kept."));
        assertEquals(
                SiteFile.read(wall.guess()).model(),
                SiteFile.read(wall.fitted()).model());
    }

    @Test
    void measuredValuesStay() throws IOException {
        Path site = shell.write(
                "measured.toml",
                KnownWall.changed(
                        "assumed = true",
                        "source = 'Laboratory report'",
                        "sky_view",
                        "measured = ['rain_exposure']\nsky_view"));
        JsonObject result = wall.calibrate(wall.log(KnownWall.WETTER, DAYS, "probe_water_kg_m3_30mm"), site, "--json")
                .json();

        Site fitted = SiteFile.read(wall.fitted());
        assertEquals(0.05, fitted.exposure().rainExposure());
        assertEquals(0.1, fitted.wall().materials().get(0).get(Property.ABSORPTION));
        assertEquals(
                List.of("fixed", "fixed"),
                List.of(outcome(result, "rain_exposure"), outcome(result, "absorption_kg_m2_s05")));
    }

    @ParameterizedTest
    @CsvSource({"0.9, 0.1, 0.6", "0.9, 0.4, 0.35", "0.3, 0.5, 1.1"})
    void temperaturesAloneNeverDryAWall(double absorptance, double sky, double conductivity) throws IOException {
        String truth = KnownWall.changed(
                "absorptance = 0.6",
                "absorptance = " + absorptance,
                "sky_view = 0.4",
                "sky_view = " + sky,
                "w_mk = 0.6",
                "w_mk = " + conductivity,
                "exposure = 0.05",
                "exposure = 0.01");
        JsonObject result = wall.calibrate(
                        wall.log(truth, DAYS, "probe_temperature_c_10mm", "probe_temperature_c_80mm"),
                        wall.guess(),
                        "--json")
                .json();

        assertEquals(0.05, value(result, "rain_exposure"));
        assertTrue(meanWater(wall.fitted()) >= 0.995 * meanWater(wall.guess()));
        assertEquals(0.7, SiteFile.read(wall.fitted()).ensemble().rainExposureSpread());
    }

    @Test
    void aSurfaceSensorFindsAPalerFace() throws IOException {
        String truth = KnownWall.changed("absorptance = 0.6", "absorptance = 0.3", "[10, 30, 80]", "[0]");
        double[] surface = wall.solved(shell.write("truth.toml", truth), DAYS).get("temperature_c_0mm");
        JsonObject result = wall.calibrate(
                        wall.log(DAYS, Map.of("surface_temperature_c", hour -> surface[hour])), wall.guess(), "--json")
                .json();
        assertEquals(0.3, value(result, "solar_absorptance"), 0.06);
    }

    @Test
    void oneDrillSampleInALogOfItsOwnMovesTheWallAndSaysThatNothingProvesIt() throws IOException {
        String truth = KnownWall.changed("rain_exposure = 0.05", "rain_exposure = 0.2");
        double water = wall.solved(shell.write("truth.toml", truth), DAYS).get("water_kg_m3_30mm")[40 * 24 + 10];
        double density = SiteFile.read(wall.guess()).wall().materials().get(0).get(Property.DENSITY);
        Path sample = shell.write(
                "sample.csv", "time,probe_moisture_pct_30mm\n2025-11-24T10:20:00Z," + 100 * water / density + "\n");

        String said = wall.calibrate(wall.weather(DAYS), wall.guess(), sample)
                .succeeded()
                .out();
        assertTrue(said.contains("fitted without proof"), said);
        double trueWater = meanWater(shell.file("truth.toml"));
        assertTrue(Math.abs(meanWater(wall.fitted()) - trueWater) < Math.abs(meanWater(wall.guess()) - trueWater) / 2);
        assertTrue(Files.readString(wall.fitted()).contains("moisture at 30 mm, on 2025-11-24"));
    }

    @Test
    void aProbeThatNoWallFollowsIsSaidNotToFit() throws IOException {
        Path log = wall.log(DAYS, Map.of("probe_humidity_pct_30mm", hour -> 60 + 20 * Math.sin(hour / 50.0)));
        assertTrue(wall.calibrate(log, wall.guess()).succeeded().out().contains("The humidity does not fit any wall"));
        assertEquals(
                SiteFile.read(wall.guess()).model(),
                SiteFile.read(wall.fitted()).model());
        assertTrue(SiteFile.read(wall.fitted()).ensemble().rainExposureSpread() >= 0.7);
    }

    @Test
    void aSeededWallWithErrorsThatNoFitRepresentsIsPredictedBetter() throws IOException {
        var seeded = new SimulatedWall(shell, 1, SimulatedWall.Climate.generated(1), SimulatedWall.MORTARS, 2);
        wall.calibrate(seeded.log(List.of("probe_water_kg_m3_30mm")), seeded.guess)
                .succeeded();
        assertTrue(seeded.score(wall.fitted()).waterErrorKgM3()
                < seeded.score(seeded.guess).waterErrorKgM3());
    }

    @ParameterizedTest
    @CsvSource({"wetter, 0.5, 0", "drier, 0.5, 0", "as-guessed, 1, 8"})
    void theSharedWallsArePredictedAfterTheirProbesEnd(String name, double share, double slackKgM3) throws IOException {
        Path folder = Shell.shared("calibration/" + name);
        JsonObject after = wall.calibrate(folder.resolve("log.csv"), folder.resolve("site.toml"), "--json")
                .json()
                .getAsJsonObject("after");

        double peak = DoubleStream.of(Shell.columns(folder.resolve("truth.csv")).get("utilisation"))
                .max()
                .orElseThrow();
        assertTrue(
                after.get("utilisation_max_low").getAsDouble() <= peak
                        && peak <= after.get("utilisation_max_high").getAsDouble(),
                after.toString());
        assertTrue(laterError(folder, wall.fitted())
                <= share * laterError(folder, folder.resolve("site.toml")) + slackKgM3);
    }

    @Test
    void tamperesWinterLeavesItsSpringNoWorseAndItsHumidityDoesNotFit() throws IOException {
        Path whole = Shell.shared("measured/tampere/log.csv");
        Path site = Shell.shared("measured/tampere/site.toml");
        List<String> winter = Files.readAllLines(whole).stream()
                .takeWhile(line -> !line.startsWith("2021-03"))
                .toList();
        String said = wall.calibrate(Files.write(shell.file("winter.csv"), winter), site)
                .succeeded()
                .out();

        assertTrue(said.contains("the humidity does not fit"), said);
        Map<String, double[]> measured = Shell.columns(whole);
        Map<String, double[]> before = history(whole, site);
        Map<String, double[]> after = history(whole, wall.fitted());
        for (String key : List.of("temperature_c_86mm", "temperature_c_142mm")) {
            double[] probe = measured.get("probe_" + key);
            assertTrue(rms(after.get(key), probe, probe.length - winter.size())
                    <= rms(before.get(key), probe, probe.length - winter.size()));
        }
    }

    private double laterError(Path folder, Path site) throws IOException {
        String key = "water_kg_m3_10mm";
        return rms(
                history(folder.resolve("log.csv"), site).get(key),
                Shell.columns(folder.resolve("truth.csv")).get(key),
                42 * 24);
    }

    private Map<String, double[]> history(Path log, Path site) throws IOException {
        shell.run("replay", log, "--config", site, "--out", shell.file("history.csv"))
                .succeeded();
        return Shell.columns(shell.file("history.csv"));
    }

    /** Over the last so many rows of two columns that end together. */
    private static double rms(double[] one, double[] other, int rows) {
        return Math.sqrt(IntStream.rangeClosed(1, rows)
                .mapToDouble(back -> Math.pow(one[one.length - back] - other[other.length - back], 2))
                .filter(Double::isFinite)
                .average()
                .orElseThrow());
    }

    private double meanWater(Path site) throws IOException {
        return DoubleStream.of(wall.solved(site, DAYS).get("water_kg_m3_10mm"))
                .average()
                .orElseThrow();
    }

    private static double value(JsonObject result, String key) {
        return entry(result, "properties", "key", key).get("value").getAsDouble();
    }

    private static String outcome(JsonObject result, String key) {
        return entry(result, "properties", "key", key).get("outcome").getAsString();
    }

    private static JsonObject entry(JsonObject result, String list, String key, String value) {
        return result.getAsJsonArray(list).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(each -> each.get(key).getAsString().equals(value))
                .findFirst()
                .orElseThrow();
    }
}
