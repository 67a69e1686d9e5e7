package org.frostwatch.agent.output.report;

import static org.frostwatch.agent.output.report.page.Wording.number;
import static org.frostwatch.agent.output.report.page.Wording.percent;
import static org.frostwatch.agent.output.report.page.Wording.quantity;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.adapter.openmeteo.FeedSettings;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.model.alert.DamageGrade;
import org.frostwatch.agent.model.assess.WetFrosts;
import org.frostwatch.agent.model.load.Exposure;
import org.frostwatch.agent.model.wall.SolverSettings;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.monitor.pipeline.WallCondition;
import org.frostwatch.agent.monitor.sensitivity.Sensitivity;
import org.frostwatch.agent.output.format.FrostAccount;
import org.frostwatch.agent.output.format.Standing;
import org.frostwatch.agent.output.format.StrengthAccount;
import org.frostwatch.agent.output.format.Warnings;
import org.frostwatch.agent.output.report.history.DamageSpell;
import org.frostwatch.agent.output.report.history.FrostLoad;
import org.frostwatch.agent.output.report.history.History;
import org.frostwatch.agent.output.report.history.SeriesKind;
import org.frostwatch.agent.output.report.history.SpellFinder;
import org.frostwatch.agent.output.report.page.Html;
import org.frostwatch.agent.output.report.page.Wording;

/** What happened, why, and what to do, for a reader who goes no further. */
final class VerdictSection {
    /** Less than this on the face does not explain a wet wall. */
    private static final double LITTLE_RAIN_MM = 1;

    private final RecordSummary summary;
    private final History history;
    private final WallCondition condition;

    private final Wording words;
    private final Conclusion finding;
    private final Optional<Instant> repaired;
    private final Sensitivity sensitivity;

    VerdictSection(RecordSummary summary, History history, Sensitivity sensitivity) {
        this.sensitivity = sensitivity;
        this.summary = summary;
        this.history = history;
        condition = summary.condition();

        words = new Wording(summary.site().zone());
        finding = Conclusion.of(summary, history.spellFinder(), sensitivity);
        repaired = summary.lastMended();
    }

    Html html(Optional<String> forecast, List<String> oddWeather) {
        Html headline = new Headline(summary, finding, sensitivity, oddWeather).html();
        if (finding == Conclusion.UNKNOWN) {
            return Html.of(
                    "section#verdict",
                    headline,
                    Html.of(
                            "p",
                            "The model needs the outside air's temperature and humidity at two times or more,"
                                    + " with no long gap between them. Nothing can be said about the wall yet."));
        }
        List<String> advice = new ArrayList<>();
        forecast.ifPresent(text -> advice.add("The coming days: " + text + " " + FeedSettings.CREDIT + "."));
        Standing.of(summary, words::day).ifPresent(text -> advice.add(Standing.forPage(text)));
        history.strengthBounds()
                .forEach(bound -> advice.add(StrengthAccount.of(bound, words::day, false)
                        .replace("`frostwatch calibrate`", "The command “frostwatch calibrate”")));
        advice.addAll(advice());
        Html story = Html.join(
                Html.of("h3", "What happened"),
                Html.of(
                        "p",
                        fullest()
                                + happened()
                                + FrostAccount.strengthNeeded(summary)
                                        .map(" "::concat)
                                        .orElse("")),
                Html.of("h3", "Why"),
                Html.of("p", cause()));
        Html columns = ConfidenceSection.beside(
                ConfidenceSection.of(summary, history), story, Html.of("h3", "What to do"), Html.list(advice));
        return Html.of("section#verdict", headline, columns);
    }

    private String fullest() {
        WetFrosts frosts = summary.peaks().wetFrosts();
        return frosts.count() == 0 ? "" : "The most ice formed on " + words.day(frosts.fullest()) + ". ";
    }

