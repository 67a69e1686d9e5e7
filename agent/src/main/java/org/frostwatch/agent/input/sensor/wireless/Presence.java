package org.frostwatch.agent.input.sensor.wireless;

import java.time.Duration;

/**
 * Whether a silent sender can be taken to be there. A retained {@code online} outlives the gateway that sent it, and
 * the broker's own restart. So it counts only while the gateway is online and the sender has lately been heard.
 */
final class Presence {
    /** Zigbee2MQTT itself calls a battery device offline after so long. */
    private static final long LONGEST_SILENCE_NANOS = Duration.ofHours(25).toNanos();

    private boolean online;
    private boolean gatewayOnline = true;
    private boolean vouched = true;
    private long aliveAt;

    Presence(long nanos) {
        aliveAt = nanos;
    }

    void sender(boolean isOnline, boolean retained, long nanos) {
        online = isOnline;
        if (!retained) {
            alive(nanos);
        }
    }

    void gateway(boolean isOnline) {
        gatewayOnline = isOnline;
    }

    void alive(long nanos) {
        vouched = true;
        aliveAt = nanos;
    }

    /** A gateway that went away together with the broker has left no will. */
    void interrupted() {
        vouched = false;
    }

    boolean holds(long nanos) {
        return online && gatewayOnline && vouched && nanos - aliveAt <= LONGEST_SILENCE_NANOS;
    }
}
