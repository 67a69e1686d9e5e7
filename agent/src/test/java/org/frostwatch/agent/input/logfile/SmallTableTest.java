package org.frostwatch.agent.input.logfile;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.frostwatch.agent.input.logfile.table.LogRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SmallTableTest {
    @TempDir
    Path folder;

    @Test
    void readsAMessyTableWithItsLinesAndItsDecimalMark() throws IOException {
        Path file = folder.resolve("pores.txt");
        Files.writeString(
                file, "Probe 7\r\n\r\nRadius [µm];Volumen\r\n0,01;1.234\r\n0,5;n/a\r\n", StandardCharsets.UTF_16);

        SmallTable table =
                SmallTable.read(file.toString(), Files.readAllBytes(file)).get(0);

        assertEquals(
                new LogRow(3, List.of("Radius [µm]", "Volumen")), table.rows().get(1));
        assertEquals(OptionalDouble.of(0.01), table.number(table.rows().get(2).cell(0)));
        assertEquals(OptionalDouble.of(1234), table.number(table.rows().get(2).cell(1)));
        assertEquals(OptionalDouble.empty(), table.number(table.rows().get(3).cell(1)));
    }
}
