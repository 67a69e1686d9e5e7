package org.frostwatch.agent.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.frostwatch.agent.adapter.http.Visit;
import org.frostwatch.agent.adapter.mqtt.Mosquitto;
import org.frostwatch.agent.adapter.mqtt.Subscriber;
import org.frostwatch.agent.adapter.mqtt.Tools;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the commands make of real Mosquitto with each limit, transport and demand for a certificate. */
class BrokerKindsTest {
    private static final String CLIENT = "client_cert_file = 'site.crt'\nclient_key_file = 'site.key'\n";
    private static final String P256 = "ecparam -name prime256v1 -genkey";

    private Shell shell;
    private Mosquitto broker;

    @BeforeEach
    void prepare(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        broker = new Mosquitto(folder);
    }

    @AfterEach
    void stop() {
        if (broker != null) {
            broker.close();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "tcp, retain_available false, FAIL, no retained messages",
        "tcp, max_qos 0, FAIL, no messages at QoS 1",
        "wss, retain_available false, FAIL, no retained messages",
        "ssl, max_qos 0;retain_available false, FAIL, 'max_qos 0. Also, it takes no retained'",
        "tcp, message_size_limit 500, FAIL, '4 KiB, so states and alerts'",
        "tcp, max_packet_size 500, FAIL, '4 KiB, so states and alerts'",
        "tcp, max_packet_size 10000, look, '64 KiB, so the recent alerts'",
        "tcp, max_qos 1, ok, hands them on"
    })
    void checkNamesABrokersLimit(String scheme, String settings, String mark, String words) throws IOException {
        String url = broker.listen(scheme);
        broker.set(settings.replace(';', '\n'));
        broker.start();
        String line = assertChecked(site(url, ""), mark, words);
        assertFalse(line.contains("port"), line);
    }

