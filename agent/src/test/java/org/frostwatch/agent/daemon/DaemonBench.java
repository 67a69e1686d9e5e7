package org.frostwatch.agent.daemon;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.frostwatch.agent.adapter.mqtt.Eventually;
import org.frostwatch.agent.adapter.mqtt.Mosquitto;
import org.frostwatch.agent.adapter.openmeteo.WeatherServer;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.adapter.store.Tampering;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.input.synthetic.GeneratedWeather;
import org.frostwatch.agent.monitor.site.SiteFile;

/** The daemon's memory, processor time, writes and start. bench/daemon.sh runs it. */
public final class DaemonBench {
    private static final Duration YEAR = Duration.ofDays(365);
    private static final int PACED_SAMPLES = 10;

    /** Six channels and a probe. The ensemble is on, as it is by default. */
    static final String SENSORS = """
            [[sensor]]
            type = "simulated"
            seed = 2
            channels = { inside_temperature_c = "temperature", inside_humidity_pct = "humidity" }
            [[sensor]]
            type = "simulated"
            channels = { surface_temperature_c = "temperature", probe_temperature_c_30mm = "temperature" }
            """;

    private final Path root;
    private final Path scratch;
    private final Mosquitto broker;
    private final List<Process> started = new ArrayList<>();

    private DaemonBench(Path root, Path scratch, Mosquitto broker) {
        this.root = root;
        this.scratch = scratch;
        this.broker = broker;
    }

    /** Takes the checkout, a scratch folder on a real disk, and the simulated year's interval in seconds. */
    public static void main(String[] args) throws Exception {
        Path scratch = Path.of(args[1]);
        var generated = new GeneratedWeather(1);
        try (var broker = new Mosquitto(scratch);
                var weather = new WeatherServer(Instant::now, time -> generated.at(time, Duration.ofHours(1)))) {
            broker.start();
            var bench = new DaemonBench(Path.of(args[0]), scratch, broker);
            try {
                bench.measure(weather.url(), Integer.parseInt(args[2]));
            } finally {
                bench.started.forEach(Process::destroyForcibly);
            }
        }
    }

    private void measure(String weatherUrl, int yearIntervalS) throws Exception {
        String plain = "[mqtt]\nurl = '" + broker.url() + "'\n";
        String tls = overTls(broker);
        String feed = "[weather]\nurl = '" + weatherUrl + "'\n";
        Files.writeString(scratch.resolve("password.txt"), Mosquitto.PASSWORD);

        Map<String, Process> live = new LinkedHashMap<>();
        live.put("MQTT", run(site("plain", 1, plain), Map.of()));
        live.put("MQTT and the feed", run(site("feed", 1, plain + feed), Map.of()));
        live.put(
                "MQTT with TLS, the feed and systemd's calls",
                run(
                        site("all", 1, tls + feed),
                        Map.of("NOTIFY_SOCKET", scratch.resolve("nobody").toString())));
        Path year = site("year", yearIntervalS, plain);
        Process longRun = simulate(year, 365);
        Process week = simulate(site("week", 60, plain), 7);
        awaitPace(week, "week");
        // Java tidies up after the week's burst during the first real minute.
        TimeUnit.SECONDS.sleep(65);
        Usage warm = Usage.of(week.toHandle());
        Usage young = Usage.of(live.get("MQTT").toHandle());
        TimeUnit.MINUTES.sleep(1);
        System.out.printf(
                "CPU a sample in the first minutes, a second apart, while Java compiles: %.2f ms%n",
                (Usage.of(live.get("MQTT").toHandle()).cpuMs() - young.cpuMs()) / 60);
        TimeUnit.MINUTES.sleep(PACED_SAMPLES - 1);
        System.out.printf(
                "CPU a sample after that week, at a real minute apart, idle time included: %.2f ms%n",
                (Usage.of(week.toHandle()).cpuMs() - warm.cpuMs()) / PACED_SAMPLES);
        awaitPace(longRun, "year");
        Stream.of(week, longRun)
                .forEach(process -> process.destroyForcibly().onExit().join());
        for (Map.Entry<String, Process> each : live.entrySet()) {
            System.out.printf(
                    "Peak resident with %s: %.1f MB%n",
                    each.getKey(), Usage.of(each.getValue().toHandle()).peakMb());
            stop(each.getValue());
        }

        fillWithMinutes(SiteFile.read(year).database(), scratch.resolve("week.db"));
        System.out.printf("Database with a year of minutes: %.1f MB%n", Files.size(scratch.resolve("year.db")) / 1e6);
        firstSample("minutes", scratch.resolve("plain.toml"));
        firstSample("a year", site("year", 1, plain));
    }

