package org.frostwatch.agent.proof;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Leaves what a test has measured in target/verification, where bench/verification.sh finds it. */
final class Measured {
    private Measured() {}

    static Path file(String name) throws IOException {
        return Files.createDirectories(Path.of("target/verification"))
                .resolve(name)
                .toAbsolutePath();
    }

    static void write(String name, String heading, List<?> cells) throws IOException {
        String row = String.join(",", cells.stream().map(String::valueOf).toList());
        Files.write(file(name + ".csv"), List.of(heading, row));
    }
}
