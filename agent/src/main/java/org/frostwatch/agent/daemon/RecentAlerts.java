package org.frostwatch.agent.daemon;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.frostwatch.agent.adapter.store.Settings;
import org.frostwatch.agent.core.text.Json;

/**
 * The latest alerts that the broker has taken, for a retained topic. A subscriber that reconnects after the agent has
 * missed them otherwise. The link's thread and the daemon's both use it, and neither holds its lock over the database.
 */
final class RecentAlerts {
    /** More than a month without a broker gathers, in about 40 kB. */
    static final int LIMIT = 50;

    private final String siteId;
    private Map<String, JsonElement> byId = new LinkedHashMap<>();
    private Optional<String> payload = Optional.empty();
    private volatile boolean recalled;
    private volatile Optional<String> saved = Optional.empty();

    RecentAlerts(String siteId) {
        this.siteId = siteId;
    }

    synchronized void add(String alert) {
        put(JsonParser.parseString(alert));
        render();
    }

    /** Absent until there has been an alert. */
    synchronized Optional<String> payload() {
        return payload;
    }

    /** Takes up the list of the last run, and saves this one's if it has changed. */
    void keepIn(Settings settings) {
        if (!recalled) {
            recall(settings.get(Settings.Memo.RECENT_ALERTS));
        }
        Optional<String> present = payload();
        if (present.isPresent() && !present.equals(saved)) {
            settings.put(Settings.Memo.RECENT_ALERTS, present.get());
            saved = present;
        }
    }

    private synchronized void recall(String stored) {
        Map<String, JsonElement> newer = byId;
        byId = new LinkedHashMap<>();
        try {
            if (JsonParser.parseString(stored) instanceof JsonObject list
                    && list.get("alerts") instanceof JsonArray alerts) {
                alerts.forEach(this::put);
            }
        } catch (JsonParseException damaged) {
            byId.clear(); // Those alerts were delivered, so the list may start again.
        }
        newer.values().forEach(this::put);
        recalled = true;
        render();
    }

    private void put(JsonElement alert) {
        if (alert instanceof JsonObject fields && fields.get("id") instanceof JsonPrimitive id) {
            byId.put(id.getAsString(), alert);
        }
        if (byId.size() > LIMIT) {
            byId.remove(byId.keySet().iterator().next());
        }
    }

    private void render() {
        var list = new JsonObject();
        list.addProperty("site", siteId);
        list.add("alerts", Json.array(List.copyOf(byId.values()), alert -> alert));
        payload = byId.isEmpty() ? Optional.empty() : Optional.of(list.toString());
    }
}
