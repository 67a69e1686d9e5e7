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
import org.frostwatch.agent.adapter.store.Outbox;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.error.Causes;
import org.frostwatch.agent.core.host.Cores;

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
    private final String siteId;
    private final Optional<Tls> tls;
    private final MqttConnectOptions options;
    private final ScheduledExecutorService pings;
    private final GuardedClient client;

    /** The reason for the present run of hang-ups, sought once so that a broker is not flooded with trials. */
    private Optional<String> limit = Optional.empty();

    private boolean limitSought;

    /** Prepares a client. Nothing is sent yet. */
    private Connection(Broker broker, String siteId, String clientId, Optional<Will> will, Listener listener) {
        PAHO_LOG.setLevel(java.util.logging.Level.OFF);
        this.broker = broker;
        this.siteId = siteId;
        tls = broker.tls();
        options = broker.options();
        options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
        options.setConnectionTimeout(CONNECT_TIMEOUT_S - 1);
        // At the default of 10, Paho fails now and then even when every message is awaited.
        options.setMaxInflight(1000);
        will.ifPresent(own -> options.setWill(own.topic(), own.payload().getBytes(UTF_8), own.qos(), own.retained()));
        // Paho's own timer follows the wall clock, so a step backwards would silence its pings.
        pings = Executors.newSingleThreadScheduledExecutor(task -> Cores.background(task, "mqtt-ping"));
        try {
            client = new GuardedClient(broker.url(), tls, clientId, pings);
        } catch (MqttException | IllegalArgumentException e) {
            throw new BadInputException("cannot use the broker " + broker.url() + ": " + Causes.describe(e), e);
        }
        client.setCallback(new Callback(listener));
    }

    /** The daemon's client, which the broker calls {@code offline} once it is gone. */
    static Connection forAgent(Broker broker, String siteId, Listener listener) {
        var will = new Will(Topics.of(siteId, Outbox.Lane.LIVE).availability(), "offline", QOS_AT_LEAST_ONCE, true);
        return new Connection(broker, siteId, agentId(broker, siteId), Optional.of(will), listener);
    }

    /** A client that asks of the broker what the daemon's does. Its will only clears the topic of the check. */
    static Connection forCheck(Broker broker, String siteId, Listener listener) {
        var will = new Will(checkTopic(siteId), "", QOS_AT_LEAST_ONCE, true);
        return visiting(broker, siteId, Optional.of(will), listener);
    }

    /** A client that only listens. It pings often, so that a broker that has gone silent shows within half a minute. */
    static Connection forFleet(Broker broker, Listener listener) {
        Connection connection = forCommand(broker, "fleet", listener);
        connection.options.setKeepAliveInterval(10);
        return connection;
    }

    /** A client for one command, with no will. */
    public static Connection forCommand(Broker broker, String siteId, Listener listener) {
        return visiting(broker, siteId, Optional.empty(), listener);
    }

    /** Its id never evicts the site's daemon. */
    static Connection visiting(Broker broker, String siteId, Optional<Will> will, Listener listener) {
        String id = agentId(broker, siteId) + "-" + Long.toString(System.nanoTime() & 0xffffffffL, 36);
        return new Connection(broker, siteId, id, will, listener);
    }

    static String checkTopic(String siteId) {
        return Topics.of(siteId, Outbox.Lane.LIVE).check();
    }

    private static String agentId(Broker broker, String siteId) {
        return broker.clientId().orElse("frostwatch-" + siteId);
    }

    public boolean isOpen() {
        return client.isConnected();
    }

    public void open() throws BrokerException {
        try {
            join();
            limitSought = false;
        } catch (BrokerException e) {
            throw options.getWillMessage() == null ? e : explained(e);
        }
    }

    /** Connects, and takes a hang-up as it comes. */
    void join() throws BrokerException {
        try {
            complete(() -> client.connect(options), 1000L * CONNECT_TIMEOUT_S);
        } catch (MqttException e) {
            throw BrokerException.joining(broker.url(), e, tls.flatMap(Tls::certificateFault));
        }
    }

    /** The failure, with the broker's limit as its reason if it was a hang-up and there is such a limit. */
    BrokerException explained(BrokerException failure) {
        if (!failure.isHangUp()) {
            limitSought = false;
            return failure;
        }
        if (!limitSought) {
            limitSought = true;
            limit = BrokerLimits.find(broker, siteId);
        }
        return limit.map(reason -> failure.because(broker.url(), reason)).orElse(failure);
    }

    /** Tells whether the broker granted the subscription. It lasts as long as this connection. */
    public boolean subscribe(String filter) throws BrokerException {
        return subscribe(filter, QOS_AT_LEAST_ONCE);
    }

    boolean subscribe(String filter, int qos) throws BrokerException {
        int[] granted = await(() -> client.subscribe(filter, qos)).getGrantedQos();
        return granted.length > 0 && granted[0] != MqttException.REASON_CODE_SUBSCRIBE_FAILED;
    }

    /** Returns once the broker has acknowledged the message. */
    public void publish(String topic, String payload, boolean retained) throws BrokerException {
        await(() -> client.publish(topic, payload.getBytes(UTF_8), QOS_AT_LEAST_ONCE, retained));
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

    private IMqttToken await(Call call) throws BrokerException {
        try {
            return complete(call, ACKNOWLEDGE_TIMEOUT_MS);
        } catch (MqttException e) {
            throw BrokerException.joined(broker.url(), e);
        }
    }

    /** After any failure the connection is dropped, so that the next try starts from a known state. */
    private IMqttToken complete(Call call, long timeoutMs) throws MqttException {
        try {
            IMqttToken token = call.start();
            token.waitForCompletion(timeoutMs);
            if (!token.isComplete()) {
                throw new MqttException(MqttException.REASON_CODE_CLIENT_TIMEOUT);
            }
            return token;
        } catch (MqttException e) {
            drop();
            throw e;
        } catch (IllegalArgumentException e) {
            throw new MqttException(e);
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
