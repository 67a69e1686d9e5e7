package org.frostwatch.agent.input.sensor.wired;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.frostwatch.agent.core.toml.TomlSection;

/** Files under {@code /sys}. Each is opened anew for each reading, and folders come and go. */
final class Sysfs {
    private static final int PAGE_BYTES = 4096;

    private Sysfs() {}

    static Path root(TomlSection table) {
        return table.path("sysfs").orElse(Path.of("/sys"));
    }

    static String text(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(PAGE_BYTES), StandardCharsets.US_ASCII).strip();
        }
    }

    static double number(Path file) throws IOException {
        String text = text(file);
        if (!text.matches("-?\\d{1,12}(\\.\\d{1,12})?")) {
            throw new IOException(file.getFileName() + " holds no number");
        }
        return Double.parseDouble(text);
    }

    /** In the order of their names, and none if the folder is absent. */
    static List<Path> children(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        } catch (UncheckedIOException e) {
            throw new IOException(e);
        }
    }
}
