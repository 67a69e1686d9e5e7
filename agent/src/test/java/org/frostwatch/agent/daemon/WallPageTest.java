package org.frostwatch.agent.daemon;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofHours;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.adapter.http.Visit;
import org.frostwatch.agent.adapter.mqtt.TestBroker;
import org.frostwatch.agent.adapter.openmeteo.WeatherServer;
import org.frostwatch.agent.core.figure.Output;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.monitor.pipeline.AgentStatus;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.output.format.StatusAccount;
import org.frostwatch.agent.output.report.Browser;
import org.frostwatch.agent.output.report.history.SeriesKind;
import org.frostwatch.agent.output.report.history.TimeSeries;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The agent's page and {@code status} through simulated weeks, with the real daemon, database and server. */
class WallPageTest {
    @TempDir
    private Path folder;

    private SimulatedSite facade;
    private final int port = TestBroker.freePort();

    @AfterEach
    void stop() {
        facade.close();
    }

    @Test
    void thePageWarnsAheadOfAFrostThenOfItsDamageAndThenAsksForAnInspection() throws IOException {
        try (var weather =
                new WeatherServer(() -> facade.host.trueTime, time -> SimulatedSite.WEATHER.at(time, ofHours(1)))) {
            start(true, "[ensemble]\nmembers = 2\n[weather]\nwarm_up_days = 1\nurl = '" + weather.url() + "'\n");
            facade.run(ofDays(5));
            assertHas(
                    "At risk within three days",
                    "Frost threatens from",
                    facade.text("forecast_summary"),
                    "frost-forecast",
                    "Open-Meteo");
            JsonObject time = data().getAsJsonObject("time");
            double endS = numbers(time.getAsJsonArray("steps")).stream()
                    .mapToDouble(step -> step)
                    .sum();
            assertEquals(72, (endS - time.get("now").getAsDouble()) / 3600, 1);
            assertEquals(
                    100 * facade.number("forecast_utilisation"),
                    Collections.max(line("utilisation", "this wall")),
                    0.6);
            assertEquals(
                    100 * facade.number("forecast_utilisation_high"),
                    Collections.max(line("utilisation", "varied walls")),
                    0.6);

            while (facade.alerts("frost-damage").isEmpty()) {
                facade.turn();
            }
            assertHas(
                    "New frost damage",
                    "Keep rain off the wall.",
                    facade.alerts("frost-damage").get(0).get("message").getAsString());
            assertTrue(Collections.max(line("cut", "of which ice")) > 10);
            assertEquals(
                    facade.number("model_surface_temperature_c"),
                    line("cut-heat", "wall").get(0),
                    0.06);
            assertEquals(
                    facade.state,
                    JsonParser.parseString(Visit.of(port, "/state.json").body()));

            facade.run(ofDays(9));
            assertHas("<b>Needs inspection</b>", "The wall needs inspection");
            assertEquals(facade.alerts("frost-damage").size(), page().split(">frost-damage<", -1).length - 1);
            observe();
            facade.turn();
            assertHas(
                    "<b>Found damaged, and not repaired</b>",
                    "Keep rain off the damage",
                    "found the wall damaged, and no repair is recorded");
            assertFalse(page().contains("Nothing for now"));
        }
    }

    @Test
    void theTwoWeeksAreTheSameAfterARestartAndFollowAStrike() {
        start(true, "[ensemble]\nmembers = 0\n");
        facade.run(ofDays(20));
        List<Double> air = line("temperature", "air");
        List<Double> load = line("utilisation", "this wall");
        assertEquals(14 * 24, load.size(), 2);
        assertTrue(Collections.max(load) > 100);
        facade.close();
        facade.run(ofHours(1));
        // All but the two ends, which have moved on by an hour.
        assertTrue(Collections.indexOfSubList(line("temperature", "air"), air.subList(3, air.size() - 2)) >= 0);
        assertTrue(Collections.indexOfSubList(line("utilisation", "this wall"), load.subList(3, load.size() - 2)) >= 0);

        assertEquals(0, data().getAsJsonObject("time").getAsJsonArray("gaps").size());
        facade.shell
                .run(
                        "strike",
                        "--db",
                        facade.site.database(),
                        "--channel",
                        "air_temperature_c",
                        "--from",
                        "2026-01-06T12:00Z",
                        "--to",
                        "2026-01-12T00:00Z")
                .succeeded();
        facade.turn();
        assertEquals(1, data().getAsJsonObject("time").getAsJsonArray("gaps").size());
        assertTrue(Collections.max(line("utilisation", "this wall")) < 100);
    }