    private String happened() {
        List<DamageSpell> spells = spells();
        if (spells.isEmpty()) {
            return peak() + (finding == Conclusion.UNLESS_WET ? " " + ifSoaked() : "");
        }
        DamageSpell first = spells.get(0);
        DamageSpell last = spells.get(spells.size() - 1);
        DamageSpell worst = worstSpell().orElseThrow();
        String when = spells.size() == 1
                ? "in one spell of frost, " + words.during(first.from(), first.to()) + "."
                : "in " + spells.size() + " spells of frost from " + words.days(first.from(), last.to()) + ", and most "
                        + words.during(worst.from(), worst.to()) + ".";
        if (condition.figures().damageMax() == 0) {
            return "Before the repair, damage grew " + when + " It reached "
                    + number(history.series().highest(SeriesKind.DAMAGE), 2) + ". The repair set it back to 0.";
        }
        double worstMm = 1000 * condition.figures().damageDepthM();
        boolean earlier = spells.size() < history.spellFinder().spells().size();
        String before = history.beforeRepair()
                .map(old -> "Damage had reached " + number(old.figures().damageMax(), 2) + " before a repair. ")
                .orElse("");
        return (earlier ? before + "Since the repair of " + words.day(repaired.orElseThrow()) + ", damage" : "Damage")
                + " grew " + when + " It stands at "
                + number(condition.figures().damageMax(), 2)
                + (worstMm < 0.5 ? " at the surface" : " at a depth of " + quantity(worstMm, 0, "mm"))
                + (reachMm() >= worstMm + 1 ? ", and ends " + quantity(reachMm(), 0, "mm") + " into the wall." : ".");
    }

    private String peak() {
        return summary.peaks()
                .time()
                .map(time -> "The ice load peaked at " + percent(summary.peaks().utilisation())
                        + " of the wall's strength, on " + words.day(time) + ". Nothing cracked in the model.")
                .orElse("No ice pressed on the wall in the model.");
    }

    private String ifSoaked() {
        return "Had it been soaked, the ice load would have reached " + percent(soakedPeak()) + " of its strength, "
                + (soakedPeak() > 1 ? "enough to crack it." : "which is too little to crack it.");
    }

    private String cause() {
        Optional<FrostLoad> frost = worstSpell().map(DamageSpell::hardest).or(history.spellFinder()::hardest);
        if (frost.isPresent()) {
            return cause(frost.get());
        }
        if (finding == Conclusion.INCOMPLETE) {
            return "No ice formed while the air was known. The model invents no frost for the time in doubt,"
                    + " whatever the real wall went through.";
        }
        if (soakedPeak() == 0) {
            return "The wall never got cold enough for its pore water to freeze.";
        }
        if (finding == Conclusion.UNLESS_WET
                && !summary.neverKnewRain()
                && Warnings.disagreement(summary).isPresent()) {
            return "The model's wall was too dry for ice to form, but the probes in the real one disagree with it.";
        }
        return finding == Conclusion.UNLESS_WET
                ? "Frost harms only a wet wall. Temperature and humidity alone hardly wet one, so without trusted rain"
                        + " the model's wall stays dry, whatever the real one did."
                : "Whenever it froze, the wall was too dry for ice to form.";
    }

    private String cause(FrostLoad frost) {
        String period =
                " from " + FrostLoad.RAIN_BEFORE.toDays() + " days before it froze on " + words.day(frost.froze());
        List<String> sentences = new ArrayList<>();
        if (frost.rainMm() >= LITTLE_RAIN_MM) {
            sentences.add("Rain, then frost. " + quantity(frost.rainMm(), 0, "litres")
                    + " of driving rain per m² reached "
                    + (summary.site().wall().freeStanding() ? "its faces" : "the face") + ", counted" + period + ".");
        } else if (frost.rainKnown()) {
            sentences.add("Hardly any rain reached the face" + period + ", so the water in it was older"
                    + (frost.settling() ? ", and may be only the moisture that was assumed." : ", or had condensed."));
        } else {
            sentences.add("The wall froze on " + words.day(frost.froze()) + ". The rain before that is not known.");
        }
        sentences.add("The air fell to " + quantity(frost.coldestAirC(), 0, "°C")
                + (frost.saturation() > 0 ? " with the wall up to " + percent(frost.saturation()) + " saturated" : "")
                + ", and on " + words.day(frost.time()) + " the ice in its pores pressed with "
                + percent(frost.utilisation()) + " of its strength.");
        if (summary.peaks().utilisation() > frost.utilisation() + 0.01) {
            sentences.add("The highest ice load of the record, "
                    + percent(summary.peaks().utilisation()) + ", came on "
                    + words.day(summary.peaks().time().orElseThrow()) + ".");
        }
        SolverSettings solver = summary.site().wall().solver();
        if (solver.icePressure() == SolverSettings.Pressure.SATURATED) {
            sentences.add("The site file has the ice press as if every pore were full, however dry the wall is.");
        }
        if (solver.thermalStrain()) {
            sentences.add("The site file adds thermal strain, which can crack a wall with less ice, or none.");
        }
        return String.join(" ", sentences);
    }

