package org.frostwatch.agent.input.sensor;

import static org.frostwatch.agent.input.sensor.WirelessPayloadsTest.remarks;
import static org.frostwatch.agent.input.sensor.WirelessPayloadsTest.sensor;
import static org.frostwatch.agent.input.sensor.WirelessPayloadsTest.table;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Measurand;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.toml.TomlDocument;
import org.frostwatch.agent.core.toml.TomlSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Units in names and messages. WeeWX's messages are as weewx-mqtt writes them, with every value in quotes. */
class WirelessUnitsTest {
    private static final String LOOP = "weather/loop";

    private static Channel channel(String key) {
        return (Channel) Measurand.byKey(key).orElseThrow();
    }

    private static String keys(String channel, String path) {
        return "rain = 'amount'\nchannels." + channel + " = '" + path + "'\n";
    }

    private static String json(String path, double value) {
        return "{\"" + path + "\":\"" + value + "\"}";
    }

    @ParameterizedTest
    @CsvSource({
        "wind_speed_m_s, windSpeed_kph, 36, 10, ''",
        "wind_speed_m_s, windSpeed_mph, 10, 4.4704, ''",
        "wind_speed_m_s, windSpeed_mps, 10, 10, ''",
        "wind_speed_m_s, windSpeed_knot, 18, 9.26, ''",
        "rain_mm, rain_cm, 0.2, 2, ''",
        "rain_mm, rain_in, 0.1, 2.54, ''",
        "air_temperature_c, outTemp_F, 23, -5, ''",
        "air_temperature_c, outTemp_degree_K, 268.15, -5, ''",
        "solar_global_w_m2, radiation_Wpm2, 300, 300, ''",
        // Other spellings are understood, and a guess that changes the value is told.
        "wind_speed_m_s, windSpeed_beaufort, 4, 6.688, read as Bft",
        "wind_speed_m_s, wind_kmh_avg, 36, 10, read as km/h",
        "wind_speed_m_s, windspeedmph, 10, 4.4704, read as mph",
        "wind_speed_m_s, WindKnots, 18, 9.26, read as kn",
        "rain_mm, rain_inches, 0.1, 2.54, read as in",
        "air_temperature_c, temperature_f, 23, -5, read as °F",
        "air_temperature_c, tempf, 23, -5, read as °F",
        "air_temperature_c, TempF_SHT, 23, -5, read as °F",
        "solar_global_w_m2, sun_kW_m2, 0.3, 300, read as kW/m²",
        "air_temperature_c, TempC_SHT, -5, -5, ''",
        // What may be a unit is never passed over.
        "wind_speed_m_s, wind_avg_raw, 7, 7, 'ends in \"raw\"'",
        "wind_speed_m_s, wind_cm_s, 7, 7, 'ends in \"cm s\"'",
        "wind_speed_m_s, wind_yard_per_second, 7, 7, yard per second",
        "air_temperature_c, outTemp_degree_E, 7, 7, degree e",
        "air_temperature_c, wall_f, 7, 7, 'ends in \"f\"'",
        "relative_humidity_pct, wind_kph, 70, 70, km/h",
        // These only look alike.
        "air_temperature_c, temp_in, -5, -5, ''",
        "air_temperature_c, soil_temp_10_cm, -5, -5, ''",
        "air_temperature_c, temp_0_1, -5, -5, ''",
        "rain_mm, rain_in_interval, 2, 2, ''"
    })
    void aNameGivesTheUnitAsAKeyAndAsATopic(String key, String name, double sent, double stored, String warning) {
        String topic = "weather/" + name;
        assertEquals(stored, sensor(keys(key, name)).read("t", json(name, sent)).value(channel(key)), 1e-9);
        assertEquals(
                stored,
                new Rig(table(topic, keys(key, ""))).read(topic, "" + sent).value(channel(key)),
                1e-9);
        for (String remarks : List.of(remarks("t", keys(key, name)), remarks(topic, keys(key, "")))) {
            assertTrue(warning.isEmpty() ? remarks.isEmpty() : remarks.contains(warning), remarks);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "rain_mm, rainRate_cm_per_hour, a rate",
        "rain_mm, rainRate, a rate",
        "rain_mm, rain_rate_in_h, a rate",
        "rain_mm, hourRain_cm, a sliding period",
        "rain_mm, rain24_mm, a sliding period",
        "solar_global_w_m2, light_lux, an illuminance",
        "solar_global_w_m2, sun_MJ_m2, an energy",
        "relative_humidity_pct, humidity_g_m3, an absolute humidity",
        "wind_speed_m_s, windrun_km, a distance"
    })
    void aValueOfAnotherKindIsNotUsedUnlessAFactorIsGiven(String key, String name, String kind) {
        var rig = sensor(keys(key, name));
        assertTrue(rig.read("t", json(name, 4)).isEmpty());
        rig.assertFails(key + " is not used", kind);
        Rig.assertMentions(remarks("t", keys(key, name)), "sensor.channels." + key, kind);

        String scaled = keys(key, name) + "scales." + key + " = 2";
        assertEquals(8, sensor(scaled).read("t", json(name, 4)).value(channel(key)));
        assertEquals("", remarks("t", scaled));
    }

