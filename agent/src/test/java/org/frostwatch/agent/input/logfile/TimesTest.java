package org.frostwatch.agent.input.logfile;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frostwatch.agent.core.reading.Channel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimesTest {
    private static final String HEADING = "Time;Temp (°C);RH (%)\n";
    private static final ZoneId PRAGUE = ZoneId.of("Europe/Prague");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-01-15T14:30:00Z",
                "2024-01-15 15:30+01:00",
                "20240115T143000Z",
                "202401151430",
                "15.1.2024 14:30",
                "1/15/2024 2:30 PM",
                "15/01/2024 2:30:00 p. m.",
                "15.01.2024 2:30 odp.",
                "2024/01/15 下午 2:30",
                "15-Jan-24 14:30",
                "15 janv. 2024 14h30",
                "15. ledna 2024 14:30",
                "Mon Jan 15 15:30:00 CET 2024",
                "January 15, 2024 at 2:30 PM",
                "14:30:00 15/Jan/2024",
                "1705329000",
                "1705329000000",
                "45306,6041666667"
            })
    void readsAStamp(String stamp) {
        assertEquals(
                List.of("2024-01-15T14:30:00Z"),
                Read.text(HEADING + stamp + ";1,5;80\n").times());
    }

    @ParameterizedTest
    @ValueSource(strings = {"dd/MM/yy HH:mm", "MM/dd/yy hh:mm a", "yy-MM-dd HH:mm", "M/d/yyyy H:mm", "d.M.yyyy H:mm"})
    void daysThatFollowEachOtherProveTheOrder(String pattern) {
        List<Instant> times = hours("2011-03-04T00:00:00Z", 72);

        assertEquals(
                texts(times), Read.text(log(times, pattern, ZoneOffset.UTC)).times());
    }

    @ParameterizedTest
    @CsvSource({"2024-03-30T12:00:00Z,false", "2024-10-26T12:00:00Z,false", "2024-10-26T12:00:00Z,true"})
    void aClockThatKeepsSummerTimeLosesNoRow(String start, boolean newestFirst) {
        List<Instant> times = hours(start, 30);
        List<Instant> written = new ArrayList<>(times);
        if (newestFirst) {
            Collections.reverse(written);
        }

        Read read = Read.text(log(written, "yyyy-MM-dd HH:mm", PRAGUE), "timezone=Europe/Prague");

        assertEquals(texts(times), read.times());
        read.assertValues(
                Channel.AIR_TEMPERATURE,
                times.stream().mapToDouble(TimesTest::value).toArray());
    }

    @Test
    void aClockOnStandardTimeAllYearIsNoticed() {
        List<Instant> times = hours("2024-03-30T12:00:00Z", 30);

        Read read = Read.text(log(times, "yyyy-MM-dd HH:mm", ZoneOffset.ofHours(1)), "timezone=Europe/Prague");

        assertEquals(texts(times), read.assertWarned("--summer-time").times());
    }

    @Test
    void theFilesZoneHoldsUnlessAnotherIsForced() {
        String text = "Time (GMT+02:00);Temp (°C);RH\n2024-07-15 12:00;1;80\n";

        assertEquals(
                List.of("2024-07-15T10:00:00Z"), Read.text(text, "timezone=UTC").times());
        assertEquals(
                List.of("2024-07-15T12:00:00Z"),
                Read.text(text, "force_timezone=UTC").times());
        String bare = HEADING + "2024-07-15 12:00;1;80\n";
        assertEquals(
                List.of("2024-07-15T11:00:00Z"),
                Read.text(bare, "timezone=Europe/Prague", "summer_time=standard")
                        .times());
        Read.text(bare).assertWarned("--timezone");
    }

    @Test
    void copiesAreDroppedAndConflictsNamed() {
        Read read = Read.text(HEADING + "2024-01-15 02:00;3;80\n2024-01-15 01:00;1;80\n2024-01-15 01:00;1;80\n"
                + "2024-01-15 03:00;4;80\n2024-01-15 04:00;5;80\n2024-01-15 03:00;9;80\n");

        read.assertValues(Channel.AIR_TEMPERATURE, 1, 3, 4, 5).assertWarned("line 7: it has the time of line 5");
    }

    @Test
    void aClockWithoutAmAndPmIsRefused() {
        Read.assertRefused(
                () -> Read.text(log(hours("2024-01-15T00:00:00Z", 48), "yyyy-MM-dd hh:mm", ZoneOffset.UTC)),
                "AM and PM");
    }

    @Test
    void datesThatASpreadsheetHasHalfSwappedAreRefused() {
        var text = new StringBuilder(HEADING);
        for (Instant time : hours("2024-01-10T00:00:00Z", 24 * 40)) {
            LocalDateTime at = LocalDateTime.ofInstant(time, ZoneOffset.UTC);
            String pattern = at.getDayOfMonth() <= 12 ? "MM/dd/yyyy HH:mm" : "dd/MM/yyyy HH:mm";
            text.append(DateTimeFormatter.ofPattern(pattern, Locale.ROOT).format(at))
                    .append(";1;80\n");
        }

        Read.assertRefused(() -> Read.text(text.toString()), "spreadsheet");
    }

    @Test
    void aTypicalYearIsContinuousAndRepeatsOverLeapYears() {
        var text = new StringBuilder("LOCATION,Nowhere,,,,0,50,14,0,200\nDATA PERIODS,1,1,Data,Monday,1/1,12/31\n");
        for (LocalDate day = LocalDate.of(2001, 1, 1); day.getYear() == 2001; day = day.plusDays(1)) {
            for (int hour = 1; hour <= 24; hour++) {
                text.append(1986 + day.getMonthValue())
                        .append(',')
                        .append(day.getMonthValue())
                        .append(',')
                        .append(day.getDayOfMonth())
                        .append(',')
                        .append(hour)
                        .append(",0,?,")
                        .append(day.getDayOfMonth())
                        .append(",0,80")
                        .append(",0".repeat(26))
                        .append('\n');
            }
        }

        Read once = Read.text(text.toString()).assertValues(Channel.RAIN).assertWarned("no rain data");
        Read thrice = Read.text(text.toString(), "years=3", "start_year=2023");

        assertEquals(texts(hours("2001-01-01T01:00:00Z", 8760)), once.times());
        assertEquals(texts(hours("2023-01-01T01:00:00Z", 3 * 8760 + 24)), thrice.times());
        assertEquals(28, thrice.values(Channel.AIR_TEMPERATURE)[thrice.times().indexOf("2024-02-29T12:00:00Z")]);
    }

    @Test
    void aDaysRainEndsWithTheDay() {
        Read read = Read.text("date,temp_c,rh,daily rain (mm)\n2024-01-15,1,80,4\n2024-01-16,2,80,0\n");

        assertEquals(4, read.readings().get(1).value(Channel.RAIN));
        assertEquals(
                86_400, read.readings().get(0).mark(Channel.AIR_TEMPERATURE).intervalS());
    }

    private static List<Instant> hours(String start, int count) {
        return IntStream.range(0, count)
                .mapToObj(hour -> Instant.parse(start).plusSeconds(3600L * hour))
                .toList();
    }

    private static List<String> texts(List<Instant> times) {
        return times.stream().map(Instant::toString).toList();
    }

    private static double value(Instant time) {
        return time.getEpochSecond() / 3600 % 17;
    }

    private static String log(List<Instant> times, String pattern, ZoneId zone) {
        DateTimeFormatter format =
                DateTimeFormatter.ofPattern(pattern, Locale.US).withZone(zone);
        return times.stream()
                .map(time -> format.format(time) + ";" + value(time) + ";80\n")
                .collect(Collectors.joining("", HEADING, ""));
    }
}
