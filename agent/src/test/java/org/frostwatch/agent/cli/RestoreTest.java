package org.frostwatch.agent.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.frostwatch.agent.adapter.store.DatabaseFile;
import org.frostwatch.agent.adapter.store.Tampering;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A database with a winter's first 110 days, whose backup holds 90 of them. */
class RestoreTest {
    private Shell shell;
    private Path site;
    private Path database;
    private Path backup;
    private JsonObject backedUp;
    private JsonObject whole;

    @BeforeEach
    void fill(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        site = shell.write("site.toml", Files.readString(Shell.example("tower.toml")));
        database = shell.file("frostwatch.db");
        backup = shell.file("tower.frostwatch.db.0123abcd.backup");
        backedUp = replay(90);
        DatabaseFile.copy(database, backup);
        whole = replay(110);
    }

    @Test
    void aDamagedDatabaseIsMadeWholeFromTheBackupAndItsOwnLaterReadings() {
        Tampering.ruinRows(database, "reading", 3);
        Shell.Result export = shell.run("export", "--config", site);
        assertEquals(1, export.exit());
        assertTrue(export.err().contains("frostwatch restore"), export.err());

        String told = shell.run("restore", "--db", database).succeeded().out();
        assertTrue(told.contains("480 more readings") && told.contains("frostwatch.db.replaced"), told);
        assertSameFigures(whole);
    }

    @Test
    void theBackupAloneComesBackOnRequestAndTheOldFileUndoesThat() {
        shell.run("restore", "--config", site, "--backup-only").succeeded();
        assertSameFigures(backedUp);

        shell.run("restore", "--config", site, shell.file("frostwatch.db.replaced"))
                .succeeded();
        assertSameFigures(whole);
    }

    @Test
    void aNewCardNeedsOnlyTheBackup() throws IOException {
        Files.delete(database);
        shell.run("restore", "--db", database).refused("--config");
        shell.run("restore", "--db", database, backup).succeeded();
        assertSameFigures(backedUp);
    }

    @Test
    void aDamagedBackupIsPassedOverForTheOlderOne() throws IOException {
        Files.copy(backup, Path.of(backup + "-older"));
        Tampering.ruinRows(backup, "reading", 3);
        shell.run("restore", "--config", site, backup).refused("no sound backup");

        assertTrue(shell.run("restore", "--config", site).succeeded().out().contains(".backup-older"));
        assertSameFigures(whole);
    }

    @Test
    void aWrongFileChangesNothing() throws IOException {
        byte[] before = Files.readAllBytes(database);
        Path other = shell.write("other.toml", "[site]\nid = 'other'\n");
        Path letter = shell.write("letter.txt", "Dear Sir or Madam, ".repeat(50));
        shell.run("restore", "--config", site, shell.file("absent")).refused("there is no backup");
        shell.run("restore", "--config", site, database).refused("itself");
        shell.run("restore", "--config", site, letter).refused("no sound backup");
        shell.run("restore", "--config", other, backup).refused("belongs to the site \"tower\"");
        shell.run("restore", "--config", other).refused("no sound backup");
        shell.run("restore", "--config", site, "--db", letter, backup).refused("left alone");

        assertArrayEquals(before, Files.readAllBytes(database));
        assertTrue(Files.readString(letter).startsWith("Dear"));
    }

    private JsonObject replay(int days) throws IOException {
        Path log = Files.write(
                shell.file("log.csv"),
                Files.readAllLines(Shell.example("generated-winter.csv")).subList(0, 24 * days));
        return shell.run("replay", "--config", site, log, "--db", database, "--json")
                .json();
    }

    private void assertSameFigures(JsonObject expected) {
        JsonObject status = shell.run("status", "--config", site, "--json").json();
        for (String key : List.of("samples", "to", "damage_max", "alerts")) {
            assertEquals(expected.get(key), status.get(key), key);
        }
    }
}
