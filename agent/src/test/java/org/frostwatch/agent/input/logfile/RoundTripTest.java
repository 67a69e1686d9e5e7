package org.frostwatch.agent.input.logfile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.frostwatch.agent.core.reading.Archive;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.reading.Mark;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.core.reading.QualityFlag;
import org.frostwatch.agent.core.reading.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
    private static final Instant START = Instant.parse("2024-01-15T00:00:00Z");
    private static final List<String> NOTES = List.of(
            "",
            "=HYPERLINK(\"x\")",
            "+1",
            "-2;=3; @4",
            "'quoted",
            " lead and trail ",
            "two\nlines\tand a tab",
            "back\\slash\\n",
            "věž, \"north\"",
            "1;2;3;4;5;6;7;8;9;10;11;12",
            "1|2|3|4|5|6|7|8|9",
            "2024-01-15 03:00",
            "\uFEFF\u202Ehidden",
            "20 °C");

    private record Held(List<Reading> readings, List<Event> events) implements Archive {}

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void whatIsExportedReadsBackEqual(long seed) throws IOException {
        var random = new Random(seed);
        List<Reading> readings = new ArrayList<>();
        List<Event> events = new ArrayList<>();
        Instant time = START;
        for (int i = 0; i < (seed == 1 ? 1 : 150); i++) {
            time = time.plusMillis(1 + random.nextInt(50_000_000));
            readings.add(reading(time, random));
            if (random.nextInt(8) == 0) {
                Event.Kind kind = Event.Kind.values()[random.nextInt(3)];
                events.add(
                        new Event(time.minusMillis(random.nextInt(2)), kind, NOTES.get(random.nextInt(NOTES.size()))));
            }
        }

        Read read = Read.text(
                written(new Held(readings, events)),
                "unit.air_temperature_c=F",
                "column.rain_mm=Gauge",
                "rain=running",
                "years=2");

        assertEquals(readings, read.readings());
        assertEquals(events, read.events());
    }

    @ParameterizedTest
    @MethodSource("notes")
    void aNoteStaysTextInASpreadsheetAndComesBackWhole(String note) throws IOException {
        var held = new Held(
                List.of(Reading.at(START).put(Channel.AIR_TEMPERATURE, 1).build()),
                List.of(new Event(START.minusSeconds(1), Event.Kind.REPAIR, note)));

        String text = written(held);

        assertFalse(Pattern.compile("[,;\t\n][\" ]*[=+@-]").matcher(text).find(), text);
        assertEquals(held.events(), Read.text(text).events());
    }

    @Test
    void aMeasurementInALaterLogReplacesTheWeatherService(@TempDir Path folder) throws IOException {
        List<Reading> fed = IntStream.range(0, 3)
                .mapToObj(hour -> Reading.at(START.plusSeconds(3600L * hour))
                        .put(Channel.AIR_TEMPERATURE, 9, Mark.of(Origin.FEED))
                        .build())
                .toList();
        Path export = Files.writeString(folder.resolve("export.csv"), written(new Held(fed, List.of())));
        Path logger = Files.writeString(folder.resolve("logger.csv"), ValuesTest.hourly("Temp (°C)", "1", "2"));

        Read.files(List.of(export, logger)).assertValues(Channel.AIR_TEMPERATURE, 1, 2, 9);
    }

    @Test
    void anExportSaysThatItsColumnCannotBeGivenAnotherMeaning() throws IOException {
        String text = written(new Held(
                List.of(Reading.at(START).put(Channel.AIR_TEMPERATURE, 1).build()), List.of()));

        Read.text(text, "column.surface_temperature_c=air_temperature_c")
                .assertValues(Channel.AIR_TEMPERATURE, 1)
                .assertWarned("is not taken for surface_temperature_c");
        assertEquals(
                List.of(),
                Read.text(text, "column.air_temperature_c=air_temperature_c", "column.rain_mm=Gauge")
                        .warnings());
    }

    @Test
    void anExportThatLostAColumnSaysSo() {
        Read.text("time,air_temperature_c,flags,origins\n2024-01-15T00:00Z,1,,feed\n2024-01-15T01:00Z,2,,feed\n")
                .assertWarned("every value counts as measured");
    }

    static List<String> notes() {
        return NOTES;
    }

    private static Reading reading(Instant time, Random random) {
        Reading.Builder reading = Reading.at(time).put(Channel.RELATIVE_HUMIDITY, random.nextDouble());
        for (Channel channel : Channel.ALL) {
            var mark = new Mark(
                    QualityFlag.values()[random.nextInt(QualityFlag.values().length)],
                    Origin.values()[random.nextInt(3)],
                    random.nextInt(3) * 10_800L);
            double[] values = {999, -999, 99.9, 0, 1e-7, 1.234, 100 * random.nextDouble(), Double.NaN, Double.NaN};
            if (random.nextBoolean()) {
                reading.put(channel, values[random.nextInt(values.length)], random.nextBoolean() ? Mark.PLAIN : mark);
            }
        }
        if (random.nextBoolean()) {
            reading.put(Probe.Value.checked(
                    new Probe(Probe.Kind.TEMPERATURE, 12.5), 130 * random.nextDouble(), QualityFlag.GOOD));
        }
        Reading built = reading.build();
        return built.isEmpty() ? reading(time, random) : built;
    }

    private static String written(Archive archive) throws IOException {
        var text = new StringWriter();
        LogWriter.write(archive, text);
        return text.toString();
    }
}
