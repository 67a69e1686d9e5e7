package org.frostwatch.agent.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.host.ReadAhead;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.daemon.forecast.OutlookFigures;
import org.frostwatch.agent.model.trust.WeatherCheck;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.agent.monitor.pipeline.RecordFit;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.output.format.Warnings;
import org.frostwatch.agent.output.report.Provenance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "report", description = "Writes an HTML report of all that a database holds, by solving it afresh.")
final class ReportCommand extends BaseCommand {
    @Mixin
    private SiteOptions target = new SiteOptions();

    @Option(names = "--out", paramLabel = "FILE", description = "Where to write; by default ${DEFAULT-VALUE}.")
    private Path out = Path.of("frostwatch-report.html");

    @Mixin
    private EnsembleFlag ensemble = new EnsembleFlag();

    @Mixin
    private SensitivityFlag sensitivity = new SensitivityFlag();

    @Override
    void run(Terminal terminal) throws IOException {
        try (Store store = Store.beside(target.database())) {
            Site site = ensemble.applyTo(target.siteFor(store));
            ReportFile.requireHeap(site, sensitivity.isWanted(), 1);
            Set<Channel> channels = store.readingTable().channels();
            site.requireSettingsFor(channels);
            List<String> warnings = new ArrayList<>(RecordFit.changedMaterials(site, store));
            var check = new WeatherCheck(site.exposure().location());
            // The check sees the readings as stored, on the thread that fetches them.
            Iterator<Reading> stored = store.readings().iterator();
            Iterable<Reading> checked = () -> new ReadAhead<>(
                    () -> {
                        Reading next = stored.hasNext() ? stored.next() : null;
                        if (next != null) {
                            check.accept(next);
                        }
                        return next;
                    },
                    reading -> 1);
            Instant end = store.readingTable().end().orElse(Instant.EPOCH);
            try (var report = new ReportFile(out, site, target.files())) {
                RecordSummary summary;
                try (var progress = new ProgressLine(terminal, end)) {
                    summary = RecordSummary.of(
                            site,
                            store,
                            checked,
                            Observer.all(List.of(progress, report.observer(store, channels, sensitivity.isWanted()))));
                }
                List<String> oddWeather = check.warnings(site.zone());
                warnings.addAll(oddWeather);
                report.finish(
                                summary,
                                new Provenance(words(), List.of(), Optional.of(store.file()), warnings, oddWeather),
                                OutlookFigures.stored(site, store, Instant.now())
                                        .text(Figure.FORECAST_SUMMARY))
                        .ifPresent(terminal::warn);
                warnings.forEach(terminal::warn);
                Warnings.of(summary).forEach(terminal::warn);
            }
        }
        terminal.note("wrote " + out);
    }
}
