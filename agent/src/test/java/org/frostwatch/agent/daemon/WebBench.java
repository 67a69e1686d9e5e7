package org.frostwatch.agent.daemon;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.frostwatch.agent.adapter.http.Visit;
import org.frostwatch.agent.adapter.mqtt.Broker;
import org.frostwatch.agent.adapter.mqtt.Connection;
import org.frostwatch.agent.adapter.mqtt.Eventually;
import org.frostwatch.agent.adapter.mqtt.Mosquitto;
import org.frostwatch.agent.adapter.mqtt.Subscriber;
import org.frostwatch.agent.adapter.openmeteo.WeatherServer;
import org.frostwatch.agent.adapter.store.Outbox;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.host.Cores;
import org.frostwatch.agent.input.synthetic.GeneratedWeather;
import org.frostwatch.agent.monitor.pipeline.Monitor;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.monitor.site.SiteFile;
import org.frostwatch.agent.output.live.SampleStates;

/** The agent's page under load, and a fleet of simulated sites. bench/web.sh runs it. */
public final class WebBench {
    private static final Duration HISTORY = Duration.ofDays(150);
    private static final Duration LOAD = Duration.ofSeconds(Long.getLong("seconds", 180));
    private static final String[] LOGIN = Visit.login("bench");
    private static final GeneratedWeather WEATHER = new GeneratedWeather(1);

    private final Path root;
    private final Path scratch;
    private final Mosquitto broker;
    private final List<Process> started = new ArrayList<>();
    private volatile boolean loading;

    private interface Chore {
        void run() throws Exception;
    }

    private WebBench(Path root, Path scratch, Mosquitto broker) {
        this.root = root;
        this.scratch = scratch;
        this.broker = broker;
    }

    /** Takes the checkout, a scratch folder, and "plain", "full" or a number of sites for each measurement. */
    public static void main(String[] args) throws Exception {
        for (String what : List.of(args).subList(2, args.length)) {
            Path scratch = Files.createTempDirectory(Path.of(args[1]), what);
            try (var broker = new Mosquitto(scratch)) {
                // By default it drops the retained messages of more than a thousand sites.
                broker.set(what.matches("\\d+") && Integer.parseInt(what) > 1000 ? "max_queued_messages " + what : "");
                broker.start();
                var bench = new WebBench(Path.of(args[0]), scratch, broker);
                try {
                    if (what.equals("plain") || what.equals("full")) {
                        bench.agent(what.equals("full"));
                    } else {
                        bench.fleet(Integer.parseInt(what));
                    }
                } finally {
                    bench.loading = false;
                    bench.started.forEach(process -> process.toHandle().destroy());
                    bench.started.forEach(process -> process.onExit().join());
                }
            }
        }
        System.exit(0);
    }

    private void agent(boolean full) throws Exception {
        System.out.println("The agent with " + (full ? "the feed, TLS and systemd's calls" : "MQTT alone"));
        List<Long> arrivals = new CopyOnWriteArrayList<>();
        Set<String> times = ConcurrentHashMap.newKeySet();
        try (var weather = new WeatherServer(Instant::now, time -> WEATHER.at(time, Duration.ofHours(1)));
                var listener = Connection.forCommand(
                        Broker.at(broker.url(), Optional.empty()), "bench", new Connection.Listener() {
                            @Override
                            public void message(String topic, byte[] payload, boolean retained) {
                                if (times.add(JsonParser.parseString(new String(payload, UTF_8))
                                                .getAsJsonObject()
                                                .get("time")
                                                .getAsString())
                                        && loading) {
                                    arrivals.add(System.nanoTime());
                                }
                            }
                        })) {
            listener.open();
            listener.subscribe("frostwatch/tower/state");
            String tables = full
                    ? DaemonBench.overTls(broker) + "[weather]\nurl = '" + weather.url() + "'\n"
                    : "[mqtt]\nurl = '" + broker.url() + "'\n";
            Process agent = start(
                    full ? Map.of("NOTIFY_SOCKET", scratch.resolve("nobody").toString()) : Map.of(),
                    "run",
                    "--config",
                    site(tables).toString());
            int port = port();
            Visit.await(port, "/state.json", full ? "forecast_summary" : "level", LOGIN);
            TimeUnit.SECONDS.sleep(30);
            double cpuMs = Usage.of(agent.toHandle()).cpuMs();
            TimeUnit.SECONDS.sleep(20);
            System.out.printf(
                    "CPU a sample before the load: %.1f ms%n",
                    (Usage.of(agent.toHandle()).cpuMs() - cpuMs) / 20);
            System.out.printf(
                    "Peak resident before the load: %.1f MB%n",
                    Usage.of(agent.toHandle()).peakMb());
            load(agent, port);
            long longest = IntStream.range(1, arrivals.size())
                    .mapToLong(i -> arrivals.get(i) - arrivals.get(i - 1))
                    .max()
                    .orElseThrow();
            System.out.printf(
                    "States: %d in %.1f s, at most %.0f ms apart%n",
                    arrivals.size(), (arrivals.get(arrivals.size() - 1) - arrivals.get(0)) / 1e9, longest / 1e6);
            System.out.printf(
                    "Peak resident: %.1f MB%n", Usage.of(agent.toHandle()).peakMb());
        }
    }

