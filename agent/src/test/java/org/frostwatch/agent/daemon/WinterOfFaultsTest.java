package org.frostwatch.agent.daemon;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.frostwatch.agent.adapter.store.Tampering;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Ninety days of generated weather and faults drawn from a seed. {@code -Dwinters=100} tries more seeds. */
class WinterOfFaultsTest {
    private enum Fault {
        POWER_CUT,
        RESTART,
        FULL_DISK,
        DAMAGED_DATABASE,
        CLOCK_JUMP,
        DEAD_SENSOR
    }

    private final Map<Fault, Integer> suffered = new EnumMap<>(Fault.class);
    private SimulatedSite facade;
    private Random random;

    static LongStream seeds() {
        return LongStream.rangeClosed(1, Long.getLong("winters", 2));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void nothingIsLostAndNobodyIsToldTwice(long seed, @TempDir Path folder) {
        random = new Random(seed);
        try (var own = new SimulatedSite(folder)) {
            facade = own;
            facade.run(ofDays(4));
            while (facade.host.trueTime.isBefore(SimulatedSite.START.plus(ofDays(90)))) {
                List<Fault> round = new ArrayList<>(List.of(Fault.values()));
                Collections.shuffle(round, random);
                for (Fault fault : round) {
                    facade.brokerUp = random.nextInt(3) > 0;
                    suffer(fault);
                    suffered.merge(fault, 1, Integer::sum);
                    facade.run(hours(3, 30));
                }
            }
            facade.brokerUp = true;
            facade.run(ofDays(2));

            facade.assertNothingLost();
            RecordSummary record = facade.assertStateFollowsFromReadings();
            assertTrue(record.condition().figures().damageMax() > 0.05);
            assertAlertsArrived(record);
            assertEquals(0, facade.number("outbox_depth") + facade.number("readings_waiting"));
            assertEquals("synchronised", facade.text("clock"));
            assertEquals("", facade.text("faults"));
        }
    }

    private void suffer(Fault fault) {
        FakeHost host = facade.host;
        switch (fault) {
            case POWER_CUT -> {
                facade.cutPower(random.nextInt(7));
                facade.bootStale(hours(0, 30), ofMinutes(random.nextInt(120)));
                facade.run(hours(1, 12));
                host.synchronise();
            }
            case RESTART -> facade.close();
            case FULL_DISK -> {
                facade.fillDisk(true);
                facade.run(hours(1, 60));
                facade.fillDisk(false);
            }
            case DAMAGED_DATABASE -> {
                facade.close();
                Tampering.ruinRows(facade.site.database(), random.nextBoolean() ? "reading" : "checkpoint", 0);
            }
            case CLOCK_JUMP -> {
                host.clockError = ofDays(1 + random.nextInt(400)).multipliedBy(random.nextBoolean() ? 1 : -1);
                facade.run(hours(1, 6));
                host.synchronise();
            }
            case DEAD_SENSOR -> {
                facade.sensorUp = false;
                facade.run(hours(3, 10));
                facade.sensorUp = true;
                facade.run(ofHours(26));
            }
        }
    }

    /** A step of the clock may shift an alert's time, so frost alerts are counted by kind and not matched by id. */
    private void assertAlertsArrived(RecordSummary record) {
        Map<String, JsonObject> byId = new LinkedHashMap<>();
        facade.delivered.forEach(alert -> byId.putIfAbsent(SimulatedSite.text(alert, "id"), alert));
        assertTrue(facade.delivered.size() - byId.size() <= suffered.get(Fault.POWER_CUT), "only a cut repeats one");
        facade.delivered.clear();
        facade.delivered.addAll(byId.values());

        for (Alert.Kind kind : List.of(Alert.Kind.FROST_DAMAGE, Alert.Kind.CRITICAL_FREEZE)) {
            List<Instant> due = record.alerts().stream()
                    .filter(alert -> alert.kind() == kind)
                    .map(Alert::time)
                    .toList();
            List<String> told = facade.alerts(kind.key()).stream()
                    .map(alert -> SimulatedSite.text(alert, "time"))
                    .toList();
            assertFalse(due.isEmpty());
            assertEquals(due.size(), told.size(), kind + ": " + due + " against " + told);
        }
        assertEquals(
                suffered.get(Fault.DEAD_SENSOR), facade.alerts("sensor-fault").size());
        assertEquals(
                suffered.get(Fault.DEAD_SENSOR),
                facade.alerts("sensor-recovered").size());
        assertEquals(suffered.get(Fault.FULL_DISK), Collections.frequency(facade.faults(), "fault storage"));
        assertEquals(suffered.get(Fault.DAMAGED_DATABASE), Collections.frequency(facade.faults(), "fault database"));
    }

    private Duration hours(int least, int most) {
        return ofHours(least + random.nextInt(most - least + 1));
    }
}
