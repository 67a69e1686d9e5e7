package org.frostwatch.agent.input.logfile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.input.logfile.text.LogLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContainersTest {
    private static final String LOG =
            "Čas;Teplota [°F];Vlhkost [%]\r\n15.01.2024 22:00;28,4;90\r\n15.01.2024 23:00;34,7;80\r\n";
    private static final String SHEET =
            "Date|Time|Temp (°C)|RH\n@45306|@0.9166666667|-2|%0.9\n@45306|@0.9583333333|1.5|%0.8";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UTF-8",
                "UTF-16",
                "UTF-16LE",
                "UTF-16BE",
                "x-UTF-32LE-BOM",
                "windows-1250",
                "ISO-8859-2",
                "IBM852"
            })
    void readsAnEncoding(String name) {
        assertAir(Read.bytes(LOG.getBytes(Charset.forName(name))));
    }

    @Test
    void readsStrayByteOrderMarksAndOldLineEnds() {
        assertAir(Read.text("\uFEFF\uFEFF" + LOG.replace("\r\n", "\r\uFEFF")));
    }

    @Test
    void goesByContentAndNotByName(@TempDir Path folder) throws IOException {
        assertAir(Read.files(List.of(Files.write(folder.resolve("a.csv"), Packing.workbook(SHEET)))));
        assertAir(Read.files(List.of(Files.write(folder.resolve("a.xlsx"), Packing.gzip(LOG.getBytes(UTF_8))))));
        assertAir(Read.bytes(Packing.zip(Map.of("log.txt", LOG, "readme.txt", "Made up"))));
    }

    @Test
    void passesOverSheetsWithoutReadings() throws IOException {
        assertAir(Read.bytes(Packing.workbook("Logger|7", SHEET, "Date|Event\n@45306.5|Started\n@45307.5|Stopped")));
    }

    @Test
    void sheetsOfTheSameTimeAreAsked() throws IOException {
        byte[] book = Packing.workbook(SHEET.replace("-2", "7"), SHEET);

        Read.assertRefused(() -> Read.bytes(book), "Sheet 2", "--sheet");
        assertAir(Read.bytes(book, "sheet=sheet 2"));
    }

    @Test
    void refusesWhatIsPastALimit() throws IOException {
        byte[] bomb = Packing.gzip("\n".repeat(20 << 20).getBytes(UTF_8));

        Read.assertRefused(() -> Read.bytes(bomb), "unpacks to more than the limit");
        Read.assertRefused(() -> Read.text("x".repeat(LogLimits.LINE_BYTES + 1)), "line 1", "limit");
        Read.assertRefused(() -> Read.text(LOG + "1;".repeat(LogLimits.COLUMNS + 1)), "line 4", "columns");
        String sensors = IntStream.rangeClosed(0, LogLimits.SERIES)
                .mapToObj(i -> "s" + i + ",1,2024-01-15T00:00Z\n")
                .collect(Collectors.joining());
        Read.assertRefused(() -> Read.text("entity_id,state,last_changed\n" + sensors), "limit", "series");
    }

    @Test
    void namesWhatItCannotOpen(@TempDir Path folder) throws IOException {
        byte[] packed = Packing.gzip(LOG.getBytes(UTF_8));

        Read.assertRefused(() -> Read.bytes(Arrays.copyOf(packed, packed.length - 12)), "cut off");
        Read.assertRefused(() -> Read.text("%PDF-1.7"), "PDF");
        Read.assertRefused(() -> Read.files(List.of(folder)), "folder");
        Read.assertRefused(() -> Read.files(List.of(folder.resolve("absent.csv"))), "absent.csv", "no such file");
    }

    private static void assertAir(Read read) {
        assertEquals(List.of("2024-01-15T22:00:00Z", "2024-01-15T23:00:00Z"), read.times());
        read.assertValues(Channel.AIR_TEMPERATURE, -2, 1.5).assertValues(Channel.RELATIVE_HUMIDITY, 90, 80);
    }
}
