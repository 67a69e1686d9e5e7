package org.frostwatch.agent.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.Output;
import org.frostwatch.agent.core.figure.Scope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The databases that each release left in {@code ../shared/released}. */
class PublishedReleasesTest {
    @Test
    void eachDatabaseGivesItsExportAndEveryKeyOfItsStatus(@TempDir Path folder) throws IOException {
        var shell = new Shell(folder);
        List<Path> releases;
        try (Stream<Path> all = Files.list(Shell.shared("released"))) {
            releases = all.filter(Files::isDirectory).toList();
        }
        assertFalse(releases.isEmpty());
        for (Path release : releases) {
            Path database =
                    Files.write(shell.file(release.getFileName() + ".db"), unpacked(release.resolve("site.db.gz")));
            JsonObject then = JsonParser.parseString(Files.readString(release.resolve("status.json")))
                    .getAsJsonObject();

            JsonObject now = shell.run("status", "--db", database, "--json").json();

            // This build has no version, so it solves afresh, and without the ensemble that the checkpoints carried.
            Figure.of(Output.JSON)
                    .filter(figure -> figure.scope() == Scope.ENSEMBLE)
                    .forEach(figure -> then.remove(figure.key("")));
            assertEquals(
                    List.of(),
                    then.keySet().stream().filter(key -> !now.has(key)).toList());
            assertEquals(then.get("samples"), now.get("samples"));
            assertEquals(
                    new String(unpacked(release.resolve("export.csv.gz")), UTF_8),
                    shell.run("export", "--db", database).succeeded().out());
        }
    }

    private static byte[] unpacked(Path file) throws IOException {
        try (var in = new GZIPInputStream(Files.newInputStream(file))) {
            return in.readAllBytes();
        }
    }
}
