package org.frostwatch.agent.adapter.mqtt;

import static java.lang.System.Logger.Level.INFO;
import static java.lang.System.Logger.Level.WARNING;
import static java.util.Objects.requireNonNull;

import java.lang.System.Logger;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.frostwatch.agent.adapter.store.Outbox;
import org.frostwatch.agent.core.error.Causes;
import org.frostwatch.agent.core.host.Cores;
import org.frostwatch.agent.input.sensor.Subscriptions;

/** The daemon's tie to its broker. A thread of its own connects, subscribes and sends, so no caller ever waits. */
public final class BrokerLink implements Subscriptions, AutoCloseable {
    static final Duration RETRY_PAUSE = Duration.ofMillis(1500);
    private static final long IDLE_MS = 60_000;
    private static final long SHUTDOWN_MS = 4000;

    private interface BrokerCall {
        void run() throws BrokerException;
    }

    private final Broker broker;
    private final Topics topics;
    private final AlertQueue queue;
    private final Logger log;
    private final Duration retryPause;
    private final Connection connection;
    private final List<Subscription> subscriptions = new CopyOnWriteArrayList<>();

    /** Only the latest payload of each topic waits, so an outage of any length costs no memory. */
    private final Map<String, String> retained = Collections.synchronizedMap(new LinkedHashMap<>());

    private final Map<String, String> sent = new ConcurrentHashMap<>();
    private final Set<String> subscribed = new HashSet<>();
    private final MessageBackoff backoff = new MessageBackoff();
    private final Semaphore work = new Semaphore(0);
    private final CountDownLatch closing = new CountDownLatch(1);
    private final Thread thread = Cores.background(this::serve, "mqtt-link");
    private String lastTrouble = "";
    private boolean listening;

    public BrokerLink(Broker broker, String siteId, AlertQueue queue, Logger log) {
        this(broker, siteId, queue, log, RETRY_PAUSE);
    }

    BrokerLink(Broker broker, String siteId, AlertQueue queue, Logger log, Duration retryPause) {
        this.broker = broker;
        this.queue = queue;
        this.log = new RateLimitedLog(log, System::nanoTime);
        this.retryPause = retryPause;
        topics = Topics.of(siteId, Outbox.Lane.LIVE);
        connection = Connection.forAgent(broker, siteId, new Receiver());
    }

    /** Subscribe before {@link #start}. Subscriptions are made anew at every connect. */
    @Override
    public void subscribe(String topicFilter, Handler handler) {
        subscriptions.add(new Subscription(topicFilter, handler));
    }

    /** Any thread may ask. */
    public boolean isConnected() {
        return connection.isOpen();
    }

    public void start() {

        thread.start();
    }

    /** Has the payload retained on the topic, and whatever waits in the queue sent. */
    public void retain(String topic, String payload) {
        retained.put(topic, payload);
        work.release();
    }

    /** Has all retained payloads sent again, in the order in which their topics were first used. */
    public void resend() {
        sent.clear();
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
                }
                // Also after a loss, lest two agents with one client id evict each other as fast as they can.
                if (!connection.isOpen() || !lastTrouble.isEmpty()) {
                    work.drainPermits();
                    if (closing.await(retryPause.toMillis(), TimeUnit.MILLISECONDS)) {
                        break;
                    }
                }
            }
            // A clean disconnect sends no will.
            if (connection.isOpen()) {
                exchange();
                connection.publish(topics.availability(), "offline", true);
            }
        } catch (BrokerException | InterruptedException e) {
            log.log(INFO, "could not say goodbye to the broker: " + e.getMessage());
        }
    }

    private boolean exchange() {
        try {
            if (!connection.isOpen()) {
                connect();
            }
            subscribeAll();
            sendAlerts();
            queue.recent().ifPresent(list -> retained.put(topics.recentAlerts(), list));
            sendRetained();
            lastTrouble = "";
            return true;
        } catch (BrokerException | RuntimeException e) {
            String trouble = String.valueOf(e.getMessage());
            if (!trouble.equals(lastTrouble)) {
                log.log(WARNING, trouble + " Alerts wait in the database, and the broker is tried again.");
            }
            lastTrouble = trouble;
            return false;
        }
    }

    private void connect() throws BrokerException {
        if (listening) {
            listening = false;
            subscriptions.forEach(subscription -> subscription.handler().interrupted());
        }
        connection.open();
        listening = true;
        sent.clear();
        subscribed.clear();
        connection.publish(topics.availability(), "online", true);
        log.log(INFO, "connected to " + broker.url());
    }

    private void subscribeAll() throws BrokerException {
        for (Subscription subscription : subscriptions) {
            String filter = subscription.filter();
            if (!subscribed.contains(filter)) {
                attempt("the subscription to " + filter, () -> {
                    if (!connection.subscribe(filter)) {
                        log.log(
                                WARNING,
                                "the broker refused the subscription to " + filter + ". Check its access list.");
                    }
                    subscribed.add(filter);
                });
            }
        }
    }

    private void sendAlerts() throws BrokerException {
        Optional<Outbox.Message> next = queue.after(0);
        while (next.isPresent()) {
            Outbox.Message message = next.get();
            attempt("alert number " + message.number(), () -> {
                connection.publish(message.topic(), message.payload(), false);
                queue.acknowledge(message);
            });
            next = queue.after(message.number());
        }
    }

    private void sendRetained() throws BrokerException {
        for (String topic : retained.keySet().toArray(new String[0])) {
            String payload = requireNonNull(retained.get(topic));
            if (!payload.equals(sent.get(topic))) {
                attempt("the message on " + topic, () -> {
                    connection.publish(topic, payload, true);
                    sent.put(topic, payload);
                });
            }
        }
    }

    private void attempt(String what, BrokerCall call) throws BrokerException {
        if (backoff.standsBack(what, System.nanoTime())) {
            return;
        }
        try {
            call.run();
            backoff.succeeded(what);
        } catch (BrokerException e) {
            if (backoff.failed(what, System.nanoTime())) {
                log.log(
                        WARNING,
                        "the broker does not take " + what + ". Check its limit on the size of messages and"
                                + " its access list. Other messages go first, and this one is tried again later.");
            }
            throw e;
        }
    }

    private final class Receiver implements Connection.Listener {
        @Override
        public void message(String topic, byte[] payload, boolean isRetained) {
            for (Subscription subscription : subscriptions) {
                try {
                    if (Topics.matches(subscription.filter(), topic)) {
                        subscription.handler().accept(topic, payload, isRetained);
                    }
                } catch (RuntimeException e) {
                    // Paho would drop the connection.
                    log.log(WARNING, "a message for " + subscription.filter() + " was dropped: " + Causes.describe(e));
                }
            }
        }

        @Override
        public void lost() {
            work.release();
        }
    }
}