    private List<String> advice() {
        Exposure exposure = summary.site().exposure();
        String source = exposure.face().roofRunoff() > 0
                ? "mend the gutter above it"
                : exposure.behind().isOutdoors() || exposure.face().isLevel()
                        ? "shelter its top and see that water runs off"
                        : "check gutters, copings and flashings above it";
        String keepDry = "Keep rain off it before frost: " + source
                + (condition.assessor().isCovered() ? ", and leave its cover on." : ", or cover it for the winter.");
        List<String> advice = new ArrayList<>();
        switch (finding) {
            case DAMAGE -> {
                advice.add(DamageGrade.of(condition.figures().damageMax()).advice());
                advice.add(keepDry);
                advice.add("Record a repair with the command “frostwatch repair”, or a layer of new material"
                        + " with “replaced” in the site file.");
            }
            case REPAIRED -> {
                advice.add("Look at the repair each spring: the weather that harmed this wall can return.");
                advice.add(keepDry);
            }
            case INCOMPLETE -> advice.add("Mend the air sensor, and inspect this face if there was frost meanwhile.");
            case CLOSE -> {
                advice.add("Look at this face in spring: a slightly weaker or wetter wall would have cracked.");
                advice.add(keepDry);
            }
            case UNSETTLED -> advice.add("Look at this face in spring, and do not take this for an all-clear.");
            case UNLESS_WET ->
                advice.add(
                        soakedPeak() > 1 || sensitivity.flip().isPresent()
                                ? "If rain or a leak reaches this face, inspect it for fine cracks and flaking."
                                : "Keep to the usual inspections.");
            case SOUND, UNKNOWN -> advice.add("Keep to the usual inspections, and see that water drains away.");
        }
        advice.addAll(furtherAdvice());
        return advice;
    }

    private List<String> furtherAdvice() {
        List<String> advice = new ArrayList<>();
        if (finding != Conclusion.DAMAGE && condition.figures().criticalCycles() > 0) {
            advice.add("It froze while critically wet in "
                    + Numbers.count(condition.figures().criticalCycles(), "cycle")
                    + ". Repeated frost wears a wall in ways that the model leaves out, so watch for sanding.");
        }
        if (condition.lacksRain() && !summary.neverFroze()) {
            advice.add("Add a rain gauge or a station's rain, so that wetness can be judged. Or download the rain with"
                    + " the command “" + Warnings.downloadCommand(summary) + "”, and replay that file after your log.");
        } else if (sensitivity.flip().isPresent()) {
            sensitivity
                    .decisive()
                    .ifPresent(guess -> advice.add("Before you spend on it, measure " + guess.measurement() + "."));
        }
        return advice;
    }

    /** Those behind the present damage or, in a repaired wall, all of them. */
    private List<DamageSpell> spells() {
        List<DamageSpell> all = history.spellFinder().spells();
        List<DamageSpell> since = all.stream()
                .filter(spell ->
                        repaired.filter(time -> !spell.to().isAfter(time)).isEmpty())
                .toList();
        // A new layer leaves the damage behind it, which is then older than the repair.
        return since.isEmpty() || history.damageOutlivedRepair() ? all : since;
    }

    private Optional<DamageSpell> worstSpell() {
        return spells().stream().max(Comparator.comparingDouble(DamageSpell::growth));
    }

    private double soakedPeak() {
        return summary.peaks().soakedUtilisation();
    }

    private double reachMm() {
        return condition.latest().map(SpellFinder::reachMm).orElse(0.0);
    }
}
