package org.frostwatch.agent.model.alert;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.core.figure.Output;
import org.frostwatch.agent.core.text.Json;
import org.frostwatch.agent.core.text.Keyed;

/**
 * Something that a person should hear of.
 *
 * @param id follows from what happened, so that a resend or a second replay gives the same one
 * @param details only those figures that alerts publish are kept, as they are published
 */
public record Alert(String id, Instant time, Kind kind, Severity severity, String message, FigureValues details) {
    /** How far an alert may move when the channels that lagged come in, and still be the one that was told. */
    public static final Duration GREATEST_SHIFT = Duration.ofDays(1);

    /** What happened: its usual severity, and whether solving the stored readings again finds it again. */
    public enum Kind implements Keyed {
        FROST_DAMAGE(Severity.CRITICAL, true),
        CRITICAL_FREEZE(Severity.WARNING, true),
        FROST_LOAD(Severity.WARNING, true),
        FROST_IF_WET(Severity.WARNING, true),
        FROST_FORECAST(Severity.WARNING, false),
        FROST_FORECAST_WITHDRAWN(Severity.INFO, false),
        INPUT_DOUBTED(Severity.WARNING, true),
        INPUT_TRUSTED(Severity.INFO, true),
        PROBE_DISAGREES(Severity.WARNING, true),
        PROBE_AGREES(Severity.INFO, true),
        SENSOR_FAULT(Severity.WARNING, false),
        SENSOR_RECOVERED(Severity.INFO, false),
        /** The agent's own disk, database, backup, clock or model. */
        AGENT_FAULT(Severity.WARNING, false),
        AGENT_RECOVERED(Severity.INFO, false),
        /** Sent by {@code check}, to prove the way to a person. */
        TEST(Severity.INFO, false);

        private final Severity severity;
        private final boolean derived;

        Kind(Severity severity, boolean derived) {
            this.severity = severity;
            this.derived = derived;
        }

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

    public Alert {
        details = FigureValues.read(details.json(Output.ALERT), Output.ALERT);
    }

    /** An alert of which there is at most one at an instant for its sensor, cause or input, if its details name one. */
    public static Alert of(String siteId, Kind kind, Instant time, String message, FigureValues details) {
        Optional<String> subject = details.text(Figure.FAULTY_SENSOR)
                .or(() -> details.text(Figure.CAUSE))
                .or(() -> details.text(Figure.INPUT));
        String stamp = time.toString().replace("-", "").replace(":", "");
        String id = siteId + "-" + kind.key() + subject.map(text -> "-" + text).orElse("") + "-" + stamp;
        return new Alert(id, time, kind, kind.severity, message, details);
    }

    /** Reads what {@link #json} wrote. */
    public static Alert read(String text) {
        JsonObject json = JsonParser.parseString(text).getAsJsonObject();
        return new Alert(
                json.get("id").getAsString(),
                Instant.parse(json.get("time").getAsString()),
                Keyed.find(Kind.class, json.get("kind").getAsString()).orElseThrow(),
                Keyed.find(Severity.class, json.get("severity").getAsString()).orElseThrow(),
                json.get("message").getAsString(),
                FigureValues.read(json, Output.ALERT));
    }

    /** The same alert, under the same id, at another time or severity. */
    public Alert with(Instant otherTime, Severity otherSeverity) {
        return new Alert(id, otherTime, kind, otherSeverity, message, details);
    }

    /** The flat JSON that is published and stored. */
    public JsonObject json(String siteId) {
        JsonObject json = Json.pair("id", id, "time", time.toString());
        json.addProperty("site", siteId);
        json.addProperty("kind", kind.key());
        json.addProperty("severity", severity.key());
        json.addProperty("message", message);
        details.json(Output.ALERT).asMap().forEach(json::add);
        return json;
    }
}
