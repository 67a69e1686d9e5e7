package org.frostwatch.agent.input.sensor;

import static org.frostwatch.agent.core.reading.Channel.AIR_TEMPERATURE;
import static org.frostwatch.agent.core.reading.Channel.INSIDE_TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.frostwatch.agent.core.reading.Mark;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.input.sensor.emulator.Sht3xChip;
import org.frostwatch.agent.input.sensor.emulator.Sht4xChip;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class WiredFaultsTest {
    private static final String SENSORS = """
            [[sensor]]
            type = "sht4x"
            name = "outside"
            [[sensor]]
            type = "sht3x"
            bus = 3
            channels = { inside_temperature_c = "temperature" }
            """;

    private Rig rig = new Rig(SENSORS);
    private Sht4xChip outside = attach();

    private Sht4xChip attach() {
        rig.ports.bus(3).attach(0x44, new Sht3xChip());
        return rig.ports.bus(1).attach(0x44, new Sht4xChip());
    }

    @AfterEach
    void close() {
        rig.ports.bus(1).release();
        rig.close();
    }

    @Test
    void aSensorThatDiesRaisesOneFaultIsRetriedLessOftenAndComesBack() {
        rig.read();
        outside.powered = false;
        rig.idle(2);
        assertEquals(List.of(), rig.faults());
        rig.idle(100);
        int transfers = outside.transfers;
        for (int minute = 0; minute < 100; minute++) {
            assertTrue(rig.read().has(INSIDE_TEMPERATURE));
        }
        assertEquals(20 * 3, outside.transfers - transfers, "three tries every five minutes");
        assertEquals(List.of(true), rig.faults());
        Rig.assertMentions(rig.change.get(0).message(), "\"outside\"", "0x44", "Remote I/O error", "power off and on");
        outside.powered = true;
        rig.idle(5);
        assertEquals(List.of(true, false), rig.faults());
        assertTrue(rig.read().has(AIR_TEMPERATURE));
    }

    @Test
    void aReadThatHangsStopsNothingElseAndCostsNoMoreThreads() throws InterruptedException {
        rig.read();
        rig.ports.bus(1).hang();
        long threads = readers();
        for (int minute = 0; minute < 300; minute++) {
            Reading reading = rig.read();
            assertTrue(reading.has(INSIDE_TEMPERATURE));
            assertFalse(reading.holds(AIR_TEMPERATURE));
        }
        assertTrue(readers() <= threads + 3);
        assertEquals(List.of(true), rig.faults());
        Rig.assertMentions(rig.change.get(0).message(), "hangs");
        outside.temperatureC = 4;
        rig.ports.bus(1).release();
        Reading reading = rig.read();
        while (!reading.holds(AIR_TEMPERATURE)) {
            Thread.sleep(20);
            rig.pass(Duration.ofSeconds(2));
            Sample sample = rig.sampler.sample(rig.time());
            rig.change.addAll(sample.changes());
            reading = sample.reading();
        }
        assertEquals(4, reading.value(AIR_TEMPERATURE), 0.002);
        assertEquals(List.of(true, false), rig.faults());
    }

    @Test
    void aSensorThatFlapsAllNightRaisesOnlyTwoFaults() {
        for (int round = 0; round < 60; round++) {
            outside.powered = round % 2 == 0;
            rig.idle(12);
        }
        assertEquals(List.of(true, false, true), rig.faults());
    }

    @Test
    void aFaultFromBeforeARestartIsNotRaisedAgainButItsRecoveryIs() {
        rig.close();
        rig = new Rig(SENSORS, Duration.ofMinutes(1), Set.of("outside"));
        outside = attach();
        outside.powered = false;
        rig.idle(10);
        assertEquals(List.of(), rig.faults());
        outside.powered = true;
        rig.idle(2);
        assertEquals(List.of(false), rig.faults());
    }

    @Test
    void jumpsOfTheWallClockChangeNothing() {
        for (int days : new int[] {0, 400, -400, 0}) {
            rig.clockError = Duration.ofDays(days);
            assertEquals(Mark.PLAIN, rig.read().mark(AIR_TEMPERATURE));
        }
        assertEquals(List.of(), rig.faults());
    }

    @Test
    void aSecondSensorStandsByForTheSameChannel() {
        rig.close();
        rig = new Rig(SENSORS.replace("inside_temperature_c", "air_temperature_c"));
        outside = attach();
        outside.temperatureC = 4;
        assertEquals(4, rig.read().value(AIR_TEMPERATURE), 0.002);
        outside.powered = false;
        rig.idle(2);
        assertEquals(5, rig.read().value(AIR_TEMPERATURE), 0.002);
        outside.powered = true;
        assertEquals(4, rig.read().value(AIR_TEMPERATURE), 0.002);
    }

    private static long readers() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("sensor"))
                .count();
    }
}
