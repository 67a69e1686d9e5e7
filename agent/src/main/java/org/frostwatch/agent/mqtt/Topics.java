package org.frostwatch.agent.mqtt;

import org.frostwatch.agent.store.Outbox;

/** The topics of one site. A site id holds no slash or wildcard, so it cannot reach beyond them. */
public record Topics(String prefix) {
    public static Topics of(String siteId, Outbox.Lane lane) {
        return new Topics("frostwatch/" + siteId + (lane == Outbox.Lane.REPLAY ? "/replay/" : "/"));
    }

    public String state() {
        return prefix + "state";
    }

    public String alert() {
        return prefix + "alert";
    }

    public String availability() {
        return prefix + "availability";
    }
}
