package org.frostwatch.agent.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.frostwatch.agent.adapter.mqtt.Broker;
import org.frostwatch.agent.adapter.mqtt.BrokerException;
import org.frostwatch.agent.adapter.mqtt.Connection;
import org.frostwatch.agent.adapter.mqtt.ReplayDelivery;
import org.frostwatch.agent.adapter.mqtt.Topics;
import org.frostwatch.agent.adapter.store.Outbox;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.core.figure.Output;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.input.logfile.Logs;
import org.frostwatch.agent.monitor.pipeline.Monitor;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.agent.monitor.pipeline.ReadingImport;
import org.frostwatch.agent.monitor.pipeline.RecordFit;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.monitor.site.SiteFile;
import org.frostwatch.agent.output.format.HistoryCsv;
import org.frostwatch.agent.output.format.StateFigures;
import org.frostwatch.agent.output.report.Provenance;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "replay", description = "Solves logged weather, and says what it did to the wall.")
final class ReplayCommand extends BaseCommand {
    @Parameters(
            paramLabel = "LOG",
            arity = "1..*",
            description = "Logs, which are merged by time; - is standard input.")
    private List<String> files = List.of();

    @Mixin
    private SiteOptions target = new SiteOptions();

    @Option(names = "--out", paramLabel = "FILE", description = "Write the history as CSV, a row for each sample.")
    private @Nullable Path out;

    @Option(names = "--report", paramLabel = "FILE", description = "Write an HTML report.")
    private @Nullable Path report;

    @Option(names = "--mqtt", paramLabel = "URL", description = "Publish the alerts under frostwatch/SITE/replay/.")
    private @Nullable String mqtt;

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Option(names = "--vtk", paramLabel = "FILE", description = "Write a 2-D section's last fields, for ParaView.")
    private @Nullable Path vtk;

    @Option(names = "--vtk-every", paramLabel = "HOURS", description = "Write a numbered series beside that file too.")
    private @Nullable Double vtkEveryHours;

    @Mixin
    private EnsembleFlag ensemble = new EnsembleFlag();

    @Mixin
    private SensitivityFlag sensitivity = new SensitivityFlag();

    @Mixin
    private LogFlags logFlags = new LogFlags();

    @Override
    void run(Terminal terminal) throws IOException, InterruptedException, BrokerException {
        Optional<Path> existing = target.namedDatabase().filter(Files::isRegularFile);
        Site site = ensemble.applyTo(
                existing.map(this::siteOf).or(target::configured).orElseGet(SiteFile::defaults));
        requireHeap(site);
        Optional<Broker> broker = Optional.ofNullable(mqtt).map(url -> Broker.at(url, site.broker()));
        broker.ifPresent(Broker::requireUsable);
        List<Path> inputs =
                Stream.concat(target.files().stream(), logFlags.files(files)).toList();
        try (Logs logs = logFlags.read(files, Optional.of(site), terminal.in());
                OutputFile history = out == null ? null : OutputFile.open(out, inputs);
                VtkFiles fields = openFields(site, logs, inputs);
                ReportFile page = openReport(site, inputs);
                Store store = openStore(site, logs, existing, broker.isPresent())) {
            List<String> warnings = new ArrayList<>(logFlags.warnings());
            RecordSummary summary;
            try (var progress = new ProgressLine(terminal, logs.to())) {
                List<Observer> observers = new ArrayList<>(List.of(progress));
                Optional.ofNullable(history)
                        .ifPresent(file -> observers.add(new HistoryCsv(file.writer(), site.probesMm())));
                Optional.ofNullable(fields).ifPresent(observers::add);
                if (page != null) {
                    observers.add(page.observer(
                            store == null ? logs : store,
                            channels(
                                    logs,
                                    Optional.ofNullable(store)
                                            .map(own -> own.readingTable().channels())),
                            sensitivity.isWanted()));
                }
                Observer observer = Observer.all(observers);
                summary = store == null
                        ? RecordSummary.of(site, logs, observer)
                        : solve(site, logs, store, observer, warnings);
            }
            if (history != null) {
                history.commit();
            }
            if (fields != null) {
                fields.finish(summary.condition());
            }
            if (page != null) {
                var source = new Provenance(
                        words(),
                        logFlags.files(files).toList(),
                        target.namedDatabase(),
                        warnings,
                        logFlags.oddWeather());
                page.finish(summary, source, Optional.empty()).ifPresent(terminal::warn);
            }
            Instant end = summary.totals().lastSample().orElse(logs.to());
            terminal.show(summary, end, warnings, json);
            if (store != null && broker.isPresent()) {
                FigureValues state = StateFigures.of(
                        site, summary.condition(), Reading.at(end).build());
                publish(terminal, broker.get(), store, state.json(Output.STATE), site.id());
            }
        }
    }

