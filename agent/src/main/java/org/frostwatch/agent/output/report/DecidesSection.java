package org.frostwatch.agent.output.report;

import static org.frostwatch.agent.output.report.page.Wording.number;
import static org.frostwatch.agent.output.report.page.Wording.percent;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.text.Texts;
import org.frostwatch.agent.model.assess.RecordTotals;
import org.frostwatch.agent.model.material.Property;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.monitor.sensitivity.Guess;
import org.frostwatch.agent.monitor.sensitivity.Sensitivity;
import org.frostwatch.agent.monitor.sensitivity.Sensitivity.Effect;
import org.frostwatch.agent.monitor.sensitivity.Sensitivity.Outcome;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.output.format.Defaults;
import org.frostwatch.agent.output.report.page.Html;

/** "What decides this": each guess drawn by its effect, and every default that was used. */
final class DecidesSection {
    /** The scale reaches a little beyond the strength even where no load does. */
    private static final double LEAST_SCALE = 1.2;

    private DecidesSection() {}

    static Html of(RecordSummary summary, Sensitivity sensitivity) {
        List<String> defaults = Defaults.of(summary);
        return !summary.totals().any(RecordTotals.Count.ASSESSED_MS)
                ? Html.NOTHING
                : Html.section(
                        "decides",
                        "What decides this",
                        effects(summary, sensitivity),
                        Html.note(
                                defaults.isEmpty()
                                        ? "No default of the site file was used."
                                        : "Defaults that were used, as the site file does not give them: "
                                                + String.join(", ", defaults).replace(" = ", "\u00a0=\u00a0") + "."));
    }

    private static Html effects(RecordSummary summary, Sensitivity sensitivity) {
        if (sensitivity.extent() == Sensitivity.Extent.NOTHING) {
            return Html.of(
                    "p",
                    "The guesses were not varied, as that was turned off or the mesh is too large. The"
                            + " verdict may depend on any of them.");
        }
        double scale = sensitivity.effects().stream()
                .mapToDouble(effect -> 1.03 * effect.range(Outcome::load).getMax())
                .reduce(LEAST_SCALE, Math::max);
        String how = "The record was solved again with each guess alone at "
                + (sensitivity.extent() == Sensitivity.Extent.BOTH_ENDS
                        ? "the ends"
                        : "the harsher end (a section takes too long for both)")
                + " of its plausible range. A bar spans the peak ice load" + (sensitivity.soaked() ? " if soaked" : "")
                + ". The dot is this wall's " + percent(sensitivity.own().load())
                + ", and the dashed line the strength. An orange bar changes the verdict. The ranges are"
                + " judgement, and two wrong guesses can go further than one.";
        return Html.join(
                Html.of("p", Html.of("b", advice(summary, sensitivity))),
                Html.of(
                        "div.effects",
                        Html.each(sensitivity.effects(), effect -> row(summary, effect, scale, sensitivity.soaked()))),
                Html.note(how));
    }

    private static String advice(RecordSummary summary, Sensitivity sensitivity) {
        if (sensitivity.soaked() && !summary.neverFroze()) {
            return "The one measurement that would settle most is the rain, since everything turns on whether the"
                    + " wall was wet.";
        }
        return whatWasTried(sensitivity)
                + sensitivity
                        .decisive()
                        .map(guess -> "To settle most, measure " + guess.measurement() + ".")
                        .orElse("");
    }

    /** It clears no guess at a value that was not solved. */
    private static String whatWasTried(Sensitivity sensitivity) {
        String unsolved = sensitivity.effects().stream()
                .filter(effect -> !effect.unsolved().isEmpty())
                .map(effect -> effect.guess().words())
                .collect(Collectors.joining(", "));
        String failed = unsolved.isEmpty()
                ? ""
                : "The solver failed on part of the ranges (" + unsolved + "), and the verdict may change there. ";
        if (sensitivity.flip().isPresent()
                || sensitivity.effects().stream()
                        .allMatch(effect -> effect.ends().isEmpty())) {
            return failed;
        }
        boolean bothEnds = sensitivity.extent() == Sensitivity.Extent.BOTH_ENDS;
        return (bothEnds && failed.isEmpty()
                        ? "No single guess changes the verdict. "
                        : "The verdict stays the same at each value that was solved. ")
                + (bothEnds ? "" : "Only the harsher end of each range was tried, and a milder one may change it. ")
                + failed;
    }

    private static Html row(RecordSummary summary, Effect effect, double scale, boolean soaked) {
        DoubleSummaryStatistics load = effect.range(Outcome::load);
        String name = effect.guess().words();
        List<Outcome> ends = effect.ends().stream()
                .sorted(Comparator.comparingDouble(Outcome::load))
                .toList();
        return Html.of(
                effect.flips() ? "div.flips" : "div",
                Html.of(
                        "div",
                        Html.of("b", Character.toUpperCase(name.charAt(0)) + name.substring(1)),
                        Html.of("small", "taken as " + taken(summary.site(), effect.guess()))),
                Html.range(
                        load.getMin() / scale,
                        load.getMax() / scale,
                        effect.own().load() / scale,
                        1 / scale),
                Html.of(
                        "div",
                        Html.each(
                                ends,
                                end -> Html.of(
                                        "small",
                                        end.value() + ": " + percent(end.load())
                                                + (end.damage() > 0
                                                        ? ", damage " + number(end.damage(), 2)
                                                        : soaked ? "" : ", no damage"))),
                        Html.each(effect.unsolved(), value -> Html.of("small", value + ": the solver failed"))));
    }

    private static String taken(Site site, Guess guess) {
        return switch (guess) {
            case EXPOSURE -> Numbers.plain(site.exposure().rainExposure());
            case BEHIND -> site.exposure().behind().describe();
            case STRENGTH -> values(site, Property.TENSILE_STRENGTH, 1e6) + " MPa";
            case ABSORPTION -> values(site, Property.ABSORPTION, 1) + " kg/(m²√s)";
            case INITIAL_WATER -> Numbers.plain(site.wall().initialHumidityPct()) + " % humidity";
        };
    }

    private static String values(Site site, Property property, double unit) {
        return Texts.clipped(
                site.wall().materials().stream()
                        .map(material -> Numbers.plain(Numbers.round(material.get(property) / unit, 4)))
                        .collect(Collectors.joining(", ")),
                60);
    }
}
