package org.frostwatch.agent.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.frostwatch.agent.adapter.http.Visit;
import org.frostwatch.agent.adapter.mqtt.Eventually;

/** A command in a process of its own, which can be signalled. */
final class AgentProcess implements AutoCloseable {
    private final Process process;
    private final StringBuffer output = new StringBuffer();
    private final Thread reader = new Thread(this::read);

    AgentProcess(Path folder, Map<String, String> environment, Object... words) throws IOException {
        this(List.of(), folder, environment, words);
    }

    /** {@code wrapper} is a command that Java is run under. */
    AgentProcess(List<String> wrapper, Path folder, Map<String, String> environment, Object... words)
            throws IOException {
        var builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-Xmx64m",
                "-Djava.io.tmpdir=" + folder,
                "-Djna.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
        builder.command().addAll(0, wrapper);
        Stream.of(words).map(String::valueOf).forEach(builder.command()::add);
        builder.environment().remove("NOTIFY_SOCKET");
        builder.environment().putAll(environment);
        process = builder.redirectErrorStream(true).start();
        reader.start();
    }

    static AgentProcess run(Path siteFile) throws IOException {
        return new AgentProcess(siteFile.getParent(), Map.of(), "run", "--config", siteFile);
    }

    long pid() {
        return process.pid();
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** Both streams, as far as they have come. */
    String output() {
        return output.toString();
    }

    void awaitOutput(String text) {
        Eventually.holds(() -> !reader.isAlive() || output().contains(text), this::output);
        assertTrue(output().contains(text), output());
    }

    /** The port of its page, once it listens. */
    int awaitPort() {
        awaitOutput("http://");
        return Visit.portIn(output());
    }

    /** Sends SIGTERM, and gives the exit code. */
    int terminate() {
        // The process's own destroy would close its streams.
        process.toHandle().destroy();
        return awaitExit();
    }

    int awaitExit() {
        Eventually.holds(() -> !reader.isAlive() && !process.isAlive(), this::output);
        return process.exitValue();
    }

    /** Sends SIGKILL. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }

    private void read() {
        try (BufferedReader lines = process.inputReader(UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                output.append(line).append('\n');
            }
        } catch (IOException killed) {
            // That is the end of its output.
        }
    }
}
