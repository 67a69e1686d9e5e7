package org.frostwatch.agent.output.report.compare;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Collectors;
import org.frostwatch.agent.core.figure.Output;
import org.frostwatch.agent.core.text.Json;
import org.frostwatch.agent.core.text.Texts;
import org.frostwatch.agent.output.format.SummaryText;
import org.frostwatch.agent.output.report.page.TextTable;

/** What {@code compare} prints, for people or as JSON. */
public final class ComparisonText {

    private ComparisonText() {}

    public static String table(Comparison comparison) {
        var walls = new TextTable<>(comparison.ranked())
                .words("Wall", VariantResult::shortLabel)
                .number("Damage", 3, VariantResult::damage)
                .number("Depth mm", 1, VariantResult::reachMm)
                .number("Ice load %", 0, each -> 100 * each.utilisation())
                .number("If soaked %", 0, each -> 100 * each.soakedUtilisation())
                .number("Ice dose", 2, VariantResult::iceDose)
                .number("Cycles", 0, each -> each.figures().freezeThawCycles())
                .number("Critical", 0, each -> each.figures().criticalCycles())
                .number("Rain mm", 0, VariantResult::rainMm);
        if (hasEnsemble(comparison)) {
            walls.figure("Cracked", ComparisonText::cracked);
        }
        var parts = new TextTable<>(comparison.parts())
                .words("Wall", row -> row.wall().shortLabel())
                .words("Part", row -> Texts.clipped(row.part().label(), 80))
                .number("Damage", 3, row -> row.part().figures().damageMax())
                .number("Ice load %", 0, row -> 100 * row.part().figures().peakUtilisation())
                .number("Ice dose", 2, row -> row.part().figures().iceDose())
                .number("Needs MPa", 2, row -> row.part().figures().strengthNeededPa() / 1e6);
        return walls.text() + parts.text() + comparison.headline()
                + ".\n"
                + comparison.findings().stream()
                        .map(text -> SummaryText.plain(text).replace('\u00a0', ' ') + "\n")
                        .collect(Collectors.joining())
                + "Damage ranks the walls. It has not been validated on real ones.\n";
    }

    /** Each wall has the keys that rank it, and those of {@code replay --json}. */
    public static String json(Comparison comparison, List<String> warnings) {
        var json = new JsonObject();
        json.add(
                "walls", Json.array(comparison.ranked(), wall -> wall.describe().json(Output.COMPARE, Output.JSON)));
        json.add("warnings", Json.texts(warnings));
        return Json.indented(json) + "\n";
    }

    static boolean hasEnsemble(Comparison comparison) {
        return comparison.ranked().stream()
                .anyMatch(each -> each.summary().condition().spread().isPresent());
    }

    static String cracked(VariantResult outcome) {
        return outcome.summary()
                .condition()
                .spread()
                .map(spread -> spread.cracked() + " of " + spread.members())
                .orElse("-");
    }
}
