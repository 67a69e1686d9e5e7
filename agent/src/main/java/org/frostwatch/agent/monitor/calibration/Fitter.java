package org.frostwatch.agent.monitor.calibration;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.monitor.site.Site;

/** Fits the moisture, then the temperatures, and says how sure each number is. */
final class Fitter {
    /** The fits that it makes at most, for a bar of progress. */
    static final int STEPS = Aspect.values().length * (Proof.FOLDS + 1);

    private static final double DETERMINED_SHARE = 0.55;

    private final ProbeRecord record;
    private final Unknowns unknowns;
    private final Simulations simulations;
    private final Map<Aspect, Stage> stages = new EnumMap<>(Aspect.class);
    private Shifts wall;

    Fitter(Site site, ProbeRecord record, Set<Channel> channels, List<Event> events) {
        this.record = record;
        unknowns = new Unknowns(site, record, channels);
        simulations = new Simulations(record, unknowns, events);
        wall = unknowns.guess();
    }

    WallFit fit(Runnable step) {
        Optional<Stage> moisture =
                stage(Aspect.MOISTURE, true, step).filter(stage -> stage.kind().isAdopted());
        // One sample cannot tell whether warmth has dried the wall too much in the months around it.
        boolean watched = moisture.filter(Stage::hasProof).isPresent();
        Shifts damp = wall;
        stage(Aspect.TEMPERATURE, watched, step);
        if (moisture.isPresent() && !wall.equals(damp)) {
            wall = moisture.get().refine(wall);
        }
        return new WallFit(
                stages.values().stream().map(Stage::result).toList(),
                IntStream.range(0, unknowns.all().size())
                        .mapToObj(this::estimate)
                        .toList(),
                stages.values().stream()
                        .flatMap(stage -> stage.terms(wall).stream().map(term -> outcome(stage, term)))
                        .sorted(Comparator.comparing(ProbeOutcome::probe, Probe.IN_ORDER))
                        .toList());
    }

    private Optional<Stage> stage(Aspect aspect, boolean mayDry, Runnable step) {
        if (record.series().stream().noneMatch(each -> each.aspect == aspect)) {
            return Optional.empty();
        }
        var stage = new Stage(aspect, record, unknowns, simulations, wall);
        stage.run(mayDry, step);
        stages.put(aspect, stage);
        wall = stage.wall();
        return Optional.of(stage);
    }

    private Estimate estimate(int index) {
        Unknown unknown = unknowns.get(index);
        double prior = unknown.property().spread;
        Stage stage = stages.get(unknown.property().aspect);
        if (stage == null || !stage.isFree(index)) {
            Estimate.Kind kind = unknown.fixedBecause().isPresent()
                    ? Estimate.Kind.FIXED
                    : stage != null && stage.drying.contains(index)
                            ? Estimate.Kind.WOULD_DRY
                            : Estimate.Kind.UNDETERMINED;
            return new Estimate(unknown, kind, unknown.guess(), prior, prior);
        }
        double spread = stage.error(index);
        if (!stage.kind().isAdopted()) {
            // The guess is off by as much as the best wall differs from it.
            double missed = Math.max(
                    stage.kind() == AspectFit.Kind.NO_FIT ? prior : 0,
                    Math.hypot(stage.errorInEnsemble(index), stage.best().get(index)));
            return new Estimate(unknown, Estimate.Kind.GUESS_KEPT, unknown.guess(), missed, missed);
        }
        return new Estimate(
                unknown,
                spread <= DETERMINED_SHARE * prior ? Estimate.Kind.DETERMINED : Estimate.Kind.PARTLY_DETERMINED,
                Math.min(
                        Math.max(unknown.most(), unknown.guess()),
                        Numbers.significant(unknown.valueAt(wall.get(index)), 3)),
                spread,
                stage.errorInEnsemble(index));
    }

    private ProbeOutcome outcome(Stage stage, Discrepancy.Term term) {
        int series = term.series();
        return new ProbeOutcome(
                record.series().get(series),
                simulations.of(unknowns.guess()).modelled().get(series),
                simulations.of(wall).modelled().get(series),
                stage.fits(series) ? term.offset() : 0,
                stage.fits(series),
                stage.hasProof() && stage.proof.unseen(series) > 0
                        ? Optional.of(
                                new ProbeOutcome.Unseen(stage.proof.guessError(series), stage.proof.fitError(series)))
                        : Optional.empty());
    }
}
