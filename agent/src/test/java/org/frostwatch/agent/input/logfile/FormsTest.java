package org.frostwatch.agent.input.logfile;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.frostwatch.agent.core.reading.Channel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One made-up series over the end of summer time in Prague, as different programs write it. */
class FormsTest {
    static byte[] form(String name) throws IOException {
        try (InputStream in = FormsTest.class.getResourceAsStream("forms/" + name)) {
            return in.readAllBytes();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "campbell-toa5.dat",
                "czech-spreadsheet.csv",
                "easylog.txt",
                "ecowitt.csv",
                "german-unicode-text.txt",
                "hoboconnect.csv",
                "home-assistant.csv",
                "influx-annotated.csv",
                "newest-first-epoch-ms.csv",
                "open-meteo.csv"
            })
    void everyFormGivesTheCleanSeries(String name) throws IOException {
        assertClean(Read.bytes(form(name), "timezone=Europe/Prague"));
    }

    @Test
    void aCleanLogNeedsNoAssumption() throws IOException {
        Read read = Read.bytes(form("clean.csv"));

        assertEquals(49, read.readings().size());
        assertEquals(List.of(), read.warnings());
        assertEquals(List.of(), read.dropped());
    }

    @Test
    void dayOrMonthIsAsked() throws IOException {
        byte[] file = form("ask-day-or-month.csv");

        Read.assertRefused(() -> Read.bytes(file), "03/04/2024", "--date-order");
        assertEquals(
                "2024-04-03T00:00:00Z",
                Read.bytes(file, "date_order=dmy").times().get(0));
        assertEquals(
                "2024-03-04T00:00:00Z",
                Read.bytes(file, "date_order=mdy").times().get(0));
    }

    @Test
    void oneOfTwoSensorsIsAsked() throws IOException {
        byte[] file = form("ask-two-sensors.csv");

        Read.assertRefused(() -> Read.bytes(file), "Temp North", "Temp South", "--column");
        assertClean(Read.bytes(file, "select=north"));
        assertClean(Read.bytes(file, "column.air_temperature_c=Temp North (°C)"));
        assertClean(Read.bytes(file, "column.air_temperature_c=2", "column.relative_humidity_pct=3"));
        assertEquals(91, Read.bytes(file, "select=South").values(Channel.RELATIVE_HUMIDITY)[0]);
        Read.assertRefused(
                () -> Read.bytes(file, "select=north", "column.rain_mm=gauge"), "\"gauge\" for rain_mm is not there");
    }

    @Test
    void unnamedColumnsAreAskedAndThenTheirUnit() throws IOException {
        byte[] file = form("ask-unnamed-columns.csv");
        String air = "column.air_temperature_c=field1";
        String humidity = "column.relative_humidity_pct=field2";

        Read.assertRefused(() -> Read.bytes(file), "field1", "--column");
        Read.assertRefused(() -> Read.bytes(file, air, humidity), "--unit air_temperature_c");
        Read read = Read.bytes(file, air, humidity, "unit.air_temperature_c=F");
        assertEquals(3.444, read.values(Channel.AIR_TEMPERATURE)[0], 1e-3);
    }

    private static void assertClean(Read read) throws IOException {
        Read clean = Read.bytes(form("clean.csv"));
        assertEquals(clean.times(), read.times());
        read.assertValues(Channel.AIR_TEMPERATURE, clean.values(Channel.AIR_TEMPERATURE));
        read.assertValues(Channel.RELATIVE_HUMIDITY, clean.values(Channel.RELATIVE_HUMIDITY));
    }
}
