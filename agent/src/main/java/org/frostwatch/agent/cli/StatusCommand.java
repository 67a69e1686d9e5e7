package org.frostwatch.agent.cli;

import java.time.Instant;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.daemon.forecast.OutlookFigures;
import org.frostwatch.agent.monitor.pipeline.RecordFit;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "status", description = "Says how the wall stands, from all that its database holds.")
final class StatusCommand extends BaseCommand {
    @Mixin
    private SiteOptions target = new SiteOptions();

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Override
    void run(Terminal terminal) {
        try (Store store = Store.beside(target.database())) {
            RecordSummary summary = RecordSummary.ofStored(target.siteFor(store), store);
            FigureValues outlook = OutlookFigures.stored(summary.site(), store, Instant.now());
            terminal.show(summary, Instant.now(), RecordFit.changedMaterials(summary.site(), store), outlook, json);
        }
    }
}
