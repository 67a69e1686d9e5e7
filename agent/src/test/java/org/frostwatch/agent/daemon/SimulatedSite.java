package org.frostwatch.agent.daemon;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.adapter.store.Tampering;
import org.frostwatch.agent.cli.Shell;
import org.frostwatch.agent.core.host.ClockReading;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.text.LogLines;
import org.frostwatch.agent.daemon.backup.LockedDatabase;
import org.frostwatch.agent.daemon.web.WallDisplay;
import org.frostwatch.agent.daemon.web.WallServer;
import org.frostwatch.agent.input.sensor.Subscriptions;
import org.frostwatch.agent.input.synthetic.GeneratedWeather;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.monitor.site.SiteFile;

/**
 * The real daemon and database on a simulated computer, with a wireless sensor in generated weather and a broker that
 * keeps what it is sent. It remembers what the sensor truly measured, and when.
 */
final class SimulatedSite implements AutoCloseable {
    static final GeneratedWeather WEATHER = new GeneratedWeather(1);
    static final Duration INTERVAL = Duration.ofMinutes(30);

    /** A wet spell begins two days later, and the frost of 7 January cracks the wall. */
    static final Instant START = Instant.parse("2025-12-31T00:10:00Z");

    private static final String SENSOR = """
            type = "mqtt"
            name = "air"
            topic = "air"
            rain = "amount"
            channels = { air_temperature_c = "t", relative_humidity_pct = "h", probe_temperature_c_0mm = "t"%s }
            [mqtt]
            url = "tcp://127.0.0.1:1"
            """;

    final Shell shell;
    final FakeHost host = new FakeHost(START);
    final NavigableMap<Instant, Reading> measured = new TreeMap<>();
    final List<JsonObject> delivered = new ArrayList<>();
    final List<String> log = new ArrayList<>();
    final List<String> levels = new ArrayList<>();
    final Site site;

    /** Each alert by its id, with the true time at which it was first ready to leave. */
    final Map<String, Raised> raised = new LinkedHashMap<>();

    /** What the sensors send before each turn, and what looks at the site after it. */
    Runnable senders = this::sendWeather;

    Runnable afterTurn = () -> {};
    JsonObject state = new JsonObject();
    boolean brokerUp = true;
    boolean sensorUp = true;
    boolean worksBetweenTurns = true;

    private boolean diskFull;
    private LockedDatabase database;
    private PendingAlerts pendingAlerts;
    private Daemon daemon;
    private Optional<WallServer> web = Optional.empty();
    private final Map<String, Subscriptions.Handler> radio = new HashMap<>();

    record Raised(Instant at, Alert alert) {}

    /** Ends the process at once. */
    private static final class PowerCut extends Error {
        private static final long serialVersionUID = 1;
    }

    /** The example tower with a rain gauge, and with no ensemble. */
    SimulatedSite(Path folder) {
        this(folder, true, text -> text + "[ensemble]\nmembers = 0\n");
    }

    SimulatedSite(Path folder, boolean gauge, UnaryOperator<String> edit) {
        this(folder, edit.apply(tower(SENSOR.formatted(gauge ? ", rain_mm = \"r\"" : ""))));
    }

    SimulatedSite(Path folder, String siteFile) {
        shell = new Shell(folder);
        site = io(() -> SiteFile.read(shell.write("site.toml", siteFile)).withEnsemble());
        DaemonLoop.requireRunnable(site);
    }

    /** The example's site file with other sensors. The text goes on from the first one's heading. */
    static String tower(String sensors) {
        return io(() -> Files.readString(Shell.example("tower.toml"))
                .replaceFirst("interval_s = \\d+", "interval_s = " + INTERVAL.toSeconds())
                .replace("type = \"simulated\"", sensors));
    }

    Store store() {
        return database.open();
    }

    void run(Duration span) {
        Instant end = host.trueTime.plus(span);
        while (host.trueTime.isBefore(end)) {
            turn();
        }
    }

    /** One interval, in which the agent is started if it is not running. */
    void turn() {
        if (daemon == null) {
            start();
        }
        senders.run();
        daemon.tick();
        workOff();
        afterTurn.run();
        host.pass(site.interval());
    }

    private void sendWeather() {
        Reading weather = WEATHER.at(host.trueTime, INTERVAL);
        if (sensorUp) {
            hear("{\"t\":" + weather.value(Channel.AIR_TEMPERATURE) + ",\"h\":"
                    + weather.value(Channel.RELATIVE_HUMIDITY) + ",\"r\":" + weather.value(Channel.RAIN) + "}");
            measured.put(host.trueTime, weather);
        }
    }

    Daemon.Work workOff() {
        Daemon.Work left = Daemon.Work.MORE;
        while (worksBetweenTurns && left == Daemon.Work.MORE) {
            left = daemon.workOff();
        }
        for (var next = pendingAlerts.after(0);
                next.isPresent();
                next = pendingAlerts.after(next.get().number())) {
            Alert alert = Alert.read(next.get().payload());
            raised.putIfAbsent(alert.id(), new Raised(host.trueTime, alert));
        }
        for (var next = pendingAlerts.after(0); brokerUp && next.isPresent(); next = pendingAlerts.after(0)) {
            delivered.add(JsonParser.parseString(next.get().payload()).getAsJsonObject());
            host.alive();
            pendingAlerts.acknowledge(next.get());
        }
        return left;
    }

    void hear(String payload) {
        hear("air", payload, false);
    }

