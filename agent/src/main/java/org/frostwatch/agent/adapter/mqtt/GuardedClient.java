package org.frostwatch.agent.adapter.mqtt;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ScheduledExecutorService;
import java.util.stream.Stream;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.ScheduledExecutorPingSender;
import org.eclipse.paho.client.mqttv3.internal.NetworkModule;
import org.eclipse.paho.client.mqttv3.internal.TCPNetworkModule;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.jspecify.annotations.Nullable;

/** Paho's client with a guard on what comes in, a way to cut a socket that hangs, and no leak of threads. */
final class GuardedClient extends MqttAsyncClient {
    private static final long STARTING_MS = 5000;
    private static final int POLLING_MS = 120_000;

    private final List<Guarded> sockets = new CopyOnWriteArrayList<>();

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

    /** A try that still hangs, as in a name lookup, would later tear down the connection of the next. */
    @Override
    public IMqttToken connect(MqttConnectOptions options) throws MqttException {
        if (!sockets.stream().allMatch(Guarded::awaitConnector)) {
            throw new MqttException(MqttException.REASON_CODE_CLIENT_TIMEOUT);
        }
        return super.connect(options);
    }

    @Override
    protected NetworkModule[] createNetworkModules(String address, MqttConnectOptions options) throws MqttException {
        sockets.clear();
        Stream.of(super.createNetworkModules(address, options))
                .map(Guarded::new)
                .forEach(sockets::add);
        return sockets.toArray(new NetworkModule[0]);
    }

    private static final class Guarded implements NetworkModule {
        private final NetworkModule socket;
        private volatile @Nullable Thread connector;
        private volatile boolean stopped;

        Guarded(NetworkModule socket) {
            this.socket = socket;
        }

        @Override
        public void start() throws IOException, MqttException {
            connector = Thread.currentThread();
            socket.start();
            lengthenPolling();
            if (stopped) {
                socket.stop();
                throw new IOException("the connection came too late");
            }
        }

        /**
         * Paho's connecting thread polls until its reader runs, and polls for ever if that has already met the end of
         * the stream. So the first read waits for it. A proxy with no broker behind it would else cost a thread a try.
         */
        @Override
        public InputStream getInputStream() throws IOException {
            return new PacketGuard(socket.getInputStream(), this::awaitConnector);
        }

        @Override
        public OutputStream getOutputStream() throws IOException {
            return socket.getOutputStream();
        }

        @Override
        public void stop() throws IOException {
            stopped = true;
            socket.stop();
        }

        @Override
        public String getServerURI() {
            return socket.getServerURI();
        }

        /** Paho's reader times out every second, which costs more than all samples. Closing its socket wakes it. */
        private void lengthenPolling() throws IOException {
            try {
                Field field = TCPNetworkModule.class.getDeclaredField("socket");
                field.setAccessible(true);
                ((Socket) field.get(socket)).setSoTimeout(POLLING_MS);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("this is not the Paho that Frostwatch was built with", e);
            }
        }

        /** Tells whether the thread that connects this socket has ended. */
        boolean awaitConnector() {
            Thread thread = connector;
            try {
                if (thread != null) {
                    thread.join(STARTING_MS);
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            return thread == null || !thread.isAlive();
        }
    }
}
