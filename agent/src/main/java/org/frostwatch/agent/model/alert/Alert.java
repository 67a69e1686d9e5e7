package org.frostwatch.agent.model.alert;

import java.time.Instant;
import java.util.List;
import org.frostwatch.agent.core.reading.Keyed;

/**
 * Something that a person should hear of.
 *
 * @param id follows from what happened, so that a resend or a second replay gives the same one
 */
public record Alert(String id, Instant time, Kind kind, Severity severity, String message, List<Detail> details) {
    /** What happened. */
    public enum Kind implements Keyed {
        FROST_DAMAGE(true),
        CRITICAL_FREEZE(true),
        FROST_IF_WET(true),
        FROST_FORECAST(false),
        FROST_FORECAST_WITHDRAWN(false),
        SENSOR_FAULT(false),
        SENSOR_RECOVERED(false),
        /** The agent's own disk, database, backup, clock or model. */
        AGENT_FAULT(false),
        AGENT_RECOVERED(false),
        /** Sent by {@code check}, to prove the way to a person. */
        TEST(false);

        private final boolean derived;

        Kind(boolean derived) {
            this.derived = derived;
        }

        /** Whether it follows from the stored readings, and so is found again when they are solved again. */
        public boolean isDerived() {
            return derived;
        }
    }

    /** How urgent it is. */
    public enum Severity implements Keyed {
        INFO,
        WARNING,
        CRITICAL
    }

    /** A further key of the alert's message. */
    public sealed interface Detail {
        /** A number, with its unit in its name. */
        record Figure(String name, double value) implements Detail {}

        /** A name, a time or a choice. */
        record Text(String name, String value) implements Detail {}
    }

    public Alert {
        details = List.copyOf(details);
    }

    /** The id of an alert of which there is at most one at an instant for its subject, such as a sensor. */
    public static String id(String siteId, Kind kind, String subject, Instant time) {
        String stamp = time.toString().replace("-", "").replace(":", "");
        return siteId + "-" + kind.key() + (subject.isEmpty() ? "" : "-" + subject) + "-" + stamp;
    }
}
