package org.frostwatch.agent.input.sensor;

import static org.frostwatch.agent.core.reading.Channel.AIR_TEMPERATURE;
import static org.frostwatch.agent.core.reading.Channel.RELATIVE_HUMIDITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.frostwatch.agent.core.reading.QualityFlag;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.input.sensor.emulator.Bme280Chip;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Bme280Test {
    private final Rig rig = new Rig("[[sensor]]\ntype = \"bme280\"\naddress = 0x77");
    private final Bme280Chip chip = rig.ports.bus(1).attach(0x77, new Bme280Chip());

    @AfterEach
    void close() {
        rig.close();
    }

    /** The expected values are those of Bosch's own driver. */
    @ParameterizedTest
    @CsvSource({
        "6A 01 00 13 29 03 1E, 65 5A C0 7E ED 00 75 30, 25.0825, 55.0007",
        "6A 01 00 13 29 03 1E, 65 5A C0 65 90 00 8C A0, -7.5899, 84.4451",
        "6A 01 00 FE C9 FC E2, 65 5A C0 65 90 00 27 10, -7.5899, 63.9162"
    })
    void compensatesAsBoschDoes(String second, String data, double temperatureC, double humidityPct) {
        chip.second = second;
        chip.data = data;
        Reading reading = rig.read();
        assertEquals(temperatureC, reading.value(AIR_TEMPERATURE), 1e-9);
        assertEquals(humidityPct, reading.value(RELATIVE_HUMIDITY), 1e-9);
    }

    @Test
    void waitsForASlowChipAndGivesUpOnOneThatNeverEnds() {
        chip.measureMs = 20;
        assertEquals(25.0825, rig.read().value(AIR_TEMPERATURE));
        chip.measureMs = 1e9;
        assertTrue(rig.read().isEmpty());
        rig.assertFails("never finishes");
    }

    @Test
    void flippedBitsAreNoticedWithoutAChecksum() {
        chip.corruptions = 3;
        assertEquals(25.0825, rig.read().value(AIR_TEMPERATURE));
        chip.corruptions = 1000;
        assertTrue(rig.read().isEmpty());
        rig.assertFails("changes on the way");
    }

    @Test
    void theBelievableValuesOfAnUnmeasuredChipAreNotUsed() {
        chip.brownOuts = 1;
        assertEquals(25.0825, rig.read().value(AIR_TEMPERATURE));
        chip.brownOuts = 3;
        Reading reading = rig.read();
        assertEquals(26.46, reading.value(AIR_TEMPERATURE), 0.01);
        assertEquals(QualityFlag.POWER_ON, reading.mark(AIR_TEMPERATURE).flag());
        assertFalse(reading.isSample());
    }

    @ParameterizedTest
    @CsvSource({"0x56, BMP280", "0x58, BMP280", "0x61, its id is 0x61"})
    void otherChipsAreNamed(int id, String words) {
        chip.id = id;
        rig.assertFails(words, "0x77");
    }

    @ParameterizedTest
    @ValueSource(strings = {"00", "FF"})
    void blankCalibrationIsRefused(String fill) {
        chip.first = (fill + " ").repeat(25) + fill;
        rig.assertFails("calibration is blank");
    }
}
