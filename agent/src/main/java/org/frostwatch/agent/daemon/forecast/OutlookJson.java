package org.frostwatch.agent.daemon.forecast;

import static org.frostwatch.agent.core.reading.Numbers.round;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.adapter.openmeteo.FeedResponse;
import org.frostwatch.agent.adapter.openmeteo.FeedSettings;
import org.frostwatch.agent.adapter.store.Store;

/** An outlook as the flat keys of {@code state}, {@code status} and the alert. The database keeps the same. */
public final class OutlookJson {
    /** Present even with no outlook, as null, so that a dashboard shows unknown and not the last value. */
    private static final List<String> ALWAYS = List.of(
            "forecast_utilisation",
            "forecast_time",
            "forecast_damage_added",
            "forecast_crack_share",
            "forecast_covered_damage_added",
            "forecast_age_s");

    private OutlookJson() {}

    /** Adds the keys of an outlook that was {@linkplain #write written}, unless it has expired. */
    public static void addTo(JsonObject target, Optional<JsonObject> written, Instant now) {
        ALWAYS.forEach(key -> target.add(key, JsonNull.INSTANCE));
        written.filter(json -> FeedResponse.isFresh(fetched(json), now)).ifPresent(json -> {
            json.entrySet().forEach(entry -> target.add(entry.getKey(), entry.getValue()));
            target.addProperty(
                    "forecast_age_s",
                    Math.max(0, Duration.between(fetched(json), now).toSeconds()));
        });
    }

    /** The last outlook that an agent left in a database. */
    public static Optional<JsonObject> stored(Store store) {
        return store.outlook().get().map(text -> JsonParser.parseString(text).getAsJsonObject());
    }

    static JsonObject write(Outlook outlook, String summary) {
        JsonObject json = figures(outlook);
        json.addProperty("forecast_fetched", outlook.fetched().toString());
        json.addProperty("forecast_until", outlook.until().toString());
        json.addProperty("forecast_temperature_bias_k", round(outlook.temperatureBiasK(), 1));
        json.addProperty("forecast_summary", summary);
        json.addProperty("weather_credit", FeedSettings.CREDIT);
        return json;
    }

    static JsonObject figures(Outlook outlook) {
        var json = new JsonObject();
        json.addProperty("forecast_utilisation", round(outlook.utilisation(), 3));
        json.addProperty(
                "forecast_time", outlook.peakTime().map(Instant::toString).orElse(null));
        json.addProperty(
                "forecast_onset", outlook.onset().map(Instant::toString).orElse(null));
        json.addProperty("forecast_damage_added", round(outlook.damageAdded(), 4));
        json.addProperty("forecast_lowest_air_c", round(outlook.lowestAirC(), 1));
        json.addProperty("forecast_covered_utilisation", round(outlook.covered().utilisation(), 3));
        json.addProperty(
                "forecast_covered_damage_added", round(outlook.covered().damageAdded(), 4));
        outlook.range().ifPresent(range -> {
            json.addProperty("forecast_utilisation_low", round(range.utilisationLow(), 3));
            json.addProperty("forecast_utilisation_high", round(range.utilisationHigh(), 3));
            json.addProperty("forecast_damage_added_low", round(range.damageLow(), 4));
            json.addProperty("forecast_damage_added_high", round(range.damageHigh(), 4));
            json.addProperty("forecast_crack_share", round(range.crackShare(), 3));
            json.addProperty(
                    "forecast_covered_crack_share", round(outlook.covered().crackShare(), 3));
        });
        return json;
    }

    private static Instant fetched(JsonObject json) {
        return Instant.parse(json.get("forecast_fetched").getAsString());
    }
}
