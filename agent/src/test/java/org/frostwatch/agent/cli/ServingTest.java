package org.frostwatch.agent.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.frostwatch.agent.output.live.SampleStates.calm;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.Socket;
import java.net.SocketException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.frostwatch.agent.adapter.http.Visit;
import org.frostwatch.agent.adapter.mqtt.Eventually;
import org.frostwatch.agent.adapter.mqtt.Mosquitto;
import org.frostwatch.agent.adapter.mqtt.Subscriber;
import org.frostwatch.agent.adapter.mqtt.TestBroker;
import org.frostwatch.agent.adapter.mqtt.Tools;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.text.Resources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The servers as real processes, which is where the JDK's limits hold. */
@EnabledOnOs(OS.LINUX)
class ServingTest {
    private static final String WEB = "[web]\nlisten = '127.0.0.1:0'\n";

    @TempDir
    private Path folder;

    @Test
    void anAgentOffersItsReportAndItsRecordAndStatusSeesItRun() throws Exception {
        var shell = new Shell(folder);
        shell.write("secret.txt", "hoar-frost\n");
        Path site = site(WEB + "password_file = 'secret.txt'\n");
        String[] login = Visit.login("hoar-frost");
        assertTrue(shell.run("check", "--config", site).succeeded().out().contains("ok    page: "));
        try (var agent = AgentProcess.run(site)) {
            int port = agent.awaitPort();
            Visit.await(port, "/", "chart-utilisation", login);
            for (String path : List.of("/", "/state.json", "/metrics", "/report.html", "/export.csv", "/page.js")) {
                assertEquals(401, Visit.of(port, path).status(), path);
            }
            String report = Visit.await(port, "/report.html", "</html>", login);
            assertTrue(report.contains("What decides this") && !report.contains("hoar-frost"));
            Visit export = Visit.of(port, "/export.csv", login);
            assertEquals("attachment; filename=\"tower-export.csv\"", export.header("Content-Disposition"));
            assertTrue(export.body().lines().count() > 2
                    && shell.run("export", "--config", site).out().startsWith(export.body()));

            JsonObject status = shell.run("status", "--config", site, "--json").json();
            assertTrue(status.get("agent_running").getAsBoolean()
                    && status.get("sensor_simulated_ok").getAsBoolean());
            assertEquals(
                    status.get("air_temperature_c"),
                    status.getAsJsonArray("readings").get(0).getAsJsonObject().get("value"));
            assertTrue(
                    shell.run("status", "--config", site).out().matches("(?s).*Agent +running\n.*simulated: works.*"));
            assertEquals(0, agent.terminate(), agent.output());
            assertFalse(agent.output().contains("hoar-frost") || Files.exists(shell.file("frostwatch.db.report.html")));
        }
        assertTrue(shell.run("status", "--config", site)
                .out()
                .matches("(?s).*Agent +not running.*simulated: not watched.*"));
        try (var killed = AgentProcess.run(site)) {
            killed.awaitPort();
        }
        JsonObject status = shell.run("status", "--config", site, "--json").json();
        assertTrue(!status.get("agent_running").getAsBoolean()
                && status.get("sensor_simulated_ok").isJsonNull());
        try (Store replaying = Store.forAgent(shell.file("frostwatch.db"));
                var asker = new AgentProcess(folder, Map.of(), "status", "--db", replaying.file())) {
            asker.awaitOutput("not running");
        }
    }

    @Test
    void nothingListensUnaskedOrBeyondLoopbackWithoutAPassword() throws Exception {
        var shell = new Shell(folder);
        Path open = site("[web]\nlisten = '192.0.2.1:8080'\n");
        shell.run("run", "--config", open).refused("password_file", "allow_without_password");
        shell.run("check", "--config", open).refused("password_file");
        shell.run("fleet", "--mqtt", "tcp://127.0.0.1:1", "--listen", "192.0.2.1:8080")
                .refused("FROSTWATCH_WEB_PASSWORD");
        shell.run("fleet").refused("--mqtt");
        shell.run("fleet", "--config", shell.write("fleet.toml", "[mqtt]\n[fleet]\nexpct = []\n"))
                .refused("line 3", "expect");
        shell.run("demo", "--serve", "--listen", "192.0.2.1:8080").refused("this computer alone");
        shell.run("run", "--config", site(WEB + "password_file = 'absent.txt'\n"))
                .refused("absent.txt");
        try (var agent = AgentProcess.run(site(""))) {
            agent.awaitOutput("watching");
            Eventually.holds(
                    () -> shell.run("status", "--db", shell.file("frostwatch.db"))
                            .out()
                            .contains("simulated: works"),
                    agent::output);
            assertFalse(agent.output().contains("http"), agent.output());
        }
    }

