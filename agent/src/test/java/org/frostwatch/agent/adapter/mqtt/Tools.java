package org.frostwatch.agent.adapter.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Programs that some tests need beside the JDK. */
public final class Tools {
    private Tools() {}

    /** The program's path. Without it the test is skipped, or fails if FROSTWATCH_REQUIRE_TOOLS is 1. */
    public static String need(String name) {
        Optional<Path> found = Stream.concat(
                        Stream.of(System.getenv("PATH").split(File.pathSeparator)), Stream.of("/usr/sbin"))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        assertFalse(found.isEmpty() && "1".equals(System.getenv("FROSTWATCH_REQUIRE_TOOLS")), name + " is required");
        assumeTrue(found.isPresent(), "skipped: " + name + " is not installed");
        return found.get().toString();
    }

    /** Runs a program in a folder, on arguments that hold no spaces. */
    public static void run(Path folder, String line) throws IOException {
        List<String> words = new ArrayList<>(List.of(line.split(" ")));
        words.set(0, need(words.get(0)));
        Process process = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.onExit().join().exitValue(), output);
    }
}