    @Test
    void aGaugeThatIsNotUsedIsNotTakenForDry() {
        var rig = sensor("availability_topic = 'a'\nchannels.rain_mm = 'rain_rate_mm_h'");
        rig.send("a", "online");
        for (int minute = 0; minute < 30; minute++) {
            assertTrue(rig.read().isEmpty());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "windSpeed_kph, scales.wind_speed_m_s = 0.28, 10.08",
        "windSpeed, scales.wind_speed_m_s = 0.28, 10.08",
        "windSpeed_kph, scales.wind_speed_m_s = 0.1, 1",
        "windSpeed_kph, units.wind_speed_m_s = \"kn\", 18.52"
    })
    void aSiteFileThatConvertsByHandIsNotConvertedTwice(String name, String more, double stored) {
        var rig = sensor(keys("wind_speed_m_s", name) + more);
        assertEquals(
                stored,
                rig.read("t", "{\"usUnits\":\"16.0\",\"" + name + "\":\"36.0\"}")
                        .value(Channel.WIND_SPEED));
    }

    @ParameterizedTest
    @CsvSource({"1.0, -5, 4.4704, 5.08", "16.0, 23, 2.777778, 2", "17.0, 23, 10, 0.2"})
    void withoutLabelsTheUnitSystemDecides(String system, double celsius, double windMs, double rainMm) {
        Reading reading = sensor(
                        "channels = { air_temperature_c = 'outTemp', wind_speed_m_s = 'windSpeed', rain_mm = 'rain' }")
                .read("t", """
                        {"usUnits": "%s", "outTemp": "23.0", "windSpeed": "10.0", "rain": "0.2"}""".formatted(system));
        assertEquals(celsius, reading.value(Channel.AIR_TEMPERATURE));
        assertEquals(windMs, reading.value(Channel.WIND_SPEED));
        assertEquals(rainMm, reading.value(Channel.RAIN));
    }

    @ParameterizedTest
    @CsvSource({"usUnits, 99.0", "SpeedUnit, yd/s"})
    void aStatedUnitThatIsNotKnownStopsTheValue(String key, String unit) {
        var rig = sensor("channels.wind_speed_m_s = 'wind'");
        assertTrue(
                rig.read("t", "{\"" + key + "\":\"" + unit + "\",\"wind\":5}").isEmpty());
        rig.assertFails(unit, "no known unit");
    }

    @ParameterizedTest
    @CsvSource({
        "weather/loop, rain_mm, 0.4",
        "weather/loop, rain_cm, 4",
        "weather/rain_cm, '', 4",
        "weather/loop, dayRain_cm, 0",
        "rtl_433/pi/events, rain_mm, 0"
    })
    void theSameFigureTwiceIsRainFromWeewxAndNoneFromACounter(String topic, String path, double secondMm) {
        String keys = "channels.rain_mm = '" + path + "'";
        var rig = new Rig(table(topic, keys));
        String message = path.isEmpty() ? "0.4" : json(path, 0.4);
        rig.read(topic, message);
        assertEquals(secondMm, rig.read(topic, message).value(Channel.RAIN));
        assertEquals("", remarks(topic, keys));
    }

