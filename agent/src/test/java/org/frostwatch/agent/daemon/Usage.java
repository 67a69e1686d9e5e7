package org.frostwatch.agent.daemon;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * What Linux has counted for a process and all its threads. A MB is a million bytes.
 *
 * @param writtenMb whole pages on their way to the disk, without the file system's own journal
 */
record Usage(double residentMb, double peakMb, double cpuMs, double writtenMb) {
    static Usage of(ProcessHandle process) throws IOException {
        return new Usage(
                figure(process, "status", "VmRSS:") * 1024 / 1e6,
                figure(process, "status", "VmHWM:") * 1024 / 1e6,
                cpuMs(process),
                figure(process, "io", "write_bytes:") / 1e6);
    }

    /** Of the threads that are alive, which the scheduler counts to the nanosecond. */
    private static double cpuMs(ProcessHandle process) {
        double ms = 0;
        for (File task : new File("/proc/" + process.pid() + "/task").listFiles()) {
            try {
                ms += Long.parseLong(Files.readString(task.toPath().resolve("schedstat"))
                                .split(" ")[0])
                        / 1e6;
            } catch (IOException ended) {
                // It was a short task in the background.
            }
        }
        return ms;
    }

    private static double figure(ProcessHandle process, String file, String key) throws IOException {
        return Files.readAllLines(Path.of("/proc/" + process.pid(), file)).stream()
                .filter(line -> line.startsWith(key))
                .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")))
                .sum();
    }
}
