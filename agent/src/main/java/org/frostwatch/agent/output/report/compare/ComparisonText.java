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
import org.frostwatch.agent.output.report.compare.Comparison.PartResult;
import org.frostwatch.agent.output.report.page.Wording;

/** What {@code compare} prints, for people or as JSON. */
public final class ComparisonText {
    private record TextColumn<T>(String heading, boolean words, Function<T, String> cell) {}

    private ComparisonText() {}

    public static String table(Comparison comparison) {
        List<TextColumn<VariantResult>> columns = new ArrayList<>(List.of(
                words("Wall", VariantResult::shortLabel),
                number("Damage", 3, VariantResult::damage),
                number("Depth mm", 1, VariantResult::reachMm),
                number("Ice load %", 0, each -> 100 * each.utilisation()),
                number("If soaked %", 0, each -> 100 * each.soakedUtilisation()),
                number("Ice dose", 2, VariantResult::iceDose),
                number("Cycles", 0, each -> each.figures().freezeThawCycles()),
                number("Critical", 0, each -> each.figures().criticalCycles()),
                number("Rain mm", 0, VariantResult::rainMm)));
        if (hasEnsemble(comparison)) {
            columns.add(new TextColumn<>("Cracked", false, ComparisonText::cracked));
        }
        List<TextColumn<PartResult>> ofParts = List.of(
                words("Wall", row -> row.wall().shortLabel()),
                        words("Part", row -> Wording.clipped(row.part().label(), 80)),
                number("Damage", 3, row -> row.part().figures().damageMax()),
                        number(
                                "Ice load %",
                                0, row -> 100 * row.part().figures().peakUtilisation()),
                number("Ice dose", 2, row -> row.part().figures().iceDose()),
                        number("Needs MPa", 2, row -> row.part().figures().strengthNeededPa() / 1e6));
        return aligned(comparison.ranked(), columns)
                + (comparison.parts().isEmpty() ? "" : aligned(comparison.parts(), ofParts)) + comparison.headline()
                + ".\n"
                + comparison.findings().stream()
                        .map(text -> SummaryText.plain(text).replace('\u00a0', ' ') + "\n")
                        .collect(Collectors.joining())
                + "Damage ranks the walls. It has not been validated on real ones.\n";
    }

    private static <T> String aligned(List<T> rows, List<TextColumn<T>> columns) {
        List<List<String>> lines = Stream.<List<String>>generate(ArrayList::new)
                .limit(rows.size() + 1L)
                .toList();
        for (TextColumn<T> column : columns) {
            List<String> cells = Stream.concat(
                            Stream.of(column.heading()), rows.stream().map(column.cell()))
                    .toList();
            int width = cells.stream().mapToInt(String::length).max().orElseThrow();
            for (int line = 0; line < cells.size(); line++) {
                String room = " ".repeat(width - cells.get(line).length());
                lines.get(line).add(column.words() ? cells.get(line) + room : room + cells.get(line));
            }
        }
        return lines.stream().map(line -> String.join("  ", line)).collect(Collectors.joining("\n", "", "\n\n"));
    }

    private static <T> TextColumn<T> words(String heading, Function<T, String> cell) {
        return new TextColumn<>(heading, true, cell.andThen(SummaryText::plain));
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

    private static <T> TextColumn<T> number(String heading, int decimals, ToDoubleFunction<T> value) {
        return new TextColumn<>(heading, false, each -> {
            double figure = value.applyAsDouble(each);
            return Double.isNaN(figure) ? "-" : Wording.number(figure, decimals).replace("\u00a0", "");
        });
    }
}
