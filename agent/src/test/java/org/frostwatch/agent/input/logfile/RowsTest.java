package org.frostwatch.agent.input.logfile;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.frostwatch.agent.core.reading.Channel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowsTest {
    private static final String HEADING = "Time,Temp (°C),RH (%)\n";

    @Test
    void everyRowThatIsLeftOutHasItsReason() {
        Read read = Read.text("North tower\n" + HEADING
                + "2024-01-15 01:00,1.0,80\nBattery changed\n\n2024-01-15 01:30,,\n" + "2024-01-15 25:00,7.0,80\n"
                + HEADING + "2024-01-15 02:00,2.0,80\nMean,1.5,80\n2024-01-15 03:00,3");

        read.assertValues(Channel.AIR_TEMPERATURE, 1, 2);
        assertEquals(
                List.of(
                        "1 above the table",
                        "4 not a reading: it has no time",
                        "6 it has a time, but no reading",
                        "7 \"2024-01-15 25:00\" is not a date and time",
                        "8 the heading again",
                        "10 not a reading: it has no time",
                        "11 the file is cut off in this row"),
                read.dropped().stream()
                        .map(each -> each.firstLine() + " " + each.reason())
                        .toList());
    }

    @Test
    void joinedFilesKeepEachItsOwnColumnsUnitsAndZone() {
        Read read = Read.text(
                "Time (GMT+01:00),Temp (°C),RH (%)\n2024-01-15 01:00,1,80\n2024-01-15 02:00,2,81\nSecond download\n"
                        + "Time (GMT+02:00),RH (%),Temp (°F)\n2024-01-15 04:00,82,37.4\n2024-01-15 05:00,83,39.2\n");

        read.assertValues(Channel.AIR_TEMPERATURE, 1, 2, 3, 4).assertValues(Channel.RELATIVE_HUMIDITY, 80, 81, 82, 83);
        assertEquals("2024-01-15T03:00:00Z", read.times().get(3));
    }

    @Test
    void aRemarkAboutTheTimeStartsNoTable() {
        Read.text(HEADING + "2024-01-15 01:00,1,80\nTime set,by user\n2024-01-15 02:00,2,81\n2024-01-15 03:00,3,81\n")
                .assertValues(Channel.AIR_TEMPERATURE, 1, 2, 3);
    }

    @Test
    void commasThatAreAlsoDecimalMarksAreRefused() {
        Read.assertRefused(
                () -> Read.text(HEADING + "2024-01-15 01:00,1,5,80\n2024-01-15 02:00,2,5,81\n"), "line 2", "decimal");
    }

    @Test
    void manyBadRowsAreRefusedUnlessTheUserSkipsThem() {
        String text = HEADING + "2024-01-15 01:00,1,80\n".repeat(9) + "2024-01-15 99:00,1,80\n".repeat(6);

        Read.assertRefused(() -> Read.text(text), "line 11", "--bad-rows skip");
        Read.text(text, "bad_rows=skip").assertValues(Channel.AIR_TEMPERATURE, 1);
    }

    @Test
    void rowsOfSeveralSensorsAreNeverMixed() {
        String text =
                "Transmitter,Date,Temperature,Humidity\nCrypt 1,2024-01-15 01:00,1,80\nCrypt 10,2024-01-15 01:05,9,60\n"
                        + "Crypt 1,2024-01-15 02:00,2,81\n";

        Read.assertRefused(() -> Read.text(text), "Crypt 10", "--select");
        Read.text(text, "select=Crypt 1")
                .assertValues(Channel.AIR_TEMPERATURE, 1, 2)
                .assertValues(Channel.RELATIVE_HUMIDITY, 80, 81);
        Read.assertRefused(() -> Read.text(HEADING + "2024-01-15 01:00,1,80\n", "select=Nave"), "Nave");
    }

    @Test
    void aFileWithoutHeadingsIsReadByColumnNumbers() {
        String text = "2024-01-15 01:00,80,1.5\n2024-01-15 02:00,81,2.5\n";

        Read.assertRefused(() -> Read.text(text), "--column", "column 3");
        Read.text(text, "column.air_temperature_c=3", "column.relative_humidity_pct=2")
                .assertValues(Channel.AIR_TEMPERATURE, 1.5, 2.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n\n", HEADING, "<html><body>Not found</body></html>", "a,b\n1,2\n3,4\n"})
    void aFileWithoutReadingsIsRefused(String text) {
        Read.assertRefused(() -> Read.text(text), "standard input", "no data rows");
    }
}
