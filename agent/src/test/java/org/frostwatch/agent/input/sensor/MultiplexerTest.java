package org.frostwatch.agent.input.sensor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.input.sensor.emulator.MuxChip;
import org.frostwatch.agent.input.sensor.emulator.Sht3xChip;
import org.frostwatch.agent.input.sensor.emulator.Sht4xChip;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MultiplexerTest {
    private final Rig rig = new Rig("""
            [[sensor]]
            type = "sht3x"
            mux_channel = 0
            channels = { air_temperature_c = "temperature" }
            [[sensor]]
            type = "sht4x"
            mux_channel = 7
            channels = { surface_temperature_c = "temperature" }
            [[sensor]]
            type = "sht3x"
            mux_address = 0x71
            mux_channel = 0
            channels = { inside_temperature_c = "temperature" }
            """);
    private final MuxChip first = rig.ports.bus(1).attach(0x70, new MuxChip());
    private final MuxChip second = rig.ports.bus(1).attach(0x71, new MuxChip());
    private final Sht4xChip surface = first.attach(7, 0x44, new Sht4xChip());

    @BeforeEach
    void attach() {
        first.attach(0, 0x44, new Sht3xChip()).temperatureC = -8;
        surface.temperatureC = -3;
        second.attach(0, 0x44, new Sht3xChip()).temperatureC = 12;
    }

    @AfterEach
    void close() {
        rig.close();
    }

    @Test
    void sensorsAtOneAddressStayApartEvenAfterACrashLeftChannelsConnected() {
        first.channels = 0x80;
        second.channels = 0x01;
        for (int i = 0; i < 50; i++) {
            Reading reading = rig.read();
            assertEquals(-8, reading.value(Channel.AIR_TEMPERATURE), 0.002);
            assertEquals(-3, reading.value(Channel.SURFACE_TEMPERATURE), 0.002);
            assertEquals(12, reading.value(Channel.INSIDE_TEMPERATURE), 0.002);
        }
        assertEquals(0, first.channels | second.channels);
        assertEquals(0, surface.pulses);
    }

    @Test
    void aMultiplexerThatDoesNotSwitchGivesNoOtherSensorsValue() {
        first.channels = 0x80;
        first.jammed = true;
        assertFalse(rig.read().holds(Channel.AIR_TEMPERATURE));
        rig.assertFails("0x70", "does not switch to channel 0");
    }

    @Test
    void aDeadMultiplexerStopsOnlyItsOwnSensors() {
        first.powered = false;
        assertEquals(12, rig.read().value(Channel.INSIDE_TEMPERATURE), 0.002);
        rig.assertFails("multiplexer at 0x70", "does not answer");
    }

    @Test
    void closingTheSamplerClosesTheBus() {
        rig.read();
        rig.close();
        assertTrue(rig.ports.bus(1).closed);
    }
}
