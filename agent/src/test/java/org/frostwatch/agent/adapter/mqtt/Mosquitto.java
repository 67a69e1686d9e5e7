package org.frostwatch.agent.adapter.mqtt;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;

/** Real Mosquitto, with an open port for the test's own client, and one with TLS and a password for the agent. */
public final class Mosquitto extends TestBroker {
    public static final String USER = "tower";
    public static final String PASSWORD = "sésame-ouvre-toi";

    private final String program = Tools.need("mosquitto");
    private final int tlsPort = freePort();
    private final Path folder;
    private Process process;

    /** Leaves its certificate in the folder as broker.crt, made out to 127.0.0.1 alone. */
    public Mosquitto(Path folder) throws IOException {
        this.folder = folder;
        certify(folder, "broker");
        Files.writeString(folder.resolve("passwords"), USER + ":" + PASSWORD + "\n");
        Tools.run(folder, "mosquitto_passwd -U passwords");
        Files.writeString(
                folder.resolve("mosquitto.conf"), """
                user %s
                per_listener_settings true
                listener %d 127.0.0.1
                allow_anonymous true
                listener %d 127.0.0.1
                certfile broker.crt
                keyfile broker.key
                password_file passwords
                """.formatted(System.getProperty("user.name"), port, tlsPort));
    }

    public static void certify(Path folder, String name) throws IOException {
        Tools.run(
                folder,
                "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2 -subj /CN=test"
                        + " -addext subjectAltName=IP:127.0.0.1 -keyout " + name + ".key -out " + name + ".crt");
    }

    public String tlsUrl() {
        return "ssl://127.0.0.1:" + tlsPort;
    }

    @Override
    public void start() throws IOException {
        Path log = folder.resolve("mosquitto.log");
        process = new ProcessBuilder(program, "-c", "mosquitto.conf")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Eventually.holds(() -> !process.isAlive() || listens(), () -> "Mosquitto does not listen");
        assertTrue(process.isAlive(), Files.readString(log));
    }

    @Override
    public void close() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }

    private boolean listens() {
        try (var socket = new Socket(InetAddress.getLoopbackAddress(), tlsPort)) {
            return socket.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }
}
