package org.frostwatch.agent.daemon.web;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.adapter.store.StoreException;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.model.alert.Alert;

/**
 * The latest alerts, for the page. The database lacks those that were told before the record was final and those that
 * it could not take, so what this run has told is remembered too.
 */
final class ToldAlerts {
    private static final int MOST = 30;

    private final Deque<Alert> told = new ArrayDeque<>();

    synchronized void add(Alert alert) {
        told.removeIf(other -> other.id().equals(alert.id()));
        told.addFirst(alert);
        if (told.size() > MOST) {
            told.removeLast();
        }
    }

    /** Newest first. One that was told stands for the stored one that it became. */
    List<Alert> latest(Optional<Store> store) {
        List<Alert> stored = new ArrayList<>(stored(store));
        List<Alert> own = snapshot();
        List<Alert> early = own.stream()
                .filter(alert -> stored.stream().noneMatch(other -> other.id().equals(alert.id())))
                .toList();
        stored.removeIf(other -> own.stream().anyMatch(alert -> other.id().equals(alert.id())));
        for (Alert alert : early) {
            stored.stream().filter(other -> became(alert, other)).findFirst().ifPresent(stored::remove);
        }
        return Stream.concat(own.stream(), stored.stream())
                .sorted(Comparator.comparing(Alert::time).reversed())
                .limit(MOST)
                .toList();
    }

    private synchronized List<Alert> snapshot() {
        return List.copyOf(told);
    }

    private static boolean became(Alert early, Alert stored) {
        return early.kind().isDerived()
                && early.kind() == stored.kind()
                && early.details().text(Figure.INPUT).equals(stored.details().text(Figure.INPUT))
                && Duration.between(early.time(), stored.time()).abs().compareTo(Alert.GREATEST_SHIFT) < 0;
    }

    /** A failure here is met again by the daemon's thread, which reports it. */
    private static List<Alert> stored(Optional<Store> store) {
        try {
            return store.map(own -> own.alerts().latest(MOST)).orElse(List.of());
        } catch (StoreException e) {
            return List.of();
        }
    }
}
