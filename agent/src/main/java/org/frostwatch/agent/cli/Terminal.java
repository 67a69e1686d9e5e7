package org.frostwatch.agent.cli;

import static java.lang.System.Logger.Level.WARNING;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.lang.System.Logger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.core.figure.Output;
import org.frostwatch.agent.core.text.Json;
import org.frostwatch.agent.core.text.LineLogger;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.output.format.StatusAccount;
import org.frostwatch.agent.output.format.SummaryFigures;
import org.frostwatch.agent.output.format.SummaryText;
import org.frostwatch.agent.output.format.Warnings;
import picocli.CommandLine;

/**
 * A command's streams.
 *
 * @param interactive whether a person watches standard error, so that progress is worth showing
 */
record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean interactive) {
    static Terminal system() {
        return new Terminal(System.in, writer(FileDescriptor.out), writer(FileDescriptor.err), isTerminal(2));
    }

    static Terminal of(CommandLine.Model.CommandSpec command) {
        return ((Main) command.root().userObject()).terminal();
    }

    /** Whether a person can be asked: input that is piped in is never taken for answers. */
    boolean canAsk() {
        return interactive && (!in.equals(System.in) || isTerminal(0));
    }

    Logger logger() {
        return (LineLogger) (level, line) -> note(level == Logger.Level.WARNING ? "warning: " + line : line);
    }

    void warn(String text) {
        logger().log(WARNING, text);
    }

    void error(String text) {
        text.lines().findFirst().ifPresent(first -> note("frostwatch: " + first));
        text.lines().skip(1).forEach(this::note);
    }

    /** Writes over the last line of progress, if a person watches. */
    void progress(String text) {
        if (interactive) {
            err.print("\r" + text + "\033[K");
            err.flush();
        }
    }

    void note(String text) {
        err.println((interactive ? "\r\033[K" : "") + SummaryText.plain(text));
    }

    /** Prints a record's figures, with the given warnings and its own. */
    void show(RecordSummary summary, Instant now, List<String> readingWarnings, boolean json) {
        show(summary, now, readingWarnings, new FigureValues(), Optional.empty(), json);
    }

    /** The same with a look-ahead, and with how the agent stands. */
    void show(
            RecordSummary summary,
            Instant now,
            List<String> readingWarnings,
            FigureValues outlook,
            Optional<StatusAccount> status,
            boolean json) {
        List<String> warnings = new ArrayList<>(readingWarnings);
        warnings.addAll(Warnings.of(summary));
        out.print(
                json
                        ? Json.indented(SummaryFigures.of(summary, now, warnings)
                                        .putAll(outlook)
                                        .putAll(status.map(StatusAccount::figures)
                                                .orElseGet(FigureValues::new))
                                        .json(Output.JSON, Output.STATUS))
                                + "\n"
                        : SummaryText.of(summary, now, outlook, status));
        out.flush();
        warnings.forEach(this::warn);
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)), true);
    }

    /** Java 17 can only say whether input and output both are a terminal, so Linux is asked about each. */
    private static boolean isTerminal(int descriptor) {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException e) {
            return Boolean.getBoolean("frostwatch.terminal");
        }
    }
}
