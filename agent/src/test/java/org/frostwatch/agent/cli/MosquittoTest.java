package org.frostwatch.agent.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.frostwatch.agent.adapter.mqtt.BrokerException;
import org.frostwatch.agent.adapter.mqtt.Connection;
import org.frostwatch.agent.adapter.mqtt.Eventually;
import org.frostwatch.agent.adapter.mqtt.Mosquitto;
import org.frostwatch.agent.adapter.mqtt.Subscriber;
import org.frostwatch.agent.adapter.store.Outbox;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.monitor.site.SiteFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real process against real Mosquitto, with TLS and a password. */
class MosquittoTest {
    private Shell shell;
    private Mosquitto broker;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        broker = new Mosquitto(folder);
        shell.write("password.txt", Mosquitto.PASSWORD + "\n");
    }

    @AfterEach
    void stop() {
        if (broker != null) {
            broker.close();
        }
    }

    @Test
    void anAlertOutlivesAnOutageAndAKillAndInputsReturnWithTheBroker() throws Exception {
        Path site = site(broker.tlsUrl(), "broker.crt");
        try (var agent = AgentProcess.run(site)) {
            agent.awaitOutput("Check that it is running");
            agent.awaitOutput("agent-fault");
            Eventually.holds(this::alertIsQueued, agent::output);
        }
        shell.write("site.toml", Files.readString(site).replace("backup_dir", "# backup_dir"));
        broker.start();
        try (var dashboard = new Subscriber(broker, "frostwatch/#");
                var agent = AgentProcess.run(site)) {
            dashboard.await("alert", alert -> alert.get("cause").getAsString().equals("backup"));
            measure(dashboard, -3.5);

            broker.close();
            broker.start();
            try (var later = new Subscriber(broker, "frostwatch/#")) {
                measure(later, -4.5);
                later.publish("zigbee2mqtt/wall/air", "x".repeat(80 << 20), true);
                later.await("state", state -> state.get("sensor_air_dropped").getAsInt() > 0);
                measure(later, -5.5);

                agent.kill();
                later.awaitLast("availability", "offline");
            }
            assertFalse(agent.output().contains(Mosquitto.PASSWORD));
        }
        for (String file : List.of("frostwatch.db", "frostwatch.db-wal")) {
            assertFalse(new String(Files.readAllBytes(shell.file(file)), UTF_8).contains(Mosquitto.PASSWORD));
        }
    }

    @Test
    void aSubscriberThatComesLateFindsTheAlertsAndNoRetainedAllClear() throws Exception {
        Path site = site(broker.tlsUrl(), "broker.crt");
        broker.start();
        String id;
        try (var dashboard = new Subscriber(broker, "frostwatch/#");
                var agent = AgentProcess.run(site)) {
            id = dashboard.await("/alert", alert -> true).get("id").getAsString();
            measure(dashboard, 8);
            dashboard.await("state", state -> state.get("level").getAsString().equals("ok"));
            assertEquals(0, agent.terminate());
        }
        try (var late = new Subscriber(broker, "frostwatch/#")) {
            assertEquals(
                    "unknown", late.await("state", state -> true).get("level").getAsString());
            late.await("recent-alerts", list -> list.toString().contains(id));
        }

        // This broker forgets what it retained, and the list comes back from the database.
        broker.close();
        broker.start();
        try (var agent = AgentProcess.run(site);
                var late = new Subscriber(broker, "frostwatch/#")) {
            late.await("recent-alerts", list -> list.toString().contains(id));
            assertTrue(agent.isAlive());
        }
    }

    @Test
    void aWrongCertificateHostNameOrPasswordIsNamed() throws Exception {
        broker.start();
        Mosquitto.certify(shell.folder(), "other");
        assertRefused(site(broker.tlsUrl(), "other.crt"), "TLS failed");
        assertRefused(site(broker.tlsUrl().replace("127.0.0.1", "localhost"), "broker.crt"), "TLS failed");
        shell.write("password.txt", "not-the-password");
        assertRefused(site(broker.tlsUrl(), "broker.crt"), "refused the login");
    }

    private void assertRefused(Path site, String words) {
        try (var connection = Connection.forCommand(
                SiteFile.read(site).broker().orElseThrow(), "tower", new Connection.Listener() {})) {
            String message =
                    assertThrows(BrokerException.class, connection::open).getMessage();
            assertTrue(message.contains(words) && !message.contains("not-the-password"), message);
        }
    }

    /** The agent sends its state after it has subscribed, so the first state shows that it listens. */
    private static void measure(Subscriber dashboard, double celsius) throws BrokerException {
        dashboard.await("state", state -> true);
        dashboard.publish("zigbee2mqtt/wall/air", "{\"temperature\":" + celsius + ",\"humidity\":90}", false);
        dashboard.await(
                "state",
                state -> state.has("air_temperature_c")
                        && state.get("air_temperature_c").getAsDouble() == celsius);
    }

    private boolean alertIsQueued() {
        return Store.peek(
                                shell.file("frostwatch.db"),
                                store -> store.outbox(Outbox.Lane.LIVE).depth())
                        .orElse(0L)
                > 0;
    }

    /** Its backup disk is missing, which raises an alert at once. */
    private Path site(String url, String caFile) throws IOException {
        return shell.write("site.toml", """
                [agent]
                interval_s = 1
                backup_dir = "unplugged"
                [mqtt]
                url = "%s"
                ca_file = "%s"
                username = "%s"
                password_file = "password.txt"
                [[sensor]]
                type = "mqtt"
                name = "air"
                topic = "zigbee2mqtt/wall/+"
                channels = { air_temperature_c = "temperature", relative_humidity_pct = "humidity" }
                """.formatted(url, caFile, Mosquitto.USER));
    }
}