    @Test
    void theFleetLogsInOverTlsAndShowsAnAgentAndItsBrokerComeAndGo() throws Exception {
        var shell = new Shell(folder);
        shell.write("mqtt.txt", Mosquitto.PASSWORD);
        try (var broker = new Mosquitto(folder)) {
            Path config = shell.write(
                    "fleet.toml",
                    "[mqtt]\nurl = '" + broker.tlsUrl() + "'\nca_file = 'broker.crt'\nusername = '" + Mosquitto.USER
                            + "'\npassword_file = 'mqtt.txt'\n" + WEB);
            try (var fleet = new AgentProcess(folder, Map.of(), "fleet", "--config", config);
                    var agent = AgentProcess.run(site("[mqtt]\nurl = '" + broker.url() + "'\n"))) {
                int port = fleet.awaitPort();
                Visit.await(port, "/", "The broker is lost");
                broker.start();
                Visit.await(port, "/sites.json", "{\"online\":true,\"stale\":false,");
                assertTrue(Visit.await(port, "/", "Example tower").contains("Its record holds generated weather"));
                broker.close();
                Visit.await(port, "/metrics", "frostwatch_fleet_broker_connected 0");
                broker.start();
                Visit.await(port, "/metrics", "frostwatch_online{site=\"tower\"} 1");
                agent.kill();
                Visit.await(port, "/", "The agent is offline");
                assertEquals(0, fleet.terminate(), fleet.output());
                assertFalse(fleet.output().contains(Mosquitto.PASSWORD));
            }
        }
    }

    @Test
    void connectionsAndRequestsBeyondTheLimitsAreDroppedAndNoneLeaks() throws Exception {
        try (var fleet = new AgentProcess(
                folder,
                Map.of(),
                "fleet",
                "--mqtt",
                "tcp://127.0.0.1:" + TestBroker.freePort(),
                "--listen",
                "127.0.0.1:0")) {
            int port = fleet.awaitPort();
            String head = " /page.js HTTP/1.1\r\nHost: localhost\r\n";
            assertTrue(Visit.rest(Visit.stall(port, "GET" + head + "Pad: " + "x".repeat(15_000) + "\r\n\r\n"))
                    .startsWith("HTTP/1.1 200"));
            assertEquals("", Visit.rest(Visit.stall(port, "GET" + head + "Pad: " + "x".repeat(17_000) + "\r\n\r\n")));
            assertEquals("", Visit.rest(Visit.stall(port, "GET /" + "x".repeat(17_000))));
            // More clients than there are places break off, in each way. Every one must give its place back.
            for (int i = 0; i < 1200; i++) {
                try (Socket rude = Visit.stall(
                        port,
                        List.of(
                                        "GET" + head + "\r\n",
                                        "HEAD" + head + "\r\n",
                                        "POST" + head + "Content-Length: 9\r\n\r\n",
                                        "GET")
                                .get(i % 4))) {
                    rude.setSoLinger(true, 0);
                } catch (SocketException full) {
                    Thread.sleep(10);
                }
                Thread.sleep(1);
            }
            Visit.await(port, "/", "Frostwatch");
            List<Socket> silent = new ArrayList<>();
            for (int i = 0; i < 250; i++) {
                silent.add(Visit.stall(port, ""));
            }
            assertEquals(200, Visit.of(port, "/").status());
            for (int i = 0; i < 10; i++) {
                silent.add(Visit.stall(port, ""));
            }
            assertEquals("", Visit.rest(Visit.stall(port, "GET" + head + "\r\n")));
            for (Socket socket : silent) {
                assertEquals("", Visit.rest(socket));
            }
            assertEquals(200, Visit.of(port, "/").status());
        }
    }

