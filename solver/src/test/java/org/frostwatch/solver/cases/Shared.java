package org.frostwatch.solver.cases;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Public data that is kept beside a checkout and not in it. A test that needs it is skipped where it is absent. */
public final class Shared {
    private static final Path ROOT = Path.of(System.getProperty("frostwatch.data", "../../shared"));

    private Shared() {}

    /** The rows of a CSV file after its heading. A time stamp or a word reads as NaN. */
    public static List<double[]> rows(String name) {
        Path file = ROOT.resolve(name);
        assumeTrue(Files.isReadable(file), () -> file + " is absent");
        return read(file);
    }

    static List<double[]> read(Path file) {
        try (Stream<String> lines = Files.lines(file)) {
            return lines.skip(1)
                    .map(line -> Arrays.stream(line.split(","))
                            .mapToDouble(cell -> cell.matches(".*Z|[a-z]+") ? Double.NaN : Double.parseDouble(cell))
                            .toArray())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static double[] column(List<double[]> rows, int index) {
        return rows.stream().mapToDouble(row -> row[index]).toArray();
    }
}
