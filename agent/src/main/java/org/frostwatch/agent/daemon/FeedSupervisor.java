package org.frostwatch.agent.daemon;

import static java.lang.System.Logger.Level.WARNING;

import java.lang.System.Logger;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.frostwatch.agent.adapter.openmeteo.OpenMeteo;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.error.FailureException;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.core.host.Host;
import org.frostwatch.agent.daemon.forecast.FeedCoordinator;
import org.frostwatch.agent.daemon.forecast.OutlookFigures;
import org.frostwatch.agent.monitor.pipeline.Monitor;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.output.report.history.Slice;
import org.jspecify.annotations.Nullable;

/** The daemon's feed coordinator, which outlives its monitors. Whatever goes wrong in it, the wall is still watched. */
final class FeedSupervisor {
    private static final long REST_NANOS = TimeUnit.HOURS.toNanos(1);

    private final Site site;
    private final Host host;
    private final Logger log;
    private final Optional<OpenMeteo> service;
    private @Nullable FeedCoordinator coordinator;
    private long restUntilNanos;

    FeedSupervisor(Site site, Host host, Logger log) {
        this.site = site;
        this.host = host;
        this.log = log;
        service = site.weatherService();
        restUntilNanos = host.nanos();
    }

    /** Has the coordinator do something, if the site has a weather service. A failure of the database is thrown. */
    void use(Store store, Monitor monitor, Consumer<FeedCoordinator> work) {
        if (service.isEmpty() || host.nanos() - restUntilNanos < 0) {
            return;
        }
        try {
            if (coordinator == null) {
                coordinator = new FeedCoordinator(site, store, monitor, service.get()::fetch, host, log);
            }
            coordinator.follow(monitor);
            work.accept(coordinator);
        } catch (FailureException e) {
            throw e;
        } catch (RuntimeException e) {
            coordinator = null;
            restUntilNanos = host.nanos() + REST_NANOS;
            log.log(WARNING, "the weather feed could not be used (" + e + "). It is tried again in an hour.");
        }
    }

    /** After the record was replaced or moved in time, other hours are needed than those that were fetched. */
    void startAfresh() {
        coordinator = null;
    }

    Optional<String> trouble() {
        Optional<String> cause = coordinator != null
                ? coordinator.trouble()
                : Optional.of("it could not be used").filter(unused -> host.nanos() - restUntilNanos < 0);
        return cause.map(why -> "The weather feed has failed (" + why
                + "). Without it there is no frost forecast, and nothing stands in for a sensor."
                + " Check the network, and `frostwatch check`.");
    }

    boolean isBusy() {
        return coordinator != null && coordinator.isBusy();
    }

    FigureValues describe(Instant now) {
        if (coordinator != null) {
            return coordinator.describe(now);
        }
        return service.isPresent() ? OutlookFigures.current(Optional.empty(), now) : new FigureValues();
    }

    List<Slice> course() {
        return coordinator == null ? List.of() : coordinator.course();
    }
}
