package org.frostwatch.agent.cli;

import java.time.Instant;
import java.util.List;
import org.frostwatch.agent.adapter.store.Outbox;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.monitor.pipeline.Monitor;
import org.frostwatch.agent.monitor.pipeline.RecordFit;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.monitor.site.Site;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "recompute", description = "Solves the stored readings and events afresh. No old alert is sent again.")
final class RecomputeCommand extends BaseCommand {
    @Mixin
    private SiteOptions target = new SiteOptions();

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Mixin
    private EnsembleFlag ensemble = new EnsembleFlag();

    @Override
    void run(Terminal terminal) {
        Site site;
        Instant end;
        List<String> warnings;
        try (Store store = Store.beside(target.database())) {
            site = ensemble.applyTo(target.anySiteFor(store));
            site.requireHeap(0, Monitor.COPIES);
            site.requireSettingsFor(store.readingTable().channels());
            end = store.readingTable().end().orElse(Instant.EPOCH);
            warnings = RecordFit.changedMaterials(site, store);
        }
        try (Store store = Store.forAgent(target.database())) {
            RecordSummary summary;
            try (var progress = new ProgressLine(terminal, end)) {
                var monitor = new Monitor(site, store, Outbox.Lane.LIVE, progress, alert -> {}).onAllCores();
                monitor.startOver();
                summary = monitor.finish();
            }
            terminal.show(summary, Instant.now(), warnings, json);
        }
    }
}
