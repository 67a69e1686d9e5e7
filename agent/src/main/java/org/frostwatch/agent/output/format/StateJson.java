package org.frostwatch.agent.output.format;

import static org.frostwatch.agent.core.reading.Numbers.round;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.Optional;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.model.alert.Level;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.assess.EnsembleRange;
import org.frostwatch.agent.model.assess.RecordTotals;
import org.frostwatch.agent.model.load.RainSource;
import org.frostwatch.agent.monitor.pipeline.WallCondition;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.solver.Figures;
import org.frostwatch.solver.Point;
import org.frostwatch.solver.Structure;

/** The flat JSON of the {@code state} topic. */
public final class StateJson {
    private StateJson() {}

    /**
     * The wall at a time, with the latest readings. While the level is unknown, figures of the moment are null rather
     * than stale. Damage and cycles stay, since they never go back.
     */
    public static JsonObject of(Site site, Instant time, Level level, WallCondition condition, Reading latest) {
        Optional<Assessment> now = condition.latest().filter(unused -> level != Level.UNKNOWN);
        Figures figures = condition.figures();
        var json = new JsonObject();
        json.addProperty("time", time.toString());
        json.addProperty("site", site.id());
        json.addProperty("level", level.key());
        json.addProperty("level_code", level.code());
        json.addProperty("damage_max", round(figures.damageMax(), 4));
        add(json, "utilisation", now.map(each -> round(figures.utilisation(), 3)));
        add(json, "soaked_utilisation", now.map(each -> round(figures.soakedUtilisation(), 3)));
        add(json, "surface_temperature_c", now.map(each -> round(each.surfaceTemperatureC(), 2)));
        json.add("model_surface_temperature_c", json.get("surface_temperature_c"));
        add(json, "ice_depth_mm", now.map(each -> round(each.iceDepthMm(), 1)));
        add(json, "water_kg_m2", now.map(each -> round(figures.waterKgM2(), 2)));
        condition.spread().ifPresent(spread -> addSpread(json, spread, now.isPresent()));
        json.addProperty("freeze_thaw_cycles", figures.freezeThawCycles());
        json.addProperty("critical_cycles", figures.criticalCycles());
        json.addProperty(
                "rain_source",
                now.map(Assessment::rainSource).orElse(RainSource.NONE).key());
        json.addProperty("covered", condition.assessor().isCovered());
        json.addProperty("settling", condition.settlingUntil(site.settling()).isPresent());
        json.addProperty("generated", condition.totals().get(RecordTotals.Count.GENERATED_SAMPLES) > 0);
        for (Channel channel : Channel.ALL) {
            if (latest.has(channel)) {
                json.addProperty(channel.key(), round(latest.value(channel), 4));
            }
        }
        for (Probe.Value value : latest.probes()) {
            if (value.flag().usable()) {
                json.addProperty(value.probe().key(), round(value.value(), 4));
                add(
                        json,
                        value.probe().differenceKey(),
                        now.map(each ->
                                round(difference(value, condition.assessor().wall()), 2)));
            }
        }
        return json;
    }

    /** Measured less modelled. */
    public static double difference(Probe.Value value, Structure wall) {
        Point point = wall.at(value.probe().depthMm() / 1000);
        boolean temperature = value.probe().quantity() == Probe.Quantity.TEMPERATURE;
        return value.value() - (temperature ? point.temperatureC() : 100 * Math.min(1, point.humidity()));
    }

    private static void addSpread(JsonObject json, EnsembleRange spread, boolean current) {
        json.addProperty("damage_max_low", round(spread.damageLow(), 4));
        json.addProperty("damage_max_high", round(spread.damageHigh(), 4));
        json.addProperty("utilisation_low", current ? round(spread.utilisationLow(), 3) : null);
        json.addProperty("utilisation_high", current ? round(spread.utilisationHigh(), 3) : null);
        json.addProperty("crack_share", round(spread.crackedShare(), 3));
    }

    private static void add(JsonObject json, String key, Optional<Double> value) {
        json.addProperty(key, value.orElse(null));
    }
}
