package org.frostwatch.agent.output.report;

import static org.frostwatch.agent.output.report.page.Wording.number;
import static org.frostwatch.agent.output.report.page.Wording.percent;

import java.util.List;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.text.Times;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.monitor.sensitivity.Sensitivity;
import org.frostwatch.agent.output.format.FrostAccount;
import org.frostwatch.agent.output.format.WallPart;
import org.frostwatch.agent.output.report.history.SpellFinder;
import org.frostwatch.agent.output.report.page.Html;
import org.frostwatch.agent.output.report.page.Wording;
import org.frostwatch.solver.Figures;
import org.frostwatch.solver.Part;

/** The first lines of a verdict and its main figures, the firmest first. */
record Headline(RecordSummary summary, Conclusion finding, Sensitivity sensitivity, List<String> oddWeather) {
    Html html() {
        boolean calm = finding == Conclusion.SOUND || finding == Conclusion.REPAIRED;
        String style = "h2.headline." + (calm && !oddWeather.isEmpty() ? Conclusion.UNSETTLED : finding).key();
        if (finding == Conclusion.UNKNOWN) {
            return Html.of(style, verdict());
        }
        String firmest =
                FrostAccount.wetFrosts(summary, new Wording(summary.site().zone())::during);
        return Html.join(
                Html.of(
                        style,
                        Html.of("span", firmest + " "),
                        Html.of("span", verdict() + ". "),
                        oddWeather.isEmpty()
                                ? Html.NOTHING
                                : Html.of(
                                        "small",
                                        "The weather looks wrong, so this verdict may be wrong too. "
                                                + String.join(" ", oddWeather) + " "),
                        sensitivity.flip().map(text -> Html.of("small", text)).orElse(Html.NOTHING)),
                tiles());
    }

    private String verdict() {
        var words = new Wording(summary.site().zone());
        return switch (finding) {
            case UNKNOWN -> "There is too little weather to judge by";
            case DAMAGE ->
                "The model finds " + (damage() < summary.site().thresholds().damageStep() ? "a trace of " : "")
                        + "frost damage, "
                        + FrostAccount.reach(summary.site().wall(), reachMm())
                        + WallPart.highest(WallPart.of(summary), Part::damageMax)
                                .map(part -> ", worst in the " + part.label())
                                .orElse("");
            case REPAIRED ->
                "No new frost damage since the repair"
                        + summary.lastMended()
                                .map(time -> " of " + words.day(time))
                                .orElse("") + (summary.mayHaveFrozenWet() ? ", unless the wall was wet" : "");
            case INCOMPLETE ->
                "Frost damage cannot be ruled out: the air was in doubt for "
                        + Times.span(summary.airInDoubt().orElseThrow());
            case UNLESS_WET ->
                "No frost damage, unless the wall was wet"
                        + (summary.peaks().soakedUtilisation() > 1 ? ": soaked, it would have cracked" : "");
            case UNSETTLED -> "The model finds no frost damage in the wall as it is described";
            case CLOSE -> "The model finds no frost damage, but the margin is small";
            case SOUND -> "The model finds no frost damage";
        };
    }

    private Html tiles() {
        Figures figures = summary.condition().figures();
        Html cycles = Html.tile(
                Integer.toString(figures.freezeThawCycles()),
                Numbers.plural(figures.freezeThawCycles(), "freeze-thaw cycle"),
                summary.neverKnewRain() ? "wet or dry" : figures.criticalCycles() + " while critically wet");
        Html soaked = Html.tile(
                percent(summary.peaks().soakedUtilisation()), "ice load if soaked", "cracks from about 100\u00a0%");
        if (summary.neverKnewRain() && damage() == 0) {
            return Html.of(
                    "div.tiles",
                    cycles,
                    soaked,
                    Html.tile(percent(summary.peaks().utilisation()), "peak ice load", "if no rain reached it"));
        }
        return Html.of(
                "div.tiles",
                cycles,
                Html.tile(number(summary.condition().iceDose(), 2), "ice dose", "ranks walls and winters"),
                Html.tile(
                        FrostAccount.megapascals(summary.peaks().strengthNeededPa()),
                        "strength needed",
                        "in tension, not to crack"),
                Html.tile(percent(summary.peaks().utilisation()), "peak ice load", "cracks from about 100\u00a0%"),
                finding == Conclusion.UNLESS_WET
                        ? soaked
                        : Html.tile(number(damage(), 2), "damage at worst", "0 is sound, 1 is broken"));
    }

    private double damage() {
        return summary.condition().figures().damageMax();
    }

    private double reachMm() {
        return summary.condition().latest().map(SpellFinder::reachMm).orElse(0.0);
    }
}
