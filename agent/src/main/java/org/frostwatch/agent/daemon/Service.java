package org.frostwatch.agent.daemon;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.frostwatch.agent.error.BadInputException;
import org.frostwatch.agent.mqtt.Broker;
import org.frostwatch.agent.mqtt.Link;
import org.frostwatch.agent.output.SummaryText;
import org.frostwatch.agent.pipeline.Monitor;
import org.frostwatch.agent.pipeline.Observer;
import org.frostwatch.agent.reading.Channel;
import org.frostwatch.agent.sensor.Sampler;
import org.frostwatch.agent.sensor.Subscriptions;
import org.frostwatch.agent.site.Site;
import org.frostwatch.agent.store.Outbox;
import org.frostwatch.agent.store.Store;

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

    public static void run(Site site, Store store, CountDownLatch stop, Consumer<String> log)
            throws InterruptedException {
        var monitor = new Monitor(
                site,
                store,
                Outbox.Lane.LIVE,
                Observer.NONE,
                alert -> log.accept(SummaryText.line(alert, site.zone())));
        Optional<Link> link =
                site.broker().map(broker -> new Link(broker, site.id(), store.outbox(Outbox.Lane.LIVE), log));
        Subscriptions subscriptions = (filter, handler) -> link.orElseThrow().subscribe(filter, handler);
        try (Sampler sampler = Sampler.open(
                site.sensors(), subscriptions, site.interval(), System::nanoTime, Daemon.faultySensors(store))) {
            var daemon = new Daemon(
                    site, monitor, sampler, (topic, payload) -> link.ifPresent(own -> own.retain(topic, payload)));
            link.ifPresent(Link::start);
            log.accept("watching " + site.id() + " every " + site.interval().toSeconds() + " s, into " + store.file());
            loop(daemon, site.interval().toNanos(), stop);
            monitor.checkpoint();
        } finally {
            link.ifPresent(Link::close);
        }
    }

    /** Paced by the monotonic clock. A turn that was missed is skipped, never made up in a burst. */
    private static void loop(Daemon daemon, long intervalNanos, CountDownLatch stop) throws InterruptedException {
        long due = System.nanoTime();
        do {
            daemon.tick(Instant.now().truncatedTo(ChronoUnit.SECONDS));
            due += intervalNanos * (1 + (System.nanoTime() - due) / intervalNanos);
            boolean caughtUp = false;
            while (!caughtUp && stop.getCount() > 0 && System.nanoTime() - due < 0) {
                caughtUp = daemon.workOff();
            }
        } while (!stop.await(due - System.nanoTime(), TimeUnit.NANOSECONDS));
    }
}
