package org.frostwatch.agent.cli.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.frostwatch.agent.adapter.mqtt.Broker;
import org.frostwatch.agent.adapter.mqtt.BrokerException;
import org.frostwatch.agent.adapter.mqtt.Connection;
import org.frostwatch.agent.adapter.mqtt.Topics;
import org.frostwatch.agent.adapter.store.Outbox;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.input.sensor.Subscriptions;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.monitor.site.Site;
import org.jspecify.annotations.Nullable;

/** One visit to the broker. It has a client id of its own, no will and nothing retained, so no agent notices it. */
final class BrokerCheck implements Subscriptions, Connection.Listener, AutoCloseable {
    private static final String BROKER = "broker";
    private static final String TEST_ALERT = "test alert";
    private static final long ECHO_S = 4;

    private final Site site;
    private final Topics topics;
    private final Consumer<CheckResult> findings;
    private final List<Subscription> subscriptions = new CopyOnWriteArrayList<>();
    private @Nullable Connection connection;
    private volatile boolean lost;

    BrokerCheck(Site site, Consumer<CheckResult> findings) {
        this.site = site;
        this.findings = findings;
        topics = Topics.of(site.id(), Outbox.Lane.LIVE);
    }

    @Override
    public void subscribe(String topicFilter, Handler handler) {
        subscriptions.add(new Subscription(topicFilter, handler));
    }

    /** Tells whether the sensors that have subscribed can now be heard. */
    boolean connect() throws InterruptedException {
        if (site.broker().isEmpty()) {
            findings.accept(CheckResult.doubtful(
                    BROKER, "There is no [mqtt], so alerts are stored and logged, and reach nobody's phone."));
            return false;
        }
        Broker broker = site.broker().get();
        Connection opened = Connection.forCommand(broker, site.id(), this);
        connection = opened;
        try {
            opened.open();
            findings.accept(
                    echoes(opened, topics.check(), UUID.randomUUID().toString())
                            ? CheckResult.ok(BROKER, broker.url() + " takes this site's messages and hands them on.")
                            : CheckResult.failed(BROKER, "It lets this user in. " + unheard(topics.check())));
            for (String filter : site.sensors().topics()) {
                if (!opened.subscribe(filter)) {
                    findings.accept(CheckResult.failed(
                            BROKER, "It refuses to deliver " + filter + ". Allow that topic in its access list."));
                }
            }
            return true;
        } catch (BrokerException e) {
            lost = false;
            findings.accept(
                    CheckResult.failed(BROKER, String.valueOf(e.getMessage()).replaceFirst("^broker ", "")));
            return false;
        }
    }

    /** It goes past the database, so that no record counts it. */
    void sendTestAlert(Instant now) throws InterruptedException {
        if (connection == null || !connection.isOpen()) {
            findings.accept(CheckResult.failed(TEST_ALERT, "It was not sent. Mend the broker first."));
            return;
        }
        Instant time = now.truncatedTo(ChronoUnit.SECONDS);
        String message = "This is a test: alerts from " + site.name() + " reach you. Nothing needs doing.";
        Alert alert = Alert.of(site.id(), Alert.Kind.TEST, time, message, new FigureValues());
        try {
            findings.accept(
                    echoes(connection, topics.alert(), alert.json(site.id()).toString())
                            ? CheckResult.ok(TEST_ALERT, "It went out on " + topics.alert() + ". Look at the phone.")
                            : CheckResult.failed(TEST_ALERT, unheard(topics.alert())));
        } catch (BrokerException e) {
            findings.accept(CheckResult.failed(TEST_ALERT, String.valueOf(e.getMessage())));
        }
    }

    @Override
    public void message(String topic, byte[] payload, boolean retained) {
        for (Subscription subscription : subscriptions) {
            if (Topics.matches(subscription.filter(), topic)) {
                subscription.handler().accept(topic, payload, retained);
            }
        }
    }

    @Override
    public void lost() {
        lost = true;
    }

    @Override
    public void close() {
        if (lost) {
            findings.accept(CheckResult.failed(BROKER, "The connection broke during the check. Check the network."));
        }
        if (connection != null) {
            connection.close();
        }
    }

    /** MQTT 3.1.1 acknowledges even a message that the access list drops, so only its return proves anything. */
    private boolean echoes(Connection open, String topic, String payload) throws BrokerException, InterruptedException {
        var heard = new CountDownLatch(1);
        byte[] sent = payload.getBytes(UTF_8);
        subscribe(topic, (unused, bytes, retained) -> {
            if (Arrays.equals(bytes, sent)) {
                heard.countDown();
            }
        });
        boolean granted = open.subscribe(topic);
        open.publish(topic, payload, false);
        return granted && heard.await(ECHO_S, TimeUnit.SECONDS);
    }

    private String unheard(String topic) {
        return "A message on " + topic + " did not come back, so alerts may be dropped unseen. In the broker's access"
                + " list, let this user read and write " + topics.prefix() + "#. With Frostwatch's own list, the user's"
                + " name must be " + site.id() + ".";
    }
}
