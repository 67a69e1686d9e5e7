package org.frostwatch.agent.daemon;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofHours;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.frostwatch.agent.adapter.openmeteo.WeatherServer;
import org.frostwatch.agent.adapter.store.Tampering;
import org.frostwatch.agent.core.figure.Output;
import org.frostwatch.agent.model.alert.Alert;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the daemon publishes of sensors, events, sections and the forecast. */
class LiveTest {
    @TempDir
    private Path folder;

    private SimulatedSite facade;
    private WeatherServer server;

    @BeforeEach
    void serve() throws IOException {
        server = new WeatherServer(() -> facade.host.trueTime, time -> SimulatedSite.WEATHER.at(time, ofHours(1)));
    }

    @AfterEach
    void close() {
        facade.close();
        server.close();
    }

    @Test
    void aDeadSensorIsOneFaultAcrossARestartAndTheLevelTurnsUnknown() {
        facade = new SimulatedSite(folder);
        facade.run(ofDays(1));
        facade.sensorUp = false;
        facade.run(ofHours(8));
        assertEquals("unknown", facade.text("level"));
        assertEquals(8 * 3600, facade.number("sensor_air_age_s"));
        assertEquals(1, facade.number("sensors_faulty"));

        facade.close();
        facade.run(ofHours(8));
        facade.sensorUp = true;
        facade.run(ofHours(2));
        assertEquals(
                List.of("sensor-fault", "sensor-recovered"),
                facade.delivered.stream()
                        .map(alert -> SimulatedSite.text(alert, "kind"))
                        .toList());
        assertEquals(1, facade.assertStateFollowsFromReadings().gaps().size());
    }

    @Test
    void oversizedAndFloodingMessagesAreCountedInTheState() {
        facade = new SimulatedSite(folder);
        facade.turn();
        facade.hear("{\"t\":-30,\"h\":80,\"pad\":\"" + "x".repeat(70_000) + "\"}");
        facade.turn();
        assertEquals(1, facade.number("sensor_air_dropped"));

        IntStream.range(0, 1000).forEach(i -> facade.hear("{\"battery\":55}"));
        facade.turn();
        assertEquals(801, facade.number("sensor_air_dropped"), 1);
        facade.assertNothingLost();
    }

    @Test
    void aProbeIsPublishedWithItsDifferenceFromTheModel() {
        facade = new SimulatedSite(folder);
        facade.run(ofDays(8));

        double difference = facade.number("probe_temperature_c_0mm") - facade.number("model_surface_temperature_c");
        assertTrue(difference < -1, "this probe hangs in the air, which is colder than the face");
        assertEquals(difference, facade.number("probe_temperature_difference_k_0mm"), 0.011);
    }

    @Test
    void aMonthWithoutABrokerKeepsEveryAlertInOrderAcrossAPowerCut() {
        facade = new SimulatedSite(folder);
        facade.brokerUp = false;
        facade.run(ofDays(20));
        facade.cutPower(2);
        facade.run(ofDays(16));
        double waiting = facade.number("outbox_depth");
        facade.brokerUp = true;
        facade.workOff();

        assertTrue(waiting >= 4);
        assertEquals(waiting, facade.delivered.size());
        assertEquals(
                facade.assertStateFollowsFromReadings().alerts().stream()
                        .map(Alert::id)
                        .toList(),
                facade.delivered.stream()
                        .map(alert -> SimulatedSite.text(alert, "id"))
                        .toList());
    }

    @Test
    void aChangedWallIsSolvedAfreshAndNoOldAlertComesAgain() {
        facade = new SimulatedSite(folder);
        facade.run(ofDays(12));
        double before = facade.number("damage_max");
        facade.close();

        facade = new SimulatedSite(folder, true, text -> text.replace("= 1e6", "= 8e5") + "[ensemble]\nmembers = 0\n");
        facade.host.pass(ofDays(12));
        facade.turn();
        assertTrue(facade.number("damage_max") > before);
        assertEquals(List.of(), facade.delivered);
    }

    @Test
    void aModelThatFailsIsToldAndTriedAgainWhileReadingsAreStored() {
        facade = new SimulatedSite(folder);
        facade.run(ofHours(2));
        facade.host.onProgress = () -> {
            if (StackWalker.getInstance()
                    .walk(frames -> frames.anyMatch(at -> at.getMethodName().equals("pulse")))) {
                throw new ArithmeticException("no convergence");
            }
        };
        facade.run(ofHours(4));
        assertEquals("unknown", facade.text("level"));
        facade.assertNothingLost();

        facade.host.onProgress = () -> {};
        facade.run(ofHours(3));
        assertEquals(List.of("fault model", "recovered model"), facade.faults());
        facade.assertStateFollowsFromReadings();
    }

