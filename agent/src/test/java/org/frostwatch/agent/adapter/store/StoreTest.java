package org.frostwatch.agent.adapter.store;

import static org.frostwatch.agent.model.assess.SoakedWall.hour;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Mark;
import org.frostwatch.agent.core.reading.Measurand;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.core.reading.QualityFlag;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.model.assess.SoakedWall;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class StoreTest {
    private final Store store = Store.scratch();
    private final ReadingTable table = store.readingTable();

    @AfterEach
    void close() {
        store.close();
    }

    @Test
    void everyChannelProbeAndMarkComesBackAsItWasStored() {
        var random = new Random(1);
        List<Reading> readings = new ArrayList<>();
        for (int i = 0; i < 2 * ReadingTable.PAGE + 1; i++) {
            Reading.Builder reading = Reading.at(hour(i).plusMillis(random.nextInt(1000)));
            List<Measurand> all = new ArrayList<>(Channel.ALL);
            Stream.of(Probe.Kind.values()).forEach(kind -> all.add(new Probe(kind, 12.5)));
            for (Measurand each : all) {
                var mark = new Mark(
                        QualityFlag.values()[random.nextInt(QualityFlag.values().length)],
                        Origin.values()[random.nextInt(Origin.values().length)],
                        random.nextInt(3) * 6000L);
                reading.put(each, new double[] {0, Double.NaN, random.nextDouble(-100, 150)}[random.nextInt(3)], mark);
            }
            readings.add(reading.build());
        }
        store.atomically(() -> readings.forEach(table::put));
        assertIterableEquals(readings, store.readings());
    }

    @Test
    void aChannelCountsOnlyWithAUsableValue() {
        assertEquals(Set.of(), table.channels());
        table.put(Reading.at(hour(0))
                .put(Channel.RAIN, 0)
                .put(Channel.AIR_TEMPERATURE, 999)
                .build());
        assertEquals(Set.of(Channel.RAIN), table.channels());
    }

    @Test
    void aFailedTransactionLeavesNothing() {
        assertThrows(
                IllegalStateException.class,
                () -> store.atomically(() -> {
                    table.put(SoakedWall.reading(0));
                    store.outbox(Outbox.Lane.LIVE).add("topic", "payload");
                    throw new IllegalStateException();
                }));
        assertEquals(Optional.empty(), table.end());
        assertEquals(0, store.outbox(Outbox.Lane.LIVE).depth());
    }

    @Test
    void aChangeReachesBackToTheChannelsLastValueUnlessALongGapPartsThem() {
        table.put(SoakedWall.reading(0));
        assertEquals(hour(0), table.unchangedUntil(hour(6), Channel.AIR_TEMPERATURE));
        assertEquals(hour(7).minusMillis(1), table.unchangedUntil(hour(7), Channel.AIR_TEMPERATURE));
        assertEquals(hour(6).minusMillis(1), table.unchangedUntil(hour(6), Channel.RAIN));
    }

    @Test
    void checkpointsAreThinnedWithAgeAndADamagedOneIsNotGivenOut() {
        for (int hour = 0; hour < 90 * 24; hour += 6) {
            store.checkpoints().add(new CheckpointTable.Key(hour(hour), "f"), new byte[] {1, 2, 3});
        }
        List<CheckpointTable.Key> kept = store.checkpoints().newestFirst();
        assertEquals(hour(90 * 24 - 6), kept.get(0).time());
        assertEquals(
                10,
                kept.stream().filter(key -> key.time().isAfter(hour(80 * 24))).count());
        assertTrue(kept.size() >= 13 && kept.size() <= 15, "one more for each month: " + kept);

        assertArrayEquals(
                new byte[] {1, 2, 3}, store.checkpoints().state(kept.get(0)).orElseThrow());
        store.sql().update("UPDATE checkpoint SET state = x'010204'");
        assertEquals(Optional.empty(), store.checkpoints().state(kept.get(0)));
    }

    @Test
    void aMessageLeavesTheOutboxOnlyWhenItIsItselfAcknowledged() {
        Outbox live = store.outbox(Outbox.Lane.LIVE);
        store.outbox(Outbox.Lane.REPLAY).add("t", "replayed");
        live.add("t", "first");
        live.add("t", "second");
        Outbox.Message first = live.after(0).orElseThrow();

        live.acknowledge(new Outbox.Message(first.number(), "t", "from before a restore"));
        assertEquals("first", live.after(0).orElseThrow().payload());
        live.acknowledge(first);
        assertEquals("second", live.after(0).orElseThrow().payload());
        assertEquals(1, live.depth());
    }

    @Test
    void theAgentsOwnAlertsMoveWithTheClockAndKeepTheirIds() {
        var cause = new FigureValues().put(Figure.CAUSE, "backup");
        Alert early = Alert.of("s", Alert.Kind.AGENT_FAULT, hour(0), "early", cause);
        Alert late = Alert.of("s", Alert.Kind.AGENT_FAULT, hour(2), "late", cause);
        List.of(early, late).forEach(alert -> store.alerts().put(alert, "s"));

        store.alerts().move(hour(1).toEpochMilli(), Long.MAX_VALUE, 3_600_000);

        assertEquals(
                List.of(early, new Alert(late.id(), hour(3), late.kind(), late.severity(), "late", cause)),
                store.alerts().notDerived());
    }
}
