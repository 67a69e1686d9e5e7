package org.frostwatch.agent.mqtt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.paho.client.mqttv3.MqttTopic;
import org.frostwatch.agent.error.Causes;
import org.frostwatch.agent.sensor.Subscriptions;
import org.frostwatch.agent.store.Outbox;

/** The daemon's tie to its broker. A thread of its own connects, subscribes and sends, so no caller ever waits. */
public final class Link implements Subscriptions, AutoCloseable {
    private static final long RETRY_PAUSE_MS = 2000;
    private static final long IDLE_MS = 60_000;
    private static final long SHUTDOWN_MS = 4000;

    private record Subscription(String filter, Handler handler) {}

    private final Broker broker;
    private final Topics topics;
    private final Outbox outbox;
    private final Consumer<String> log;
    private final Connection connection;
    private final List<Subscription> subscriptions = new CopyOnWriteArrayList<>();

    /** Only the latest payload of each topic waits, so an outage of any length costs no memory. */
    private final Map<String, String> retained = new ConcurrentHashMap<>();

    private final Map<String, String> sent = new HashMap<>();
    private final Semaphore work = new Semaphore(0);
    private final CountDownLatch closing = new CountDownLatch(1);
    private final Thread thread = new Thread(this::serve, "mqtt-link");
    private String lastTrouble = "";

    public Link(Broker broker, String siteId, Outbox outbox, Consumer<String> log) {
        this.broker = broker;
        this.outbox = outbox;
        this.log = log;
        topics = Topics.of(siteId, Outbox.Lane.LIVE);
        connection = new Connection(
                broker,
                broker.clientId().orElse("frostwatch-" + siteId),
                Optional.of(topics.availability()),
                new Ears());
    }

    /** Subscribe before {@link #start}. Subscriptions are made anew at every connect. */
    @Override
    public void subscribe(String topicFilter, Handler handler) {
        subscriptions.add(new Subscription(topicFilter, handler));
    }

    public void start() {
        thread.setDaemon(true);
        thread.start();
    }

    /** Has the payload retained on the topic, and whatever waits in the outbox sent. */
    public void retain(String topic, String payload) {
        retained.put(topic, payload);
        work.release();
    }

    @Override
    public void close() {
        closing.countDown();
        work.release();
        try {
            thread.join(SHUTDOWN_MS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void serve() {
        try (connection) {
            while (closing.getCount() > 0) {
                if (exchange()) {
                    if (work.tryAcquire(IDLE_MS, TimeUnit.MILLISECONDS)) {
                        work.drainPermits();
                    }
                } else if (closing.await(RETRY_PAUSE_MS, TimeUnit.MILLISECONDS)) {
                    break;
                }
            }
            // A clean disconnect sends no will.
            if (connection.isOpen() && exchange()) {
                connection.publish(topics.availability(), "offline", true);
            }
        } catch (BrokerException | InterruptedException e) {
            log.accept("could not say goodbye to the broker: " + e.getMessage());
        }
    }

    private boolean exchange() {
        try {
            if (!connection.isOpen()) {
                connect();
            }
            do {
                sendRetained();
            } while (connection.deliverOne(outbox) && closing.getCount() > 0);
            return true;
        } catch (BrokerException | RuntimeException e) {
            String trouble = String.valueOf(e.getMessage());
            if (!trouble.equals(lastTrouble)) {
                log.accept(trouble + " Alerts wait in the database, and the broker is tried again.");
            }
            lastTrouble = trouble;
            return false;
        }
    }

    private void connect() throws BrokerException {
        connection.open();
        for (Subscription subscription : subscriptions) {
            if (!connection.subscribe(subscription.filter())) {
                log.accept(
                        "the broker refused the subscription to " + subscription.filter() + ". Check its access list.");
            }
        }
        connection.publish(topics.availability(), "online", true);
        sent.clear();
        lastTrouble = "";
        log.accept("connected to " + broker.url());
    }

    private void sendRetained() throws BrokerException {
        for (Map.Entry<String, String> entry : retained.entrySet()) {
            if (!entry.getValue().equals(sent.get(entry.getKey()))) {
                connection.publish(entry.getKey(), entry.getValue(), true);
                sent.put(entry.getKey(), entry.getValue());
            }
        }
    }

    private final class Ears implements Connection.Listener {
        @Override
        public void message(String topic, byte[] payload, boolean isRetained) {
            for (Subscription subscription : subscriptions) {
                try {
                    if (MqttTopic.isMatched(subscription.filter(), topic)) {
                        subscription.handler().accept(topic, payload, isRetained);
                    }
                } catch (RuntimeException e) { // Paho would drop the connection.
                    log.accept("a message for " + subscription.filter() + " was dropped: " + Causes.describe(e));
                }
            }
        }

        @Override
        public void lost() {
            work.release();
        }
    }
}
