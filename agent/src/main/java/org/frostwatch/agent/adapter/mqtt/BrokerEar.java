package org.frostwatch.agent.adapter.mqtt;

import static java.lang.System.Logger.Level.INFO;
import static java.lang.System.Logger.Level.WARNING;

import java.lang.System.Logger;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.frostwatch.agent.core.host.Cores;

/** Listens to a broker for as long as it is open, on a thread of its own. It publishes nothing. */
public final class BrokerEar implements AutoCloseable {

    /**
     * A broker queues only so many messages for a client, 1,000 in Mosquitto, and drops the rest unseen. So the
     * retained messages of one filter must have ceased for this long before the next is asked for.
     */
    private static final Duration LULL = Duration.ofMillis(150);

    /** With a clean session, acknowledgements save no message, and they would fill that queue. */
    private static final int QOS_AT_MOST_ONCE = 0;

    /** It is called from two threads, and must not wait. */
    public interface Hearer {
        /** A new connection begins, and the retained messages are about to come again. */
        void joined();

        void heard(String topic, byte[] payload);

        void lost(String why);
    }

    private final Broker broker;
    private final List<String> filters;
    private final Hearer hearer;
    private final Logger log;
    private final Connection connection;
    private final Semaphore loss = new Semaphore(0);
    private final AtomicLong retainedCount = new AtomicLong();
    private final Thread thread = Cores.background(this::serve, "mqtt-ear");
    private volatile boolean closing;

    public BrokerEar(Broker broker, List<String> filters, Hearer hearer, Logger log) {
        this.broker = broker;
        this.filters = filters;
        this.hearer = hearer;
        this.log = new RateLimitedLog(log, System::nanoTime);
        connection = Connection.forFleet(broker, new Connection.Listener() {
            @Override
            public void message(String topic, byte[] payload, boolean retained) {
                retainedCount.addAndGet(retained ? 1 : 0);
                hearer.heard(topic, payload);
            }

            @Override
            public void lost() {
                loss.release();
            }
        });

        thread.start();
    }

    @Override
    public void close() {
        closing = true;
        loss.release();
        try {
            thread.join(3000);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void serve() {
        try (connection) {
            String told = "";
            while (!closing) {
                String why = listen();
                hearer.lost(why);
                if (!closing && !why.equals(told)) {
                    log.log(WARNING, why + " The broker is tried again.");
                }
                told = why;
                loss.drainPermits();
                if (!closing) {
                    Thread.sleep(BrokerLink.RETRY_PAUSE.toMillis());
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Gives the reason why it has ended. */
    private String listen() throws InterruptedException {
        try {
            if (!connection.isOpen()) {
                connection.open();
            }
            hearer.joined();
            for (String filter : filters) {
                if (!connection.subscribe(filter, QOS_AT_MOST_ONCE)) {
                    return "The broker refuses the subscription to " + filter + ". Check its access list.";
                }
                for (long seen = -1; seen != retainedCount.get(); Thread.sleep(LULL.toMillis())) {
                    seen = retainedCount.get();
                }
            }
            log.log(INFO, "connected to " + broker.url());
            while (!closing && connection.isOpen()) {
                if (loss.tryAcquire(1, TimeUnit.SECONDS)) {
                    loss.drainPermits();
                }
            }
            return "The connection to " + broker.url() + " broke.";
        } catch (BrokerException | RuntimeException e) {
            return String.valueOf(e.getMessage());
        }
    }
}
