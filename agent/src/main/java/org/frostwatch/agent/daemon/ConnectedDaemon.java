package org.frostwatch.agent.daemon;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.System.Logger;
import java.util.Arrays;
import java.util.Optional;
import org.frostwatch.agent.adapter.mqtt.BrokerLink;
import org.frostwatch.agent.adapter.mqtt.Topics;
import org.frostwatch.agent.adapter.store.Outbox;
import org.frostwatch.agent.core.host.Host;
import org.frostwatch.agent.daemon.backup.LockedDatabase;
import org.frostwatch.agent.daemon.homeassistant.Discovery;
import org.frostwatch.agent.daemon.web.WallDisplay;
import org.frostwatch.agent.daemon.web.WallServer;
import org.frostwatch.agent.monitor.site.Site;

/** The daemon tied to its broker and its page, if it has them. Its caller sets the pace. */
final class ConnectedDaemon implements AutoCloseable {
    private final Optional<BrokerLink> link;
    private final Optional<WallServer> web;
    private final Daemon daemon;

    ConnectedDaemon(Site site, LockedDatabase database, Host host, Logger log) {
        var pendingAlerts = new PendingAlerts(site.id(), database);
        link = site.broker().map(broker -> new BrokerLink(broker, site.id(), pendingAlerts, log));
        web = site.operation()
                .web()
                .map(settings -> new WallServer(
                        settings,
                        new WallDisplay(site, database.file(), database::opened, this::delivery, host::nanos, log),
                        host::nanos,
                        log));
        String topic = Topics.of(site.id(), Outbox.Lane.LIVE).state();
        var outside = new Daemon.Outside(
                pendingAlerts,
                (filter, handler) -> link.orElseThrow().subscribe(filter, handler),
                state -> link.ifPresent(own -> own.retain(topic, state.toString())),
                web);
        daemon = new Daemon(site, database, host, outside, log);
        link.ifPresent(own -> {
            offerDiscovery(site, own);
            own.start();
        });
    }

    Daemon daemon() {
        return daemon;
    }

    @Override
    public void close() {
        try {
            daemon.close();
        } finally {
            web.ifPresent(WallServer::close);
            link.ifPresent(BrokerLink::close);
        }
    }

    private Optional<String> delivery() {
        return link.isEmpty()
                ? Optional.of("No broker is set up, so alerts reach nobody but the readers of this page.")
                : Optional.of("The broker cannot be reached, so alerts wait here until it can.")
                        .filter(unused -> !link.get().isConnected());
    }

    private static void offerDiscovery(Site site, BrokerLink link) {
        site.operation().discoveryPrefix().ifPresent(prefix -> {
            link.retain(
                    Discovery.topic(prefix, site),
                    Discovery.config(site, site.weather().isPresent()).toString());
            link.subscribe(Discovery.statusTopic(prefix), (topic, payload, retained) -> {
                if (!retained && Arrays.equals(payload, "online".getBytes(UTF_8))) {
                    link.resend();
                }
            });
        });
    }
}
