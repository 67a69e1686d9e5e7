package org.frostwatch.agent.adapter.mqtt;

import io.moquette.broker.Server;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;

/** A broker on a loopback port of its own, which can be stopped and started again there. It keeps nothing. */
public abstract class TestBroker implements AutoCloseable {
    protected final int port = freePort();

    public abstract void start() throws IOException;

    @Override
    public abstract void close();

    public int port() {
        return port;
    }

    public String url() {
        return "tcp://127.0.0.1:" + port;
    }

    /** Moquette within this JVM, not yet started. It hangs up on a message over the limit. */
    public static TestBroker embedded(Path folder, int maxMessageBytes) {
        return new TestBroker() {
            private Server server;

            @Override
            public void start() throws IOException {
                var settings = new Properties();
                settings.putAll(Map.of(
                        "host", "127.0.0.1",
                        "port", "" + port,
                        "allow_anonymous", "true",
                        "persistence_enabled", "false",
                        "data_path", folder.toString(),
                        "buffer_flush_millis", "0",
                        "netty.mqtt.message_size", "" + maxMessageBytes,
                        // By default it reports each start to its makers.
                        "telemetry_enabled", "false"));
                server = new Server();
                server.startServer(settings);
            }

            @Override
            public void close() {
                if (server != null) {
                    server.stopServer();
                    server = null;
                }
            }
        };
    }

    public static TestBroker embedded(Path folder) {
        return embedded(folder, 16 << 20);
    }

    public static int freePort() {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
