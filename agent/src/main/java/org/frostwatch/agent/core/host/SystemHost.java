package org.frostwatch.agent.core.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The computer that this process runs on. */
public final class SystemHost implements Host, AutoCloseable {
    private static final long FIRST_PAUSE_NANOS = TimeUnit.SECONDS.toNanos(30);
    private static final long LONGEST_PAUSE_NANOS = TimeUnit.MINUTES.toNanos(15);
    private static final long BETWEEN_RTC_READS_MS = TimeUnit.MINUTES.toMillis(5);

    private final Path root;
    private final Runnable alive;
    private final List<String> syncQuery;
    private final String boot;
    private final Optional<PiModel> model;
    private Optional<VoltageLatch> voltage = Optional.empty();
    private Optional<Thread> voltageWatch = Optional.empty();
    private volatile @Nullable RtcReading rtc;
    private long rtcAskedAtMs;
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
        boot = KernelFiles.textIfAny(root.resolve("proc/sys/kernel/random/boot_id"))
                .orElse("");
        model = PiModel.under(root);
        watchVoltage();
    }

    public Optional<PiModel> model() {
        return model;
    }

    /** Whether systemd keeps its journal where a restart loses it. Once it is on disk, this folder is removed. */
    public boolean journalIsVolatile() {
        return !KernelFiles.children(root.resolve("run/log/journal")).isEmpty();
    }

    /** Whether the kernel runs without the controller that a unit's MemoryMax needs. */
    public boolean ignoresMemoryLimits() {
        return KernelFiles.textIfAny(root.resolve("sys/fs/cgroup/cgroup.controllers"))
                .filter(controllers -> !controllers.contains("memory"))
                .isPresent();
    }

    @Override
    public ClockReading moment() {
        // The flag is read first: it is raised after the step, so the time that follows is the one it vouches for.
        ClockReading.Sync sync = sync();
        Optional<String> uptime = KernelFiles.textIfAny(root.resolve("proc/uptime"));
        if (uptime.isEmpty()) {
            // Not Linux, and so a computer whose clock has a battery.
            return new ClockReading(
                    "",
                    System.nanoTime() / 1_000_000,
                    Instant.now(),
                    ClockReading.Sync.YES,
                    HardwareClock.SET_THE_TIME);
        }
        double uptimeS =
                Double.parseDouble(uptime.get().substring(0, uptime.get().indexOf(' ')));
        long uptimeMs = Math.round(1000 * uptimeS);
        Instant wall = Instant.now();
        return new ClockReading(boot, uptimeMs, wall, sync, hardwareClock(wall, uptimeMs));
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
        // The driver is a module, which may be loaded after the agent has started.
        if (voltage.isEmpty() && model.isPresent()) {
            watchVoltage();
        }
        return voltage.flatMap(VoltageLatch::take);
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
        start(task, "background");
    }

    @Override
    public void close() {
        voltageWatch.ifPresent(Thread::interrupt);
    }

    private static Thread start(Runnable task, String name) {
        Thread thread = Cores.background(task, name);
        thread.start();
        return thread;
    }

    /** A board with no detector has the driver all the same, and its flag never rises. */
    private void watchVoltage() {
        if (model.map(PiModel::detectsUndervoltage).orElse(true)) {
            voltage = VoltageLatch.in(root.resolve("sys/class/hwmon"));
            voltageWatch = voltage.map(latch -> start(latch::watch, "supply"));
        }
    }

    /** A clock that is in order is read once. Any other is read again in the background, since its bus may hang. */
    private HardwareClock hardwareClock(Instant wall, long uptimeMs) {
        Path folder = root.resolve("sys/class/rtc");
        RtcReading known = rtc;
        if (known == null) {
            known = RtcReading.take(folder, uptimeMs);
            rtc = known;
            rtcAskedAtMs = uptimeMs;
        }
        HardwareClock state = known.against(wall, uptimeMs);
        // An ask that has not been answered is not repeated.
        boolean due = known.uptimeMs() == rtcAskedAtMs && uptimeMs - rtcAskedAtMs >= BETWEEN_RTC_READS_MS;
        if (state != HardwareClock.SET_THE_TIME && due) {
            rtcAskedAtMs = uptimeMs;
            execute(() -> rtc = RtcReading.take(folder, uptimeMs));
        }
        return state;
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
}
