package org.frostwatch.agent.output.format;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.frostwatch.agent.core.reading.Numbers;
import org.frostwatch.agent.model.alert.Level;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.assess.DamageProfile;
import org.frostwatch.agent.model.assess.RecordTotals;
import org.frostwatch.agent.model.load.RainSource;
import org.frostwatch.agent.model.weather.Gap;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.monitor.pipeline.WallCondition;
import org.frostwatch.solver.Figures;
import org.frostwatch.solver.Section;

/** What {@code replay --json} and {@code status --json} print. Figures are not rounded. */
public final class SummaryJson {
    private SummaryJson() {}

    public static JsonObject of(RecordSummary summary, Level level, JsonObject outlook, List<String> warnings) {
        WallCondition condition = summary.condition();
        RecordTotals totals = condition.totals();
        Figures figures = condition.figures();
        var json = new JsonObject();
        json.addProperty("site", summary.site().id());
        json.addProperty("samples", totals.get(RecordTotals.Count.SAMPLES));
        json.addProperty("from", Json.time(totals.firstSample()));
        json.addProperty("to", Json.time(totals.lastSample()));
        json.addProperty("level", level.key());
        json.addProperty("damage_max", figures.damageMax());
        json.addProperty("damage_depth_mm", 1000 * figures.damageDepthM());
        if (condition.assessor().wall() instanceof Section section) {
            json.addProperty("damaged_area_mm2", 1e6 * section.damagedArea().areaM2());
            json.addProperty("damage_integral_mm2", 1e6 * section.damagedArea().weightedAreaM2());
            json.addProperty("nodes", section.mesh().nodes().size());
        }
        condition.spread().ifPresent(spread -> {
            json.addProperty("damage_max_low", spread.damageLow());
            json.addProperty("damage_max_high", spread.damageHigh());
            json.addProperty("crack_share", spread.crackedShare());
            json.addProperty("ensemble_members", spread.members());
            json.addProperty("ensemble_since", spread.since().toString());
        });
        json.addProperty("utilisation_max", totals.peakUtilisation());
        json.addProperty("utilisation_max_time", Json.time(totals.peakTime()));
        json.addProperty("utilisation", figures.utilisation());
        json.addProperty("soaked_utilisation", figures.soakedUtilisation());
        json.addProperty("ice_depth_mm", 1000 * figures.iceDepthM());
        json.addProperty("freeze_thaw_cycles", figures.freezeThawCycles());
        json.addProperty("critical_cycles", figures.criticalCycles());
        json.addProperty(
                "rain_source",
                condition
                        .latest()
                        .map(Assessment::rainSource)
                        .orElse(RainSource.NONE)
                        .key());
        json.addProperty("covered", condition.assessor().isCovered());
        json.addProperty(
                "settling", condition.settlingUntil(summary.site().settling()).isPresent());
        outlook.entrySet().forEach(entry -> json.add(entry.getKey(), entry.getValue()));
        json.addProperty("alerts", summary.alerts().size());
        json.add(
                "damage_by_depth",
                condition.latest().map(now -> byDepth(now.damage())).orElseGet(JsonArray::new));
        var gaps = new JsonArray();
        for (Gap gap : summary.gaps()) {
            var entry = new JsonObject();
            entry.addProperty("from", gap.from().toString());
            entry.addProperty("to", gap.to().toString());
            gaps.add(entry);
        }
        json.add("gaps", gaps);
        var texts = new JsonArray();
        warnings.forEach(texts::add);
        json.add("warnings", texts);
        return json;
    }

    private static JsonArray byDepth(DamageProfile profile) {
        var nodes = new JsonArray();
        for (int node = 0; node < profile.damagedNodes(); node++) {
            var entry = new JsonObject();
            entry.addProperty("depth_mm", Numbers.round(profile.depthMm(node), 2));
            entry.addProperty("damage", profile.damage(node));
            nodes.add(entry);
        }
        return nodes;
    }
}
