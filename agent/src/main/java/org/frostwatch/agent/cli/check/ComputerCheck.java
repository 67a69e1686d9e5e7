package org.frostwatch.agent.cli.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.frostwatch.agent.core.host.ClockReading;
import org.frostwatch.agent.core.text.Times;
import org.frostwatch.agent.monitor.site.Site;

/** The clock, the supply, and what the packaged service may do. */
final class ComputerCheck {
    private static final Path SERVICE_CONFIG = Path.of("/etc/frostwatch");
    private static final String SERVICE_USER = "frostwatch";

    /** The systemd unit's StateDirectory and ReadWritePaths. */
    static final List<String> SERVICE_WRITES = List.of("/var/lib/frostwatch", "/media", "/mnt", "/srv");

    private ComputerCheck() {}

    static CheckResult clock(Site site, ClockReading moment) {
        String reads = "It reads " + Times.local(moment.wall(), site.zone());
        if (moment.sync() == ClockReading.Sync.NO && !site.operation().trustClock()) {
            return CheckResult.doubtful(
                    "clock",
                    reads + ", and no time server has set it. Connect the network. If the clock has a battery and is"
                            + " right, set trust_clock = true under [agent].");
        }
        return CheckResult.ok("clock", reads + ".");
    }

    static CheckResult supply(boolean undervoltage) {
        return undervoltage
                ? CheckResult.failed(
                        "supply",
                        "The voltage is too low, which damages memory cards. Use a stronger supply or a shorter cable.")
                : CheckResult.ok("supply", "The Pi reports no undervoltage.");
    }

    /** The unit's sandbox does not hold for this command, so what it would forbid is found by the paths. */
    static List<CheckResult> service(Site site, String user) {
        List<CheckResult> findings = new ArrayList<>();
        Path file = site.source().path().toAbsolutePath().normalize();
        if (!file.startsWith(SERVICE_CONFIG)) {
            return findings;
        }
        if (!user.equals(SERVICE_USER)) {
            findings.add(CheckResult.doubtful(
                    "service",
                    "It runs as " + SERVICE_USER + ", whose rights differ from those of " + user + ". Run: sudo -u "
                            + SERVICE_USER + " frostwatch check --config " + file));
        }
        if (!serviceWrites(site.database())) {
            findings.add(CheckResult.failed(
                    "service",
                    "It may not write " + site.database() + ". Under [agent], set database = \"" + SERVICE_WRITES.get(0)
                            + "/" + site.id() + ".db\"."));
        }
        site.operation()
                .backupFolder()
                .filter(folder -> !serviceWrites(folder))
                .ifPresent(folder -> findings.add(CheckResult.doubtful(
                        "service",
                        "Unless its ReadWritePaths were extended, it may not write backups to " + folder
                                + ". Mount their disk under /mnt.")));
        return findings;
    }

    private static boolean serviceWrites(Path path) {
        return SERVICE_WRITES.stream().anyMatch(path.toAbsolutePath().normalize()::startsWith);
    }
}
