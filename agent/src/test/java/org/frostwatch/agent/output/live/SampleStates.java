package org.frostwatch.agent.output.live;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.adapter.openmeteo.FeedSettings;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.core.figure.Output;
import org.frostwatch.agent.model.alert.Alert;

/** Made-up payloads of sites, with all the keys of an agent that has a forecast, an ensemble and three sensors. */
public final class SampleStates {
    private SampleStates() {}

    /** No ice now or ahead, and nothing in doubt. Each change is a member of a JSON object. */
    public static JsonObject calm(Instant time, String... changes) {
        var values = new FigureValues();
        for (Figure figure : Figure.of(Output.STATE).toList()) {
            List<String> subjects = switch (figure.scope()) {
                case SENSOR, WIRELESS ->
                    figure == Figure.MEASURED
                            ? List.of(
                                    "air_temperature_c",
                                    "relative_humidity_pct",
                                    "rain_mm",
                                    "wind_speed_m_s",
                                    "probe_temperature_c_30mm",
                                    "probe_humidity_pct_12.5mm")
                            : List.of("air", "gauge", "north-probe");
                case PROBE -> List.of("30");
                default -> List.of("");
            };
            subjects.forEach(subject -> values.about(subject)
                    .put(
                            figure,
                            switch (figure.format().type()) {
                                case NUMBER ->
                                    new JsonPrimitive(
                                            figure == Figure.MEASURED
                                                            || !figure.format()
                                                                            .unit()
                                                                            .isEmpty()
                                                                    && figure != Figure.ICE_DEPTH_MM
                                                    ? 3.25
                                                    : 0);
                                case FLAG -> new JsonPrimitive(figure == Figure.SENSOR_OK);
                                case TIME -> JsonNull.INSTANCE;
                                case TEXT, LIST -> new JsonPrimitive("");
                            }));
        }
        Instant second = time.truncatedTo(ChronoUnit.SECONDS);
        JsonObject state = values.put(Figure.TIME, Optional.of(second))
                .put(Figure.VALID_UNTIL, Optional.of(second.plusSeconds(600)))
                .put(Figure.FORECAST_FETCHED, Optional.of(second))
                .put(Figure.FORECAST_UNTIL, Optional.of(second.plus(Duration.ofDays(3))))
                .put(Figure.FORECAST_SUMMARY, "No ice is expected in the wall in the next 72 hours.")
                .put(Figure.WEATHER_CREDIT, FeedSettings.CREDIT)
                .put(Figure.LEVEL, "ok")
                .put(Figure.RAIN_SOURCE, "gauge")
                .put(Figure.CLOCK, "synchronised")
                .json(Output.STATE);
        JsonParser.parseString("{" + String.join(",", changes) + "}")
                .getAsJsonObject()
                .asMap()
                .forEach(state::add);
        return state;
    }

    /** One of eight kinds of site. */
    public static JsonObject varied(int site, Instant time) {
        String ice = "utilisation: %s, ice_depth_mm: %d, damage_max: %s"
                .formatted(0.3 + site % 67 / 100.0, 5 + site % 41, site % 8 == 0 ? 0.18 : 0);
        return calm(
                time,
                "site_name: 'Simulated wall " + site + "'",
                "water_kg_m2: " + (10 + site / 100.0),
                switch (site % 8) {
                    case 0 -> "level: damage, needs_inspection: true, " + ice;
                    case 1 -> "level: warning, " + ice;
                    case 2 -> "forecast_utilisation: 1.2, forecast_onset: '" + time.plus(Duration.ofHours(30)) + "'";
                    case 3 -> "level: watch, " + ice;
                    case 4 ->
                        "doubts: 'rain_mm has shown next to no rain since"
                                + " 2026-01-02 10:00 UTC, so the wall may be soaked.'";
                    case 5 -> "needs_inspection: true, damage_max: 0.07";
                    default -> "level: ok";
                });
    }

    public static JsonObject alert(int site, Instant time, String message) {
        String id = "site-" + site;
        return Alert.of(id, Alert.Kind.FROST_LOAD, time.truncatedTo(ChronoUnit.SECONDS), message, new FigureValues())
                .json(id);
    }

    public static JsonObject recentAlerts(int site, int count, Instant time) {
        var alerts = new JsonArray();
        for (int i = count; i > 0; i--) {
            alerts.add(alert(
                    site,
                    time.minus(Duration.ofHours(9L * i)),
                    "The ice load in the wall has risen to " + (80 + (site + i) % 20)
                            + " % of its strength, and cracks start a little above"
                            + " 100 %. Shelter it from rain and cold if you can."
                            + " Keep further rain off it, and check gutters and flashings above."));
        }
        var list = new JsonObject();
        list.add("alerts", alerts);
        return list;
    }
}