    void hear(String topic, String payload, boolean retained) {
        radio.get(topic).accept(topic, payload.getBytes(UTF_8), retained);
    }

    void loseBroker() {
        radio.values().forEach(Subscriptions.Handler::interrupted);
    }

    List<Alert> raised(Alert.Kind kind) {
        return raised.values().stream()
                .map(Raised::alert)
                .filter(alert -> alert.kind() == kind)
                .toList();
    }

    void fillDisk(boolean full) {
        diskFull = full;
        Tampering.refuseWrites(store(), full);
    }

    /**
     * Cuts the power at the daemon's nth sign of life in a turn, or after the turn if it gives fewer, and tells which.
     * The files are left as they were at that instant, with half a frame torn at the end of the log.
     */
    boolean cutPower(int signsOfLife) {
        var left = new AtomicInteger(signsOfLife);
        host.onProgress = () -> {
            if (left.getAndDecrement() == 0) {
                throw new PowerCut();
            }
        };
        Instant time = host.trueTime;
        try {
            turn();
        } catch (PowerCut cut) {
            host.pass(site.interval());
            // The sample that was being taken is the one thing that a cut may cost.
            if (signsOfLife == 0) {
                measured.remove(time);
            }
        }
        host.onProgress = () -> {};
        io(() -> {
            Path wal = Path.of(site.database() + "-wal");
            byte[] main = Files.readAllBytes(site.database());
            byte[] frames = Files.readAllBytes(wal);
            database.close();
            Files.write(site.database(), main);
            return Files.write(wal, Arrays.copyOf(frames, frames.length + 2000));
        });
        daemon = null;
        return left.get() < 0;
    }

    /** Boots after an outage with no clock of its own, and so with the time at which the power went, less a lag. */
    void bootStale(Duration outage, Duration lag) {
        host.pass(outage);
        host.boot();
        host.clockError = outage.plus(lag).negated();
        host.sync = ClockReading.Sync.NO;
    }

    /** Stops in good order. The next turn starts it again. */
    @Override
    public void close() {
        if (daemon != null) {
            daemon.close();
            web.ifPresent(WallServer::close);
            database.close();
            daemon = null;
        }
    }

    List<JsonObject> alerts(String kind) {
        return delivered.stream()
                .filter(alert -> text(alert, "kind").equals(kind))
                .toList();
    }

    /** The agent's own alerts as "fault storage", "recovered storage" and so on. */
    List<String> faults() {
        return delivered.stream()
                .filter(alert -> alert.has("cause"))
                .map(alert -> text(alert, "kind").replace("agent-", "") + " " + text(alert, "cause"))
                .toList();
    }

    /** Every reading that was measured is stored at its true time, within the step that the clock simply follows. */
    void assertNothingLost() {
        NavigableMap<Instant, Reading> stored = new TreeMap<>();
        store().readings().forEach(reading -> stored.put(reading.time(), reading));
        for (Channel channel : site.sensors().channels()) {
            if (!channel.isTotal()) {
                Map<Instant, Double> kept = ownValues(stored, channel);
                ownValues(measured, channel)
                        .forEach(
                                (time, value) -> assertEquals(value, kept.remove(time), () -> channel + " at " + time));
                assertEquals(Map.of(), kept);
            }
        }
    }

    private static Map<Instant, Double> ownValues(Map<Instant, Reading> readings, Channel channel) {
        return readings.values().stream()
                .filter(each -> each.holds(channel) && each.mark(channel).origin() != Origin.FEED)
                .collect(Collectors.toMap(
                        each -> each.time().plusSeconds(30).truncatedTo(ChronoUnit.MINUTES),
                        each -> each.value(channel)));
    }

    /** What the daemon has carried through its restarts is what one pass over the record gives, to the last digit. */
    RecordSummary assertStateFollowsFromReadings() {
        RecordSummary afresh = RecordSummary.of(site, store(), Observer.NONE);
        assertEquals(
                afresh.condition().figures(),
                RecordSummary.ofStored(site, store()).condition().figures());
        assertEquals(afresh.condition().figures().damageMax(), number("damage_max"), 5.1e-5);
        return afresh;
    }

    double number(String key) {
        return state.get(key).getAsDouble();
    }

    String text(String key) {
        return text(state, key);
    }

    static String text(JsonObject json, String key) {
        return json.get(key).getAsString();
    }

    private void start() {
        Runnable progress = host.onProgress;
        host.onProgress = () -> {};
        database = new LockedDatabase(site, site.database(), store -> {
            Tampering.skipSyncs(store);
            Tampering.refuseWrites(store, diskFull);
        });
        database.markWatched();
        pendingAlerts = new PendingAlerts(site.id(), database);
        web = site.operation()
                .web()
                .map(settings -> new WallServer(
                        settings,
                        new WallDisplay(
                                site,
                                database.file(),
                                database::opened,
                                Optional::empty,
                                host::nanos,
                                new LogLines(log)),
                        host::nanos,
                        new LogLines(log)));
        var outside = new Daemon.Outside(
                pendingAlerts,
                radio::put,
                next -> {
                    state = next;
                    levels.add(text("level"));
                },
                web);
        daemon = new Daemon(site, database, host, outside, new LogLines(log));
        host.onProgress = progress;
    }

    private static <T> T io(Callable<T> work) {
        try {
            return work.call();
        } catch (Exception e) {
            throw new AssertionError(e);
        }
    }
}
