package org.frostwatch.agent.adapter.mqtt;

import java.util.Optional;
import org.frostwatch.agent.adapter.store.Outbox;

/** The alerts that wait for the broker, by rising number. The link's thread calls it. */
public interface AlertQueue {
    /** The oldest message after the one with this number. Numbers start at 1. */
    Optional<Outbox.Message> after(long number);

    /** The broker has confirmed the message, and it must not be offered again. */
    void acknowledge(Outbox.Message message);

    /** The latest of those that were confirmed, as one payload; absent if there are none. */
    Optional<String> recent();
}
