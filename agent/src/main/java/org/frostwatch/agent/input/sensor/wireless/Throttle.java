package org.frostwatch.agent.input.sensor.wireless;

/** Limits how many messages are parsed: a burst, and then a steady rate. */
final class Throttle {
    static final int BURST_MESSAGES = 200;
    static final int MESSAGES_PER_SECOND = 20;

    private double allowance = BURST_MESSAGES;
    private long allowanceAt;

    Throttle(long nanos) {
        allowanceAt = nanos;
    }

    boolean admits(long nanos) {
        allowance = Math.min(BURST_MESSAGES, allowance + MESSAGES_PER_SECOND * (nanos - allowanceAt) / 1e9);
        allowanceAt = nanos;
        if (allowance < 1) {
            return false;
        }
        allowance--;
        return true;
    }
}
