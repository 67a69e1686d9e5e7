package org.frostwatch.agent.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.frostwatch.agent.adapter.mqtt.Eventually;
import org.frostwatch.agent.adapter.mqtt.Subscriber;
import org.frostwatch.agent.adapter.mqtt.TestBroker;
import org.frostwatch.agent.adapter.mqtt.Tools;
import org.frostwatch.agent.adapter.openmeteo.WeatherServer;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.input.synthetic.GeneratedWeather;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The real process on the real clock. */
@EnabledOnOs(OS.LINUX)
class RunTest {
    private Shell shell;
    private String tower;

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        tower = Files.readString(Shell.example("tower.toml")).replaceFirst("interval_s = \\d+", "interval_s = 1");
    }

    @Test
    void itPublishesTakesCommandsBesideItAndStopsInGoodOrder() throws Exception {
        try (var broker = TestBroker.embedded(shell.folder());
                var weather = new WeatherServer(
                        Instant::now, time -> new GeneratedWeather(1).at(time, Duration.ofHours(1)))) {
            broker.start();
            Path site = shell.write(
                    "site.toml",
                    tower + "[mqtt]\nurl = '" + broker.url() + "'\n[weather]\nwarm_up_days = 1\nurl = '" + weather.url()
                            + "'\n[ensemble]\nmembers = 2\n");
            try (var dashboard = new Subscriber(broker, "frostwatch/tower/#");
                    var agent = AgentProcess.run(site)) {
                JsonObject state = dashboard.await(
                        "state", each -> !each.get("forecast_utilisation").isJsonNull());
                assertTrue(state.asMap().values().stream()
                        .allMatch(value -> value.isJsonPrimitive() || value.isJsonNull()));
                assertTrue(state.has("crack_share") && state.has("air_temperature_c") && state.has("step_ms"));
                JsonObject status =
                        shell.run("status", "--config", site, "--json").json();
                assertEquals(state.get("forecast_fetched"), status.get("forecast_fetched"));

                Shell.Result second = shell.run("run", "--config", site);
                assertEquals(1, second.exit());
                assertTrue(second.err().contains("already running"), second.err());
                assertEquals(1, shell.run("restore", "--config", site).exit());

                shell.run("repair", "--config", site, "--note", "repointed").succeeded();
                shell.run("cover", "--config", site).succeeded();
                dashboard.await("state", each -> each.get("covered").toString().equals("true"));
                assertTrue(
                        shell.run("export", "--config", site).succeeded().out().contains("repointed"));

                assertEquals(0, agent.terminate(), agent.output());
                dashboard.awaitLast("availability", "offline");
                assertFalse(Files.exists(shell.file("frostwatch.db-wal")), "the database was closed");
                List<JsonObject> states = dashboard.json("state");
                assertEquals(
                        states.get(states.size() - 1).get("time"),
                        shell.run("status", "--config", site, "--json").json().get("to"));
            }
        }
    }

    @Test
    void theWatchdogIsFedWithoutABrokerAndNotWhileTheLoopStalls() throws Exception {
        Path site = shell.write(
                "site.toml",
                tower + "[mqtt]\nurl = '" + TestBroker.embedded(shell.folder()).url() + "'\n");
        Map<String, String> systemd = Map.of("NOTIFY_SOCKET", shell.file("n").toString(), "WATCHDOG_USEC", "200000");
        try (var socket = new NotifySocket(shell.file("n"));
                var agent = new AgentProcess(shell.folder(), systemd, "run", "--config", site)) {
            socket.await("READY=1\nSTATUS=watching tower every 1 s");
            socket.await("WATCHDOG=1");

            try (Store store = Store.beside(shell.file("frostwatch.db"))) {
                // The loop's next commit waits for this transaction. It is due twenty pings in a second.
                store.atomically(() -> socket.awaitSilence(Duration.ofSeconds(1)));
            }
            socket.await("WATCHDOG=1");
            assertEquals(0, agent.terminate(), agent.output());
            socket.await("STOPPING=1");
        }
    }

    @Test
    void writesThatTheKernelRefusesLoseNoReading() throws Exception {
        Tools.need("prlimit");
        try (var broker = TestBroker.embedded(shell.folder())) {
            broker.start();
            Path site = shell.write("site.toml", tower + "[mqtt]\nurl = '" + broker.url() + "'\n");
            try (var dashboard = new Subscriber(broker, "frostwatch/tower/#");
                    var agent = AgentProcess.run(site)) {
                dashboard.await("state", each -> !each.get("backup_age_s").isJsonNull());
                Tools.run(shell.folder(), "prlimit --pid " + agent.pid() + " --fsize=0:");
                dashboard.await("alert", each -> each.get("cause").getAsString().equals("storage"));
                dashboard.await("state", each -> each.get("readings_waiting").getAsInt() == 2);
                Tools.run(shell.folder(), "prlimit --pid " + agent.pid() + " --fsize=unlimited:");
                assertEquals(0, agent.terminate(), agent.output());

                String stored =
                        shell.run("export", "--config", site).succeeded().out();
                for (JsonObject state : dashboard.json("state")) {
                    assertTrue(stored.contains(state.get("time").getAsString()), state + " is not in " + stored);
                }
                assertEquals(1, dashboard.on("alert").size());
            }
        }
    }

    @Test
    void aSiteThatCannotRunIsRefusedBeforeADatabaseIsMade() throws IOException {
        String simulated = "[[sensor]]\ntype = 'simulated'\n";
        refuse("", "no sensor gives air_temperature_c");
        refuse(simulated + "[weather]\nurl = 'http://127.0.0.1:1/'\n", "[weather] needs latitude");
        refuse(simulated + "[mqtt]\nurl = 'tcp://127.0.0.1:1'\nusername = 'a'\npassword_file = 'absent'\n", "absent");
        refuse(simulated + "[[sensor]]\ntype = 'mqtt'\ntopic = 't'\nchannels = { rain_mm = 'r' }\n", "needs a broker");
        assertFalse(Files.exists(shell.file("frostwatch.db")));

        Path thesis = shell.write("thesis.txt", "This is somebody's only copy of it. ".repeat(50));
        shell.run("run", "--config", shell.write("site.toml", simulated), "--db", thesis)
                .refused("Check the path");
        assertTrue(Files.readString(thesis).startsWith("This is"));
    }

    private void refuse(String site, String words) throws IOException {
        shell.run("run", "--config", shell.write("site.toml", site)).refused(words);
    }

    /** The datagram socket on which systemd would listen. */
    private static final class NotifySocket implements AutoCloseable {
        private static final int MSG_DONTWAIT = 0x40;

        private final int descriptor = call("socket", 1, 2, 0);

        NotifySocket(Path path) {
            byte[] address = ByteBuffer.allocate(110)
                    .order(ByteOrder.nativeOrder())
                    .putShort((short) 1)
                    .put(path.toString().getBytes(UTF_8))
                    .array();
            assertEquals(0, call("bind", descriptor, address, address.length));
        }

        void await(String message) {
            Eventually.holds(() -> next().equals(message), () -> "no " + message);
        }

        void awaitSilence(Duration span) {
            var lastNanos = new AtomicLong(System.nanoTime());
            long startNanos = lastNanos.get();
            Eventually.holds(
                    () -> {
                        lastNanos.set(next().isEmpty() ? lastNanos.get() : System.nanoTime());
                        return System.nanoTime() - lastNanos.get() > span.toNanos();
                    },
                    () -> "still fed after " + Duration.ofNanos(System.nanoTime() - startNanos));
        }

        @Override
        public void close() {
            call("close", descriptor);
        }

        private String next() {
            byte[] buffer = new byte[256];
            int count = call("recv", descriptor, buffer, new NativeLong(buffer.length), MSG_DONTWAIT);
            return new String(buffer, 0, Math.max(0, count), UTF_8);
        }

        private static int call(String function, Object... arguments) {
            return NativeLibrary.getProcess().getFunction(function).invokeInt(arguments);
        }
    }
}
