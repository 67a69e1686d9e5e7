package org.frostwatch.agent.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs commands as a user does, within the test's own JVM and on files in one folder. */
public record Shell(Path folder) {
    /** What a command gave. */
    public record Result(int exit, String out, String err) {
        public JsonObject json() {
            assertEquals(0, exit, err);
            return JsonParser.parseString(out).getAsJsonObject();
        }

        public double number(String key) {
            return json().get(key).getAsDouble();
        }

        public Result succeeded() {
            assertEquals(0, exit, err);
            return this;
        }

        /** Exit 2, no result, no stack trace, and a message with all of these words. */
        public void refused(String... words) {
            assertEquals(2, exit, err);
            assertEquals("", out);
            assertFalse(err.contains("\tat "), err);
            for (String word : words) {
                assertTrue(err.contains(word), err);
            }
        }
    }

    /** A file of the project's own examples. */
    public static Path example(String name) {
        return Path.of("../examples", name).toAbsolutePath();
    }

    /** A public file from beside the checkout. The test is skipped without it. */
    public static Path shared(String name) {
        Path file = Path.of("../../shared", name).toAbsolutePath();
        assumeTrue(Files.exists(file), "skipped: ../shared/" + name + " is not there");
        return file;
    }

    public Result run(Object... words) {
        var out = new StringWriter();
        var err = new StringWriter();
        var terminal = new Terminal(InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err), false);
        int exit = Main.run(terminal, Stream.of(words).map(String::valueOf).toArray(String[]::new));
        return new Result(exit, out.toString(), err.toString());
    }

    public Path file(String name) {
        return folder.resolve(name);
    }

    public Path write(String name, String text) throws IOException {
        return Files.writeString(file(name), text);
    }

    /** The numbers of a CSV file, by the name of their column. An empty cell is NaN. */
    public static Map<String, double[]> columns(Path csv) throws IOException {
        List<String[]> rows = Files.readAllLines(csv).stream()
                .map(line -> line.split(",", -1))
                .toList();
        Map<String, double[]> columns = new HashMap<>();
        for (int i = 1; i < rows.get(0).length; i++) {
            int column = i;
            columns.put(
                    rows.get(0)[i],
                    rows.stream()
                            .skip(1)
                            .mapToDouble(row -> row[column].isEmpty() ? Double.NaN : Double.parseDouble(row[column]))
                            .toArray());
        }
        return columns;
    }
}