    @Test
    void theHoursOfTheChartHoldAllTheRainOnceAlthoughTheNewestAreSolvedTwice() {
        facade = new SimulatedSite(
                folder,
                true,
                text -> text.replace("interval_s = 1800", "interval_s = 300") + "[ensemble]\nmembers = 0\n" + web());
        facade.run(ofDays(4).plusMinutes(25));
        var whole = new TimeSeries();
        RecordSummary.of(facade.site, facade.store(), whole);
        double rainMm = Arrays.stream(whole.of(SeriesKind.RAIN))
                .filter(Double::isFinite)
                .sum();
        assertTrue(rainMm > 10);
        assertEquals(
                rainMm,
                line("rain", "rain in 1 hour").stream().mapToDouble(mm -> mm).sum(),
                0.1);
    }

    @Test
    void aDeadSensorAndAStalledAgentBothEndInCannotTell() {
        start(true, "[ensemble]\nmembers = 0\n");
        facade.run(ofHours(12));
        assertHas("<b>No frost risk now</b>", "Not known: no forecast is set up", ">works<", "air temperature");
        facade.host.pass(ofHours(2));
        assertHas("<b>Cannot tell</b>", "The data are old", "2 hours ago");
        assertFalse(page().contains("calm") || page().contains("chart-cut"));
        assertTrue(Visit.of(port, "/metrics").body().contains("frostwatch_level_code{site=\"tower\"} 4"));

        facade.sensorUp = false;
        facade.run(ofHours(8));
        assertHas("<b>Cannot tell</b>", "A sensor has failed: air.", ">failed<", "10 hours ago", "sensor-fault");
        assertFalse(page().contains("calm"));
    }

    @ParameterizedTest
    @ValueSource(ints = {360, 1280})
    void anOpenPageLosesItsGreenWhileTheServerAnswersAndTheSamplesHaveStopped(int width) throws Exception {
        start(true, "[ensemble]\nmembers = 0\n");
        facade.run(ofHours(12));
        try (var browser = Browser.start(folder)) {
            browser.open("http://127.0.0.1:" + port + "/", width, width == 360);
            browser.await(Browser.GREEN);

            facade.host.pass(ofHours(2));
            browser.await("document.title.startsWith('Cannot tell') && !" + Browser.GREEN);
            assertTrue(browser.text(".verdict").contains("The data are old"));
            assertTrue(browser.eval("document.getElementById('lost').hidden").getAsBoolean());

            facade.run(ofHours(2));
            browser.await(Browser.GREEN);
            assertEquals(List.of(), browser.complaints());
        }
    }

    @Test
    void withNoRainInputAFrostIsNoAllClear() {
        start(false, "[ensemble]\nmembers = 0\n");
        facade.run(ofDays(7).plusHours(5));
        assertHas("<b>At risk now</b>", "if soaked", "nothing measures the rain");
        assertTrue(Collections.max(line("utilisation", "if soaked")) > 100);
    }

    @Test
    void aStuckSensorIsInDoubtAlthoughItsValuesKeepComing() {
        start(true, "[ensemble]\nmembers = 0\n");
        facade.run(ofHours(12));
        facade.senders = () -> facade.hear("{\"t\":4.5,\"h\":71,\"r\":0}");
        facade.run(ofDays(1));
        assertHas(">in doubt<", "has been stuck at 4.5");
        assertTrue(
                facade.shell.run("status", "--db", facade.site.database()).out().contains("air: in doubt"));
    }

    @Test
    void theWallIsWatchedWhileItsAddressIsTakenAndThePageComesOnceItIsFree() throws IOException {
        var squatter = new ServerSocket(port, 1, InetAddress.getLoopbackAddress());
        try (squatter) {
            start(true, "[ensemble]\nmembers = 0\n");
            facade.run(ofHours(2));
            assertEquals("ok", facade.text("level"));
            assertEquals(
                    1,
                    facade.log.stream()
                            .filter(line -> line.contains("tried again at each sample"))
                            .count());
        }
        facade.run(ofHours(2));
        assertHas("No frost risk now");
        assertEquals(List.of("fault web", "recovered web"), facade.faults());
    }

    @Test
    void alertsShowWhileTheDiskIsFull() {
        start(true, "[ensemble]\nmembers = 0\n");
        facade.run(ofHours(12));
        facade.fillDisk(true);
        facade.run(ofHours(2));
        assertHas("The agent has a fault: storage.", "Readings cannot be stored");
        assertFalse(page().contains("verdict calm"));
        facade.fillDisk(false);
    }

