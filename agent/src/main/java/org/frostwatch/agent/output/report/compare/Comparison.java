package org.frostwatch.agent.output.report.compare;

import static org.frostwatch.agent.output.report.page.Wording.number;
import static org.frostwatch.agent.output.report.page.Wording.percent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.frostwatch.agent.core.reading.Archive;
import org.frostwatch.agent.core.text.Texts;
import org.frostwatch.agent.model.assess.RecordTotals;
import org.frostwatch.agent.monitor.pipeline.Monitor;
import org.frostwatch.agent.output.format.WallPart;
import org.frostwatch.agent.output.format.Warnings;
import org.frostwatch.solver.Part;

/**
 * Several walls under one weather.
 *
 * @param ranked the least harmed first; equals stay in the order in which they were named
 * @param cautions what would mislead a reader of that order
 */
public record Comparison(List<VariantResult> ranked, List<String> cautions) {
    /** One part of one wall. */
    record PartResult(VariantResult wall, WallPart part) {}

    private static final int NAMED = 4;
    private static final double LITTLE_MORE = 1.1;

    /** Solves a wall on each core at a time, and tells how many are done. */
    public static Comparison solve(List<Variant> variants, List<String> cautions, Archive weather, IntConsumer done)
            throws InterruptedException {
        int atOnce = Math.min(variants.size(), Runtime.getRuntime().availableProcessors());
        variants.forEach(variant -> variant.site().requireHeap(atOnce - 1, Monitor.COPIES));
        ExecutorService cores =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            List<Future<VariantResult>> pending = variants.stream()
                    .map(variant -> cores.submit(() -> VariantResult.of(variant, weather)))
                    .toList();
            List<VariantResult> outcomes = new ArrayList<>();
            for (Future<VariantResult> next : pending) {
                done.accept(outcomes.size());
                outcomes.add(next.get());
            }
            outcomes.sort(VariantResult.LEAST_HARMED_FIRST);
            return new Comparison(List.copyOf(outcomes), cautions);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } finally {
            cores.shutdownNow();
        }
    }

    /** The answer in a line. */
    public String headline() {
        long damaged = ranked.stream().filter(each -> each.damage() > 0).count();
        if (first().summary().totals().get(RecordTotals.Count.ASSESSED_MS) == 0) {
            return "There is too little weather to judge by";
        }
        if (damaged == 0) {
            return "The model finds no frost damage in any of the " + ranked.size() + " walls"
                    + (mayHaveFrozenWet() ? ", unless they were wet" : "");
        }
        return "The model finds frost damage in "
                + (damaged < ranked.size()
                        ? damaged + " of the " + ranked.size()
                        : damaged == 2 ? "both" : "all " + damaged)
                + " walls";
    }

    /** Which fares best and which worst, in sentences. */
    public List<String> findings() {
        List<String> best = alike(first());
        if (best.size() == ranked.size()) {
            return List.of("This weather does not tell the walls apart.");
        }
        VariantResult last = ranked.get(ranked.size() - 1);
        List<String> findings = new ArrayList<>(List.of(
                (first().damage() > 0 ? "Least harmed, with " : "Fares best, with ") + state(first()) + ": "
                        + listed(best) + ".",
                "Fares worst, with " + state(last) + ": " + listed(alike(last)) + "."));
        if (last.keptDamage() > 0) {
            findings.add(
                    0,
                    first().keptDamage() > 0
                            ? "The old fabric is damaged with every one of them, so none is a cure: keep the"
                                    + " water off it first."
                            : "Harm to the old fabric counts first, since a repair can be renewed and the"
                                    + " fabric cannot.");
        }
        if (!first().kept().isEmpty()) {
            DoubleSummaryStatistics loads =
                    ranked.stream().mapToDouble(VariantResult::keptUtilisation).summaryStatistics();
            findings.add("The peak ice load in the old fabric is from " + percent(loads.getMin()) + " to "
                    + percent(loads.getMax())
                    + (loads.getMax() <= LITTLE_MORE * loads.getMin() ? ", so the choice hardly changes it." : "."));
        }
        return findings;
    }

    /** Each layer or face of each wall, if any has several. */
    List<PartResult> parts() {
        return ranked.stream().allMatch(each -> each.parts().size() == 1)
                ? List.of()
                : ranked.stream()
                        .flatMap(wall -> wall.parts().stream().map(part -> new PartResult(wall, part)))
                        .toList();
    }

    boolean mayHaveFrozenWet() {
        return ranked.stream().anyMatch(each -> each.summary().mayHaveFrozenWet());
    }

    /** Those of all the walls, each once. */
    public List<String> warnings() {
        return Stream.concat(cautions.stream(), ranked.stream().flatMap(each -> Warnings.of(each.summary()).stream()))
                .distinct()
                .toList();
    }

    VariantResult first() {
        return ranked.get(0);
    }

    boolean lacksRain() {
        return first().summary().totals().any(RecordTotals.Count.NO_RAIN_INPUT_MS);
    }

    /** Walls whose figures read the same are named together, since nobody should choose by a hidden decimal. */
    private List<String> alike(VariantResult one) {
        return ranked.stream()
                .filter(each -> state(each).equals(state(one)))
                .map(VariantResult::shortLabel)
                .toList();
    }

    private String state(VariantResult outcome) {
        Optional<WallPart> worst = WallPart.highest(outcome.parts(), Part::damageMax);
        String kept = outcome.kept().stream()
                .max(Comparator.comparingDouble(part -> part.figures().damageMax()))
                .filter(part -> worst.isPresent() && !worst.get().equals(part))
                .map(part -> outcome.keptDamage() > 0
                        ? " (" + number(outcome.keptDamage(), 2) + " in the " + part.label() + ")"
                        : " (none in the old fabric)")
                .orElse("");
        return (outcome.damage() > 0 ? "damage " + number(outcome.damage(), 2) : "no damage")
                + worst.map(part -> " in the " + Texts.clipped(part.label(), 100))
                        .orElse("") + kept + " and a peak ice load of " + percent(outcome.utilisation())
                + " of the strength" + (lacksRain() ? " (" + percent(outcome.soakedUtilisation()) + " if soaked)" : "");
    }

    private static String listed(List<String> labels) {
        return labels.stream().limit(NAMED).collect(Collectors.joining("; "))
                + (labels.size() > NAMED ? " and " + (labels.size() - NAMED) + " more" : "");
    }
}
