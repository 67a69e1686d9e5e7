package org.frostwatch.agent.input.sensor;

import static org.frostwatch.agent.core.reading.Channel.AIR_TEMPERATURE;
import static org.frostwatch.agent.core.reading.Channel.RELATIVE_HUMIDITY;
import static org.frostwatch.agent.core.reading.QualityFlag.GOOD;
import static org.frostwatch.agent.core.reading.QualityFlag.JUMP;
import static org.frostwatch.agent.core.reading.QualityFlag.SPIKE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.frostwatch.agent.core.reading.QualityFlag;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.input.synthetic.GeneratedWeather;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScreeningTest {
    private Rig rig = new Rig(SamplerTest.WIRELESS);

    private Reading read(double temperatureC, double humidityPct) {
        return rig.read("t", "{\"temperature\":" + temperatureC + ",\"humidity\":" + humidityPct + "}");
    }

    private List<QualityFlag> flags(double... temperaturesC) {
        return Arrays.stream(temperaturesC)
                .mapToObj(each -> read(each, 80).mark(AIR_TEMPERATURE).flag())
                .toList();
    }

    private void steadyAt(double temperatureC) {
        for (int minute = 0; minute < 40; minute++) {
            read(temperatureC, 80);
        }
    }

    @Test
    void testValuesPublishedByHandAreEachUsedAtOnce() {
        rig = new Rig(SamplerTest.WIRELESS, Duration.ofSeconds(1), Set.of());
        double[][] values = {{21.5, 35}, {-12, 98}, {0, 90}, {8, 100}, {-20, 40}, {0, 60}, {-29, 85}};
        for (double[] each : values) {
            Reading reading = read(each[0], each[1]);
            assertTrue(reading.has(AIR_TEMPERATURE) && reading.has(RELATIVE_HUMIDITY), reading::toString);
            assertEquals(each[0], reading.value(AIR_TEMPERATURE));
            rig.idle(3);
        }
        assertEquals(List.of(JUMP, GOOD), flags(2, 3));
        assertEquals(List.of(), rig.faults());
    }

    @Test
    void aSteadySensorsLoneOutlierIsRejectedAndItsLastingChangeIsNot() {
        steadyAt(4);
        assertEquals(List.of(SPIKE, GOOD, SPIKE, JUMP, GOOD), flags(-21.6, 4, -8, -8.2, -8.3));
    }

    @Test
    void aChangeBeyondThePossibleNeedsThreeValues() {
        assertEquals(List.of(GOOD, SPIKE, SPIKE, JUMP), flags(25, -25, -25, -25));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-40, -45, -46.85, -39.3, -55, -127, -3275.9, 85, 127.94, 65})
    void aFalseExtremeIsNeverUsedHoweverLongItLasts(double falseC) {
        for (boolean withPast : new boolean[] {false, true}) {
            rig = new Rig(SamplerTest.WIRELESS);
            if (withPast) {
                steadyAt(2);
            }
            for (int minute = 0; minute < 2000; minute++) {
                Reading reading = read(falseC + minute % 2 * 0.02, 80);
                assertTrue(reading.holds(AIR_TEMPERATURE) && reading.has(RELATIVE_HUMIDITY));
                assertFalse(reading.has(AIR_TEMPERATURE), reading::toString);
            }
            assertEquals(List.of(GOOD), flags(2.1));
            assertEquals(List.of(true, false), rig.faults());
        }
    }

    @Test
    void aSendersMovingAverageCannotCreepToMinus40() {
        steadyAt(0);
        for (int minute = 1; minute < 100; minute++) {
            Reading reading = read(Math.max(-40, -2.0 * minute), 80);
            assertEquals(minute <= 15, reading.has(AIR_TEMPERATURE), reading::toString);
        }
    }

    @Test
    void realColdIsBelievedOnceItMovesOrIfTheSiteExpectsIt() {
        assertEquals(List.of(SPIKE, SPIKE, SPIKE, GOOD), flags(-34, -34.4, -34.8, -35.2));
        rig = new Rig(SamplerTest.WIRELESS + "coldest_c = -50");
        assertEquals(List.of(GOOD), flags(-38));
    }

    @Test
    void daysOfFogAreFlaggedAndUsed() {
        for (int minute = 0; minute < 3 * 1440; minute++) {
            Reading reading = read(minute % 7 * 0.1 + 1, 100);
            assertEquals(
                    minute < 1440 ? GOOD : QualityFlag.SATURATED,
                    reading.mark(RELATIVE_HUMIDITY).flag());
        }
        assertEquals(GOOD, read(1, 95).mark(RELATIVE_HUMIDITY).flag());
        assertEquals(List.of(), rig.faults());
    }

    @Test
    void aValueUnchangedForSixHoursIsFlaggedAndUsed() {
        for (int minute = 0; minute < 400; minute++) {
            assertEquals(List.of(minute < 360 ? GOOD : QualityFlag.STUCK), flags(-1.5));
        }
    }

    @ParameterizedTest
    @CsvSource({"103.5, 100, SATURATED", "150, 150, OUT_OF_RANGE", "-4, -4, OUT_OF_RANGE", "0, 0, POWER_ON"})
    void humidityAtItsLimitsLeavesTheTemperatureAlone(double sent, double stored, QualityFlag flag) {
        Reading reading = read(-3, sent);
        assertEquals(stored, reading.value(RELATIVE_HUMIDITY));
        assertEquals(flag, reading.mark(RELATIVE_HUMIDITY).flag());
        assertTrue(reading.has(AIR_TEMPERATURE));
    }

    @Test
    void firmwareZerosAreToldFromAThaw() {
        assertFalse(read(0, 0).isSample());
        assertTrue(rig.read("t", "{\"temperature\":0}").has(AIR_TEMPERATURE));
        steadyAt(-9);
        for (int i = 0; i < 10; i++) {
            assertFalse(rig.read("t", "{\"temperature\":0}").has(AIR_TEMPERATURE));
        }
    }

    @Test
    void offsetsFollowTheChecksAndKeepHumidityInRange() {
        rig = new Rig(SamplerTest.WIRELESS + "offsets = { air_temperature_c = 0.5, relative_humidity_pct = 3 }");
        assertEquals(QualityFlag.POWER_ON, read(-40, 80).mark(AIR_TEMPERATURE).flag());
        Reading reading = read(-2.2, 98.5);
        assertEquals(-1.7, reading.value(AIR_TEMPERATURE));
        assertEquals(100, reading.value(RELATIVE_HUMIDITY));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 10, 60})
    void noValueOfAGeneratedWinterIsRejected(int minutes) {
        var interval = Duration.ofMinutes(minutes);
        var weather = new GeneratedWeather(minutes);
        rig = new Rig(SamplerTest.WIRELESS, interval, Set.of());
        for (int i = 0; i < 2000; i++) {
            Reading truth = weather.at(rig.time(), interval);
            Reading reading = read(truth.value(AIR_TEMPERATURE), truth.value(RELATIVE_HUMIDITY));
            assertTrue(reading.has(AIR_TEMPERATURE) && reading.has(RELATIVE_HUMIDITY), reading::toString);
        }
    }
}