    @Test
    void runAndReplayNameTheLimitToo() throws IOException {
        String url = broker.listen("tcp");
        broker.set("retain_available false");
        broker.start();
        Path log = shell.write("log.csv", """
                time,air_temperature_c,relative_humidity_pct
                2027-01-05T06:00:00Z,3,80
                2027-01-05T07:00:00Z,4,80
                """);
        Shell.Result replay = shell.run("replay", "--config", site(url, ""), log, "--mqtt", url);
        assertTrue(replay.exit() == 1 && replay.err().contains("retain_available false"), replay.err());
        try (var agent = AgentProcess.run(site(url, "[[sensor]]\ntype = 'simulated'"))) {
            agent.awaitOutput("retain_available false");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tcp", "ssl", "ws", "wss"})
    void checkLeavesNothingBehindAndTouchesNoOtherTopic(String scheme) throws Exception {
        String url = broker.listen(scheme);
        broker.start();
        try (var during = new Subscriber(broker, "#")) {
            assertChecked(site(url, ""), "ok", url);
            during.publish("end", "end", true);
            during.awaitLast("end", "end");
            assertEquals(
                    during.on("frostwatch/tower/check").size() + 1,
                    during.on("").size());
        }
        try (var later = new Subscriber(broker, "#")) {
            later.publish("end", "later", false);
            later.awaitLast("end", "later");
            assertEquals(List.of("end", "later"), later.on(""));
        }
    }

    @Test
    void aPortOfAnotherKindIsNamed() throws IOException {
        List<String> schemes = List.of("tcp", "ssl", "ws", "wss");
        List<String> urls =
                List.of(broker.listen("tcp"), broker.listen("ssl"), broker.listen("ws"), broker.listen("wss"));
        broker.start();
        for (String url : urls) {
            for (String scheme : schemes) {
                if (!url.startsWith(scheme + ":")) {
                    assertChecked(site(url.replaceFirst("\\w+", scheme), ""), "FAIL", "go together");
                }
            }
        }
    }

    @Test
    void overAWebSocketTheCertificateMustNameTheHostAndBeTrusted() throws IOException {
        String url = broker.listen("wss");
        broker.start();
        assertChecked(site(url.replace("127.0.0.1", "localhost"), ""), "FAIL", "must name the host");
        Mosquitto.certify(shell.folder(), "broker");
        assertChecked(site(url, ""), "FAIL", "no authority that is trusted");
    }

    @ParameterizedTest
    @CsvSource({
        "ssl, genrsa, BEGIN PRIVATE KEY",
        "ssl, genrsa -traditional, BEGIN RSA PRIVATE KEY",
        "ssl, " + P256 + ", BEGIN EC PRIVATE KEY",
        "ssl, ecparam -name secp521r1 -genkey -noout, BEGIN EC PRIVATE KEY",
        "ssl, genpkey -algorithm EC -pkeyopt ec_paramgen_curve:P-384, BEGIN PRIVATE KEY",
        "ssl, genpkey -algorithm ed25519, BEGIN PRIVATE KEY",
        "wss, genrsa -traditional, BEGIN RSA PRIVATE KEY"
    })
    void eachFormOfKeyIsLetIn(String scheme, String command, String label) throws IOException {
        String url = demandCertificate(scheme, "");
        issue("site", command, "ca");
        assertTrue(Files.readString(shell.file("site.key")).contains(label));
        assertChecked(site(url, CLIENT), "ok", "Renew the client certificate before 20");
    }

    @Test
    void oneFileFromWindowsMayHoldTheKeyAndTheChain() throws IOException {
        String url = demandCertificate("ssl", "");
        issue("middle", P256, "ca");
        issue("site", P256, "middle");
        assertChecked(site(url, CLIENT), "FAIL", "intermediate certificate");
        var all = new StringBuilder("Bag Attributes\n");
        for (String file : List.of("site.crt", "site.key", "middle.crt")) {
            all.append(Files.readString(shell.file(file)));
        }
        shell.write("all.pem", all.toString().replace("\n", "\r\n"));
        assertChecked(site(url, CLIENT.replaceAll("site\\.\\w+", "all.pem")), "ok", url);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ssl", "wss"})
    void aMissingForeignOrExpiredCertificateIsNamed(String scheme) throws IOException {
        String url = demandCertificate(scheme, "");
        assertChecked(site(url, ""), "FAIL", "requires a client certificate. Set client_cert_file");
        Mosquitto.certify(shell.folder(), "site");
        assertChecked(site(url, CLIENT), "FAIL", "refused the client certificate. Check");
        openssl("req -new -key site.key -subj /CN=tower -out site.csr");
        openssl("x509 -req -in site.csr -CA ca.crt -CAkey ca.key -days -1 -out site.crt");
        assertChecked(site(url, CLIENT), "FAIL", "which expired at");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ssl", "wss"})
    void theFleetIsLetInByASitesCertificate(String scheme) throws Exception {
        Path site = site(demandCertificate(scheme, ""), CLIENT);
        issue("site", P256, "ca");
        try (var sender = new Subscriber(broker, "none");
                var fleet = new AgentProcess(
                        shell.folder(), Map.of(), "fleet", "--config", site, "--listen", "127.0.0.1:0")) {
            sender.publish("frostwatch/porch/availability", "online", true);
            String metrics = Visit.await(fleet.awaitPort(), "/metrics", "frostwatch_online{site=\"porch\"} 1");
            assertTrue(metrics.contains("frostwatch_fleet_broker_connected 1"), metrics);
        }
    }

    @Test
    void aLimitIsNotBlamedOnTheCertificate() throws IOException {
        String url = demandCertificate("ssl", "max_qos 0");
        issue("site", P256, "ca");
        assertChecked(site(url, CLIENT), "FAIL", "max_qos 0");
    }

    @ParameterizedTest
    @CsvSource({
        "genrsa, genrsa -out bad.key, is not the key of",
        "genrsa, genrsa -traditional -out bad.key 3072, is not the key of",
        "genrsa, " + P256 + " -out bad.key, is not the key of",
        P256 + ", " + P256 + " -out bad.key, is not the key of",
        P256 + ", ecparam -name secp384r1 -genkey -out bad.key, is not the key of",
        P256 + ", genrsa -traditional -out bad.key, is not the key of",
        P256 + ", pkey -in site.key -aes128 -passout pass:secret -out bad.key, is encrypted",
        P256 + ", ec -in site.key -aes128 -passout pass:secret -out bad.key, is encrypted",
        P256 + ", pkcs12 -export -in site.crt -inkey site.key -passout pass: -out bad.key, openssl pkcs12",
        P256 + ", pkey -in site.key -pubout -out bad.key, holds no private key",
        P256 + ", version, no such file",
        "ecparam -name secp256k1 -genkey, pkey -in site.key -out bad.key, cannot sign with"
    })
    void aKeyThatCannotBeUsedIsRefusedBeforeAnyWork(String own, String command, String words) throws IOException {
        Mosquitto.certify(shell.folder(), "ca");
        issue("site", own, "ca");
        openssl(command);
        Path site = site(broker.tlsUrl(), CLIENT.replace("site.key", "bad.key") + "[[sensor]]\ntype = 'simulated'");
        shell.run("check", "--config", site).refused("mqtt.client_", words);
    }

    @Test
    void mistakesInTheSettingsAreNamed() throws IOException {
        Mosquitto.certify(shell.folder(), "site");
        List<String> key = Files.readAllLines(shell.file("site.key"));
        shell.write("cut.key", String.join("\n", key.get(0), key.get(1), key.get(key.size() - 1)));
        Map<String, String> mistakes = Map.of(
                "client_cert_file = 'site.crt'",
                "needs client_key_file",
                "client_key_file = 'site.key'",
                "needs client_cert_file",
                CLIENT.replace("site.crt", "site.key"),
                "holds no certificate",
                CLIENT.replace("site.key", "cut.key"),
                "is damaged");
        for (var mistake : mistakes.entrySet()) {
            Shell.Result result = shell.run("check", "--config", site(broker.tlsUrl(), mistake.getKey()));
            result.refused(mistake.getValue());
            assertFalse(result.err().contains(key.get(1)));
        }
        shell.run("check", "--config", site("ws://127.0.0.1:1", CLIENT)).refused("no effect without TLS");
    }

    @Test
    void anAgentLivesOverAWebSocketWithACertificateAndStoresNoKey() throws Exception {
        String url = demandCertificate("wss", "");
        issue("site", P256, "ca");
        Path site = site(url + "/mqtt", CLIENT + """
                [agent]
                interval_s = 1
                [[sensor]]
                type = "mqtt"
                name = "air"
                topic = "wall"
                channels = { air_temperature_c = "temperature", relative_humidity_pct = "humidity" }
                """);
        String secret = Files.readAllLines(shell.file("site.key")).get(4);
        try (var dashboard = new Subscriber(broker, "frostwatch/#");
                var agent = AgentProcess.run(site)) {
            dashboard.await("state", state -> true);
            dashboard.publish("wall", "x".repeat(200 << 10), false);
            dashboard.publish("wall", "{\"temperature\":-3.5,\"humidity\":90}", false);
            dashboard.await(
                    "state",
                    state -> state.has("air_temperature_c")
                            && state.get("sensor_air_dropped").getAsInt() == 1);
            assertEquals(List.of("online"), dashboard.on("availability"));
            agent.kill();
            dashboard.awaitLast("availability", "offline");
            assertFalse(agent.output().contains(secret));
        }
        for (String file : List.of("frostwatch.db", "frostwatch.db-wal")) {
            assertFalse(new String(Files.readAllBytes(shell.file(file)), UTF_8).contains(secret));
        }
    }

    /** Starts the broker with a listener that lets in the certificates of the authority "ca", and gives its URL. */
    private String demandCertificate(String scheme, String settings) throws IOException {
        Mosquitto.certify(shell.folder(), "ca");
        String url = broker.listen(scheme);
        broker.set("cafile ca.crt\nrequire_certificate true\nuse_identity_as_username true\n" + settings);
        broker.start();
        return url;
    }

    private void issue(String name, String keyCommand, String authority) throws IOException {
        openssl(keyCommand + " -out " + name + ".key");
        openssl("req -x509 -key %1$s.key -subj /CN=%1$s -days 2 -CA %2$s.crt -CAkey %2$s.key -out %1$s.crt"
                .formatted(name, authority));
    }

    private void openssl(String words) throws IOException {
        Tools.run(shell.folder(), "openssl " + words);
    }

    private Path site(String url, String more) throws IOException {
        String trust = url.matches("(ssl|wss):.*") ? "ca_file = 'broker.crt'\n" : "";
        return shell.write("site.toml", "[site]\nid = 'tower'\n[mqtt]\nurl = '" + url + "'\n" + trust + more);
    }

    /** Gives the one line about the broker. */
    private String assertChecked(Path site, String mark, String words) {
        Shell.Result result = shell.run("check", "--config", site);
        List<String> lines = result.out()
                .lines()
                .filter(line -> line.matches("\\w+ +broker: .*"))
                .toList();
        String seen = result.out() + result.err() + broker.log();
        assertEquals(1, lines.size(), seen);
        assertTrue(lines.get(0).startsWith(mark) && lines.get(0).contains(words), seen);
        assertEquals(mark.equals("FAIL") ? 1 : 0, result.exit(), seen);
        return lines.get(0);
    }
}
