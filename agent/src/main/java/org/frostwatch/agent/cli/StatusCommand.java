package org.frostwatch.agent.cli;

import java.time.Instant;
import java.util.Optional;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.daemon.forecast.OutlookFigures;
import org.frostwatch.agent.monitor.pipeline.AgentStatus;
import org.frostwatch.agent.monitor.pipeline.RecordFit;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.output.format.StatusAccount;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "status", description = "Says how the wall, its sensors and its agent stand, from the database.")
final class StatusCommand extends BaseCommand {
    @Mixin
    private SiteOptions target = new SiteOptions();

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Override
    void run(Terminal terminal) {
        try (Store store = Store.beside(target.database())) {
            RecordSummary summary = RecordSummary.ofStored(target.siteFor(store), store);
            AgentStatus agent = AgentStatus.of(summary.site(), store);
            Instant now = Instant.now();
            terminal.show(
                    summary,
                    now,
                    RecordFit.changedMaterials(summary.site(), store),
                    OutlookFigures.stored(summary.site(), store, now),
                    Optional.of(new StatusAccount(summary, agent, now)),
                    json);
        }
    }
}
