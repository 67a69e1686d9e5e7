package org.frostwatch.agent.cli;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.frostwatch.agent.adapter.http.ListenAddress;
import org.frostwatch.agent.adapter.http.WebServer;
import org.frostwatch.agent.adapter.http.WebSettings;
import org.frostwatch.agent.adapter.openmeteo.FeedResponse;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.error.FailureException;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.core.figure.Output;
import org.frostwatch.agent.core.host.StopSignals;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.toml.TomlSection;
import org.frostwatch.agent.daemon.forecast.Forecaster;
import org.frostwatch.agent.daemon.web.WallDisplay;
import org.frostwatch.agent.input.sensor.SensorHealth;
import org.frostwatch.agent.input.sensor.SensorView;
import org.frostwatch.agent.input.sensor.source.SensorStatus;
import org.frostwatch.agent.input.synthetic.GeneratedWeather;
import org.frostwatch.agent.monitor.pipeline.Monitor;
import org.frostwatch.agent.monitor.pipeline.WallCondition;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.output.format.StateFigures;

/** The demo's winter on the live page, at a pace that a person can follow. */
final class DemoShow implements AutoCloseable {
    private static final Duration REFRESH = Duration.ofSeconds(1);

    /** These are solved at once, so that the page opens on a past. */
    private static final int HOURS_BEFORE = 13 * 24;

    private static final int HOURS_BETWEEN_FORECASTS = 6;

    private final Site site;
    private final Terminal terminal;
    private final WallDisplay display;
    private final WebServer server;
    private final CountDownLatch stop = new CountDownLatch(1);

    /** With no address it takes the usual one or, if that is taken, any free port. */
    DemoShow(Site site, Store store, Optional<ListenAddress> address, Terminal terminal) {
        this.site = site;
        this.terminal = terminal;
        display = new WallDisplay(
                site, store.file(), () -> Optional.of(store), Optional::empty, System::nanoTime, terminal.logger());
        server = address.map(this::serve).orElseGet(() -> {
            try {
                return serve(ListenAddress.USUAL);
            } catch (FailureException taken) {
                return serve(ListenAddress.USUAL.on(0));
            }
        });
        StopSignals.onStop(stop::countDown);
    }

    WallDisplay display() {
        return display;
    }

    /** Returns after the last hour, or when it is stopped. The weather after that hour serves the forecasts. */
    void play(List<Reading> winter, int lastHour, Monitor monitor, Forecaster forecaster, int hoursPerSecond)
            throws InterruptedException {

        monitor.add(winter.subList(0, HOURS_BEFORE));
        long dueNanos = System.nanoTime();
        for (int hour = HOURS_BEFORE; hour <= lastHour; hour++) {
            Reading reading = winter.get(hour);
            monitor.add(List.of(reading));
            monitor.catchUp();
            if (hour % HOURS_BETWEEN_FORECASTS == 0) {
                forecaster.start(new FeedResponse(reading.time(), winter).since(reading.time()), reading.time());
                forecaster.collect(reading.time());
            }
            show(reading, monitor.condition(), forecaster);
            if (hour == HOURS_BEFORE) {
                terminal.out()
                        .println("Open " + server.address().url() + " in a browser. "
                                + Numbers.count(hoursPerSecond, "hour") + " a second; Ctrl-C ends it.\n");
            }
            dueNanos = Math.max(dueNanos + TimeUnit.SECONDS.toNanos(1) / hoursPerSecond, System.nanoTime());
            if (stop.await(dueNanos - System.nanoTime(), TimeUnit.NANOSECONDS)) {
                return;
            }
        }
    }

    /** Leaves the last day on the page until it is stopped. As with any agent, the page will call it old. */
    void linger() throws InterruptedException {
        if (stop.getCount() > 0) {
            terminal.out()
                    .println("\nThe winter is over. " + server.address().url() + " shows its last day until Ctrl-C.");
            stop.await();
        }
    }

    @Override
    public void close() {
        try (display) {
            server.close();
        }
    }

    private WebServer serve(ListenAddress address) {
        return new WebServer(
                WebSettings.read(TomlSection.absent()).at(address), display.paths(REFRESH), terminal.logger());
    }

    private void show(Reading reading, WallCondition wall, Forecaster forecaster) {
        var health = new SensorHealth(site.sensors().names().get(0), true, OptionalDouble.of(0), SensorStatus.NONE);
        List<SensorView.LastValue> values = GeneratedWeather.CHANNELS.stream()
                .map(channel -> new SensorView.LastValue(channel, reading.value(channel), 0))
                .toList();
        FigureValues state = StateFigures.of(site, wall, reading)
                .putAll(forecaster.describe(reading.time()))
                .putAll(SensorHealth.describe(List.of(health)));
        state.remove(Figure.WEATHER_CREDIT);
        display.show(
                state.json(Output.STATE),
                Optional.of(wall),
                List.of(new SensorView(health, values)),
                forecaster.course());
    }
}
