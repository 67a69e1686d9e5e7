package org.frostwatch.agent.daemon;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import org.frostwatch.agent.adapter.mqtt.AlertQueue;
import org.frostwatch.agent.adapter.mqtt.Topics;
import org.frostwatch.agent.adapter.store.Outbox;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.adapter.store.StoreException;
import org.frostwatch.agent.daemon.backup.LockedDatabase;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.monitor.pipeline.Monitor;

/**
 * The alerts on their way to the broker: those in the database's outbox, and then those that the database cannot take,
 * such as the news that its disk is full. The daemon's thread and the link's both use it.
 */
final class PendingAlerts implements AlertQueue {
    /** Beyond this many, the oldest alert that could not be stored is dropped and counted. */
    private static final int LIMIT = 200;

    private static final long FIRST_HELD_NUMBER = 1L << 62;

    private final String siteId;
    private final LockedDatabase database;
    private final RecentAlerts recent;
    private final NavigableMap<Long, Alert> held = new ConcurrentSkipListMap<>();

    /** Acknowledged, but not yet struck off in the database. */
    private final Set<Outbox.Message> delivered = ConcurrentHashMap.newKeySet();

    private volatile boolean bypass;
    private long nextNumber = FIRST_HELD_NUMBER;
    private long dropped;

    PendingAlerts(String siteId, LockedDatabase database) {
        this.siteId = siteId;
        this.database = database;
        recent = new RecentAlerts(siteId);
    }

    void hold(Alert alert) {
        if (held.size() == LIMIT) {
            delivered.remove(message(held.pollFirstEntry()));
            dropped++;
        }
        held.put(nextNumber++, alert);
    }

    boolean holds(Alert alert) {
        return held.values().stream().anyMatch(each -> each.id().equals(alert.id()));
    }

    /** Lets held alerts go to the broker directly, for as long as the database fails. */
    void bypass() {
        bypass = true;
    }

    /** Moves the held alerts into the database. One that the broker has already is not queued again. */
    void file(Store store, Monitor monitor) {
        for (Map.Entry<Long, Alert> entry : List.copyOf(held.entrySet())) {
            if (bypass) {
                monitor.offered(entry.getValue(), delivered.contains(message(entry)));
            } else {
                monitor.announce(entry.getValue());
            }
            held.remove(entry.getKey());
        }
        bypass = false;
        recent.keepIn(store.settings());
        for (Outbox.Message message : List.copyOf(delivered)) {
            store.outbox(Outbox.Lane.LIVE).acknowledge(message);
            delivered.remove(message);
        }
    }

    long depth() {
        long stored = inStore(
                        store -> Optional.of(store.outbox(Outbox.Lane.LIVE).depth()))
                .orElse(0L);
        return Math.max(0, stored + held.size() - delivered.size());
    }

    long dropped() {
        return dropped;
    }

    @Override
    public Optional<Outbox.Message> after(long number) {
        Optional<Outbox.Message> next = any(number);
        while (next.isPresent() && delivered.contains(next.get())) {
            next = any(next.get().number());
        }
        return next;
    }

    @Override
    public void acknowledge(Outbox.Message message) {
        recent.add(message.payload());
        boolean struckOff = message.number() < FIRST_HELD_NUMBER
                && inStore(store -> {
                            recent.keepIn(store.settings());
                            store.outbox(Outbox.Lane.LIVE).acknowledge(message);
                            return Optional.of(true);
                        })
                        .isPresent();
        if (!struckOff) {
            delivered.add(message);
        }
    }

    @Override
    public Optional<String> recent() {
        return recent.payload();
    }

    private Optional<Outbox.Message> any(long number) {
        return inStore(store -> store.outbox(Outbox.Lane.LIVE).after(number))
                .or(() -> Optional.ofNullable(bypass ? held.higherEntry(number) : null)
                        .map(this::message));
    }

    private Outbox.Message message(Map.Entry<Long, Alert> entry) {
        return new Outbox.Message(
                entry.getKey(),
                Topics.of(siteId, Outbox.Lane.LIVE).alert(),
                entry.getValue().json(siteId).toString());
    }

    /** A failure here is met again by the daemon's thread, which reports it. */
    private <T> Optional<T> inStore(Function<Store, Optional<T>> work) {
        try {
            return database.opened().flatMap(work);
        } catch (StoreException e) {
            return Optional.empty();
        }
    }
}
