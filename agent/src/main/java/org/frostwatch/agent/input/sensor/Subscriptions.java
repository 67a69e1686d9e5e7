package org.frostwatch.agent.input.sensor;

/** The broker, as wireless sensors need it. */
public interface Subscriptions {
    /** Takes messages on the MQTT client's thread. It does a bounded amount of work and never throws. */
    interface Handler {
        void accept(String topic, byte[] payload, boolean retained);

        /** The broker was lost, so messages may have been missed. */
        default void interrupted() {}
    }

    /** A handler with its topic filter. */
    record Subscription(String filter, Handler handler) {}

    /** It must outlive reconnections. Several handlers may share a filter, and each gets every message. */
    void subscribe(String topicFilter, Handler handler);
}
