package org.frostwatch.agent.input.logfile;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.core.reading.QualityFlag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
    /** An hourly log with one row for each of the texts. */
    static String hourly(String headings, String... rows) {
        return IntStream.range(0, rows.length)
                .mapToObj(i -> Instant.parse("2024-01-15T00:00:00Z").plusSeconds(3600L * i) + ";" + rows[i] + "\n")
                .collect(Collectors.joining("", "time;" + headings + "\n", ""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Temperature (K)|271.15|air_temperature_c|-2",
                "temp_f|28.4|air_temperature_c|-2",
                "Temperature|271.15|air_temperature_c|-2",
                "Temperature|68|air_temperature_c|20",
                "Temp (0.1 °C)|-99|air_temperature_c|-9.9",
                "Temp (°F)|99.9|air_temperature_c|37.722",
                "RH|0.85|relative_humidity_pct|85",
                "RH (%)|104|relative_humidity_pct|100",
                "RH (%)|99.9|relative_humidity_pct|99.9",
                "Rain (in)|0.1|rain_mm|2.54",
                "Niederschlag in mm|0,4|rain_mm|0.4",
                "Wind (km/h)|36|wind_speed_m_s|10",
                "Wind speed [kt]|10|wind_speed_m_s|5.144",
                "Windrichtung|ONO|wind_direction_deg|67.5",
                "Direction du vent|ONO|wind_direction_deg|292.5",
                "Windrichting|ZW|wind_direction_deg|225",
                "Směr větru|SZ|wind_direction_deg|315",
                "Global radiation (kJ/m²)|360|solar_global_w_m2|100",
                "Globalstrahlung (Wh/m²)|100|solar_global_w_m2|100",
                "Solar (W/m2)|999|solar_global_w_m2|999",
                "Surface temperature (°C)|-4|surface_temperature_c|-4",
                "Temp In (°C)|12|inside_temperature_c|12"
            })
    void convertsAUnit(String heading, String cell, String channel, double expected) {
        Read.text(hourly(heading, cell, cell))
                .assertValues(Channel.byKey(channel).orElseThrow(), expected, expected);
    }

    @Test
    void codesAreMissingAndSpoilNoOtherChannel() {
        Read read = Read.text(
                hourly(
                        "Temp (°C);RH (%);Rain (mm)",
                        "1;80;999", "99.9;81;0.2", "-9999;999;-999", "-888.88;NAN;99.9", "2;---;0", "-40;82;0"),
                "missing=-40");

        read.assertValues(Channel.AIR_TEMPERATURE, 1, 2)
                .assertValues(Channel.RELATIVE_HUMIDITY, 80, 81, 82)
                .assertValues(Channel.RAIN, 0.2, 0, 0);
        assertTrue(read.readings().stream().allMatch(each -> each.has(Channel.RAIN) == each.holds(Channel.RAIN)));
    }

    @Test
    void whatCannotBeTrueIsKeptAsRejected() {
        Read read = Read.text(hourly("Temp (°C);RH (%)", "1;80", "85;81"))
                .assertWarned("line 3: air_temperature_c would be 85");

        assertEquals(
                QualityFlag.OUT_OF_RANGE,
                read.readings().get(1).mark(Channel.AIR_TEMPERATURE).flag());
        read.assertValues(Channel.RELATIVE_HUMIDITY, 80, 81);
    }

    @Test
    void humidityComesFromTheDewPoint() {
        // Saturation pressures over water: 1228.1 Pa at 10 °C and 2339.2 Pa at 20 °C.
        double[] humidity =
                Read.text(hourly("Temp (°C);Dew point (°C)", "20;10", "5;5")).values(Channel.RELATIVE_HUMIDITY);

        assertArrayEquals(new double[] {100 * 1228.1 / 2339.2, 100}, humidity, 0.1);
    }

    @Test
    void doubtfulUnitsAreAsked() {
        Read.assertRefused(() -> Read.text(hourly("Temp;RH", "31;90", "36;85")), "--unit air_temperature_c");
        Read.assertRefused(
                () -> Read.text(hourly("Temp (°C);RH (%)", "1;0.9", "2;0.85")), "--unit relative_humidity_pct");
        Read.assertRefused(() -> Read.text(hourly("Temp;RH", "1 °C;90", "36 °F;85")), "line 3", "unit");
    }

    @Test
    void aRunningTotalIsKnownByItsShape() {
        String[] totals = {
            "40", "40", "40.4", "41", "41", "41", "41.2", "41.2", "41.2", "41.2", "41.2", "41.2", "0.2", "0.6"
        };

        Read.text(hourly("Rain (mm)", totals))
                .assertValues(Channel.RAIN, 0, 0, 0.4, 0.6, 0, 0, 0.2, 0, 0, 0, 0, 0, 0.2, 0.4)
                .assertWarned("running total");
        assertEquals(40, Read.text(hourly("Rain (mm)", totals), "rain=interval").values(Channel.RAIN)[1]);
    }

    @Test
    void aTotalThatDropsOutIsNoCloudburst() {
        Read.text(hourly("Yearly rain (mm)", "412", "0", "412.2", "412.2")).assertValues(Channel.RAIN, 0, 0, 0.2, 0);
    }

    @Test
    void showersAreNotATotal() {
        Read.text(hourly("Rain (mm)", "0.2", "0.4", "0.4", "1", "0.6", "0.2", "0.2", "0", "0.2", "0"))
                .assertValues(Channel.RAIN, 0.2, 0.4, 0.4, 1, 0.6, 0.2, 0.2, 0, 0.2, 0);
    }

    @Test
    void oneLevelOfRainIsAskedUnlessTheLogIsClean() {
        String[] level = Collections.nCopies(12, "3").toArray(String[]::new);

        Read.assertRefused(() -> Read.text(hourly("Rain (mm)", level)), "--rain");
        assertEquals(
                36,
                Arrays.stream(Read.text(hourly("rain_mm", level)).values(Channel.RAIN))
                        .sum());
    }

    @Test
    void aRateBecomesTheRainOfItsInterval() {
        Read.text("time,Rain rate (mm/h)\n2024-01-15T00:00Z,6\n2024-01-15T00:10Z,3\n")
                .assertValues(Channel.RAIN, 1, 0.5);
    }

    @Test
    void aYearOfZerosIsNoRainData() {
        String[] rows = Collections.nCopies(8760, "1;0").toArray(String[]::new);

        Read.text(hourly("Temp (°C);Rain (mm)", rows))
                .assertValues(Channel.RAIN)
                .assertWarned("no rain data");
    }

    @Test
    void anyColumnCanBeAProbe() {
        Read read = Read.text(hourly("Air (°C);Wall 30 mm (°F)", "1;41"), "column.probe_temperature_c_30mm=3");

        assertEquals(
                List.of(new Probe.Value(new Probe(Probe.Kind.TEMPERATURE, 30), 5, QualityFlag.GOOD)),
                read.readings().get(0).probes());
    }

    @ParameterizedTest
    @CsvSource({
        "cloud_cover (%), 40, 40",
        "Total cloud cover (oktas), 4, 50",
        "Cloud amount [octas], 9, 100",
        "Total Sky Cover (tenths), 3, 30"
    })
    void cloudIsReadInItsStatedUnit(String heading, String written, double pct) {
        Read.text("time,temp °C,rh %,cloud_cover_low (%),LW_in (W/m2)," + heading + "\n2026-01-01T00:00Z,1,80,5,280,"
                        + written + "\n")
                .assertValues(Channel.CLOUD_COVER, pct)
                .assertValues(Channel.LONGWAVE_DOWN, 280);
    }
}
