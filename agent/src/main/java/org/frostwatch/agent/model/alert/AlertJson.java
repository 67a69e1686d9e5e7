package org.frostwatch.agent.model.alert;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.frostwatch.agent.core.reading.Keyed;
import org.frostwatch.agent.model.alert.Alert.Detail;

/** An alert as the flat JSON that is published and stored. */
public final class AlertJson {
    private static final Set<String> FIXED_KEYS = Set.of("id", "time", "site", "kind", "severity", "message");

    private AlertJson() {}

    public static JsonObject write(Alert alert, String siteId) {
        var json = new JsonObject();
        json.addProperty("id", alert.id());
        json.addProperty("time", alert.time().toString());
        json.addProperty("site", siteId);
        json.addProperty("kind", alert.kind().key());
        json.addProperty("severity", alert.severity().key());
        json.addProperty("message", alert.message());
        for (Detail detail : alert.details()) {
            if (detail instanceof Detail.Figure figure) {
                json.addProperty(figure.name(), figure.value());
            } else if (detail instanceof Detail.Text text) {
                json.addProperty(text.name(), text.value());
            }
        }
        return json;
    }

    /** The numbers and texts of a flat object, apart from the keys that every alert has. */
    public static List<Detail> details(JsonObject json) {
        List<Detail> details = new ArrayList<>();
        for (String key : json.keySet()) {
            if (!FIXED_KEYS.contains(key) && json.get(key) instanceof JsonPrimitive value) {
                details.add(
                        value.isNumber()
                                ? new Detail.Figure(key, value.getAsDouble())
                                : new Detail.Text(key, value.getAsString()));
            }
        }
        return details;
    }

    public static Alert read(String text) {
        JsonObject json = JsonParser.parseString(text).getAsJsonObject();
        return new Alert(
                json.get("id").getAsString(),
                Instant.parse(json.get("time").getAsString()),
                Keyed.find(Alert.Kind.class, json.get("kind").getAsString()).orElseThrow(),
                Keyed.find(Alert.Severity.class, json.get("severity").getAsString())
                        .orElseThrow(),
                json.get("message").getAsString(),
                details(json));
    }
}
