package org.frostwatch.agent.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.frostwatch.agent.adapter.store.DatabaseFile;
import org.frostwatch.agent.adapter.store.Settings;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.adapter.store.Tampering;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.daemon.backup.Restoration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What a release has stored opens, whole, in every later one. Each folder holds a database, its site file and its
 * export, from eight days of generated weather, as that release wrote them. They are never written again.
 */
@ParameterizedClass
@ValueSource(strings = {"format-1", "format-2"})
class ReleasedFormatsTest {
    private static final int SAMPLES = 192;
    private static final double DAMAGE = 0.1215;

    private final String format;
    private Shell shell;
    private Path site;
    private Path database;
    private Path backup;
    private String export;

    ReleasedFormatsTest(String format) {
        this.format = format;
    }

    @BeforeEach
    void unpack(@TempDir Path folder) throws IOException {
        shell = new Shell(Files.createDirectory(folder.resolve("site")));
        for (String name : List.of("site.db", "site.toml", "export.csv")) {
            try (InputStream in = getClass().getResourceAsStream(format + "/" + name)) {
                Files.copy(in, shell.file(name));
            }
        }
        site = shell.file("site.toml");
        database = shell.file("site.db");
        backup = shell.file("kept.site.db.0123abcd.backup");
        export = Files.readString(shell.file("export.csv"));
    }

    @Test
    void itIsReadWithoutBeingChanged() throws IOException {
        byte[] before = Files.readAllBytes(database);
        assertWhole(database);
        shell.run("report", "--db", database, "--out", shell.file("r.html")).succeeded();
        assertTrue(Files.readString(shell.file("r.html")).contains("The model finds frost damage"));
        assertArrayEquals(before, Files.readAllBytes(database));
    }

    @Test
    void itIsSolvedAfreshAndItsExportReplays() {
        assertFigures(shell.run("recompute", "--config", site, "--json").json());
        assertFigures(shell.run("replay", "--config", site, shell.file("export.csv"), "--json")
                .json());
        assertWhole(database);
    }

    /** A log is left beside the file by an agent that runs, or by a power cut. */
    @ParameterizedTest
    @ValueSource(strings = {"", "-wal -shm", "-wal"})
    void itIsReadWithoutWriteAccess(String beside) throws IOException {
        var closed = new Shell(Files.createDirectory(shell.folder().resolveSibling("closed")));
        Path copy = closed.file("site.db");
        try (Store store = Store.beside(database)) {
            if (!beside.isEmpty()) {
                store.settings().put(Settings.Memo.FAULTY_SENSORS, "only-in-the-log");
            }
            for (String suffix : new HashSet<>(List.of((" " + beside).split(" ", -1)))) {
                Files.copy(Path.of(database + suffix), Path.of(copy + suffix));
                Files.setPosixFilePermissions(Path.of(copy + suffix), PosixFilePermissions.fromString("r--r--r--"));
            }
        }
        Files.setPosixFilePermissions(closed.folder(), PosixFilePermissions.fromString("r-xr-xr-x"));

        assertFigures(JsonParser.parseString(
                        withoutRights(0, "status", "--db", copy, "--json").replaceAll("(?m)^warning: .*", ""))
                .getAsJsonObject());
        assertEquals(export, withoutRights(0, "export", "--db", copy));
        withoutRights(0, "report", "--db", copy, "--out", shell.file("r.html"));
        assertTrue(withoutRights(1, "cover", "--db", copy).contains("Run this as the user that owns"));
    }

    @Test
    void aReaderWithoutWriteAccessLeavesNothingBesideIt() throws IOException {
        Files.setPosixFilePermissions(database, PosixFilePermissions.fromString("r--r--r--"));
        assertEquals(export, withoutRights(0, "export", "--db", database));
        assertFalse(Files.exists(Path.of(database + "-wal")) || Files.exists(Path.of(database + "-shm")));
    }