    private void requireHeap(Site site) {
        int copies = mqtt != null || target.namedDatabase().isPresent() ? Monitor.COPIES : 1;
        if (report == null) {
            site.requireHeap(0, copies);
        } else {
            ReportFile.requireHeap(site, sensitivity.isWanted(), copies);
        }
    }

    private @Nullable VtkFiles openFields(Site site, Logs logs, List<Path> inputs) {
        if (vtk == null && vtkEveryHours != null) {
            throw new BadInputException("--vtk-every needs --vtk FILE.");
        }
        Optional<Duration> every = Optional.ofNullable(vtkEveryHours)
                .map(hours -> VtkFiles.interval(hours, Duration.between(logs.from(), logs.to())));
        return vtk == null ? null : new VtkFiles(vtk, every, site, inputs);
    }

    private @Nullable ReportFile openReport(Site site, List<Path> inputs) {
        List<Path> taken = Stream.concat(inputs.stream(), Stream.concat(Stream.ofNullable(out), Stream.ofNullable(vtk)))
                .toList();
        return report == null ? null : new ReportFile(report, site, taken);
    }

    private Site siteOf(Path database) {
        Optional<Site> configured = target.configured();
        return Store.peek(database, target::siteFor).or(() -> configured).orElseGet(SiteFile::defaults);
    }

    /** All is checked before this, so that bad input leaves a database untouched, and creates none. */
    private @Nullable Store openStore(Site site, Logs logs, Optional<Path> existing, boolean publishing) {
        Set<Channel> channels = channels(
                logs,
                existing.flatMap(
                        file -> Store.peek(file, store -> store.readingTable().channels())));
        List<String> lacking = Channel.airLackingIn(channels);
        if (!lacking.isEmpty()) {
            throw new BadInputException(InspectCommand.lack(files, lacking.get(0), lacking.get(0))
                    + " `frostwatch inspect` shows what was found.");
        }
        site.requireSettingsFor(channels);
        return target.namedDatabase().map(Store::forAgent).orElseGet(() -> publishing ? Store.scratch() : null);
    }

    private static Set<Channel> channels(Logs logs, Optional<Set<Channel>> stored) {
        Set<Channel> channels = new HashSet<>(logs.channels());
        stored.ifPresent(channels::addAll);
        return channels;
    }

    private RecordSummary solve(Site site, Logs logs, Store store, Observer observer, List<String> warnings) {
        warnings.addAll(RecordFit.changedMaterials(site, store));
        var monitor = new Monitor(site, store, Outbox.Lane.REPLAY, observer, alert -> {}).onAllCores();
        ReadingImport imported = monitor.addLog(logs, logs.to());
        if (imported.conflicts() > 0) {
            warnings.add(Numbers.count(imported.conflicts(), "row") + " of the logs disagreed with what " + store.file()
                    + " holds for the same time. The stored values were kept.");
        }
        if (imported.rainLeftOut() > 0) {
            warnings.add(
                    Numbers.count(imported.rainLeftOut(), "value") + " of rain in the logs fell in times whose rain "
                            + store.file() + " holds already. The stored rain was kept, so that none counts twice.");
        }
        if (out != null
                || report != null
                || vtkEveryHours != null
                || site.carriesEnsemble()
                || monitor.hasNewThresholds()) {
            monitor.startOver(); // The history is derived and not stored, so all of it is solved again.
        }
        return monitor.finish();
    }

    private static void publish(Terminal terminal, Broker broker, Store store, JsonObject state, String siteId)
            throws BrokerException, InterruptedException {
        Topics topics = Topics.of(siteId, Outbox.Lane.REPLAY);
        try (Connection connection = Connection.forCommand(broker, siteId, new Connection.Listener() {})) {
            int sent = ReplayDelivery.send(connection, store.outbox(Outbox.Lane.REPLAY), topics, state.toString());
            terminal.note("published " + Numbers.count(sent, "alert") + " on " + topics.alert());
        }
    }
}
