package org.frostwatch.agent.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What a release has stored opens, whole, in every later one. Each folder holds a database, its site file and its
 * export, from eight days of generated weather, as that release wrote them. They are never written again.
 */
class ReleasedFormatsTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource("format-1, 192, 0.1215")
    void opensWhole(String format, int samples, double damage) throws IOException {
        for (String name : List.of("site.db", "site.toml", "export.csv")) {
            try (InputStream in = getClass().getResourceAsStream(format + "/" + name)) {
                Files.copy(in, folder.resolve(name));
            }
        }
        var shell = new Shell(folder);
        Path database = shell.file("site.db");
        Path site = shell.file("site.toml");

        for (Shell.Result result : List.of(
                shell.run("status", "--db", database, "--json"),
                shell.run("recompute", "--config", site, "--json"),
                shell.run("replay", "--config", site, shell.file("export.csv"), "--json"))) {
            assertEquals(samples, result.number("samples"));
            // The solver's own accuracy: a better one may move the figure.
            assertEquals(damage, result.number("damage_max"), 0.05 * damage);
        }
        assertEquals(
                Files.readString(shell.file("export.csv")),
                shell.run("export", "--db", database).succeeded().out());
    }
}
