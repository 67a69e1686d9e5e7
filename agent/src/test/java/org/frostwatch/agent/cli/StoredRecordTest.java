package org.frostwatch.agent.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.frostwatch.agent.adapter.store.Outbox;
import org.frostwatch.agent.adapter.store.Store;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stored readings are the truth: however they arrive, the figures are those of one replay. */
class StoredRecordTest {
    private static final Path SITE = Shell.example("tower.toml");
    private static final List<String> FIGURES = List.of(
            "samples",
            "from",
            "to",
            "damage_max",
            "utilisation_max",
            "freeze_thaw_cycles",
            "critical_cycles",
            "alerts",
            "damage_by_depth");

    private Shell shell;
    private Path db;
    private List<String> lines;
    private Path log;
    private JsonObject whole;

    /** The three weeks around the frost of 7 January. */
    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        db = shell.file("wall.db");
        lines = Files.readAllLines(Shell.example("generated-winter.csv")).stream()
                .filter(line -> line.startsWith("time")
                        || (line.compareTo("2025-12-25") > 0 && line.compareTo("2026-01-15") < 0))
                .toList();
        log = Files.write(shell.file("log.csv"), lines);
        whole = shell.run("replay", "--config", SITE, log, "--json").json();
        assertTrue(whole.get("damage_max").getAsDouble() > 0.02);
    }

    @Test
    void aReplayWithoutADatabaseLeavesNothingBehind() throws IOException {
        try (Stream<Path> files = Files.list(shell.folder())) {
            assertEquals(List.of(log), files.toList());
        }
        assertFalse(Files.exists(SITE.resolveSibling("frostwatch.db")));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void overlappingPiecesInAnyOrderGiveTheSameFigures(long seed) throws IOException {
        var random = new Random(seed);
        List<List<String>> pieces = new ArrayList<>();
        for (int from = 1; from < lines.size(); ) {
            int to = Math.min(lines.size(), from + 30 + random.nextInt(150));
            pieces.add(lines.subList(Math.max(1, from - random.nextInt(5)), to));
            from = to;
        }
        if (seed > 1) {
            Collections.shuffle(pieces, random);
        }
        for (List<String> piece : pieces) {
            store(shell.write("piece.csv", lines.get(0) + "\n" + String.join("\n", piece)));
        }
        assertFigures(whole, shell.run("status", "--db", db, "--json").json());
        assertFigures(whole, store(log));
        assertFigures(whole, shell.run("recompute", "--db", db, "--json").json());
    }

    @Test
    void rainThatArrivesLaterMergesByChannel() throws IOException {
        assertEquals(0, store(only("air.csv", 0, 1, 2)).get("damage_max").getAsDouble());
        assertFigures(whole, store(only("rest.csv", 0, 3, 4, 5, 6, 7, 8, 9, 10, 11)));
    }

    @Test
    void aRowThatDisagreesIsToldAndTheStoredValueStays() throws IOException {
        store(log);
        JsonObject again = store(shell.write(
                "other.csv", "time,air_temperature_c,relative_humidity_pct\n2026-01-07T03:00:00Z,-35,80\n"));
        assertFigures(whole, again);
        assertTrue(again.get("warnings").toString().contains("disagreed"));
    }

    @Test
    void anotherWallIsSolvedAfreshAndNoOldAlertIsQueuedAgain() throws IOException {
        store(log);
        long queued = queued();
        Path weaker = shell.write("weaker.toml", Files.readString(SITE).replace("= 1e6", "= 7e5"));
        JsonObject expected =
                shell.run("replay", "--config", weaker, log, "--json").json();
        assertNotEquals(whole.get("damage_max"), expected.get("damage_max"));
        assertFigures(
                expected,
                shell.run("status", "--config", weaker, "--db", db, "--json").json());
        assertFigures(
                expected,
                shell.run("replay", "--config", weaker, log, "--db", db, "--json")
                        .json());
        assertFigures(expected, shell.run("status", "--db", db, "--json").json());
        assertEquals(queued, queued());
    }

    @Test
    void aRepairResetsDamageFromItsTimeAndCanBeUndone() {
        store(log);
        shell.run("repair", "--db", db, "--at", "2026-01-01").succeeded();
        assertEquals(whole.get("damage_max").getAsDouble(), status("damage_max"), 1e-3);
        shell.run("repair", "--db", db, "--at", "2026-01-14T12:00", "--note", "repointed")
                .succeeded();
        assertEquals(0, status("damage_max"));
        assertEquals(0, shell.run("recompute", "--db", db, "--json").number("damage_max"));
        assertEquals(whole.get("critical_cycles").getAsDouble(), status("critical_cycles"));
        shell.run("repair", "--db", db, "--undo").succeeded();
        assertTrue(status("damage_max") > 0.02);
        shell.run("repair", "--db", db).succeeded();
        assertEquals(0, status("damage_max"));
    }

    @Test
    void aCoverKeepsTheRainOffUntilItIsRemoved() {
        store(log);
        shell.run("cover", "--db", db, "--at", "2025-12-26").succeeded();
        assertEquals(0, status("damage_max"));
        shell.run("uncover", "--db", db, "--at", "2025-12-27").succeeded();
        assertTrue(status("damage_max") > 0.02);
    }

    @Test
    void anExportWithEventsReplaysToTheSameFigures() throws IOException {
        store(log);
        shell.run("cover", "--db", db, "--at", "2026-01-02T07:20", "--note", "=1+1, \"tarpaulin\"")
                .succeeded();
        shell.run("uncover", "--db", db, "--at", "2026-01-02T19:45").succeeded();
        shell.run("export", "--db", db, "--out", shell.file("export.csv")).succeeded();
        assertFigures(
                shell.run("status", "--db", db, "--json").json(),
                shell.run("replay", "--config", SITE, shell.file("export.csv"), "--json")
                        .json());
        assertFalse(Files.readString(shell.file("export.csv")).matches("(?s).*,\"?=1.*"));
    }

    @Test
    void noDamageIsBlamedOnALongGap() throws IOException {
        Path broken = Files.write(
                shell.file("gap.csv"),
                lines.stream()
                        .filter(line -> !line.matches("2026-01-(0[5-9]|1[01]).*"))
                        .toList());
        JsonObject result = store(broken);
        assertEquals(0, result.get("damage_max").getAsDouble());
        assertEquals(
                "[{\"from\":\"2026-01-04T23:00:00Z\",\"to\":\"2026-01-12T00:00:00Z\"}]",
                result.get("gaps").toString());
        assertEquals(
                "unknown",
                shell.run("status", "--db", db, "--json").json().get("level").getAsString());
        assertFigures(whole, store(log));
    }

    @Test
    void aShortGapIsInterpolated() throws IOException {
        Path broken = Files.write(
                shell.file("gap.csv"),
                lines.stream()
                        .filter(line -> !line.matches("2026-01-06T1[0-4].*"))
                        .toList());
        JsonObject result = store(broken);
        assertEquals(0, result.getAsJsonArray("gaps").size());
        assertEquals(
                whole.get("damage_max").getAsDouble(), result.get("damage_max").getAsDouble(), 0.02);
    }

    @Test
    void theEnsembleLeavesTheCentralFiguresAloneAndGoesOnFromItsCheckpoint() throws IOException {
        JsonObject once = shell.run("replay", "--config", SITE, log, "--ensemble", "--json")
                .json();
        assertFigures(whole, once);
        assertTrue(once.get("damage_max_low").getAsDouble()
                < once.get("damage_max").getAsDouble());
        assertTrue(once.get("damage_max_high").getAsDouble()
                > once.get("damage_max").getAsDouble());
        shell.run(
                        "replay",
                        "--config",
                        SITE,
                        Files.write(shell.file("first.csv"), lines.subList(0, 320)),
                        "--db",
                        db,
                        "--ensemble")
                .succeeded();
        JsonObject continued = store(log);
        for (String key : List.of("damage_max_low", "damage_max_high", "crack_share", "ensemble_since")) {
            assertEquals(once.get(key), continued.get(key), key);
        }
    }

    @Test
    void anEnsembleWithoutSpreadIsTheWallItself() throws IOException {
        Path site = shell.write(
                "flat.toml",
                Files.readString(SITE) + "[ensemble]\nmembers = 2\nstrength_spread = 0\nabsorption_spread = 0\n"
                        + "rain_exposure_spread = 0\n");
        Shell.Result result = shell.run("replay", "--config", site, log, "--ensemble", "--json");
        assertEquals(result.number("damage_max_low"), result.number("damage_max_high"), 1e-4);
        assertEquals(1, result.number("crack_share"));
    }

    @Test
    void aBadLogOrAnotherSiteLeavesTheDatabaseUntouched() throws IOException {
        store(log);
        byte[] before = Files.readAllBytes(db);
        shell.run("replay", "--config", SITE, shell.write("bad.csv", "no,log\nat,all\n"), "--db", db)
                .refused("bad.csv");
        shell.run("replay", "--config", shell.write("other.toml", "[site]\nid = \"other\"\n"), log, "--db", db)
                .refused("belongs to the site");
        shell.run("export", "--db", db, "--out", db).refused("would overwrite");
        assertArrayEquals(before, Files.readAllBytes(db));
    }

    private JsonObject store(Path file) {
        return shell.run("replay", "--config", SITE, file, "--db", db, "--json").json();
    }

    private double status(String key) {
        return shell.run("status", "--db", db, "--json").number(key);
    }

    private long queued() {
        try (Store store = Store.beside(db)) {
            return store.outbox(Outbox.Lane.REPLAY).depth();
        }
    }

    private Path only(String name, int... columns) throws IOException {
        return Files.write(
                shell.file(name),
                lines.stream()
                        .map(line -> line.split(",", -1))
                        .map(cells ->
                                IntStream.of(columns).mapToObj(i -> cells[i]).collect(Collectors.joining(",")))
                        .toList());
    }

    private static void assertFigures(JsonObject expected, JsonObject found) {
        FIGURES.forEach(key -> assertEquals(String.valueOf(expected.get(key)), String.valueOf(found.get(key)), key));
    }
}
