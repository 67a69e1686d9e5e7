package org.frostwatch.agent.adapter.mqtt;

import org.frostwatch.agent.adapter.store.Outbox;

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

    public String recentAlerts() {
        return prefix + "recent-alerts";
    }

    /** Where {@code check} sends a message to itself. */
    public String check() {
        return prefix + "check";
    }

    /** Whether a topic falls under a filter with + and # wildcards. */
    public static boolean matches(String filter, String topic) {
        String[] wanted = filter.split("/", -1);
        String[] levels = topic.split("/", -1);
        for (int i = 0; i < wanted.length; i++) {
            if (wanted[i].equals("#")) {
                return true;
            }
            if (i == levels.length || !(wanted[i].equals("+") || wanted[i].equals(levels[i]))) {
                return false;
            }
        }
        return wanted.length == levels.length;
    }

    public String availability() {
        return prefix + "availability";
    }
}
