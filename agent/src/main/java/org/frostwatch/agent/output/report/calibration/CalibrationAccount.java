package org.frostwatch.agent.output.report.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.model.assess.Quantiles;
import org.frostwatch.agent.monitor.calibration.Aspect;
import org.frostwatch.agent.monitor.calibration.AspectFit;
import org.frostwatch.agent.monitor.calibration.Calibration;
import org.frostwatch.agent.monitor.calibration.Estimate;
import org.frostwatch.agent.monitor.calibration.WallFit;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.output.format.StrengthAccount;
import org.frostwatch.agent.output.report.page.Wording;

/** What a calibration came to, in the sentences that the terminal, the JSON and the page share. */
record CalibrationAccount(Calibration calibration) {
    static final String CAUTION = "Calibration of moisture has been tried on simulated walls only,"
            + " and the damage figure has not been validated on real ones.";

    String headline() {
        WallFit fit = calibration.fit();
        List<String> done = new ArrayList<>();
        fit.aspects().stream().filter(each -> each.kind().isAdopted()).forEach(each -> done.add(subject(each)));
        if (calibration.bounds().stream().anyMatch(bound -> bound.correctedPa().isPresent())) {
            done.add("findings");
        }
        String unfit = fit.aspects().stream()
                .filter(each -> each.kind() == AspectFit.Kind.NO_FIT)
                .map(CalibrationAccount::subject)
                .collect(Collectors.joining(" and the "));
        return (done.isEmpty()
                        ? "The guess is kept"
                        : "The wall is fitted to its " + String.join(", ", done).replaceFirst(", (\\w+)$", " and $1"))
                + (unfit.isEmpty() ? "" : (done.isEmpty() ? ": the " : ", but the ") + unfit + " does not fit");
    }

    /** One paragraph for each aspect and each bound. */
    List<String> findings() {
        List<String> all = new ArrayList<>();
        calibration.fit().aspects().forEach(each -> all.add(outcome(each)));
        if (!calibration.fit().aspects().isEmpty()
                && calibration.fit().of(Aspect.MOISTURE).isEmpty()) {
            all.add("Temperatures do not tell how wet the wall is, and that decides the ice load."
                    + " A probe of humidity or water, or a drill sample, would.");
        }
        calibration.bounds().forEach(bound -> all.add(StrengthAccount.of(bound, words()::day, true)));
        return all;
    }

    String effect() {
        return "The peak ice load was "
                + Wording.percent(calibration.before().peaks().utilisation()) + " of the strength, and is now "
                + load(calibration.after()) + ". The modelled damage was " + damage(calibration.before())
                + ", and is now "
                + damage(calibration.after()) + "."
                + (calibration.after().mayHaveFrozenWet()
                        ? " Both hold only if the wall was no wetter than the model."
                        : "");
    }

    /** What the probes said of a number. */
    static String verdict(Estimate estimate) {
        String range = estimate.isFitted()
                ? ": probably " + value(estimate.low(), 2) + " to " + value(estimate.high(), 2)
                : "";
        return switch (estimate.kind()) {
            case DETERMINED -> "determined" + range;
            case PARTLY_DETERMINED -> "partly determined" + range;
            case UNDETERMINED -> "not determined";
            case GUESS_KEPT -> "kept: the fit was not taken";
            case WOULD_DRY -> "kept: the change would dry the wall";
            case FIXED ->
                estimate.unknown().fixedBecause().map("kept: it "::concat).orElseThrow();
        };
    }

    static String value(double value, int digits) {
        return Numbers.plain(Numbers.significant(value, value >= 10 ? Math.max(3, digits) : digits));
    }

    static String unit(Probe probe) {
        return probe.difference().format().unit();
    }

    Wording words() {
        return new Wording(calibration.after().site().zone());
    }

    private String outcome(AspectFit fit) {
        String subject = subject(fit);
        String unseen = fit.unseenRatio().isEmpty()
                ? ""
                : "On data that it had not seen, the fit's error was "
                        + Wording.percent(fit.unseenRatio().getAsDouble()) + " of the guess's.";
        return switch (fit.kind()) {
            case FITTED -> "The " + subject + " " + words().during(fit.from(), fit.to()) + " is fitted. " + unseen;
            case UNPROVEN ->
                "The " + subject + " " + words().during(fit.from(), fit.to())
                        + " is fitted without proof, as no sample could be spared to test it."
                        + " Take another after a wet spell.";
            case GUESS_KEPT -> "For the " + subject + " the guess is kept, as " + whyKept(fit) + ". " + unseen;
            case WOULD_DRY ->
                "For the " + subject + " the guess is kept. A fit would make the wall drier, and "
                        + (fit.aspect() == Aspect.TEMPERATURE
                                ? "temperatures alone are no proof of that."
                                : "its proof is too narrow for that. " + unseen);
            case NOTHING_TO_FIT ->
                "The " + subject + " is not fitted, as "
                        + (fit.aspect() == Aspect.MOISTURE
                                        && calibration.before().neverKnewRain()
                                ? "the record has no rain."
                                : "all that it could tell is measured or has no effect.");
            case NO_FIT ->
                "The " + subject + " does not fit any wall of this model, so the guess is kept. " + misses(fit) + " "
                        + causes(fit);
        };
    }

    private static String whyKept(AspectFit fit) {
        if (fit.unseenRatio().orElse(1) < fit.aspect().gate()) {
            return fit.aspect() == Aspect.MOISTURE
                    ? "the fit differs from it by no more than one season's rain could explain"
                    : "the fit was worse for one of the probes";
        }
        return "no fit clearly beat it";
    }

    private String misses(AspectFit fit) {
        return calibration.fit().probes().stream()
                .filter(each -> !each.fits() && fit.probes().contains(each.probe()))
                .map(each -> "The " + each.probe().words() + " is off by "
                        + Wording.quantity(each.errorAfter(), 1, unit(each.probe()))
                        + ", and reads " + Wording.quantity(Math.abs(each.biasAfter()), 1, unit(each.probe()))
                        + (each.biasAfter() > 0 ? " more" : " less") + " than the model on average.")
                .collect(Collectors.joining(" "));
    }

    private String causes(AspectFit fit) {
        if (fit.aspect() == Aspect.TEMPERATURE) {
            return "Check the probes' depths, the layers, the way that the face looks, and what is behind the wall.";
        }
        return (calibration.before().neverKnewRain() ? "The record has no rain, which may be the cause. " : "")
                + "Check the probes and the layers,"
                + " and look for water that the model lacks: a leak, rising damp or salt."
                + " Until then, do not trust the model's wetness.";
    }

    private static String subject(AspectFit fit) {
        return fit.probes().stream().allMatch(probe -> probe.kind() == Probe.Kind.HUMIDITY)
                ? "humidity"
                : fit.aspect().key();
    }

    private static String load(RecordSummary summary) {
        Quantiles peaks = summary.condition().memberPeaks();
        return Wording.percent(summary.peaks().utilisation())
                + (summary.condition().spread().isEmpty() || peaks.high() < 0.005
                        ? ""
                        : ", or " + Wording.number(100 * peaks.low(), 0) + " to " + Wording.percent(peaks.high())
                                + " by what remains uncertain");
    }

    private static String damage(RecordSummary summary) {
        return Wording.number(summary.condition().figures().damageMax(), 2);
    }
}