    @Test
    void statusGivesTheLastValuesAndDoesNotTakeTheFeedForASensor() throws IOException {
        try (var weather =
                new WeatherServer(() -> facade.host.trueTime, time -> SimulatedSite.WEATHER.at(time, ofHours(1)))) {
            start(true, "[ensemble]\nmembers = 0\n[weather]\nwarm_up_days = 1\nurl = '" + weather.url() + "'\n");
            facade.run(ofHours(3));
            facade.hear("{\"battery\":5}");
            facade.sensorUp = false;
            facade.run(ofHours(12));
        }
        AgentStatus status = AgentStatus.of(facade.site, facade.store());
        AgentStatus.StoredSensor air = status.sensors().get(0);
        assertTrue(air.failed() && air.batteryLow());
        assertEquals(facade.measured.lastKey(), air.lastValue().orElseThrow());
        assertEquals(Optional.of(Origin.FEED), status.latest().get(0).origin());
        String text = facade.shell.run("status", "--db", facade.site.database()).out();
        assertTrue(
                text.matches("(?s).*Readings +air temperature .* ago \\(weather service\\).*temperature"
                        + " at the surface.*Sensors +air: failed; last value .*"),
                text);
    }

    @Test
    void statusDoesNotCallASilentSensorSoundWhileANewAgentStillWaitsForIt() {
        start(true, "[ensemble]\nmembers = 0\n");
        facade.run(ofHours(3));
        assertTrue(account().figures().json(Output.STATUS).get("sensor_air_ok").getAsBoolean());

        facade.close();
        facade.sensorUp = false;
        facade.host.pass(ofHours(5));
        facade.turn();
        assertFalse(account().status().sensors().get(0).failed());
        assertTrue(account().figures().json(Output.STATUS).get("sensor_air_ok").isJsonNull());
        assertTrue(
                facade.shell.run("status", "--db", facade.site.database()).out().contains("air: silent; last value"));
    }

    @Test
    void aRangeOfWallsThatWereVariedLateIsCalledTooNarrow() {
        start(true, "[ensemble]\nmembers = 0\n");
        facade.run(ofDays(9));
        facade.close();
        SimulatedSite before = facade;
        start(true, "[ensemble]\nmembers = 2\n");
        facade.host.pass(Duration.between(facade.host.trueTime, before.host.trueTime));
        facade.run(ofHours(3));
        assertHas("so the range may be too narrow");

        facade.close();
        facade.shell
                .run("recompute", "--config", folder.resolve("site.toml"), "--ensemble")
                .succeeded();
        facade.run(ofHours(3));
        assertHas("in varied walls.");
        assertFalse(page().contains("too narrow"));
    }

    private StatusAccount account() {
        return new StatusAccount(
                RecordSummary.ofStored(facade.site, facade.store()),
                AgentStatus.of(facade.site, facade.store()),
                facade.host.trueTime);
    }

    private void observe() {
        facade.shell
                .run(
                        "observe",
                        "--db",
                        facade.site.database(),
                        "--found",
                        "damaged",
                        "--at",
                        facade.host.trueTime.minus(ofHours(1)))
                .succeeded();
    }

    private void start(boolean gauge, String tables) {
        facade = new SimulatedSite(folder, gauge, text -> text + tables + web());
    }

    private String web() {
        return "[web]\nlisten = '127.0.0.1:" + port + "'\n";
    }

    private String page() {
        return Visit.of(port, "/").body();
    }

    private void assertHas(String... texts) {
        String page = page();
        for (String text : texts) {
            assertTrue(page.contains(text), text + " in " + page);
        }
    }

    private JsonObject data() {
        return JsonParser.parseString(page().replaceFirst("(?s).*id=\"data\">(.*?)</script>.*", "$1"))
                .getAsJsonObject();
    }

    private List<Double> line(String chart, String label) {
        return numbers(
                named(named(data().getAsJsonArray("charts"), "id", chart).getAsJsonArray("series"), "label", label)
                        .getAsJsonArray("values"));
    }

    private static JsonObject named(JsonArray all, String key, String name) {
        return all.asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(each -> each.get(key).getAsString().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static List<Double> numbers(JsonArray values) {
        return values.asList().stream()
                .filter(value -> !value.isJsonNull())
                .map(JsonElement::getAsDouble)
                .toList();
    }
}