    @Test
    void itRestoresAsABackupWhichStaysAsItWas() throws IOException {
        DatabaseFile.copy(database, backup);
        Files.delete(database);
        Tampering.forgetChannel(backup, Channel.SOLAR_FACADE);
        byte[] before = Files.readAllBytes(backup);

        shell.run("restore", "--config", site).succeeded();

        assertWhole(database);
        assertArrayEquals(before, Files.readAllBytes(backup));
    }

    @Test
    void itIsSalvagedWithoutItsFirstPage() {
        Tampering.ruinPage(database, 1);
        Restoration done = Restoration.run(database, Optional.empty(), Restoration.DAMAGED, true);
        assertTrue(done.salvaged().orElseThrow().whole());
        assertEquals(export, shell.run("export", "--db", database).succeeded().out());
        assertFigures(shell.run("status", "--config", site, "--json").json());
    }

    @Test
    void theDaemonRecoversFromItsBackupAndRunsOn() throws IOException {
        DatabaseFile.copy(database, backup);
        Tampering.ruinRows(database, "reading", 1);
        String text = Files.readString(site);
        shell.write(
                "site.toml",
                text.substring(0, text.indexOf("[agent]"))
                        + "[agent]\ninterval_s = 1\ndatabase = 'site.db'\n[[sensor]]\ntype = 'simulated'\n");

        try (var agent = new AgentProcess(shell.folder(), Map.of(), "run", "--config", site)) {
            agent.awaitOutput("The backup " + backup + " was restored");
            agent.awaitOutput("watching kept");
            assertEquals(0, agent.terminate(), agent.output());
        }

        String longer = shell.run("export", "--db", database).succeeded().out();
        assertTrue(longer.startsWith(export) && longer.length() > export.length(), longer);
    }

    /** A kill leaves some first part of the log that the migration writes, and nothing else changes before its end. */
    @Test
    void aMigrationThatIsKilledAtAnyPointLosesNothing() throws IOException {
        Tampering.execute(database, "UPDATE memo SET text = '' WHERE name = 'vocabulary'");
        byte[] before = Files.readAllBytes(database);
        byte[] log;
        try (Store store = Store.forAgent(database)) {
            assertArrayEquals(before, Files.readAllBytes(store.file()));
            log = Files.readAllBytes(Path.of(database + "-wal"));
        }
        assertTrue(log.length > 4096, "the migration wrote a page");
        for (int length = log.length; length >= 0; length -= 2060) {
            Path killed = Files.write(shell.file("killed-" + length + ".db"), before);
            Files.write(Path.of(killed + "-wal"), Arrays.copyOf(log, length));
            assertEquals(export, shell.run("export", "--db", killed).succeeded().out());
            Store.forAgent(killed).close();
            assertEquals(Tampering.format(database), Tampering.format(killed));
            assertWhole(killed);
        }
    }

    private void assertWhole(Path file) {
        assertFigures(shell.run("status", "--db", file, "--json").json());
        assertEquals(export, shell.run("export", "--db", file).succeeded().out());
    }

    private static void assertFigures(JsonObject json) {
        assertEquals(SAMPLES, json.get("samples").getAsInt());
        // The solver's own accuracy: a better one may move the figure.
        assertEquals(DAMAGE, json.get("damage_max").getAsDouble(), 0.05 * DAMAGE);
    }

    /** Root may write anywhere, unless it gives up that right. */
    private String withoutRights(int exit, Object... words) throws IOException {
        boolean root = System.getProperty("user.name").equals("root");
        assumeTrue(!root || Files.exists(Path.of("/usr/bin/setpriv")), "skipped: root, and no setpriv");
        List<String> wrapper =
                root ? List.of("setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override") : List.of();
        try (var command = new AgentProcess(wrapper, shell.folder(), Map.of(), words)) {
            assertEquals(exit, command.awaitExit(), command.output());
            return command.output();
        }
    }
}
