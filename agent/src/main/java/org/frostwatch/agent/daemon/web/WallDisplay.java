package org.frostwatch.agent.daemon.web;

import static java.lang.System.Logger.Level.WARNING;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.io.OutputStreamWriter;
import java.lang.System.Logger;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.frostwatch.agent.adapter.http.Reply;
import org.frostwatch.agent.adapter.store.Snapshot;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.adapter.store.StoreException;
import org.frostwatch.agent.core.error.FailureException;
import org.frostwatch.agent.input.logfile.LogWriter;
import org.frostwatch.agent.input.sensor.SensorView;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.monitor.pipeline.Monitor;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.agent.monitor.pipeline.WallCondition;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.output.live.Metrics;
import org.frostwatch.agent.output.live.Standpoint;
import org.frostwatch.agent.output.live.WallPage;
import org.frostwatch.agent.output.live.WallView;
import org.frostwatch.agent.output.report.history.Slice;
import org.frostwatch.agent.output.report.history.Trail;
import org.jspecify.annotations.Nullable;

/**
 * Stands between the thread that solves and those that serve. The first leaves a view at each sample and never waits
 * for a client, and pages are made from that view when somebody asks.
 */
public final class WallDisplay implements AutoCloseable {
    private record Shown(WallView view, long nanos) {}

    private final Site site;
    private final Supplier<Optional<Store>> store;
    private final Supplier<Optional<String>> delivery;
    private final LongSupplier nanos;
    private final Logger log;
    private final Trail trail = new Trail();
    private final ToldAlerts alerts = new ToldAlerts();
    private final ReportProcess report;
    private final Semaphore exporting = new Semaphore(1);
    private boolean retraced;

    private volatile @Nullable Shown shown;
    private boolean faultTold;

    /**
     * Nothing listens yet.
     *
     * @param store the database while it is open
     * @param delivery why alerts do not leave this computer, if they do not
     */
    public WallDisplay(
            Site site,
            Path database,
            Supplier<Optional<Store>> store,
            Supplier<Optional<String>> delivery,
            LongSupplier nanos,
            Logger log) {
        this.site = site;
        this.store = store;
        this.delivery = delivery;
        this.nanos = nanos;
        this.log = log;
        report = new ReportProcess(database, log);
    }

    /** For each monitor to be made with. */
    public Observer observer() {
        return trail;
    }

    /**
     * Call it when the monitor has caught up and nothing else is being solved, lest their needs for memory add up. The
     * first time, the weeks before its checkpoint are solved again in the background.
     */
    public void fillPast(Monitor monitor, Instant now, Executor background) {

        if (!retraced) {
            retraced = true;
            var past = new Trail();
            Runnable retracing =
                    monitor.retracing(now.minus(Trail.LENGTH), trail.start().orElse(now), past);
            background.execute(() -> {
                try {
                    retracing.run();
                    trail.precede(past);
                } catch (FailureException e) {
                    log.log(WARNING, "the page lacks the weeks before this start: " + e.getMessage());
                }
            });
        }
    }

    public void tell(Alert alert) {
        alerts.add(alert);
    }

    /** Takes a state that is being published. If that fails, the page grows old and says so. */
    public void show(
            JsonObject payload, Optional<WallCondition> solved, List<SensorView> sensors, List<Slice> forecast) {
        try {
            WallView view = WallView.of(site, payload, solved, sensors, forecast);
            Shown before = shown;
            shown = new Shown(
                    view, before != null && before.view.time().equals(view.time()) ? before.nanos : nanos.getAsLong());
        } catch (RuntimeException e) {
            if (!faultTold) {
                log.log(WARNING, "the page cannot show the wall (" + e + "). Please report this.");
            }
            faultTold = true;
        }
    }

    /** {@code refresh} is how often an open page asks for news. */
    public Map<String, Supplier<Reply>> paths(Duration refresh) {
        Map<String, Supplier<Reply>> paths = LivePages.paths(
                nanos, out -> page().write(refresh, out), () -> new Metrics().add(site.id(), standpoint(shown)));
        paths.put("/state.json", this::state);
        paths.put("/" + WallPage.REPORT, () -> report.reply(site.id() + "-" + WallPage.REPORT));
        paths.put("/" + WallPage.EXPORT, this::export);
        return paths;
    }

    @Override
    public void close() {
        report.close();
    }

    private WallPage page() {
        Shown now = shown;
        return new WallPage(
                site,
                Optional.ofNullable(now).map(Shown::view),
                standpoint(now),
                age(now),
                trail,
                alerts.latest(store.get()),
                delivery.get());
    }

    /** The age is by the monotonic clock, so it holds whatever the date of this computer or of the reader's. */
    private Standpoint standpoint(@Nullable Shown now) {
        return new Standpoint(
                Optional.ofNullable(now).map(own -> own.view.state()),
                Standpoint.Reach.ONLINE,
                age(now).compareTo(site.stateLifetime()) > 0 ? Standpoint.Freshness.OLD : Standpoint.Freshness.FRESH);
    }

    private Duration age(@Nullable Shown now) {
        return now == null ? Duration.ZERO : Duration.ofNanos(nanos.getAsLong() - now.nanos);
    }

    private Reply state() {
        Shown now = shown;
        return now == null
                ? Reply.later("The agent has yet to take its first sample.")
                : Reply.of(Reply.JSON, Reply.Content.of((now.view.payload() + "\n").getBytes(UTF_8)));
    }

    private Reply export() {
        Optional<Snapshot> record;
        try {
            record = store.get().map(Snapshot::of);
        } catch (StoreException e) {
            record = Optional.empty();
        }
        if (record.isEmpty() || !exporting.tryAcquire()) {
            return Reply.later(
                    record.isEmpty() ? "The database cannot be read at present." : "Another export is under way.");
        }
        Snapshot whole = record.get();
        return Reply.of("text/csv; charset=utf-8", out -> LogWriter.write(whole, new OutputStreamWriter(out, UTF_8)))
                .savedAs(site.id() + "-" + WallPage.EXPORT)
                .then(exporting::release);
    }
}
