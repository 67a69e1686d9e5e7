package org.frostwatch.agent.daemon;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.frostwatch.agent.adapter.openmeteo.OpenMeteo;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.error.FailureException;
import org.frostwatch.agent.core.host.Host;
import org.frostwatch.agent.daemon.forecast.Lookout;
import org.frostwatch.agent.daemon.forecast.OutlookJson;
import org.frostwatch.agent.monitor.pipeline.Monitor;
import org.frostwatch.agent.monitor.site.Site;
import org.jspecify.annotations.Nullable;

/** The daemon's lookout, which outlives its monitors. Whatever goes wrong in it, the wall is still watched. */
final class Forecasting {
    private static final long REST_NANOS = TimeUnit.HOURS.toNanos(1);

    private final Site site;
    private final Host host;
    private final Consumer<String> log;
    private final Optional<OpenMeteo> service;
    private @Nullable Lookout lookout;
    private long restUntilNanos;

    Forecasting(Site site, Host host, Consumer<String> log) {
        this.site = site;
        this.host = host;
        this.log = log;
        service = site.weatherService();
        restUntilNanos = host.nanos();
    }

    /** Has the lookout do something, if the site has a weather service. A failure of the database is thrown. */
    void use(Store store, Monitor monitor, Consumer<Lookout> work) {
        if (service.isEmpty() || host.nanos() - restUntilNanos < 0) {
            return;
        }
        try {
            if (lookout == null) {
                lookout = new Lookout(site, store, monitor, service.get()::fetch, host, log);
            }
            lookout.follow(monitor);
            work.accept(lookout);
        } catch (FailureException e) {
            throw e;
        } catch (RuntimeException e) {
            lookout = null;
            restUntilNanos = host.nanos() + REST_NANOS;
            log.accept("warning: the weather feed could not be used (" + e + "). It is tried again in an hour.");
        }
    }

    /** After the record was replaced or moved in time, other hours are needed than those that were fetched. */
    void startAfresh() {
        lookout = null;
    }

    boolean isBusy() {
        return lookout != null && lookout.isBusy();
    }

    void describe(JsonObject state, Instant now) {
        if (lookout != null) {
            lookout.addTo(state, now);
        } else if (service.isPresent()) {
            OutlookJson.addTo(state, Optional.empty(), now);
        }
    }
}
