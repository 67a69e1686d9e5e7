package org.frostwatch.agent.adapter.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.logging.Logger;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.error.Causes;

/** One Paho client behind calls that wait for their acknowledgement, and never for ever. For one thread at a time. */
public final class Connection implements AutoCloseable {
    /** With the pause between tries, a silent broker is tried again within 10 s. */
    private static final int CONNECT_TIMEOUT_S = 8;

    private static final long ACKNOWLEDGE_TIMEOUT_MS = 20_000;
    private static final int QOS_AT_LEAST_ONCE = 1;

    /** Paho logs what we report ourselves. The field keeps the setting from being collected. */
    private static final Logger PAHO_LOG = Logger.getLogger("org.eclipse.paho");

    /** Hears from the client's own thread, and must neither wait nor throw. */
    public interface Listener {
        default void message(String topic, byte[] payload, boolean retained) {}

        default void lost() {}
    }

    private interface Call {
        IMqttToken start() throws MqttException;
    }

    private final Broker broker;
    private final MqttConnectOptions options;
    private final ScheduledExecutorService pings;
    private final GuardedClient client;

    /** Prepares a client, with {@code offline} as its will on the given topic. Nothing is sent yet. */
    public Connection(Broker broker, String clientId, Optional<String> willTopic, Listener listener) {
        PAHO_LOG.setLevel(java.util.logging.Level.OFF);
        this.broker = broker;
        options = broker.options();
        options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
        options.setConnectionTimeout(CONNECT_TIMEOUT_S - 1);
        // At the default of 10, Paho fails now and then even when every message is awaited.
        options.setMaxInflight(1000);
        willTopic.ifPresent(topic -> options.setWill(topic, "offline".getBytes(UTF_8), QOS_AT_LEAST_ONCE, true));
        // Paho's own timer follows the wall clock, so a step backwards would silence its pings.
        pings = Executors.newSingleThreadScheduledExecutor(task -> {
            var thread = new Thread(task, "mqtt-ping");
            thread.setDaemon(true);
            return thread;
        });
        try {
            client = new GuardedClient(broker.url().toString(), clientId, pings);
        } catch (MqttException | IllegalArgumentException e) {
            throw new BadInputException("cannot use the broker " + broker.url() + ": " + Causes.describe(e), e);
        }
        client.setCallback(new Callback(listener));
    }

    /** A client for one command, whose id never evicts the site's daemon. */
    public static Connection forCommand(Broker broker, String siteId, Listener listener) {
        String id = broker.clientId().orElse("frostwatch-" + siteId) + "-"
                + Long.toString(System.nanoTime() & 0xffffffffL, 36);
        return new Connection(broker, id, Optional.empty(), listener);
    }

    public boolean isOpen() {
        return client.isConnected();
    }

    public void open() throws BrokerException {
        await(() -> client.connect(options), 1000L * CONNECT_TIMEOUT_S);
    }

    /** Tells whether the broker granted the subscription. It lasts as long as this connection. */
    public boolean subscribe(String filter) throws BrokerException {
        int[] granted = await(() -> client.subscribe(filter, QOS_AT_LEAST_ONCE), ACKNOWLEDGE_TIMEOUT_MS)
                .getGrantedQos();
        return granted.length > 0 && granted[0] != MqttException.REASON_CODE_SUBSCRIBE_FAILED;
    }

    /** Returns once the broker has acknowledged the message. */
    public void publish(String topic, String payload, boolean retained) throws BrokerException {
        await(
                () -> client.publish(topic, payload.getBytes(UTF_8), QOS_AT_LEAST_ONCE, retained),
                ACKNOWLEDGE_TIMEOUT_MS);
    }

    @Override
    public void close() {
        try {
            if (client.isConnected()) {
                client.disconnect(0).waitForCompletion(2000);
            }
            client.close(true);
        } catch (MqttException e) {
            drop();
        } finally {
            pings.shutdownNow();
        }
    }

    /** After any failure the connection is dropped, so that the next try starts from a known state. */
    private IMqttToken await(Call call, long timeoutMs) throws BrokerException {
        try {
            IMqttToken token = call.start();
            token.waitForCompletion(timeoutMs);
            if (!token.isComplete()) {
                throw new MqttException(MqttException.REASON_CODE_CLIENT_TIMEOUT);
            }
            return token;
        } catch (MqttException e) {
            drop();
            throw new BrokerException(broker, e);
        } catch (IllegalArgumentException e) {
            throw new BrokerException(broker, new MqttException(e));
        }
    }

    private void drop() {
        client.cut();
        try {
            client.disconnectForcibly(0, 1, false);
        } catch (MqttException alreadyDown) {
            // There is nothing left to drop.
        }
    }

    private record Callback(Listener listener) implements MqttCallback {
        @Override
        public void connectionLost(Throwable cause) {
            listener.lost();
        }

        @Override
        public void messageArrived(String topic, MqttMessage message) {
            listener.message(topic, message.getPayload(), message.isRetained());
        }

        @Override
        public void deliveryComplete(IMqttDeliveryToken token) {
            // The publisher waits on the token itself.
        }
    }
}