    private void load(Process agent, int port) throws Exception {
        loading = true;
        List<Double> answersMs = Collections.synchronizedList(new ArrayList<>());
        for (String path : List.of("/", "/", "/metrics", "/state.json")) {
            repeat(100, () -> answersMs.add(timed(port, path)));
        }
        String whole = " HTTP/1.1\r\nHost: localhost\r\n" + LOGIN[0] + ": " + LOGIN[1] + "\r\n\r\n";
        for (String text : List.of("", "GET / HTTP/1.1\r\nHost: loc", "GET /" + whole, "GET /report.html" + whole)) {
            repeat(0, () -> {
                List<Socket> stalled = new ArrayList<>();
                for (int i = 0; i < 25; i++) {
                    stalled.add(Visit.stall(port, text));
                }
                TimeUnit.SECONDS.sleep(15);
                for (Socket socket : stalled) {
                    socket.close();
                }
            });
        }
        Map<String, Long> downloads = new ConcurrentHashMap<>();
        for (String path : List.of("/report.html", "/export.csv")) {
            repeat(3000, () -> {
                var reply = Visit.send(port, path, HttpResponse.BodyHandlers.ofByteArray(), LOGIN);
                downloads.merge(
                        path + " " + reply.statusCode() + ", " + Math.round(reply.body().length / 1e5) / 10.0 + " MB",
                        1L,
                        Long::sum);
            });
        }
        double childMb = 0;
        int childTicks = 0;
        for (long end = System.nanoTime() + LOAD.toNanos(); System.nanoTime() < end; Thread.sleep(200)) {
            for (ProcessHandle child : agent.children().toList()) {
                try {
                    childMb = Math.max(childMb, Usage.of(child).peakMb());
                    childTicks++;
                } catch (IOException | RuntimeException ended) {
                    break;
                }
            }
        }
        loading = false;
        System.out.println("Answers: " + spread(answersMs) + "\nDownloads: " + new TreeMap<>(downloads));
        System.out.printf(
                "The report's own process: %.1f MB at most, alive for %d s in all%n", childMb, childTicks / 5);
    }

    /** The wall of the daemon's own benchmark, with a winter of minutes behind it. */
    private Path site(String tables) throws IOException {
        Files.writeString(scratch.resolve("password.txt"), Mosquitto.PASSWORD);
        Files.writeString(scratch.resolve("web.txt"), "bench");
        String text = Files.readString(root.resolve("examples/tower.toml"))
                        .replaceFirst("interval_s = \\d+", "interval_s = 1\nbackup_days = 0")
                + DaemonBench.SENSORS + tables
                + "[web]\nlisten = '127.0.0.1:0'\npassword_file = 'web.txt'\n";
        Path file = Files.writeString(scratch.resolve("site.toml"), text);
        Site site = SiteFile.read(file).withEnsemble();
        Instant first = Instant.now().truncatedTo(ChronoUnit.MINUTES).minus(HISTORY);
        try (Store store = Store.forAgent(site.database())) {
            var monitor = new Monitor(site, store, Outbox.Lane.REPLAY, Observer.NONE, alert -> {});
            monitor.add(LongStream.range(0, HISTORY.toMinutes())
                    .mapToObj(i -> WEATHER.at(first.plusSeconds(60 * i), Duration.ofMinutes(1)))
                    .toList());
            monitor.finish();
        }
        return file;
    }

