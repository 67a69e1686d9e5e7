package org.frostwatch.agent.daemon;

import static java.lang.System.Logger.Level.INFO;

import java.lang.System.Logger;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.frostwatch.agent.adapter.http.WebSettings;
import org.frostwatch.agent.adapter.mqtt.Broker;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.host.SystemHost;
import org.frostwatch.agent.core.host.SystemdNotifier;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.daemon.backup.LockedDatabase;
import org.frostwatch.agent.monitor.site.Site;

/** The daemon on the real clock, until it is told to stop. */
public final class DaemonLoop {
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private DaemonLoop() {}

    /** Refuses a site that could never give a sample. */
    public static void requireRunnable(Site site) {
        Set<Channel> channels = site.sensors().channels();
        List<String> lacking = Channel.airLackingIn(channels);
        if (!lacking.isEmpty()) {
            throw new BadInputException(site.source().path() + ": no sensor gives " + lacking.get(0)
                    + ". Add a [[sensor]]; type = \"simulated\" needs no hardware.");
        }
        if (site.sensors().needsBroker() && site.broker().isEmpty()) {
            throw new BadInputException(
                    site.source().path() + ": a sensor of type \"mqtt\" needs a broker. Add [mqtt] with its url.");
        }
        site.requireSettingsFor(channels);
        site.broker().ifPresent(Broker::requireUsable);
        site.operation().web().ifPresent(WebSettings::requirePassword);
        site.weatherService();
    }

    public static void run(Site site, LockedDatabase database, CountDownLatch stop, Logger log)
            throws InterruptedException {
        var notifier = new SystemdNotifier(System.getenv(), log);
        Site whole = site.withEnsemble();
        database.markWatched();
        try (var host = new SystemHost(notifier::alive);
                var agent = new ConnectedDaemon(whole, database, host, log)) {
            String status =
                    "watching " + site.id() + " every " + site.interval().toSeconds() + " s";
            log.log(INFO, status + ", into " + database.file());
            // Turns fall just after a whole second, so that jitter never gives two of them the same one.
            long firstNanos =
                    System.nanoTime() - TimeUnit.MILLISECONDS.toNanos((System.currentTimeMillis() - 50) % 1000);
            agent.daemon().tick();
            notifier.ready(status);
            loop(agent.daemon(), firstNanos, site.interval().toNanos(), notifier, stop);
            notifier.stopping();
        }
        log.log(INFO, "stopped");
    }

    /** Paced by the monotonic clock. A turn that was missed is skipped, never made up in a burst. */
    private static void loop(
            Daemon daemon, long firstNanos, long intervalNanos, SystemdNotifier notifier, CountDownLatch stop)
            throws InterruptedException {
        long due = firstNanos + intervalNanos;
        while (true) {
            // This also feeds the watchdog, so no sleep may be longer than its period.
            long longestNanos = switch (daemon.workOff()) {
                case MORE -> 0;
                case WAITING -> Math.min(POLL_NANOS, notifier.periodNanos());
                case NONE -> notifier.periodNanos();
            };
            if (stop.await(Math.min(longestNanos, due - System.nanoTime()), TimeUnit.NANOSECONDS)) {
                return;
            }
            if (System.nanoTime() - due >= 0) {
                daemon.tick();
                due += intervalNanos * (1 + (System.nanoTime() - due) / intervalNanos);
            }
        }
    }
}
