package org.frostwatch.agent.daemon.web;

import static java.lang.System.Logger.Level.WARNING;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.System.Logger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.frostwatch.agent.adapter.http.Reply;
import org.frostwatch.agent.core.error.Causes;
import org.frostwatch.agent.core.host.Cores;
import org.frostwatch.agent.core.text.Times;
import org.jspecify.annotations.Nullable;

/**
 * Makes the report for a download, by running {@code report} as a process of its own. That takes more memory than the
 * agent does, and gives it all back; and whatever goes wrong in it, the wall is still watched.
 */
final class ReportProcess implements AutoCloseable {
    /** A request waits so long, and is then told to come again. Proxies give up after a minute. */
    private static final Duration WAIT = Duration.ofSeconds(25);

    /** A report, or the failure to make one, stands so long. That also bounds the work that clients can cause. */
    private static final Duration KEPT = Duration.ofMinutes(1);

    private static final Duration LONGEST = Duration.ofHours(1);
    private static final String ERROR = "frostwatch: ";

    /** It keeps to one core, and to a heap that a Pi of 512 MB can spare. */
    private static final List<String> OPTIONS = List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-XX:+ExitOnOutOfMemoryError",
            "-XX:ActiveProcessorCount=1",
            "-XX:TieredStopAtLevel=1",
            "-Xms8m",
            "-Xmn3m",
            "-Xmx192m",
            "-XX:MinHeapFreeRatio=15",
            "--enable-native-access=ALL-UNNAMED");

    private record Made(Optional<String> failure, long nanos) {}

    private final Path database;
    private final Path file;
    private final Logger log;
    private final Semaphore waiters = new Semaphore(2);
    private @Nullable CompletableFuture<Made> made;
    private @Nullable Process process;
    private boolean closed;

    ReportProcess(Path database, Logger log) {
        this.database = database.toAbsolutePath();
        this.log = log;
        file = Path.of(this.database + ".report.html");
    }

    Reply reply(String fileName) {
        Optional<Made> result = await(latest());
        if (result.isEmpty()) {
            return Reply.later("The report is being made from the whole record. Stay here, and it will download.");
        }
        return result.get()
                .failure
                .map(why -> Reply.text(
                        500,
                        "The report could not be made: " + why
                                + "\nRun `frostwatch report` on a copy of the database."))
                .orElseGet(
                        () -> Reply.of(Reply.HTML, out -> Files.copy(file, out)).savedAs(fileName));
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
        try {
            Files.deleteIfExists(file);
            Files.deleteIfExists(Path.of(file + ".part"));
        } catch (IOException e) {
            log.log(WARNING, "cannot remove " + file + ": " + Causes.describe(e));
        }
    }

    private synchronized CompletableFuture<Made> latest() {
        if (made == null || (made.isDone() && System.nanoTime() - made.join().nanos > KEPT.toNanos())) {
            made = CompletableFuture.supplyAsync(() -> new Made(make(), System.nanoTime()), Cores::start);
        }
        return made;
    }

    private Optional<Made> await(CompletableFuture<Made> work) {
        if (!work.isDone() && waiters.tryAcquire()) {
            try {
                return Optional.of(work.get(WAIT.toSeconds(), TimeUnit.SECONDS));
            } catch (InterruptedException | ExecutionException | TimeoutException notYet) {
                return Optional.empty();
            } finally {
                waiters.release();
            }
        }
        return Optional.of(work).filter(CompletableFuture::isDone).map(CompletableFuture::join);
    }

    /** Gives the cause if it fails. */
    private Optional<String> make() {
        try {
            Process running = start();
            var why = CompletableFuture.supplyAsync(
                    () -> running.inputReader(UTF_8)
                            .lines()
                            .filter(line -> line.startsWith(ERROR) || line.contains("OutOfMemoryError"))
                            .reduce((first, later) -> first),
                    Cores::start);
            if (!running.waitFor(LONGEST.toSeconds(), TimeUnit.SECONDS)) {
                running.destroyForcibly();
                return Optional.of("it took more than " + Times.span(LONGEST) + ".");
            }
            return running.exitValue() == 0
                    ? Optional.empty()
                    : why.join()
                            .map(line -> line.replace(ERROR, ""))
                            .or(() -> Optional.of("its process ended with code " + running.exitValue() + "."));
        } catch (IOException | InterruptedException | CompletionException e) {
            return Optional.of(Causes.describe(e) + ".");
        }
    }

    private synchronized Process start() throws IOException {
        if (closed) {
            throw new IOException("the agent is stopping");
        }
        List<String> words = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        words.addAll(OPTIONS);
        Stream.of(ProcessHandle.current().info().arguments().orElse(new String[0]))
                .filter(word -> word.startsWith("-D") || word.startsWith("-XX:SharedArchiveFile="))
                .forEach(words::add);
        words.addAll(List.of(
                "-cp",
                System.getProperty("java.class.path"),
                "org.frostwatch.agent.cli.Main",
                "report",
                "--db",
                database.toString(),
                "--out",
                file.toString()));
        var builder = new ProcessBuilder(words).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("MALLOC_") && !name.equals("MALLOC_ARENA_MAX"));
        Process started = builder.start();
        process = started;
        try {
            // If memory runs out, Linux is to end the report and not the agent.
            Files.writeString(Path.of("/proc/" + started.pid() + "/oom_score_adj"), "1000");
        } catch (IOException notLinux) {
            // The heap's limit still holds.
        }
        return started;
    }
}
