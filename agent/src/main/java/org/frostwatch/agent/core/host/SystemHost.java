package org.frostwatch.agent.core.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The computer that this process runs on. */
public final class SystemHost implements Host {
    private static final long FIRST_PAUSE_NANOS = TimeUnit.SECONDS.toNanos(30);
    private static final long LONGEST_PAUSE_NANOS = TimeUnit.MINUTES.toNanos(15);

    private final Path root;
    private final Runnable alive;
    private final List<String> syncQuery;
    private final String boot;
    private final Optional<Path> voltageAlarm;
    private volatile ClockReading.Sync queried = ClockReading.Sync.NO;
    private long nextQueryNanos = System.nanoTime();
    private long pauseNanos = FIRST_PAUSE_NANOS;

    public SystemHost(Runnable alive) {
        this(Path.of("/"), List.of("timedatectl", "show", "--property=NTPSynchronized", "--value"), alive);
    }

    SystemHost(Path root, List<String> syncQuery, Runnable alive) {
        this.root = root;
        this.syncQuery = syncQuery;
        this.alive = alive;
        boot = read(root.resolve("proc/sys/kernel/random/boot_id")).orElse("");
        try (Stream<Path> monitors = Stream.ofNullable(
                        root.resolve("sys/class/hwmon").toFile().listFiles())
                .flatMap(Stream::of)
                .map(File::toPath)) {
            voltageAlarm = monitors.filter(
                            folder -> read(folder.resolve("name")).equals(Optional.of("rpi_volt")))
                    .findFirst()
                    .map(folder -> folder.resolve("in0_lcrit_alarm"));
        }
    }

    @Override
    public ClockReading moment() {
        // The flag is read first: it is raised after the step, so the time that follows is the one it vouches for.
        ClockReading.Sync sync = sync();
        Optional<String> uptime = read(root.resolve("proc/uptime"));
        if (uptime.isEmpty()) {
            // Not Linux, and so a computer whose clock has a battery.
            return new ClockReading("", System.nanoTime() / 1_000_000, Instant.now(), ClockReading.Sync.YES);
        }
        double uptimeS =
                Double.parseDouble(uptime.get().substring(0, uptime.get().indexOf(' ')));
        return new ClockReading(boot, Math.round(1000 * uptimeS), Instant.now(), sync);
    }

    /** The moment, once any time service has had a few seconds to answer. For a command that asks only once. */
    public ClockReading settledMoment() {
        if (needsQuery()) {
            queried = query();
            nextQueryNanos = System.nanoTime() + pauseNanos;
        }
        return moment();
    }

    @Override
    public long nanos() {
        return System.nanoTime();
    }

    @Override
    public Optional<Boolean> undervoltage() {
        return voltageAlarm.flatMap(SystemHost::read).map("1"::equals);
    }

    @Override
    public long freeBytes(Path folder) {
        return folder.toFile().getUsableSpace();
    }

    @Override
    public void alive() {
        alive.run();
    }

    @Override
    public void execute(Runnable task) {
        var thread = new Thread(task, "background");
        thread.setDaemon(true);
        thread.start();
    }

    private ClockReading.Sync sync() {
        if (Files.exists(root.resolve("run/systemd/timesync/synchronized"))) {
            return ClockReading.Sync.YES;
        }
        if (!Files.exists(root.resolve("run/systemd/system"))) {
            return ClockReading.Sync.UNKNOWN;
        }
        if (needsQuery() && System.nanoTime() - nextQueryNanos >= 0) {
            nextQueryNanos = System.nanoTime() + pauseNanos;
            pauseNanos = Math.min(LONGEST_PAUSE_NANOS, 2 * pauseNanos);
            execute(() -> queried = query());
        }
        return queried;
    }

    /** Only systemd-timesyncd leaves a file. For chrony and ntpd, the kernel's flag has to be asked for. */
    private boolean needsQuery() {
        return queried != ClockReading.Sync.YES
                && Files.exists(root.resolve("run/systemd/system"))
                && !Files.exists(root.resolve("run/systemd/timesync/synchronized"));
    }

    private ClockReading.Sync query() {
        try {
            Process process = new ProcessBuilder(syncQuery)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try {
                if (process.waitFor(10, TimeUnit.SECONDS) && process.exitValue() == 0) {
                    boolean yes = new String(process.getInputStream().readNBytes(3), UTF_8).equals("yes");
                    return yes ? ClockReading.Sync.YES : ClockReading.Sync.NO;
                }
            } finally {
                process.destroyForcibly();
            }
        } catch (IOException | InterruptedException noAnswer) {
            // Told below.
        }
        return Files.exists(root.resolve("run/systemd/timesync")) ? ClockReading.Sync.NO : ClockReading.Sync.UNKNOWN;
    }

    private static Optional<String> read(Path file) {
        try (var in = new FileInputStream(file.toFile())) {
            return Optional.of(new String(in.readNBytes(128), UTF_8).strip());
        } catch (IOException absent) {
            return Optional.empty();
        }
    }
}
