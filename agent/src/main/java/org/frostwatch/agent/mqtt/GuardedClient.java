package org.frostwatch.agent.mqtt;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ScheduledExecutorService;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.ScheduledExecutorPingSender;
import org.eclipse.paho.client.mqttv3.internal.NetworkModule;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** Paho's client with a guard on what comes in, and a way to cut a socket that hangs. */
final class GuardedClient extends MqttAsyncClient {
    private final List<NetworkModule> sockets = new CopyOnWriteArrayList<>();

    GuardedClient(String url, String clientId, ScheduledExecutorService pings) throws MqttException {
        super(url, clientId, new MemoryPersistence(), new ScheduledExecutorPingSender(pings));
    }

    /** Closes the socket, which ends any of Paho's threads that wait on it. */
    void cut() {
        for (NetworkModule socket : sockets) {
            try {
                socket.stop();
            } catch (IOException alreadyClosed) {
                // That was the aim.
            }
        }
    }

    @Override
    protected NetworkModule[] createNetworkModules(String address, MqttConnectOptions options) throws MqttException {
        sockets.clear();
        sockets.addAll(List.of(super.createNetworkModules(address, options)));
        return sockets.stream().map(Guarded::new).toArray(NetworkModule[]::new);
    }

    private record Guarded(NetworkModule socket) implements NetworkModule {
        @Override
        public void start() throws IOException, MqttException {
            socket.start();
        }

        @Override
        public InputStream getInputStream() throws IOException {
            return new PacketGuard(socket.getInputStream());
        }

        @Override
        public OutputStream getOutputStream() throws IOException {
            return socket.getOutputStream();
        }

        @Override
        public void stop() throws IOException {
            socket.stop();
        }

        @Override
        public String getServerURI() {
            return socket.getServerURI();
        }
    }
}
