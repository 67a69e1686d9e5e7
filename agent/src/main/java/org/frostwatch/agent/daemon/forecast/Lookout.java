package org.frostwatch.agent.daemon.forecast;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.frostwatch.agent.adapter.openmeteo.Bulletin;
import org.frostwatch.agent.adapter.openmeteo.Fetcher;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.error.Causes;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.monitor.pipeline.Monitor;
import org.frostwatch.agent.monitor.site.Site;
import org.jspecify.annotations.Nullable;

/** The daemon's use of the weather feed. No call waits for the network or for a look-ahead. */
public final class Lookout {
    private final Site site;
    private final Store store;
    private final Executor background;
    private final Fetcher fetcher;
    private Monitor monitor;
    private StandIn standIn;
    private Forecaster forecaster;
    private final Consumer<String> log;
    private @Nullable Bulletin bulletin;
    /** The hour in which the bulletin was last used; each new one brings values to store and a look-ahead. */
    private Instant filledIn = Instant.MIN;

    private boolean outdated;
    private List<Event> events = List.of();

    public Lookout(
            Site site,
            Store store,
            Monitor monitor,
            Fetcher.Service service,
            Executor background,
            Consumer<String> log) {
        this.site = site;
        this.store = store;
        this.monitor = monitor;
        this.background = background;
        this.log = log;
        fetcher = new Fetcher(service, background, log);
        standIn = new StandIn(site, site.weather().orElseThrow().warmUp(), store, monitor);
        forecaster = new Forecaster(site, store, monitor, background);
    }

    /** Goes on with the monitor that took over the same store after a failure, and asks the service no sooner. */
    public void follow(Monitor successor) {
        if (!successor.equals(monitor)) {
            standIn = new StandIn(site, site.weather().orElseThrow().warmUp(), store, successor);
            forecaster = new Forecaster(site, store, successor, background);
            monitor = successor;
            outdated = true;
        }
    }

    /** Stores the feed's values that have become due. Call it before solving. */
    public void supply(Instant now) {
        fetcher.poll(now, () -> Collections.min(List.of(standIn.doneUntil(now), now.minus(Bias.WINDOW))))
                .ifPresent(fresh -> {
                    bulletin = fresh;
                    filledIn = Instant.MIN;
                });
        Instant hour = now.truncatedTo(ChronoUnit.HOURS);
        if (bulletin != null && !hour.equals(filledIn) && standIn.fill(bulletin, now)) {
            bulletin = bulletin.since(now.minus(Bias.WINDOW));
            filledIn = hour;
            outdated = true;
        }
    }

    /** Starts or takes up a look-ahead. Call it once all stored readings are solved. */
    public void look(Instant now) {
        List<Event> stored = store.events();
        outdated |= !stored.equals(events);
        events = stored;
        collect(now);
        if (outdated && bulletin != null && forecaster.start(bulletin, now)) {
            outdated = false;
            collect(now);
        }
    }

    /** Whether a request or a look-ahead is under way, so that it is worth calling again before the next sample. */
    public boolean isBusy() {
        return fetcher.isBusy() || forecaster.isBusy();
    }

    public void addTo(JsonObject state, Instant now) {
        forecaster.addTo(state, now);
    }

    private void collect(Instant now) {
        try {
            forecaster.collect(now);
        } catch (CompletionException e) {
            log.accept("the look-ahead failed, and is tried again within the hour: " + Causes.describe(e));
        }
    }
}
