package org.frostwatch.agent.daemon.forecast;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.frostwatch.agent.adapter.openmeteo.FeedResponse;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.monitor.pipeline.Monitor;
import org.frostwatch.agent.monitor.pipeline.WallCondition;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.output.report.history.Slice;
import org.jspecify.annotations.Nullable;

/** Looks ahead from the monitor's wall on another thread, stores what it finds, and warns. It reads no clock. */
public final class Forecaster {
    private final Site site;
    private final Store store;
    private final Monitor monitor;
    private final Executor background;
    private final ForecastAlerter alerter;
    private Optional<FigureValues> latest;
    private List<Slice> course = List.of();
    private @Nullable CompletableFuture<Outlook> pending;

    public Forecaster(Site site, Store store, Monitor monitor, Executor background) {
        this.site = site;
        this.store = store;
        this.monitor = monitor;
        this.background = background;
        alerter = new ForecastAlerter(site, store.alerts().notDerived());
        latest = store.outlook().get();
    }

    /** Starts a look-ahead, unless one is running or there is nothing to start from, and tells whether it did. */
    public boolean start(FeedResponse response, Instant now) {
        if (pending != null || !FeedResponse.isFresh(response.fetched(), now)) {
            return false;
        }
        WallCondition present = monitor.condition();
        ForecastBias bias = ForecastBias.of(response, store.readingTable(), present.trust(), now);
        pending = LookAhead.of(present, response, bias, site.thresholds(), now)
                .map(ahead -> CompletableFuture.supplyAsync(ahead::solve, background))
                .orElse(null);
        return pending != null;
    }

    /**
     * Takes up a look-ahead that has ended.
     *
     * @throws CompletionException if it failed, which has touched nothing
     */
    public void collect(Instant now) {
        CompletableFuture<Outlook> ended = pending;
        if (ended == null || !ended.isDone()) {
            return;
        }
        pending = null;
        Outlook outlook = ended.join();
        String summary = new ForecastAdvice(site.thresholds(), site.zone()).summary(outlook, now);
        FigureValues figures = OutlookFigures.of(outlook).put(Figure.FORECAST_SUMMARY, summary);
        latest = Optional.of(figures);
        course = outlook.course();
        alerter.judge(outlook, monitor.condition(), now).ifPresent(alert -> {
            monitor.announce(alert);
            alerter.told(alert);
        });
        store.outlook().put(figures);
    }

    public boolean isBusy() {
        return pending != null;
    }

    public FigureValues describe(Instant now) {
        return OutlookFigures.current(latest, now);
    }

    /** The hours of the last look-ahead since the start, however old it is. */
    public List<Slice> course() {
        return course;
    }
}
