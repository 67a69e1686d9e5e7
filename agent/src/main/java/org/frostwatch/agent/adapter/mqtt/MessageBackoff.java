package org.frostwatch.agent.adapter.mqtt;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * Messages over which the connection broke again and again. MQTT 3.1.1 has no other way to say "too large" or "not
 * allowed", so such a message stands back for a while, lest it block all others. It is never given up.
 */
final class MessageBackoff {
    private static final int STRIKES = 3;
    private static final long FIRST_PAUSE_NANOS = TimeUnit.MINUTES.toNanos(1);
    private static final long LONGEST_PAUSE_NANOS = TimeUnit.HOURS.toNanos(6);

    private record Failures(int strikes, long untilNanos) {}

    private final Map<String, Failures> records = new HashMap<>();

    boolean standsBack(String key, long nanos) {
        Failures totals = records.get(key);
        return totals != null && nanos - totals.untilNanos() < 0;
    }

    /** Tells whether this is the failure that first makes the message stand back. */
    boolean failed(String key, long nanos) {
        int strikes = 1 + records.getOrDefault(key, new Failures(0, 0)).strikes();
        long pauseNanos = strikes < STRIKES
                ? 0
                : Math.min(LONGEST_PAUSE_NANOS, FIRST_PAUSE_NANOS << Math.min(20, strikes - STRIKES));
        records.put(key, new Failures(strikes, nanos + pauseNanos));
        return strikes == STRIKES;
    }

    void succeeded(String key) {
        records.remove(key);
    }
}
