package org.frostwatch.agent.core.host;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A folder stands in for a Raspberry Pi's root, and echo for timedatectl. */
@DisabledOnOs(OS.WINDOWS)
class SystemHostTest {
    @TempDir
    private Path root;

    @BeforeEach
    void boot() throws IOException {
        write("proc/uptime", "4711.25 9000.00\n");
        write("proc/sys/kernel/random/boot_id", "b00t\n");
    }

    @Test
    void withoutSystemdNobodyVouchesForTheClock() {
        SystemHost host = host("yes");
        ClockReading moment = host.settledMoment();
        assertEquals(new ClockReading("b00t", 4_711_250, moment.wall(), ClockReading.Sync.UNKNOWN), moment);
        assertEquals(Optional.empty(), host.undervoltage());
    }

    @Test
    void timesyncdsFileOrTheKernelsFlagVouchesForIt() throws IOException {
        Files.createDirectories(root.resolve("run/systemd/system"));
        assertEquals(ClockReading.Sync.YES, host("yes").settledMoment().sync());
        SystemHost offline = host("no");
        assertEquals(ClockReading.Sync.NO, offline.settledMoment().sync());

        write("run/systemd/timesync/synchronized", "");
        assertEquals(ClockReading.Sync.YES, offline.moment().sync());
    }

    @Test
    void theVoltageAlarmIsFoundByItsDriversName() throws IOException {
        write("sys/class/hwmon/hwmon0/name", "cpu_thermal\n");
        write("sys/class/hwmon/hwmon3/name", "rpi_volt\n");
        write("sys/class/hwmon/hwmon3/in0_lcrit_alarm", "0\n");
        SystemHost host = host("no");
        assertEquals(Optional.of(false), host.undervoltage());

        write("sys/class/hwmon/hwmon3/in0_lcrit_alarm", "1\n");
        assertEquals(Optional.of(true), host.undervoltage());
    }

    private SystemHost host(String synchronised) {
        return new SystemHost(root, List.of("echo", synchronised), () -> {});
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        Files.writeString(root.resolve(name), text);
    }
}
