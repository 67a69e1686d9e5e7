package org.frostwatch.agent.output.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.cli.Main;
import org.frostwatch.agent.cli.Shell;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.output.report.page.Sha256;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where reports come from and go to. */
class ReportCommandTest {
    private static final Path TOWER = Shell.example("tower.toml");

    private Shell shell;
    private Path log;

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        log = Weather.rainThenFrost(shell.file("log.csv"), Optional.of(Channel.DRIVING_RAIN), Origin.MEASURED, -18);
    }

    @Test
    void aDatabaseGivesThePicturesOfItsReplayHoweverItWasFilled() throws IOException {
        Path db = shell.file("wall.db");
        shell.run("replay", "--config", TOWER, log, "--report", shell.file("whole.html"))
                .succeeded();
        Path half = Files.write(shell.file("half.csv"), Files.readAllLines(log).subList(0, 200));
        shell.run("replay", "--config", TOWER, half, "--db", db).succeeded();
        shell.run("replay", log, "--db", db, "--report", shell.file("continued.html"))
                .succeeded();
        shell.run("report", "--db", db, "--out", shell.file("stored.html")).succeeded();

        Written whole = Written.at(shell.file("whole.html")).says(Sha256.hex(log), "tensile_strength_pa = 1e6");
        assertEquals(whole.data(), Written.at(shell.file("continued.html")).data());
        assertEquals(whole.data(), Written.at(shell.file("stored.html")).data());
        assertTrue(whole.html().contains("Permission is hereby granted"), "uPlot's licence");
    }

    @Test
    void theAgentsLookAheadLeadsTheAdviceUntilItExpires() throws IOException {
        Path site = shell.write("site.toml", Files.readString(TOWER) + "[weather]\nurl = \"http://127.0.0.1:9/\"\n");
        Path db = shell.file("wall.db");
        shell.run("replay", "--config", site, log, "--db", db).succeeded();
        for (int ageDays : List.of(0, 5)) {
            var outlook = new FigureValues()
                    .put(Figure.FORECAST_FETCHED, Optional.of(Instant.now().minus(Duration.ofDays(ageDays))))
                    .put(Figure.FORECAST_SUMMARY, "Cover it today.");
            try (Store store = Store.forAgent(db)) {
                store.outlook().put(outlook);
            }
            shell.run("report", "--db", db, "--out", shell.file("r.html")).succeeded();
            String text = Written.at(shell.file("r.html")).text();
            assertEquals(ageDays == 0, text.contains("What to do The coming days: Cover it today."));
        }
    }

    @Test
    void noInputOrOtherOutputIsOverwritten() throws IOException {
        Path db = shell.file("wall.db");
        shell.run("replay", log, "--report", log).refused("would overwrite");
        shell.run("replay", log, "--out", shell.file("x"), "--report", shell.file("x"))
                .refused("would overwrite");
        shell.run("replay", log, "--db", db, "--report", shell.file("none/r.html"))
                .refused("cannot write");
        shell.run("report", "--db", db).refused("there is no database");
        shell.run("replay", log, "--db", db).succeeded();
        shell.run("report", "--db", db, "--out", db).refused("would overwrite");
        shell.run("report").refused("--config", "--db");
    }

    @Test
    void aReplayWithoutAReportLoadsNoneOfItsClasses() throws IOException, InterruptedException {
        Process replay = start("replay", log.toString());
        try {
            assertEquals(0, replay.waitFor());
        } finally {
            replay.destroyForcibly();
        }
        assertNoReportClassWasLoaded();
    }

    @Test
    void aReportIsWrittenBesideARunningAgentWhichLoadsNoneOfItsClasses() throws IOException, InterruptedException {
        Path site = shell.write(
                "site.toml",
                "[agent]\ninterval_s = 1\n[[sensor]]\ntype = \"simulated\"\n"
                        + "[site]\nlatitude = 50\nlongitude = 14\n[wall]\nazimuth_deg = 250\n");
        Process agent = start("run", "--config", site.toString());
        try {
            Instant deadline = Instant.now().plusSeconds(120);
            Shell.Result status;
            do {
                assertTrue(
                        agent.isAlive() && Instant.now().isBefore(deadline), Files.readString(shell.file("child.txt")));
                Thread.sleep(300);
                status = shell.run("status", "--config", site, "--json");
            } while (status.exit() != 0 || status.number("samples") < 3);
            shell.run("report", "--config", site, "--out", shell.file("r.html")).succeeded();
            Written.at(shell.file("r.html")).says("The weather is generated", "The weather and the wall");
            assertTrue(agent.isAlive());
        } finally {
            agent.destroyForcibly().waitFor();
        }
        assertNoReportClassWasLoaded();
    }

    private Process start(String... words) throws IOException {
        Stream<String> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Xlog:class+load:file=classes.txt",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
        return new ProcessBuilder(Stream.concat(java, Stream.of(words)).toList())
                .directory(shell.folder().toFile())
                .redirectErrorStream(true)
                .redirectOutput(shell.file("child.txt").toFile())
                .start();
    }

    private void assertNoReportClassWasLoaded() throws IOException {
        List<String> loaded = Files.readAllLines(shell.file("classes.txt"));
        assertTrue(loaded.stream().anyMatch(line -> line.contains(" org.frostwatch.solver.Wall ")));
        assertEquals(
                List.of(),
                loaded.stream()
                        .filter(line -> line.contains(" org.frostwatch.agent.output.report."))
                        .toList());
    }
}
