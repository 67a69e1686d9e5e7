package org.frostwatch.agent.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.frostwatch.agent.adapter.store.Snapshot;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.reading.Archive;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.input.logfile.Logs;
import org.frostwatch.agent.monitor.calibration.Calibration;
import org.frostwatch.agent.monitor.calibration.FittedFile;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.agent.monitor.pipeline.ReadingImport;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.output.format.Warnings;
import org.frostwatch.agent.output.report.Provenance;
import org.frostwatch.agent.output.report.calibration.CalibrationReport;
import org.frostwatch.agent.output.report.calibration.CalibrationText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "calibrate", description = "Fits the wall to its probes and findings, and writes a new site file.")
final class CalibrateCommand extends BaseCommand {
    private static final int BAR = 30;

    @Parameters(
            paramLabel = "LOG",
            arity = "0..*",
            description = "Weather and probes, as for `replay`. Without any, the database has them.")
    private List<String> files = List.of();

    @Mixin
    private SiteOptions target = new SiteOptions();

    @Option(names = "--out", paramLabel = "FILE", required = true, description = "The new site file.")
    private Path out = Path.of("");

    @Option(names = "--report", paramLabel = "FILE", description = "Write an HTML report of the fit.")
    private @Nullable Path report;

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Mixin
    private LogFlags logFlags = new LogFlags();

    private record Watcher(Terminal terminal, Optional<CalibrationReport> page) implements Calibration.Audience {
        @Override
        public Observer before() {
            return page.map(CalibrationReport::before).orElse(Observer.NONE);
        }

        @Override
        public Observer after() {
            return page.map(CalibrationReport::after).orElse(Observer.NONE);
        }

        @Override
        public void progress(double share) {
            int done = (int) (BAR * share);
            terminal.progress(
                    "calibrating [" + "#".repeat(done) + "-".repeat(BAR - done) + "] " + Numbers.percent(share));
        }
    }

    @Override
    void run(Terminal terminal) throws IOException {
        Site site = target.configured()
                .orElseThrow(() -> new BadInputException("name the site file with the first guess, with --config."));
        boolean anyLog = logFlags.files(files).findAny().isPresent();
        if (!anyLog && !Files.isRegularFile(target.database())) {
            throw new BadInputException("there is no database " + target.database()
                    + ". Name logs with the weather and the probes, or a database with --db.");
        }
        boolean logsAlone = !files.isEmpty() && target.namedDatabase().isEmpty();
        try (Logs logs = anyLog ? logFlags.read(files, Optional.of(site), terminal.in()) : null;
                Store store = logsAlone ? null : Store.beside(target.database())) {
            if (store == null) {
                calibrate(terminal, site, requireNonNull(logs), logs.channels(), Optional.empty());
                return;
            }
            try (Store both = logs == null ? null : ReadingImport.merged(store, logs)) {
                Store whole = both == null ? store : both;
                calibrate(
                        terminal,
                        target.siteFor(store),
                        Snapshot.of(whole),
                        whole.readingTable().channels(),
                        Optional.of(store.file()));
            }
        }
    }

    private void calibrate(
            Terminal terminal, Site site, Archive archive, Set<Channel> channels, Optional<Path> database)
            throws IOException {
        // These come first, as a column that was left out may be why there is nothing to fit.
        logFlags.warnings().forEach(terminal::warn);
        LogFlags.requireAir(channels);
        site.requireSettingsFor(channels);
        List<Path> inputs =
                Stream.concat(target.files().stream(), logFlags.files(files)).toList();
        List<Path> taken = Stream.concat(inputs.stream(), Stream.of(out)).toList();
        try (OutputFile file = isEarlierFit(out) ? OutputFile.open(out, inputs) : OutputFile.openNew(out, inputs);
                OutputFile page = report == null ? null : OutputFile.open(report, taken)) {
            var watcher = new Watcher(terminal, page == null ? Optional.empty() : Optional.of(new CalibrationReport()));
            Calibration calibration = Calibration.of(site, archive, channels, out, watcher);
            terminal.progress("");
            if (page != null) {
                var provenance = new Provenance(
                        words(), logFlags.files(files).toList(), database, logFlags.warnings(), logFlags.oddWeather());
                watcher.page.orElseThrow().write(calibration, provenance, page.writer());
                page.commit();
            }
            file.writer().print(calibration.text());
            file.commit();
            List<String> warnings = Stream.of(
                            logFlags.warnings(), calibration.notes(), Warnings.of(calibration.after()))
                    .flatMap(List::stream)
                    .toList();
            terminal.out().print(json ? CalibrationText.json(calibration, warnings) : CalibrationText.of(calibration));
            terminal.out().flush();
            warnings.stream().skip(logFlags.warnings().size()).forEach(terminal::warn);
        }
    }

    /** No site file but calibration's own is replaced. */
    private static boolean isEarlierFit(Path file) {
        byte[] heading = FittedFile.HEADING.getBytes(StandardCharsets.UTF_8);
        try (InputStream in = Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
            return Arrays.equals(heading, in.readNBytes(heading.length));
        } catch (IOException e) {
            throw BadInputException.forFile("read", file, e);
        }
    }
}
