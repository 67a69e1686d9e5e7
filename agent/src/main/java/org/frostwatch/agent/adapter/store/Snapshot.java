package org.frostwatch.agent.adapter.store;

import java.time.Instant;
import java.util.List;
import java.util.stream.StreamSupport;
import org.frostwatch.agent.core.reading.Archive;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.reading.Reading;

/** A record as it stood, so that all walls get the same one although an agent goes on adding to it. */
public record Snapshot(Store store, Instant end, List<Event> events) implements Archive {
    public static Snapshot of(Store store) {
        return new Snapshot(store, store.readingTable().end().orElse(Instant.EPOCH), store.events());
    }

    @Override
    public Iterable<Reading> readings() {
        return () -> StreamSupport.stream(store.readings().spliterator(), false)
                .takeWhile(reading -> !reading.time().isAfter(end))
                .iterator();
    }
}
