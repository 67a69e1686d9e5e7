package org.frostwatch.agent.daemon.forecast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.frostwatch.agent.adapter.openmeteo.WeatherServer;
import org.frostwatch.agent.adapter.store.Outbox;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.cli.Shell;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.Output;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.reading.Mark;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.text.LogLines;
import org.frostwatch.agent.input.synthetic.GeneratedWeather;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.model.assess.RecordTotals;
import org.frostwatch.agent.model.load.RainSource;
import org.frostwatch.agent.monitor.pipeline.Monitor;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.monitor.pipeline.WallCondition;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.monitor.site.SiteFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A site with an air sensor alone, a weather service on loopback, and a clock that the test turns. */
class FeedCoordinatorTest {
    private static final Duration INTERVAL = Duration.ofMinutes(20);
    private static final Duration HOUR = Duration.ofHours(1);
    private static final GeneratedWeather GENERATED = new GeneratedWeather(1);

    private final List<Alert> told = new ArrayList<>();
    private final List<String> log = new ArrayList<>();
    private volatile Instant now = Instant.parse("2026-01-01T00:10:00Z");
    private volatile double serviceErrorK;
    private List<Channel> sensors = List.of(Channel.AIR_TEMPERATURE, Channel.RELATIVE_HUMIDITY);
    private Executor background = Runnable::run;
    private Shell shell;
    private WeatherServer server;
    private Site site;
    private Store store;
    private Monitor monitor;
    private FeedCoordinator coordinator;

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        server = new WeatherServer(() -> now, time -> {
            Reading hour = GENERATED.at(time, HOUR);
            return hour.movedTo(time)
                    .put(Channel.AIR_TEMPERATURE, hour.value(Channel.AIR_TEMPERATURE) + serviceErrorK)
                    .build();
        });
        site = SiteFile.read(shell.write(
                        "site.toml",
                        Files.readString(Shell.example("tower.toml"))
                                        .replace(
                                                "type = \"simulated\"",
                                                "type = \"mqtt\"\ntopic = \"t\"\n"
                                                        + "channels = { air_temperature_c = \"t\", "
                                                        + "relative_humidity_pct = \"h\" }")
                                + "[ensemble]\nmembers = 4\n[weather]\nwarm_up_days = 21\nurl = \"" + server.url()
                                + "\"\n"))
                .withEnsemble();
        store = Store.forAgent(shell.file("wall.db"));
        restart();
    }

    @AfterEach
    void tearDown() {
        store.close();
        server.close();
    }

    @Test
    void theFirstStartSettlesTheWallOnPastWeeksAndCountsNothingForThem() {
        // These weeks hold the frost of 7 January, which cracks this wall.
        now = Instant.parse("2026-01-12T00:10:00Z");
        liveUntil("2026-01-12T03:00:00Z");
        WallCondition wall = monitor.condition();
        assertEquals(List.of(), told);
        assertEquals(0, wall.figures().damageMax());
        assertEquals(0, wall.figures().freezeThawCycles());
        assertTrue(wall.figures().waterKgM2() > 20, "it starts at 11.5 kg/m²");
        assertEquals(RainSource.FEED, wall.latest().orElseThrow().rainSource());
        assertEquals(
                List.of("21", "2", "2"),
                server.requests.stream().map(query -> query.get("past_days")).toList());
    }

    @Test
    void itWarnsOnceWellBeforeTheDamageAndWithdrawsAfterIt() {
        liveUntil("2026-01-05T12:00:00Z");
        restart();
        liveUntil("2026-01-19T00:00:00Z");
        List<Alert> warnings = of(Alert.Kind.FROST_FORECAST);
        Alert damage = of(Alert.Kind.FROST_DAMAGE).get(0);
        assertEquals(1, warnings.size());
        JsonObject warning = warnings.get(0).json("tower");
        // The threat begins when the critically wet wall freezes, two days before it cracks.
        assertEquals(
                Duration.between(
                                warnings.get(0).time(),
                                of(Alert.Kind.CRITICAL_FREEZE).get(0).time())
                        .toHours(),
                warning.get("lead_time_h").getAsLong(),
                6);
        assertTrue(warning.get("lead_time_h").getAsLong() >= 48);
        assertEquals(1, of(Alert.Kind.FROST_FORECAST_WITHDRAWN).size());
        assertTrue(of(Alert.Kind.FROST_FORECAST_WITHDRAWN).get(0).time().isAfter(damage.time()));
        Alert withdrawal = of(Alert.Kind.FROST_FORECAST_WITHDRAWN).get(0);
        assertEquals(Optional.of("passed"), withdrawal.details().text(Figure.OUTCOME));
        assertTrue(withdrawal.message().contains("The worst damage has gone from 0.00 to 0.0"), withdrawal.message());
    }

    @Test
    void aFrostThatSetsNoRecordIsStillOneWarningAndIsNotCalledOffBeforeItHasPassed() {
        liveUntil("2026-02-10T00:00:00Z");
        List<Alert> later = told.stream()
                .filter(alert -> alert.time().isAfter(Instant.parse("2026-01-22T00:00:00Z"))
                        && alert.kind().key().startsWith("frost-"))
                .toList();
        assertEquals(Alert.Kind.FROST_FORECAST, later.get(0).kind());
        assertEquals(
                1,
                later.stream()
                        .filter(alert -> alert.kind() == Alert.Kind.FROST_FORECAST)
                        .count());
        Alert end = later.get(later.size() - 1);
        assertEquals(Optional.of("passed"), end.details().text(Figure.OUTCOME));
        assertTrue(end.message().matches("The frost has passed. The ice load peaked at 1\\d\\d %.*"), end.message());
    }

    @Test
    void whatWasStoredReproducesTheResultOfflineSoNoLookAheadTouchedTheWall() {
        liveUntil("2026-01-08T12:00:00Z");
        double live = monitor.condition().figures().damageMax();
        assertTrue(live > 0.02);
        int asked = server.requests.size();
        shell.run("export", "--db", store.file(), "--out", shell.file("export.csv"))
                .succeeded();
        Shell.Result replayed =
                shell.run("replay", "--config", shell.file("site.toml"), shell.file("export.csv"), "--json");
        assertEquals(live, replayed.number("damage_max"));
        assertTrue(replayed.err().contains("came from the weather service")
                && replayed.err().contains("Open-Meteo"));
        store.close();
        assertEquals(
                live, shell.run("recompute", "--db", store.file(), "--json").number("damage_max"));
        assertEquals(asked, server.requests.size());
    }

    @Test
    void theSitesOwnSensorsWinAndTheFeedFillsTheirOutages() {
        sensors = List.of(Channel.AIR_TEMPERATURE, Channel.RELATIVE_HUMIDITY, Channel.RAIN);
        liveUntil("2026-01-01T12:00:00Z");
        now = Instant.parse("2026-01-02T00:10:00Z");
        restart();
        liveUntil("2026-01-02T06:00:00Z");
        for (Channel channel : sensors) {
            assertEquals(IntStream.rangeClosed(13, 23).boxed().toList(), feedHours(channel), channel.key());
        }
        assertEquals(29, feedHours(Channel.WIND_SPEED).size());
        assertEquals(0, monitor.condition().totals().get(RecordTotals.Count.GAPS));
    }

    @Test
    void aGaugesLogThatComesLaterTakesTheFeedsPlace() {
        liveUntil("2026-01-01T12:00:00Z");
        monitor.add(IntStream.range(0, 12)
                .mapToObj(i -> Reading.at(Instant.parse("2026-01-01T04:05:00Z").plusSeconds(600L * i))
                        .put(Channel.RAIN, 0.1)
                        .build())
                .toList());
        assertEquals(List.of(1, 2, 3, 7, 8, 9, 10, 11), feedHours(Channel.RAIN));
        assertEquals(
                monitor.finish().condition().figures(),
                RecordSummary.of(site, store, Observer.NONE).condition().figures());
    }

    @Test
    void theForecastIsCorrectedByItsDifferenceFromTheSensors() {
        serviceErrorK = 4;
        liveUntil("2026-01-04T12:00:00Z");
        assertEquals(-4, state().get("forecast_temperature_bias_k").getAsDouble(), 0.4);
        double coldestC = IntStream.range(0, 72)
                .mapToDouble(
                        i -> GENERATED.at(now.plus(HOUR.multipliedBy(i)), HOUR).value(Channel.AIR_TEMPERATURE))
                .min()
                .orElseThrow();
        assertEquals(coldestC, state().get("forecast_lowest_air_c").getAsDouble(), 1);
    }

    @Test
    void itSaysWhenACoverWouldHelpAndWithdrawsOnceItIsOn() {
        // Rain all through the first day, and a deep frost from the second.
        Instant rainEnds = now.plus(Duration.ofHours(30));
        Instant start = now;
        Function<Instant, Reading> storm = time -> {
            Mark feed = Mark.of(Origin.FEED);
            return Reading.at(time)
                    .put(Channel.AIR_TEMPERATURE, time.isAfter(rainEnds) ? -18 : 5, feed)
                    .put(Channel.RELATIVE_HUMIDITY, 85, feed)
                    .put(Channel.RAIN, time.isAfter(start.plus(HOUR)) && time.isBefore(rainEnds) ? 4 : 0, feed)
                    .put(Channel.WIND_SPEED, 10, feed)
                    .build();
        };
        coordinator = new FeedCoordinator(
                site,
                store,
                monitor,
                days -> IntStream.range(-48, 96)
                        .mapToObj(i ->
                                storm.apply(start.truncatedTo(ChronoUnit.HOURS).plusSeconds(3600L * i)))
                        .toList(),
                background,
                new LogLines(log));
        turn();
        assertTrue(told.get(0).message().endsWith("Covering it today avoids this."), told.toString());
        assertTrue(state().get("forecast_damage_added").getAsDouble() > 0.05);
        assertEquals(0, state().get("forecast_covered_damage_added").getAsDouble());
        store.eventTable().add(new Event(now, Event.Kind.COVER, ""));
        turn();
        assertEquals(
                List.of(Alert.Kind.FROST_FORECAST, Alert.Kind.FROST_FORECAST_WITHDRAWN),
                told.stream().map(Alert::kind).toList());
        assertEquals(Optional.of("cancelled"), told.get(1).details().text(Figure.OUTCOME));
    }

    @Test
    void aStaleForecastExpiresAndItsWarningStands() {
        liveUntil("2026-01-05T00:00:00Z");
        assertEquals(1, of(Alert.Kind.FROST_FORECAST).size());
        server.reply(503, "down");
        liveUntil("2026-01-05T10:00:00Z");
        assertTrue(state().get("forecast_utilisation").getAsDouble() > 1);
        liveUntil("2026-01-05T13:00:00Z");
        assertTrue(state().get("forecast_utilisation").isJsonNull());
        assertEquals(RainSource.NONE, monitor.condition().latest().orElseThrow().rainSource());
        assertEquals(List.of(), of(Alert.Kind.FROST_FORECAST_WITHDRAWN));
        server.behave();
        liveUntil("2026-01-05T16:00:00Z");
        assertEquals(0, monitor.condition().totals().get(RecordTotals.Count.NO_RAIN_INPUT_MS));
        assertEquals(2, log.size(), log.toString());
    }

    @Test
    void aServiceThatHangsHoldsUpNoSample() {
        List<Runnable> neverRun = new ArrayList<>();
        background = neverRun::add;
        restart();
        liveUntil("2026-01-01T05:00:00Z");
        assertEquals(15, monitor.condition().totals().get(RecordTotals.Count.SAMPLES));
        assertEquals(1, neverRun.size());
    }

    private void restart() {
        monitor = new Monitor(site, store, Outbox.Lane.LIVE, Observer.NONE, told::add);
        coordinator = new FeedCoordinator(
                site, store, monitor, site.weatherService().orElseThrow()::fetch, background, new LogLines(log));
    }

    private void liveUntil(String time) {
        while (now.isBefore(Instant.parse(time))) {
            turn();
        }
    }

    private void turn() {
        Reading.Builder sample = Reading.at(now);
        sensors.forEach(
                channel -> sample.put(channel, GENERATED.at(now, INTERVAL).value(channel)));
        monitor.add(List.of(sample.build()));
        coordinator.supply(now);
        monitor.catchUp();
        coordinator.look(now);
        monitor.checkpoint();
        now = now.plus(INTERVAL);
    }

    private JsonObject state() {
        var state = new JsonObject();
        coordinator.describe(now).json(Output.STATE).asMap().forEach(state::add);
        return state;
    }

    private List<Alert> of(Alert.Kind kind) {
        return told.stream().filter(alert -> alert.kind() == kind).toList();
    }

    /** The hours since the first of January at which the feed stands in. */
    private List<Integer> feedHours(Channel channel) {
        Instant first = Instant.parse("2026-01-01T00:00:00Z");
        return store.readingTable().between(first.plusSeconds(1), now, 10_000).stream()
                .filter(each -> each.has(channel) && !each.isMeasured(channel))
                .map(each -> (int) Duration.between(first, each.time()).toHours())
                .toList();
    }
}