    @Test
    void aLongBacklogIsSolvedBetweenSamplesWhileTheLevelIsUnknown() {
        facade = new SimulatedSite(folder);
        facade.run(ofDays(3));
        facade.close();
        Tampering.execute(facade.site.database(), "DELETE FROM checkpoint");
        // A slow computer: the 144 readings take longer than a turn may.
        facade.host.onProgress = () -> facade.host.pass(Duration.ofMillis(150));
        facade.levels.clear();
        facade.turn();

        assertEquals(List.of("unknown", "ok"), facade.levels);
        assertEquals(
                facade.store().readingTable().last().orElseThrow().time(),
                facade.store().checkpoints().newestFirst().get(0).time());
    }

    @Test
    void theFeedGivesRainAndAWarningBeforeTheDamage() {
        facade = new SimulatedSite(folder, false, text -> text + weather(2));
        facade.run(ofDays(6));
        assertEquals("feed", facade.text("rain_source"));
        assertEquals(0, facade.number("damage_max"));
        assertTrue(facade.number("forecast_damage_added") > 0.01);
        assertTrue(facade.number("forecast_utilisation_high") > facade.number("forecast_utilisation_low"));
        JsonObject status = facade.store().outlook().get().orElseThrow().json(Output.STATE);
        assertEquals(facade.state.get("forecast_summary"), status.get("forecast_summary"));

        facade.cutPower(2);
        facade.run(ofDays(3));
        assertEquals(1, facade.alerts("frost-forecast").size());
        Instant warned =
                Instant.parse(SimulatedSite.text(facade.alerts("frost-forecast").get(0), "time"));
        Instant cracked =
                Instant.parse(SimulatedSite.text(facade.alerts("frost-damage").get(0), "time"));
        assertTrue(Duration.between(warned, cracked).toHours() >= 48);
        assertTrue(facade.number("damage_max_high") > facade.number("damage_max_low"));
        facade.assertStateFollowsFromReadings();
    }

    @Test
    void aFeedThatNeverAnswersDelaysNoSampleAndALateAnswerIsPublishedAtOnce() {
        facade = new SimulatedSite(folder, false, text -> text + weather(0));
        Deque<Runnable> stuck = new ArrayDeque<>();
        facade.host.background = stuck::add;
        facade.run(ofHours(5));
        facade.assertNothingLost();
        assertEquals("ok", facade.text("level"));
        assertTrue(facade.state.get("forecast_utilisation").isJsonNull());

        String time = facade.text("time");
        while (facade.workOff() == Daemon.Work.WAITING) {
            stuck.remove().run();
        }
        assertEquals(time, facade.text("time"));
        assertFalse(facade.state.get("forecast_utilisation").isJsonNull());
    }

    @Test
    void aFullDiskDoesNotMakeItAskTheServiceMoreOften() {
        facade = new SimulatedSite(folder, false, text -> text + weather(0));
        for (int i = 0; i < 24; i++) {
            facade.turn();
            facade.fillDisk(i % 4 == 2);
        }
        assertTrue(server.requests.size() <= 12, "hourly at most");
        facade.run(ofHours(1));
        assertTrue(facade.number("forecast_age_s") < 3600);
    }

    @Test
    void theFeedFillsAPowerCutAlthoughTheClockHidItForHours() {
        facade = new SimulatedSite(folder, false, text -> text + weather(0));
        facade.run(ofDays(1));
        facade.cutPower(99);
        facade.bootStale(ofDays(1), Duration.ZERO);
        facade.run(ofHours(10));
        facade.host.synchronise();
        facade.run(ofHours(2));

        assertEquals(List.of(), facade.assertStateFollowsFromReadings().gaps());
    }

    @Test
    void aCornerRunsLiveFromItsCheckpointsAndLooksAhead() {
        facade = new SimulatedSite(
                folder,
                true,
                text -> text.replace("[wall]", "[wall]\nsection = \"corner\"") + "[solver]\nnodes = 100\n"
                        + weather(16));
        facade.host.pass(ofDays(3));
        facade.run(ofHours(3));
        facade.cutPower(2);
        facade.run(ofHours(2));
        facade.close();
        facade.turn();

        assertFalse(facade.store().checkpoints().newestFirst().isEmpty());
        assertTrue(facade.number("forecast_utilisation") >= 0);
        assertFalse(facade.state.has("crack_share"), "a section carries no ensemble");
        assertTrue(
                facade.assertStateFollowsFromReadings().condition().assessor().wall()
                        instanceof org.frostwatch.solver.Section);
    }

    private String weather(int members) {
        return "[ensemble]\nmembers = " + members + "\n[weather]\nwarm_up_days = 3\nurl = \"" + server.url() + "\"\n";
    }
}
