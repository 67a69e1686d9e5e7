package org.frostwatch.agent.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.frostwatch.agent.adapter.http.WebSettings;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.host.StopSignals;
import org.frostwatch.agent.daemon.DaemonLoop;
import org.frostwatch.agent.daemon.backup.LockedDatabase;
import org.frostwatch.agent.model.wall.HeapNeed;
import org.frostwatch.agent.monitor.pipeline.RecordFit;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.output.format.Warnings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "run", description = "Watches the wall until it is stopped.")
final class RunCommand extends BaseCommand {
    private static final long SHUTDOWN_S = 15;

    @Mixin
    private SiteOptions target = new SiteOptions();

    @Override
    void run(Terminal terminal) throws InterruptedException {
        Site site = target.configured()
                .orElseThrow(
                        () -> new BadInputException("name the site file with --config. `frostwatch init` writes one."));
        DaemonLoop.requireRunnable(site);
        site.withEnsemble()
                .requireHeap(
                        0,
                        (site.weather().isPresent() ? HeapNeed.MOST_COPIES : HeapNeed.LIVE_COPIES)
                                + (site.operation().web().isPresent() ? 1 : 0));
        Warnings.beforeRunning(site).forEach(terminal::warn);
        site.operation().web().flatMap(WebSettings::caution).ifPresent(terminal::warn);
        var stop = new CountDownLatch(1);
        StopSignals.onStop(() -> {
            stop.countDown();
            try {
                TimeUnit.SECONDS.sleep(SHUTDOWN_S);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            terminal.warn("stopped before the last checkpoint; the next start solves on from the one before");
            System.exit(1);
        });
        try (var database = new LockedDatabase(site, target.database(), store -> {
            target.siteFor(store);
            RecordFit.changedMaterials(site, store).forEach(terminal::warn);
            RecordFit.mixedWeather(site, store).ifPresent(terminal::warn);
        })) {
            DaemonLoop.run(site, database, stop, terminal.logger());
        }
    }
}