    static String overTls(Mosquitto broker) {
        return "[mqtt]\nurl = '" + broker.tlsUrl() + "'\nca_file = 'broker.crt'\nusername = '" + Mosquitto.USER
                + "'\npassword_file = 'password.txt'\n";
    }

    private Path site(String id, int intervalS, String tables) throws IOException {
        String text = Files.readString(root.resolve("examples/tower.toml"))
                .replace("id = \"tower\"", "id = \"" + id + "\"")
                .replaceFirst(
                        "interval_s = \\d+",
                        "interval_s = " + intervalS + "\nbackup_days = 0\ndatabase = '" + id + ".db'");
        return Files.writeString(scratch.resolve(id + ".toml"), text + SENSORS + tables);
    }

    /** The year keeps its checkpoints and alerts, and gets the week's rows over and over in place of its own. */
    private static void fillWithMinutes(Path year, Path week) {
        List<Reading> rows = new ArrayList<>();
        try (Store store = Store.beside(week)) {
            store.readings().forEach(rows::add);
        }
        Instant end = Store.peek(
                        year, store -> store.readingTable().last().orElseThrow().time())
                .orElseThrow();
        Tampering.execute(year, "DELETE FROM reading; VACUUM");
        try (Store store = Store.forAgent(year)) {
            store.atomically(() -> {
                for (int minute = 1; minute <= YEAR.toMinutes(); minute++) {
                    Instant time = end.minus(YEAR).plusSeconds(60L * minute);
                    store.readingTable()
                            .put(rows.get(minute % rows.size()).movedTo(time).build());
                }
            });
        }
    }

    private void firstSample(String history, Path site) throws Exception {
        double[] seconds = new double[3];
        for (int i = 0; i < seconds.length; i++) {
            try (Store store = Store.beside(SiteFile.read(site).database())) {
                Optional<Reading> last = store.readingTable().last();
                long startNanos = System.nanoTime();
                Process process = run(site, Map.of());
                Eventually.holds(() -> !store.readingTable().last().equals(last), () -> "no sample from " + site);
                seconds[i] = (System.nanoTime() - startNanos) / 1e9;
                stop(process);
            }
        }
        Arrays.sort(seconds);
        System.out.printf("First sample stored, with %s of history: %.2f s (median of 3)%n", history, seconds[1]);
    }

    private Process run(Path site, Map<String, String> environment) throws IOException {
        var builder =
                new ProcessBuilder(root.resolve("deploy/frostwatch").toString(), "run", "--config", site.toString());
        builder.environment()
                .put("FROSTWATCH_HOME", root.resolve("agent/target").toString());
        builder.environment().putAll(environment);
        return start(builder.redirectErrorStream(true).redirectOutput(new File(site + ".log")));
    }

    /** The scratch folder's frostwatch.jar starts {@link SimulatedRun}, so that it gets the launcher's options. */
    private Process simulate(Path site, int days) throws IOException {
        var builder =
                new ProcessBuilder(root.resolve("deploy/frostwatch").toString(), "run", site.toString(), "" + days);
        builder.environment().put("FROSTWATCH_HOME", scratch.toString());
        return start(builder.inheritIO());
    }

    private Process start(ProcessBuilder builder) throws IOException {
        Process process = builder.start();
        started.add(process);
        return process;
    }

    private void awaitPace(Process simulation, String id) throws InterruptedException {
        while (!Files.exists(scratch.resolve(id + ".toml.paced"))) {
            assertFalse(simulation.waitFor(100, TimeUnit.MILLISECONDS), "the simulation has ended");
        }
    }

    private static void stop(Process process) throws InterruptedException {
        process.destroy();
        assertEquals(0, process.waitFor(), "its exit code");
    }
}