    @Test
    void realPrometheusScrapesBothAndItsRulesFire() throws Exception {
        String prometheus = Tools.need("prometheus");
        var shell = new Shell(folder);
        Path rules = Files.copy(Path.of("../deploy/prometheus-rules.yml"), shell.file("prometheus-rules.yml"));
        shell.write("rules-test.yml", Resources.text(ServingTest.class, "rules-test.yml"));
        Tools.run(folder, "promtool check rules prometheus-rules.yml");
        Tools.run(folder, "promtool test rules rules-test.yml");
        try (var broker = new Mosquitto(folder)) {
            broker.start();
            try (var sender = new Subscriber(broker, "none");
                    var fleet = new AgentProcess(
                            folder, Map.of(), "fleet", "--mqtt", broker.url(), "--listen", "127.0.0.1:0");
                    var agent = new AgentProcess(
                            folder, Map.of("FROSTWATCH_WEB_PASSWORD", "rime"), "run", "--config", site(WEB))) {
                sender.publish("frostwatch/porch/availability", "online", true);
                sender.publish(
                        "frostwatch/porch/state",
                        calm(Instant.now(), "level: damage, step_ms: 12.5, forecast_onset: '2030-01-01T00:00:00Z'")
                                .toString(),
                        true);
                String ofFleet = Visit.await(fleet.awaitPort(), "/metrics", "frostwatch_level_code{site=\"porch\"} 3");
                for (String line : List.of(
                        "step_seconds{site=\"porch\"} 0.0125",
                        "disk_free_bytes{site=\"porch\"} 3250000",
                        "wind_speed_meters_per_second{site=\"porch\"} 3.25",
                        "probe_humidity_pct{site=\"porch\",depth_mm=\"12.5\"} 3.25",
                        "sensor_ok{site=\"porch\",sensor=\"north_probe\"} 1")) {
                    assertTrue(ofFleet.contains("\nfrostwatch_" + line + "\n"), line + " in " + ofFleet);
                }
                Pattern.compile("frostwatch_\\w+")
                        .matcher(Files.readString(rules))
                        .results()
                        .forEach(name -> assertTrue(ofFleet.contains("# TYPE " + name.group() + " "), name.group()));
                lint(ofFleet);
                lint(Visit.await(
                        agent.awaitPort(), "/metrics", "frostwatch_utilisation{site=\"tower\"}", Visit.login("rime")));
                scrape(prometheus, fleet.awaitPort(), agent.awaitPort());
            }
        }
    }

    private void scrape(String prometheus, int fleetPort, int agentPort) throws IOException {
        Files.writeString(folder.resolve("prometheus.yml"), """
                global: {scrape_interval: 1s, evaluation_interval: 1s}
                rule_files: [prometheus-rules.yml]
                scrape_configs:
                  - job_name: frostwatch
                    basic_auth: {username: prometheus, password: rime}
                    static_configs:
                      - targets: ["127.0.0.1:%d", "127.0.0.1:%d"]
                """.formatted(fleetPort, agentPort));
        int port = TestBroker.freePort();
        Process server = new ProcessBuilder(
                        prometheus,
                        "--config.file=prometheus.yml",
                        "--storage.tsdb.path=tsdb",
                        "--web.listen-address=127.0.0.1:" + port)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("prometheus.log").toFile())
                .start();
        try {
            Visit.await(port, "/api/v1/query?query=frostwatch_utilisation", "\"site\":\"tower\"");
            Visit.await(port, "/api/v1/alerts", "Modelled frost damage has grown at porch.");
            Visit.await(port, "/api/v1/alerts", "Frost threatens porch from 2030-01-01 00:00:00");
        } finally {
            server.destroyForcibly().onExit().join();
        }
    }

    private void lint(String metrics) throws IOException {
        Process promtool = new ProcessBuilder(Tools.need("promtool"), "check", "metrics")
                .redirectInput(Files.writeString(folder.resolve("metrics.txt"), metrics)
                        .toFile())
                .redirectErrorStream(true)
                .start();
        assertEquals("", new String(promtool.getInputStream().readAllBytes(), UTF_8));
        assertEquals(0, promtool.onExit().join().exitValue());
    }

    private Path site(String tables) throws IOException {
        return Files.writeString(
                folder.resolve("site.toml"),
                Files.readString(Shell.example("tower.toml")).replaceFirst("interval_s = \\d+", "interval_s = 1")
                        + tables);
    }
}
