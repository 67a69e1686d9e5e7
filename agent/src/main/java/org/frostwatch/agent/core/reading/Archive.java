package org.frostwatch.agent.core.reading;

import java.util.List;

/** All that is known of one wall's past, whether from logs or from a database. */
public interface Archive {
    /** Readings by rising time, one for each instant. It may be gone through many times, and holds few in memory. */
    Iterable<Reading> readings();

    /** Sorted by {@link Event#IN_ORDER}, with at most one of a kind at an instant. */
    List<Event> events();
}
