package org.frostwatch.agent.output.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import org.frostwatch.agent.cli.Shell;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Mark;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.core.reading.QualityFlag;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.output.report.history.TimeBins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Long records give small files that keep their peaks. */
class SizeTest {
    private static final int LIMIT_BYTES = 2_000_000;
    private static final Duration HOUR = Duration.ofHours(1);

    @TempDir
    Path folder;

    @Test
    void tenYearsStayUnderTheLimitAndKeepAColdSnapOfOneHour() throws IOException {
        var shell = new Shell(folder);
        Instant snap = Weather.START.plus(Duration.ofHours(45_011));
        Path log = Weather.generated(
                shell.file("log.csv"),
                HOUR,
                87_661,
                reading -> reading.time().equals(snap)
                        ? reading.movedTo(snap)
                                .put(Channel.AIR_TEMPERATURE, -41.3, Mark.of(Origin.GENERATED))
                                .build()
                        : reading);
        Shell.Result result = shell.run(
                "replay",
                "--config",
                Shell.example("tower.toml"),
                log,
                "--json",
                "--out",
                shell.file("all.csv"),
                "--report",
                shell.file("r.html"));
        assertTrue(Files.size(shell.file("r.html")) < LIMIT_BYTES);

        Written report = Written.at(shell.file("r.html")).says("weather is generated", "2025/26", "2034/35");
        assertEquals(-41.3, report.line("temperature", "air", "low").getMin());
        assertEquals(
                100 * result.number("utilisation_max"),
                report.line("utilisation", "this wall", "values").getMax(),
                0.5);
        assertEquals(
                result.number("damage_max"),
                report.line("damage", "this wall", "values").getMax(),
                5e-4);
        Map<String, double[]> all = Shell.columns(shell.file("all.csv"));
        double coldest = Arrays.stream(all.get("temperature_c_0mm")).min().orElseThrow();
        assertEquals(
                coldest,
                report.cells("heat").getMin(),
                report.chart("heat").get("step").getAsDouble() / 2 + 0.01);
        assertTrue(report.cells("ice").getMax()
                >= Arrays.stream(all.get("ice_kg_m3_0mm")).max().orElseThrow() - 0.01);
    }

    @Test
    void theFullestPageStaysUnderTheLimit() throws IOException {
        var shell = new Shell(folder);
        Path log = Weather.generated(shell.file("log.csv"), HOUR, 3 * (TimeBins.MOST - 2), reading -> {
            Reading.Builder more = reading.movedTo(reading.time());
            for (int mm = 1; mm <= 10; mm++) {
                var probe = new Probe(Probe.Kind.TEMPERATURE, mm);
                more.put(new Probe.Value(probe, reading.value(Channel.AIR_TEMPERATURE), QualityFlag.GOOD));
            }
            return more.build();
        });
        String site = Files.readString(Shell.example("tower.toml"))
                + "\n[ensemble]\nmembers = 2\n[alerts]\nquiet_hours = 1\n" + "# a long remark".repeat(50_000);
        shell.run(
                        "replay",
                        "--config",
                        shell.write("site.toml", site),
                        log,
                        "--ensemble",
                        "--report",
                        shell.file("r.html"))
                .succeeded();
        Written report = Written.at(shell.file("r.html")).says("It is cut short here");
        assertEquals(
                TimeBins.MOST - 1, report.line("damage", "varied walls", "low").getCount());
        assertTrue(Files.size(shell.file("r.html")) < LIMIT_BYTES);
    }
}
