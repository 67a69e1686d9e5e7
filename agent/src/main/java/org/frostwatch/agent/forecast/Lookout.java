package org.frostwatch.agent.forecast;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.frostwatch.agent.error.Causes;
import org.frostwatch.agent.feed.Bulletin;
import org.frostwatch.agent.feed.Fetcher;
import org.frostwatch.agent.pipeline.Monitor;
import org.frostwatch.agent.reading.Event;
import org.frostwatch.agent.site.Site;
import org.frostwatch.agent.store.Store;
import org.jspecify.annotations.Nullable;

/** The daemon's use of the weather feed. No call waits for the network or for a look-ahead. */
public final class Lookout {
    private final Store store;
    private final Fetcher fetcher;
    private final StandIn standIn;
    private final Forecaster forecaster;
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
        this.store = store;
        this.log = log;
        fetcher = new Fetcher(service, background, log);
        standIn = new StandIn(site, site.weather().orElseThrow().warmUp(), store, monitor);
        forecaster = new Forecaster(site, store, monitor, background);
    }

    /** The lookout of a site that has {@code [weather]}. Its threads end when they are idle. */
    public static Optional<Lookout> of(Site site, Store store, Monitor monitor, Consumer<String> log) {
        return site.weatherService()
                .map(service -> new Lookout(site, store, monitor, service::fetch, Lookout::inBackground, log));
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

    private static void inBackground(Runnable task) {
        var thread = new Thread(task, "weather");
        thread.setDaemon(true);
        thread.start();
    }
}
