package org.frostwatch.solver.cases;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table of what a test has measured. It goes to target/verification, where bench/verification.sh finds it. */
public final class Measured implements AutoCloseable {
    private final Path file;
    private final List<String> lines = new ArrayList<>();

    public Measured(String name, String heading) {
        file = Path.of("target/verification", name + ".csv");
        lines.add(heading);
    }

    public void row(Object... cells) {
        lines.add(Stream.of(cells).map(String::valueOf).collect(Collectors.joining(",")));
    }

    @Override
    public void close() {
        try {
            Files.createDirectories(file.getParent());
            Files.write(file, lines);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
