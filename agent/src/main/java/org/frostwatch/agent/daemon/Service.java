package org.frostwatch.agent.daemon;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.frostwatch.agent.backup.Database;
import org.frostwatch.agent.dashboard.Discovery;
import org.frostwatch.agent.error.BadInputException;
import org.frostwatch.agent.host.Notifier;
import org.frostwatch.agent.host.SystemHost;
import org.frostwatch.agent.mqtt.Broker;
import org.frostwatch.agent.mqtt.Link;
import org.frostwatch.agent.mqtt.Topics;
import org.frostwatch.agent.reading.Channel;
import org.frostwatch.agent.sensor.Subscriptions;
import org.frostwatch.agent.site.Site;
import org.frostwatch.agent.store.Outbox;

/** The daemon on the real clock, until it is told to stop. */
public final class Service {
    private Service() {}

    /** Refuses a site that could never give a sample. */
    public static void requireRunnable(Site site) {
        Set<Channel> channels = site.sensors().channels();
        for (Channel needed : List.of(Channel.AIR_TEMPERATURE, Channel.RELATIVE_HUMIDITY)) {
            if (!channels.contains(needed)) {
                throw new BadInputException(site.source().path() + ": no sensor gives " + needed.key()
                        + ". Add a [[sensor]]; type = \"simulated\" needs no hardware.");
            }
        }
        if (site.sensors().needsBroker() && site.broker().isEmpty()) {
            throw new BadInputException(
                    site.source().path() + ": a sensor of type \"mqtt\" needs a broker. Add [mqtt] with its url.");
        }
        site.requireSettingsFor(channels);
        site.broker().ifPresent(Broker::requireUsable);
    }

    public static void run(Site site, Database database, CountDownLatch stop, Consumer<String> log)
            throws InterruptedException {
        var notifier = new Notifier(System.getenv(), log);
        if (!Files.exists(database.file())) {
            database.backups().latestOfEach().stream()
                    .findFirst()
                    .ifPresent(backup -> log.accept(
                            "warning: beginning a new database, although there is a backup. To go on from it,"
                                    + " stop the agent and run `frostwatch restore --config "
                                    + site.source().path() + " " + backup + "`."));
        }
        var post = new Post(site.id(), database);
        Optional<Link> link = site.broker().map(broker -> new Link(broker, site.id(), post, log));
        Subscriptions subscriptions = (filter, handler) -> link.orElseThrow().subscribe(filter, handler);
        try (var daemon = new Daemon(site, database, new SystemHost(notifier::alive), post, subscriptions, log)) {
            link.ifPresent(own -> {
                offerDiscovery(site, own);
                own.start();
            });
            String status =
                    "watching " + site.id() + " every " + site.interval().toSeconds() + " s";
            log.accept(status + ", into " + database.file());
            String topic = Topics.of(site.id(), Outbox.Lane.LIVE).state();
            Runnable turn = () -> {
                JsonObject state = daemon.tick();
                link.ifPresent(own -> own.retain(topic, state.toString()));
            };
            // Turns fall just after a whole second, so that jitter never gives two of them the same one.
            long firstNanos =
                    System.nanoTime() - TimeUnit.MILLISECONDS.toNanos((System.currentTimeMillis() - 50) % 1000);
            turn.run();
            notifier.ready(status);
            loop(daemon, turn, firstNanos, site.interval().toNanos(), notifier, stop);
            notifier.stopping();
        } finally {
            link.ifPresent(Link::close);
        }
    }

    private static void offerDiscovery(Site site, Link link) {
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

    /** Paced by the monotonic clock. A turn that was missed is skipped, never made up in a burst. */
    private static void loop(
            Daemon daemon, Runnable turn, long firstNanos, long intervalNanos, Notifier notifier, CountDownLatch stop)
            throws InterruptedException {
        long due = firstNanos + intervalNanos;
        while (true) {
            // This also feeds the watchdog, so no sleep may be longer than its period.
            long sleepNanos = daemon.workOff() ? Math.min(notifier.periodNanos(), due - System.nanoTime()) : 0;
            if (stop.await(sleepNanos, TimeUnit.NANOSECONDS)) {
                return;
            }
            if (System.nanoTime() - due >= 0) {
                turn.run();
                due += intervalNanos * (1 + (System.nanoTime() - due) / intervalNanos);
            }
        }
    }
}
