package org.frostwatch.agent.cli;

import java.nio.file.Path;
import java.time.InstantSource;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.frostwatch.agent.adapter.http.ListenAddress;
import org.frostwatch.agent.adapter.http.WebServer;
import org.frostwatch.agent.adapter.http.WebSettings;
import org.frostwatch.agent.adapter.mqtt.Broker;
import org.frostwatch.agent.adapter.mqtt.BrokerEar;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.host.StopSignals;
import org.frostwatch.agent.daemon.fleet.Fleet;
import org.frostwatch.agent.monitor.site.FleetFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "fleet", description = "Serves one page for all sites on a broker, until it is stopped.")
final class FleetCommand extends BaseCommand {
    @Option(names = "--mqtt", paramLabel = "URL", description = "The broker, in place of the file's.")
    private @Nullable String url;

    @Option(
            names = "--listen",
            paramLabel = "HOST:PORT",
            description = "Where to serve, in place of the file's; by default 127.0.0.1:8080.")
    private @Nullable String listen;

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "A file with [mqtt] and [web] as in a site file, for a login, TLS and the page's password.")
    private @Nullable Path config;

    @Override
    void run(Terminal terminal) throws InterruptedException {
        FleetFile settings = FleetFile.read(Optional.ofNullable(config));
        Broker broker = url != null
                ? Broker.at(url, settings.broker())
                : settings.broker()
                        .orElseThrow(() -> new BadInputException(
                                "name the broker with --mqtt URL, or a file that has [mqtt] with --config."));
        broker.requireUsable();
        WebSettings web = listen == null ? settings.web() : settings.web().at(ListenAddress.parse(listen));
        web.caution().ifPresent(terminal::warn);
        var fleet = new Fleet(settings, InstantSource.system(), System::nanoTime);
        var stop = new CountDownLatch(1);
        try (var server = new WebServer(web, fleet.paths(), terminal.logger())) {
            StopSignals.onStop(stop::countDown);
            terminal.note("the page is at " + server.address().url());
            var ear = new BrokerEar(broker, Fleet.FILTERS, fleet, terminal.logger());
            try (ear) {
                stop.await();
            }
        }
        terminal.note("stopped");
    }
}
