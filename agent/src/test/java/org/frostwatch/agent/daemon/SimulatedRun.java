package org.frostwatch.agent.daemon;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.StringJoiner;
import org.frostwatch.agent.core.text.LineLogger;
import org.frostwatch.agent.daemon.backup.LockedDatabase;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.monitor.site.SiteFile;

/** For {@link DaemonBench}: the whole agent with its broker, on a clock that skips the waits, for days up to now. */
public final class SimulatedRun {
    private SimulatedRun() {}

    /** Takes "run", a site file and the days. It prints the costs after the first tenth, and memory at each. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Site site = SiteFile.read(Path.of(args[1])).withEnsemble();
        int days = Integer.parseInt(args[2]);
        long tenth = Duration.ofDays(days).dividedBy(site.interval()) / 10;
        var host = new FakeHost(Instant.now().minus(Duration.ofDays(days)).minus(site.interval()));
        var resident = new StringJoiner(" ");
        Usage before = Usage.of(ProcessHandle.current());
        try (var database = new LockedDatabase(site, site.database(), store -> {});
                var agent = new ConnectedDaemon(site, database, host, (LineLogger) (level, line) -> {})) {
            for (int part = 1; part <= 10; part++) {
                for (long turn = 0; turn < tenth; turn++) {
                    agent.daemon().tick();
                    host.pass(site.interval());
                }
                Usage now = Usage.of(ProcessHandle.current());
                resident.add("%.1f".formatted(now.residentMb()));
                before = part == 1 ? now : before;
            }
            Usage after = Usage.of(ProcessHandle.current());
            System.out.printf(
                    "Simulated, %d days at %d s: %.2f ms of CPU a sample, %.1f MB written a day%n"
                            + "  resident MB after each tenth: %s%n",
                    days,
                    site.interval().toSeconds(),
                    (after.cpuMs() - before.cpuMs()) / (9 * tenth),
                    (after.writtenMb() - before.writtenMb()) / (0.9 * days),
                    resident);
            // With its code compiled, it goes on at the real pace for as long as it is watched from outside.
            Files.createFile(Path.of(args[1] + ".paced"));
            while (true) {
                Thread.sleep(site.interval().toMillis());
                agent.daemon().tick();
                host.pass(site.interval());
            }
        }
    }
}