    @Test
    void whatCannotBeToldAboutWeewxIsAsked() {
        Rig.assertMentions(remarks("weather/rain_mm", "channels.rain_mm = ''"), "running total", "rain = \"amount\"");
        Rig.assertMentions(remarks(LOOP, "rain = 'total'\nchannels.rain_mm = 'rain_cm'"), "rain = \"amount\"");
        Rig.assertMentions(remarks(LOOP, keys("rain_mm", "dayRain_cm")), "dayRain_cm is a running total");
        Rig.assertMentions(remarks("weather/outTemp", keys("air_temperature_c", "")), "append_units_label");
        assertEquals("", remarks("weather/rain_mm", "rain = 'total'\nchannels.rain_mm = ''"));
        assertEquals("", remarks("rtl_433/pi/devices/Acme/42/rain_mm", "channels.rain_mm = ''"));
    }

    @Test
    void anArchiveRecordAddsNoRainThatLoopPacketsHaveGiven() {
        var rig = new Rig(table(LOOP, "channels.rain_mm = 'rain_mm'"));
        String archive = "{\"interval_minute\":\"5.0\",\"rain_mm\":\"0.6\"}";
        assertEquals(0.6, rig.read(LOOP, archive).value(Channel.RAIN));
        assertEquals(0.6, rig.read(LOOP, json("rain_mm", 0.6)).value(Channel.RAIN));
        assertFalse(rig.read(LOOP, archive).holds(Channel.RAIN));
        rig.idle(5);
        assertEquals(0.6, rig.read(LOOP, archive).value(Channel.RAIN));
    }

    @Test
    void anotherSendersIntervalCostsNoRain() {
        var rig = sensor(keys("rain_mm", "rain"));
        rig.read("t", json("rain", 0.2));
        assertEquals(0.6, rig.read("t", "{\"interval\":20,\"rain\":0.6}").value(Channel.RAIN));
    }

    @Test
    void aTotalThatWasRememberedInAnotherUnitMakesNoRain() {
        var before = sensor("channels.rain_mm = 'dayRain_cm'\nunits.rain_mm = 'mm'");
        before.read("t", json("dayRain_cm", 1.2));
        var after = sensor("channels.rain_mm = 'dayRain_cm'");
        after.sampler.recall(before.sampler.memory());
        assertEquals(0, after.read("t", json("dayRain_cm", 1.2)).value(Channel.RAIN));
        assertEquals(1, after.read("t", json("dayRain_cm", 1.3)).value(Channel.RAIN), 1e-9);
    }

    @Test
    void theRecordsThatWeewxCatchesUpOnAreNotThePresentWeather() {
        var rig = new Rig(table(LOOP, "channels.air_temperature_c = 'outTemp_C'"));
        String record = "{\"dateTime\":\"%d.0\",\"outTemp_C\":\"4.0\"}";
        rig.read();
        assertTrue(rig.read(LOOP, record.formatted(rig.time().getEpochSecond() - 7200))
                .isEmpty());
        assertEquals(
                4, rig.read(LOOP, record.formatted(rig.time().getEpochSecond())).value(Channel.AIR_TEMPERATURE));
    }

    @Test
    void theManualsExamplesDrawNoWarning() throws IOException {
        List<String> examples = Pattern.compile("```toml\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("../docs/wireless.md")))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertFalse(examples.isEmpty());
        for (String example : examples) {
            TomlSection root = TomlDocument.of("site.toml", example).parse();
            assertTrue(SensorSetup.read(root.tables("sensor", 64)).needsBroker());
            root.refuseUnknownKeys();
            assertEquals(List.of(), root.notes().remarks());
        }
    }
}
