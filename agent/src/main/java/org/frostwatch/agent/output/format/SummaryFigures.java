package org.frostwatch.agent.output.format;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.List;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.core.reading.Gap;
import org.frostwatch.agent.core.text.Json;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.model.assess.DamageProfile;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.monitor.pipeline.WallCondition;
import org.frostwatch.solver.Section;

/** What {@code replay --json} and {@code status --json} print of a record. */
public final class SummaryFigures {
    private SummaryFigures() {}

    public static FigureValues of(RecordSummary summary, Instant now, List<String> warnings) {
        WallCondition condition = summary.condition();
        FigureValues values = condition.describe(summary.site());
        if (condition.assessor().wall() instanceof Section section) {
            values.put(Figure.DAMAGED_AREA_MM2, 1e6 * section.damagedArea().areaM2())
                    .put(Figure.DAMAGE_INTEGRAL_MM2, 1e6 * section.damagedArea().weightedAreaM2())
                    .put(Figure.NODES, section.mesh().nodes().size());
        }
        JsonArray byDepth =
                condition.latest().map(last -> byDepth(last.damage())).orElseGet(JsonArray::new);
        List<Alert> superseded = summary.superseded();
        return values.put(Figure.SITE, summary.site().id())
                .put(Figure.LEVEL, condition.levelAt(now).key())
                .put(Figure.DOUBTS, Json.texts(condition.doubtsAt(summary.site(), now)))
                .put(Figure.ALERTS, summary.alerts().size() + superseded.size())
                .put(
                        Figure.SUPERSEDED_ALERTS,
                        Json.array(
                                superseded, alert -> alert.json(summary.site().id())))
                .put(Figure.LAYERS, Json.array(WallPart.of(summary), WallPart::json))
                .put(Figure.DEFAULTS, Json.texts(Defaults.of(summary)))
                .put(Figure.DAMAGE_BY_DEPTH, byDepth)
                .put(Figure.GAPS, Json.array(summary.gaps(), Gap::json))
                .put(Figure.WARNINGS, Json.texts(warnings));
    }

    private static JsonArray byDepth(DamageProfile profile) {
        var nodes = new JsonArray();

        for (int node = 0; node < profile.damagedNodes(); node++) {
            var entry = new JsonObject();
            entry.addProperty("depth_mm", Numbers.round(profile.depthMm(node), 2));
            entry.addProperty("damage", profile.damage(node));
            profile.faceOf(node).ifPresent(face -> entry.addProperty("face", face));
            nodes.add(entry);
        }
        return nodes;
    }
}
