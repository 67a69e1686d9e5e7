package org.frostwatch.agent.daemon.forecast;

import static java.lang.System.Logger.Level.INFO;

import java.lang.System.Logger;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import org.frostwatch.agent.adapter.openmeteo.FeedPoller;
import org.frostwatch.agent.adapter.openmeteo.FeedResponse;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.error.Causes;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.monitor.pipeline.Monitor;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.output.report.history.Slice;
import org.jspecify.annotations.Nullable;

/** The daemon's use of the weather feed. No call waits for the network or for a look-ahead. */
public final class FeedCoordinator {
    /** After a start, the hours of an outage are overdue although the service is well. */
    private static final Duration FIRST_TRIES = Duration.ofMinutes(15);

    private final Site site;
    private final Store store;
    private final Executor background;
    private final FeedPoller fetcher;
    private Monitor monitor;
    private FeedGapFiller gapFiller;
    private Forecaster forecaster;
    private final Logger log;
    private @Nullable FeedResponse response;
    /** The hour in which the response was last used; each new one brings values to store and a look-ahead. */
    private Instant filledIn = Instant.MIN;

    private @Nullable Instant started;
    private boolean overdue;
    private boolean outdated;
    private List<Event> events = List.of();

    public FeedCoordinator(
            Site site, Store store, Monitor monitor, FeedPoller.FeedSource service, Executor background, Logger log) {
        this.site = site;
        this.store = store;
        this.monitor = monitor;
        this.background = background;
        this.log = log;
        fetcher = new FeedPoller(service, background, log);
        gapFiller = new FeedGapFiller(site, site.weather().orElseThrow().warmUp(), store, monitor);
        forecaster = new Forecaster(site, store, monitor, background);
    }

    /** Goes on with the monitor that took over the same store after a failure, and asks the service no sooner. */
    public void follow(Monitor successor) {
        if (!successor.equals(monitor)) {
            gapFiller = new FeedGapFiller(site, site.weather().orElseThrow().warmUp(), store, successor);
            forecaster = new Forecaster(site, store, successor, background);
            monitor = successor;
            outdated = true;
        }
    }

    /** Stores the feed's values that have become due. Call it before solving. */
    public void supply(Instant now) {
        fetcher.poll(now, () -> Collections.min(List.of(gapFiller.doneUntil(now), now.minus(ForecastBias.WINDOW))))
                .ifPresent(fresh -> {
                    response = fresh;
                    filledIn = Instant.MIN;
                });
        Instant hour = now.truncatedTo(ChronoUnit.HOURS);
        if (response != null && !hour.equals(filledIn) && gapFiller.fill(response, now)) {
            response = response.since(now.minus(ForecastBias.WINDOW));
            filledIn = hour;
            outdated = true;
        }
        started = started == null ? now : started;
        overdue = now.isAfter(started.plus(FIRST_TRIES))
                && (fetcher.trouble().isPresent() || !fetcher.isBusy())
                && gapFiller.isOverdue(now);
    }

    /** Why the feed has given nothing for hours, if it has not. */
    public Optional<String> trouble() {
        return overdue ? Optional.of(fetcher.trouble().orElse("it gives no recent hours")) : Optional.empty();
    }

    /** Starts or takes up a look-ahead. Call it once all stored readings are solved. */
    public void look(Instant now) {
        List<Event> stored = store.events();
        outdated |= !stored.equals(events);
        events = stored;
        collect(now);
        if (outdated && response != null && forecaster.start(response, now)) {
            outdated = false;
            collect(now);
        }
    }

    /** Whether a request or a look-ahead is under way, so that it is worth calling again before the next sample. */
    public boolean isBusy() {
        return fetcher.isBusy() || forecaster.isBusy();
    }

    public FigureValues describe(Instant now) {
        return forecaster.describe(now);
    }

    public List<Slice> course() {
        return forecaster.course();
    }

    private void collect(Instant now) {
        try {
            forecaster.collect(now);
        } catch (CompletionException e) {
            log.log(INFO, "the look-ahead failed, and is tried again within the hour: " + Causes.describe(e));
        }
    }
}
