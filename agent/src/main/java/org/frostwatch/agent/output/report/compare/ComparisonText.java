package org.frostwatch.agent.output.report.compare;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.frostwatch.agent.core.figure.Output;
import org.frostwatch.agent.core.text.Json;
import org.frostwatch.agent.output.format.SummaryText;
import org.frostwatch.agent.output.report.page.Wording;

/** What {@code compare} prints, for people or as JSON. */
public final class ComparisonText {
    private record TextColumn(String heading, Function<VariantResult, String> cell) {}

    private ComparisonText() {}

    public static String table(Comparison comparison) {
        List<VariantResult> rows = comparison.ranked();
        List<TextColumn> columns = new ArrayList<>(List.of(
                new TextColumn("Wall", each -> SummaryText.plain(each.shortLabel())),
                number("Damage", 3, VariantResult::damage),
                number("Depth mm", 1, VariantResult::reachMm),
                number("Utilisation", 2, VariantResult::utilisation),
                number("If soaked", 2, VariantResult::soakedUtilisation),
                number("Cycles", 0, each -> each.figures().freezeThawCycles()),
                number("Critical", 0, each -> each.figures().criticalCycles()),
                number("Rain mm", 0, VariantResult::rainMm)));
        if (hasEnsemble(comparison)) {
            columns.add(new TextColumn("Cracked", ComparisonText::cracked));
        }
        List<StringBuilder> lines =
                Stream.generate(StringBuilder::new).limit(rows.size() + 1L).toList();
        for (TextColumn column : columns) {
            List<String> cells = Stream.concat(
                            Stream.of(column.heading()), rows.stream().map(column.cell()))
                    .toList();
            int width = cells.stream().mapToInt(String::length).max().orElseThrow();
            boolean first = column.equals(columns.get(0));
            for (int line = 0; line < cells.size(); line++) {
                String room = " ".repeat(width - cells.get(line).length());
                lines.get(line).append(first ? cells.get(line) + room : "  " + room + cells.get(line));
            }
        }
        return String.join("\n", lines) + "\n\n" + comparison.headline() + ".\n"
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

    private static TextColumn number(String heading, int decimals, ToDoubleFunction<VariantResult> value) {
        return new TextColumn(heading, each -> {
            double figure = value.applyAsDouble(each);
            return Double.isNaN(figure) ? "-" : Wording.number(figure, decimals).replace("\u00a0", "");
        });
    }
}
