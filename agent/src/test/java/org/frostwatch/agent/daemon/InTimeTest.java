package org.frostwatch.agent.daemon;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofHours;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import org.frostwatch.agent.adapter.store.Tampering;
import org.frostwatch.agent.core.reading.Channel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Alerts leave with the state that calls for them, whatever lags or is being solved again. */
class InTimeTest {
    private static final String NO_ENSEMBLE = "[ensemble]\nmembers = 0\n";

    /** Some hours before the wall begins to crack. */
    private static final Duration UNTIL_THE_FROST = ofDays(6).plusHours(19);

    @TempDir
    private Path folder;

    private SimulatedSite facade;

    @AfterEach
    void close() {
        facade.close();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void damageIsToldAtOnceAndOnceWhileADeadGaugeHoldsTheResultBack(boolean allFallSilent) {
        facade = new SimulatedSite(folder, SimulatedSite.tower(Station.SENSORS) + NO_ENSEMBLE);
        var station = new Station(facade, time -> SimulatedSite.WEATHER.at(time, SimulatedSite.INTERVAL));
        do {
            facade.turn();
        } while (facade.number("utilisation") < 1.05);
        station.silent.add(Channel.RAIN);
        for (int turn = 0; facade.number("damage_max") < 0.01; turn++) {
            assertTrue(turn < 12, "the gauge is still awaited");
            assertEquals(List.of(), facade.alerts("frost-damage"));
            facade.turn();
        }
        assertEquals(
                facade.text("time"),
                SimulatedSite.text(facade.alerts("frost-damage").get(0), "time"));

        if (allFallSilent) {
            station.silent.addAll(Channel.ALL);
        }
        facade.close();
        facade.run(ofHours(10));
        assertEquals(1, facade.alerts("frost-damage").size());
        assertTrue(facade.state.get("needs_inspection").getAsBoolean());
    }

    @Test
    void theLevelIsUnknownAsSoonAsTheAirSensorHasFailedOrTheAgentStops() {
        facade = new SimulatedSite(folder);
        facade.run(ofDays(1));
        facade.close();
        assertEquals("unknown", facade.text("level"));
        assertTrue(facade.text("doubts").contains("agent has stopped"));
        assertEquals(0, facade.number("damage_max"));

        facade.turn();
        facade.sensorUp = false;
        while (facade.alerts("sensor-fault").isEmpty()) {
            assertEquals("ok", facade.text("level"));
            facade.turn();
        }
        assertEquals("unknown", facade.text("level"));
        assertTrue(facade.text("doubts").contains("air_temperature_c has had no trusted value"));
    }

    @Test
    void aChangedThresholdSolvesNothingAgainAndHoldsAtOnce() {
        facade = new SimulatedSite(folder, true, text -> text + NO_ENSEMBLE + "[alerts]\ndamage_step = 0.9\n");
        facade.run(ofDays(8));
        assertEquals(List.of(), facade.alerts("frost-damage"));
        restart(text -> text + NO_ENSEMBLE);
        facade.turn();
        assertEquals(List.of("damage"), facade.levels);
        assertEquals("", facade.text("doubts"));
        assertEquals(1, facade.alerts("frost-damage").size());
    }

    @Test
    void aChangedWallIsWatchedFromItsOldStateWhileItIsSolvedAfresh() {
        facade = new SimulatedSite(folder);
        facade.run(UNTIL_THE_FROST);
        restart(text -> text.replace("rain_exposure = 0.7", "rain_exposure = 0.72") + NO_ENSEMBLE);
        facade.worksBetweenTurns = false;
        for (int turn = 0; facade.alerts("frost-damage").isEmpty(); turn++) {
            facade.turn();
            assertTrue(
                    turn < 14 && facade.text("doubts").startsWith("The record is being solved afresh"),
                    facade.text("doubts"));
            assertNotEquals("unknown", facade.text("level"));
            assertTrue(facade.state.get("damage_max").isJsonNull());
        }
        facade.worksBetweenTurns = true;
        facade.turn();
        assertTrue(facade.number("damage_max") > 0.01);
        assertEquals(1, facade.alerts("frost-damage").size());
    }

    @Test
    void withNoStateAtAllAFrostIsStillJudgedAsIfTheWallWereSoaked() {
        facade = new SimulatedSite(folder);
        facade.run(ofDays(8));
        restart(text -> text + NO_ENSEMBLE + "[solver]\nnodes = 50\n");
        facade.worksBetweenTurns = false;
        facade.host.onProgress = () -> facade.host.pass(Duration.ofMillis(60));
        facade.turn();
        assertTrue(facade.text("doubts").startsWith("The record is being solved afresh"), facade.text("doubts"));
        assertEquals("warning", facade.text("level"));
        assertEquals(List.of(), facade.delivered);
    }

    @Test
    void samplingAndAlertingGoOnWhileTheDatabaseIsRestored() {
        facade = new SimulatedSite(folder);
        facade.run(ofDays(6).plusHours(10));
        Deque<Runnable> slow = new ArrayDeque<>();
        facade.close();
        Tampering.ruinRows(facade.site.database(), "reading", 0);
        facade.host.background = task -> {
            if (StackWalker.getInstance()
                    .walk(frames -> frames.anyMatch(at -> at.getClassName().endsWith("DatabaseMender")))) {
                slow.add(task);
            } else {
                task.run();
            }
        };
        facade.run(ofDays(1));
        assertEquals(1, slow.size());
        assertTrue(facade.text("doubts").startsWith("The record is being restored"), facade.text("doubts"));
        assertTrue(facade.number("readings_waiting") > 40);
        assertTrue(List.of("warning", "damage").contains(facade.text("level")), facade.text("level"));
        assertFalse(facade.alerts("frost-if-wet").isEmpty()
                && facade.alerts("frost-damage").isEmpty());

        slow.remove().run();
        facade.run(ofHours(1));
        facade.assertNothingLost();
        facade.assertStateFollowsFromReadings();
        assertEquals(1, facade.alerts("frost-damage").size());
    }

    /** On a computer so slow that a turn solves only a few readings. */
    private void restart(UnaryOperator<String> edit) {
        facade.close();
        Instant now = facade.host.trueTime;
        facade = new SimulatedSite(folder, true, edit);
        facade.host.trueTime = now;
        facade.host.onProgress = () -> facade.host.pass(Duration.ofMillis(700));
    }
}
