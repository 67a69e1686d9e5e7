package org.frostwatch.agent.input.logfile;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Public files that are kept beside a checkout and not in it. Each test is skipped where they are absent. */
class PublicFilesTest {
    private static final Path FOLDER = Path.of(System.getProperty("frostwatch.data", "../../shared"), "logs", "real");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "aberdeen_3y.wac",
                "chicago_tmy3.epw",
                "dwd_poi_newest_first.csv",
                "dwd_produkt_tu_stunde_00044.txt",
                "fmi_espoo_2010-2012_hourly.csv",
                "hanwell.csv",
                "hobo_h08_degF_rh_over_100.csv",
                "hobo_u23_degC_spreadsheet_damaged_dates.csv",
                "hobo_u23_degF_winter.csv",
                "hobomobile_mx2301_degF.csv",
                "knmi_uurgeg_debilt_2000.txt",
                "meaco_long.csv",
                "miami_tmy3.epw",
                "miniclima.csv",
                "rotronic_hw4.csv",
                "tampere_indoor.csv",
                "tampere_outdoor_fmi.csv",
                "tandd.csv",
                "tinytag_tgu4500.csv"
            })
    void givesItsKnownFigures(String name) throws IOException {
        String[] known = Files.readAllLines(file("expected.tsv")).stream()
                .map(line -> line.split("\t", -1))
                .filter(cells -> cells[0].equals(name))
                .findFirst()
                .orElseThrow();

        Read read = read(name);

        List<Reading> samples =
                read.readings().stream().filter(Reading::isSample).toList();
        assertEquals(Integer.parseInt(known[1]), samples.size());
        boolean typical = name.endsWith(".epw");
        assertEquals(instant(known[2], typical), samples.get(0).time());
        assertEquals(instant(known[3], typical), samples.get(samples.size() - 1).time());
        assertFigures(known, 4, read.values(Channel.AIR_TEMPERATURE));
        assertFigures(known, 7, read.values(Channel.RELATIVE_HUMIDITY));
        assertTrue(read.warnings().stream().noneMatch(text -> text.contains("left out")), read.warnings()::toString);
    }

    @Test
    void theIButtonHasTemperatureAlone() {
        Read read = read("ibutton_ds1921_temp_only.csv").assertValues(Channel.RELATIVE_HUMIDITY);

        assertEquals(1587, read.values(Channel.AIR_TEMPERATURE).length);
        assertEquals("2012-10-11T12:14:00Z", read.times().get(0));
    }

    @Test
    void espooHasEveryColumnAsWritten() throws IOException {
        List<Channel> columns = List.of(
                Channel.AIR_TEMPERATURE,
                Channel.RELATIVE_HUMIDITY,
                Channel.SOLAR_DIFFUSE,
                Channel.SOLAR_GLOBAL,
                Channel.WIND_SPEED,
                Channel.WIND_DIRECTION,
                Channel.RAIN);
        List<String> lines = Files.readAllLines(file("fmi_espoo_2010-2012_hourly.csv"));

        Read read = read("fmi_espoo_2010-2012_hourly.csv");

        for (Channel channel : columns) {
            read.assertValues(
                    channel,
                    lines.stream()
                            .skip(1)
                            .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[columns.indexOf(channel) + 1]))
                            .toArray());
        }
    }

    @Test
    void chicagoHasNoRainData() {
        read("chicago_tmy3.epw").assertValues(Channel.RAIN).assertWarned("no rain data");
    }

    @Test
    void knmiRainIsColumnRhInTenths() throws IOException {
        double tenths = Files.readAllLines(file("knmi_uurgeg_debilt_2000.txt")).stream()
                .filter(line -> line.startsWith("  260,"))
                .mapToInt(line -> Math.max(0, Integer.parseInt(line.split(",", -1)[13].strip())))
                .sum();

        assertEquals(
                tenths / 10,
                Arrays.stream(read("knmi_uurgeg_debilt_2000.txt").values(Channel.RAIN))
                        .sum(),
                1e-6);
    }

    private static Read read(String name) {
        return Read.files(List.of(file(name)));
    }

    private static Path file(String name) {
        Path file = FOLDER.resolve(name);
        assumeTrue(Files.isReadable(file), () -> file + " is absent");
        return file;
    }

    /** The table has hour 24 and a typical year's own years as written, and no offset where the file has none. */
    private static Instant instant(String written, boolean typical) {
        String text = (typical ? "2001" : written.substring(0, 4))
                + written.substring(4).replace("T24", "T00");
        boolean zoned = text.endsWith("Z") || text.length() > "2001-01-01T00:00:00".length();
        return OffsetDateTime.parse(zoned ? text : text + "Z")
                .plusDays(written.contains("T24") ? 1 : 0)
                .toInstant();
    }

    /** The table keeps humidity over 100 as written, and the reader uses it as 100. */
    private static void assertFigures(String[] known, int first, double[] values) {
        DoubleSummaryStatistics figures = Arrays.stream(values).summaryStatistics();
        double[] expected = Arrays.stream(known, first, first + 3)
                .mapToDouble(cell -> Math.min(100, Double.parseDouble(cell)))
                .toArray();
        assertArrayEquals(expected, new double[] {figures.getMin(), figures.getMax(), figures.getAverage()}, 0.00051);
    }
}
