package org.frostwatch.agent.adapter.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.frostwatch.agent.adapter.store.Outbox;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.text.LogLines;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The daemon's link against an embedded broker, with a database's outbox as its queue. */
class BrokerLinkTest {
    private static final Topics TOPICS = Topics.of("wall", Outbox.Lane.LIVE);

    private final List<String> log = new CopyOnWriteArrayList<>();
    private final List<String> received = new CopyOnWriteArrayList<>();
    private final Store store = Store.scratch();
    private final Outbox outbox = store.outbox(Outbox.Lane.LIVE);

    @TempDir
    private Path folder;

    private TestBroker broker;
    private BrokerLink link;

    @AfterEach
    void close() {
        link.close();
        broker.close();
        store.close();
    }

    @Test
    void aBrokerThatIsAbsentAtTheStartOrRestartsGetsItsSubscriptionsAndTheLatestState() throws Exception {
        broker = TestBroker.embedded(folder);
        connect(broker.url());
        link.retain(TOPICS.state(), "old");
        link.retain(TOPICS.state(), "new");
        Eventually.holds(() -> log.toString().contains("Check that it is running"), log::toString);

        for (String round : List.of("first", "second")) {
            broker.start();
            try (var dashboard = new Subscriber(broker, "frostwatch/#")) {
                dashboard.awaitLast("state", "new");
                dashboard.awaitLast("availability", "online");
                assertFalse(dashboard.on("state").contains("old"));
                dashboard.publish("sensors/air", round, false);
                Eventually.holds(() -> received.contains(round), received::toString);
            }
            broker.close();
        }
    }

    @Test
    void aLongOutageCostsNoThreadsAndEndsWithEveryAlertInOrderUnprompted() throws Exception {
        start(TestBroker.embedded(folder));
        try (var network = new Relay(broker);
                var dashboard = new Subscriber(broker, "frostwatch/#")) {
            connect(network.url());
            dashboard.awaitLast("availability", "online");
            long threads = clientThreads();
            network.cut();
            dashboard.awaitLast("availability", "offline");

            List<String> alerts =
                    IntStream.range(0, 300).mapToObj(i -> "alert " + i).toList();
            alerts.forEach(alert -> outbox.add(TOPICS.alert(), alert));
            IntStream.range(0, 31 * 1440).forEach(minute -> link.retain(TOPICS.state(), "minute " + minute));
            Eventually.holds(() -> network.calls() > 8, log::toString);
            assertEquals(300, outbox.depth());

            network.mend();
            dashboard.awaitLast("state", "minute 44639");
            dashboard.awaitLast("alert", "alert 299");
            assertEquals(alerts, dashboard.on("alert"));
            assertEquals(1, dashboard.on("state").size());
            assertEquals(0, outbox.depth());
            Eventually.holds(() -> clientThreads() <= threads, () -> clientThreads() + " threads, from " + threads);
            assertTrue(log.size() < 12, "an outage must not fill the journal: " + log);
        }
    }

    @Test
    void anAlertLeavesTheOutboxOnlyOnceItIsAcknowledged() throws Exception {
        start(TestBroker.embedded(folder));
        try (var network = new Relay(broker);
                var dashboard = new Subscriber(broker, "frostwatch/#")) {
            connect(network.url());
            link.retain(TOPICS.state(), "1");
            dashboard.awaitLast("state", "1");
            network.stallAfter(0);
            outbox.add(TOPICS.alert(), "frost");
            link.retain(TOPICS.state(), "2");
            Eventually.holds(network::isStalled, log::toString);
            assertEquals(1, outbox.depth());

            network.cut();
            network.mend();
            dashboard.awaitLast("alert", "frost");
            Eventually.holds(() -> outbox.depth() == 0, log::toString);
        }
    }

    @Test
    void aMessageThatTheBrokerHangsUpOnBlocksNoOtherAndIsKept() throws Exception {
        start(TestBroker.embedded(folder, 1000));
        try (var dashboard = new Subscriber(broker, "frostwatch/#")) {
            List.of("before", "x".repeat(2000), "after").forEach(alert -> outbox.add(TOPICS.alert(), alert));
            connect(broker.url());
            link.retain("homeassistant/device/wall/config", "y".repeat(2000));
            link.retain(TOPICS.state(), "now");

            dashboard.awaitLast("state", "now");
            dashboard.awaitLast("alert", "after");
            assertEquals(List.of("before", "after"), dashboard.on("alert"));
            assertEquals(1, outbox.depth());
            assertTrue(log.toString().contains("does not take alert number 2"), log.toString());
        }
    }

    @Test
    void aHugeMessageIsCutShortAndOneThatUpsetsItsHandlerDropsNoConnection() throws Exception {
        start(TestBroker.embedded(folder));
        try (var sender = new Subscriber(broker, "frostwatch/#")) {
            connect(broker.url());
            link.retain(TOPICS.state(), "ready");
            sender.awaitLast("state", "ready");
            for (String payload : List.of("z".repeat(5 << 20), "upsetting", "fine")) {
                sender.publish("sensors/air", payload, false);
            }

            Eventually.holds(() -> received.contains("fine"), log::toString);
            assertEquals(PacketGuard.MAX_PACKET_BYTES, received.get(0).length(), 20);
            assertEquals(List.of("online"), sender.on("availability"));
            link.close();
            sender.awaitLast("availability", "offline");
        }
    }

    private void start(TestBroker chosen) throws IOException {
        broker = chosen;
        broker.start();
    }

    private void connect(String url) {
        var queue = new AlertQueue() {
            @Override
            public Optional<Outbox.Message> after(long number) {
                return outbox.after(number);
            }

            @Override
            public void acknowledge(Outbox.Message message) {
                outbox.acknowledge(message);
            }

            @Override
            public Optional<String> recent() {
                return Optional.empty();
            }
        };
        link = new BrokerLink(
                Broker.at(url, Optional.empty()), "wall", queue, new LogLines(log), Duration.ofMillis(20));
        link.subscribe("sensors/+", (topic, payload, retained) -> {
            received.add(new String(payload, UTF_8));
            if (received.get(received.size() - 1).equals("upsetting")) {
                throw new IllegalStateException("upset");
            }
        });
        link.start();
    }

    private static long clientThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().matches("(?i)mqtt.*"))
                .count();
    }
}
