package org.frostwatch.agent.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.frostwatch.agent.adapter.http.ListenAddress;
import org.frostwatch.agent.adapter.openmeteo.FeedResponse;
import org.frostwatch.agent.adapter.store.Outbox;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.toml.TomlDocument;
import org.frostwatch.agent.daemon.forecast.Forecaster;
import org.frostwatch.agent.daemon.web.WallDisplay;
import org.frostwatch.agent.input.synthetic.GeneratedWeather;
import org.frostwatch.agent.monitor.pipeline.Monitor;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.monitor.site.SiteFile;
import org.frostwatch.agent.output.format.SummaryText;
import org.frostwatch.agent.output.report.Provenance;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "demo", description = "Runs a generated winter through the agent, with no set-up.")
final class DemoCommand extends BaseCommand {
    private static final Instant START = Instant.parse("2025-11-25T06:00:00Z");
    private static final Duration STEP = Duration.ofHours(1);
    private static final int HOURS_PER_DAY = 24;
    private static final int SAMPLES = 100 * HOURS_PER_DAY;
    private static final int FORECAST_HOURS = 3 * HOURS_PER_DAY;
    private static final int FASTEST = 1000;

    @Option(names = "--db", paramLabel = "FILE", description = "The database to leave; by default ${DEFAULT-VALUE}.")
    private Path db = Path.of("frostwatch-demo.db");

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "The report to leave; by default beside the database.")
    private @Nullable Path report;

    @Option(names = "--serve", description = "Play the winter on the live page, for a browser on this computer.")
    private boolean serve;

    @Option(
            names = "--listen",
            paramLabel = "HOST:PORT",
            description = "Where to serve, on loopback; by default 127.0.0.1:8080, or a free port.")
    private @Nullable String listen;

    @Option(
            names = "--speed",
            paramLabel = "HOURS",
            description = "The hours that --serve plays in a second; by default ${DEFAULT-VALUE}.")
    private int hoursPerSecond = 4;

    @Override
    void run(Terminal terminal) throws IOException, InterruptedException {
        Optional<ListenAddress> address = address();
        Site site = SiteFile.parse(TomlDocument.of("demo.toml", SiteFile.template("demo.toml")))
                .withEnsemble();
        discardEarlierDemo(site);
        var weather = new GeneratedWeather(1);
        List<Reading> winter = IntStream.rangeClosed(0, SAMPLES + (serve ? FORECAST_HOURS : 0))
                .mapToObj(i -> weather.at(START.plus(STEP.multipliedBy(i)), STEP))
                .toList();
        Path html = report != null ? report : Path.of(db.toString().replaceFirst("\\.db$", "") + ".html");
        try (var page = new ReportFile(html, site, List.of(db));
                Store store = Store.forAgent(db);
                DemoShow show = serve ? new DemoShow(site, store, address, terminal) : null) {
            terminal.out()
                    .println("A winter of generated weather, not measured, on an assumed wall of weak lime mortar.");
            terminal.out().println("Its forecasts are the generated weather to come, so they are never wrong.\n");
            Optional<WallDisplay> display = Optional.ofNullable(show).map(DemoShow::display);
            Observer observer = Observer.all(List.of(
                    page.observer(store, Set.copyOf(GeneratedWeather.CHANNELS), true),
                    display.map(WallDisplay::observer).orElse(Observer.NONE)));
            var monitor = new Monitor(site, store, Outbox.Lane.LIVE, observer, alert -> {
                terminal.out().println(SummaryText.line(alert, site.zone()));
                display.ifPresent(own -> own.tell(alert));
            });
            var forecaster = new Forecaster(site, store, monitor, Runnable::run);
            if (show == null) {
                live(winter, monitor, forecaster);
            } else {
                show.play(winter, SAMPLES, monitor, forecaster, hoursPerSecond);
            }
            RecordSummary summary = monitor.finish();
            page.finish(
                    summary,
                    new Provenance(words(), List.of(), Optional.of(db), List.of(), List.of()),
                    Optional.empty());
            terminal.out().println();
            terminal.show(summary, summary.end(), List.of(), false);
            if (show != null) {
                show.linger();
            }
        }
        terminal.out()
                .println("\nOpen " + html + " in a browser for the report.\nThe database is " + db
                        + ". Try `frostwatch status --db " + db + "`, "
                        + (serve ? "" : "`frostwatch demo --serve` for the live page, ")
                        + "or `frostwatch init` for your own wall.");
    }

    private Optional<ListenAddress> address() {
        if (hoursPerSecond < 1 || hoursPerSecond > FASTEST) {
            throw new BadInputException("--speed must be from 1 to " + FASTEST + " hours a second.");
        }
        Optional<ListenAddress> address = Optional.ofNullable(listen).map(ListenAddress::parse);
        if (address.isPresent() && !(serve && address.get().isLoopback())) {
            throw new BadInputException(
                    "--listen needs --serve, and the demo serves this computer alone, as on 127.0.0.1:8080.");
        }
        return address;
    }

    /** A day at a time, each ending with a look at the days to come. */
    private static void live(List<Reading> winter, Monitor monitor, Forecaster forecaster) {
        for (int hour = 0; hour < winter.size(); hour += HOURS_PER_DAY) {
            List<Reading> day = winter.subList(hour, Math.min(winter.size(), hour + HOURS_PER_DAY));
            Instant now = day.get(day.size() - 1).time();
            monitor.add(day);
            monitor.catchUp();
            forecaster.start(new FeedResponse(now, winter).since(now), now);
            forecaster.collect(now);
        }
    }

    /** Only a database of the demo's own site, with nothing but generated weather in it, is ever replaced. */
    private void discardEarlierDemo(Site site) throws IOException {
        boolean foreign = Files.isRegularFile(db)
                && Store.peek(db, store -> !isDemo(store, site)).orElse(false);
        if (foreign) {
            throw new BadInputException(
                    db + " holds more than a demo, and is left as it is. Name another file with --db.");
        }
        Store.delete(db);
    }

    private static boolean isDemo(Store store, Site site) {
        for (Reading reading : store.readings()) {
            if (Channel.ALL.stream()
                    .anyMatch(each -> reading.holds(each) && reading.mark(each).origin() != Origin.GENERATED)) {
                return false;
            }
        }
        return store.settings().siteId().orElse(site.id()).equals(site.id());
    }
}