    private void fleet(int sites) throws Exception {
        try (var sender = new Subscriber(broker, "none")) {
            for (int i = 0; i < sites; i++) {
                String topic = "frostwatch/site-" + i + "/";
                sender.publish(topic + "availability", i % 20 == 0 ? "offline" : "online", true);
                sender.publish(
                        topic + "state", SampleStates.varied(i, Instant.now()).toString(), true);
                sender.publish(
                        topic + "recent-alerts",
                        SampleStates.recentAlerts(i, 50, Instant.now()).toString(),
                        true);
            }
            Process fleet = start(Map.of(), "fleet", "--mqtt", broker.url(), "--listen", "127.0.0.1:0");
            int port = port();
            Eventually.holds(() -> log().contains("connected"), this::log);
            loading = true;
            var next = new AtomicInteger();
            // Each site speaks once a minute.
            repeat(60_000 / sites, () -> {
                int i = next.getAndIncrement() % sites;
                sender.publish(
                        "frostwatch/site-" + i + "/state",
                        SampleStates.varied(i, Instant.now()).toString(),
                        true);
            });
            for (String path : List.of("/", "/sites.json", "/metrics")) {
                double firstMs = timed(port, path);
                List<Double> ms = new ArrayList<>();
                for (int i = 0; i < 30; i++) {
                    // Later than a second, so that each answer is written anew.
                    Thread.sleep(1100);
                    ms.add(timed(port, path));
                }
                System.out.printf(
                        "%d sites, %s, %d kB: the first %.0f ms, then %s%n",
                        sites, path, Visit.of(port, path).body().length() / 1000, firstMs, spread(ms));
            }
            loading = false;
            String page = Visit.of(port, "/").body();
            System.out.printf(
                    "On the page: %d states, %d offline, %d lists of alerts. Peak resident: %.1f MB%n",
                    count(page, "state is new") + count(page, "state from"),
                    count(page, "is offline"),
                    count(page, "<details"),
                    Usage.of(fleet.toHandle()).peakMb());
        }
    }

    private static long count(String text, String part) {
        return Pattern.compile(part).matcher(text).results().count();
    }

    private static double timed(int port, String path) {
        long start = System.nanoTime();
        assertEquals(
                200,
                Visit.send(port, path, HttpResponse.BodyHandlers.discarding(), LOGIN)
                        .statusCode());
        return (System.nanoTime() - start) / 1e6;
    }

    private static String spread(List<Double> ms) {
        List<Double> sorted = List.copyOf(ms).stream().sorted().toList();
        return "%d with a median of %.0f ms, and %.0f ms at most"
                .formatted(sorted.size(), sorted.get(sorted.size() / 2), sorted.get(sorted.size() - 1));
    }

    private void repeat(long pauseMs, Chore chore) {
        Cores.start(() -> {
            while (loading) {
                try {
                    chore.run();
                } catch (Exception | AssertionError e) {
                    System.out.print(loading ? "A client failed: " + e + "\n" : "");
                }
                LockSupport.parkNanos(1_000_000 * pauseMs);
            }
        });
    }

    private Process start(Map<String, String> environment, String... words) throws IOException {
        var builder = new ProcessBuilder(
                Stream.concat(Stream.of(root.resolve("deploy/frostwatch").toString()), Stream.of(words))
                        .toList());
        builder.environment()
                .put("FROSTWATCH_HOME", root.resolve("agent/target").toString());
        builder.environment().putAll(environment);
        Process process = builder.redirectErrorStream(true)
                .redirectOutput(scratch.resolve("log.txt").toFile())
                .start();
        started.add(process);
        return process;
    }

    private int port() {
        Eventually.holds(() -> log().contains("the page is at"), this::log);
        return Visit.portIn(log());
    }

    private String log() {
        try {
            return Files.readString(scratch.resolve("log.txt"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
