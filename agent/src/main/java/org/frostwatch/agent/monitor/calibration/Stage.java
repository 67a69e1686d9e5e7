package org.frostwatch.agent.monitor.calibration;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Fits one aspect to its probes, and decides whether the fit or the guess stands. */
final class Stage {
    /** A shift whose error stays above this share of its spread has not been determined, and is not made. */
    private static final double UNDETERMINED = 0.85;

    /**
     * The model has errors that no unknown stands for, and a fit that misses its probes by more has more of them. They
     * are taken as this multiple of the formal error, within these shares of the guess's spread. All three were chosen
     * by their coverage on simulated walls.
     */
    private static final double MODEL_FACTOR = 2.5;

    private static final double LEAST_MODEL_SHARE = 0.12;
    private static final double MOST_MODEL_SHARE = 0.25;

    /** A fit of moisture must move something by this share of its spread: a quarter or so, for the rain. */
    private static final double LEAST_SHIFT = 0.32;

    /** The share of its water that a wall may lose and still count as no drier. */
    private static final double SAME_WATER = 0.002;

    /** A false all-clear costs more than a false alarm, so a fit that dries the wall has this narrower gate to pass. */
    private static final double DRYING_GATE = 0.75;

    /** A fit to a few samples must lower the cost by this much, which is an error of about 1.5 of their own. */
    private static final double LEAST_SPOT_GAIN = 1;

    /** Wetting fronts make false valleys, so the search begins from the best of these shifts of rain and absorption. */
    private static final double[][] SCAN = {
        {-1.2, -1.2},
        {-1.2, 0},
        {-1.2, 1.2},
        {0, -1.2},
        {0, 1.2},
        {1.2, -1.2},
        {1.2, 0},
        {1.2, 1.2},
        {-0.6, -0.6},
        {-0.6, 0.6},
        {0.6, -0.6},
        {0.6, 0.6}
    };

    final Aspect aspect;
    final Proof proof;

    /** The unknowns that were left alone because their change would have dried the wall. */
    final Set<Integer> drying = new TreeSet<>();

    private final ProbeRecord record;
    private final Unknowns unknowns;
    private final Simulations simulations;
    private final Shifts start;
    private final Discrepancy whole;
    private final List<ProbeSeries> own;
    private final List<Integer> free = new ArrayList<>();
    private final Set<Integer> unfit = new HashSet<>();
    private LeastSquares.Solution best;
    private AspectFit.Kind kind = AspectFit.Kind.NOTHING_TO_FIT;

    Stage(Aspect aspect, ProbeRecord record, Unknowns unknowns, Simulations simulations, Shifts start) {
        this.aspect = aspect;
        this.record = record;
        this.unknowns = unknowns;
        this.simulations = simulations;
        this.start = start;
        own = record.series().stream().filter(each -> each.aspect == aspect).toList();
        whole = new Discrepancy(record.series(), aspect, timeS -> true);
        proof = new Proof(record.series(), aspect);
        best = new LeastSquares.Solution(start, Map.of(), 1);
    }

    /** @param step is told of each fit, of which there are at most one more than {@link Proof#FOLDS} */
    void run(boolean mayDry, Runnable step) {
        // Without rain, a wall could only be bent to its probes for the wrong reason.
        if (aspect == Aspect.TEMPERATURE || record.hasRain()) {
            unknowns.of(aspect).stream().filter(this::isSeen).forEach(free::add);
        }
        boolean anyFree = !free.isEmpty();
        best = solve(whole, starts());
        terms(best.wall()).stream()
                .filter(term -> !whole.series(term.series())
                        .isFittedBy(simulations.of(best.wall()).modelled().get(term.series()), term.offset()))
                .forEach(term -> unfit.add(term.series()));
        dropUndetermined();
        if (!mayDry) {
            dropDrying();
        }
        step.run();
        if (!unfit.isEmpty()) {
            kind = AspectFit.Kind.NO_FIT;
        } else if (free.isEmpty()) {
            kind = !drying.isEmpty() ? AspectFit.Kind.WOULD_DRY : anyFree ? AspectFit.Kind.GUESS_KEPT : kind;
        } else if (isSpot()) {
            double gain = whole.cost(simulations.of(start)) - whole.cost(simulations.of(best.wall()));
            kind = gain > LEAST_SPOT_GAIN ? AspectFit.Kind.UNPROVEN : AspectFit.Kind.GUESS_KEPT;
        } else {
            prove(step);
            kind = provenKind();
        }
    }

    /** Fits the same unknowns again, from a wall that another aspect has changed. */
    Shifts refine(Shifts wall) {
        best = solve(whole, List.of(wall));
        return best.wall();
    }

    /** The wall that stands. */
    Shifts wall() {
        return kind.isAdopted() ? best.wall() : start;
    }

    /** The most probable wall, whether or not it stands. */
    Shifts best() {
        return best.wall();
    }

    boolean isFree(int unknown) {
        return free.contains(unknown);
    }

    /** The standard error of a free shift. */
    double error(int unknown) {
        return error(unknown, 1, MOST_MODEL_SHARE);
    }

    /** The same for an ensemble, which draws each shift by itself, whereas the fit's errors partly cancel. */
    double errorInEnsemble(int unknown) {
        return error(unknown, best.together(), LEAST_MODEL_SHARE);
    }

    AspectFit.Kind kind() {
        return kind;
    }

    /** Whether the best wall comes near a series. */
    boolean fits(int series) {
        return !unfit.contains(series);
    }

    boolean hasProof() {
        return proof.isMade();
    }

    AspectFit result() {
        return new AspectFit(
                aspect,
                kind,
                own.stream().map(each -> each.time(0)).min(Instant::compareTo).orElseThrow(),
                own.stream()
                        .map(each -> each.time(each.size() - 1))
                        .max(Instant::compareTo)
                        .orElseThrow(),
                own.stream().map(ProbeSeries::probe).toList(),
                hasProof() ? OptionalDouble.of(proof.ratio()) : OptionalDouble.empty());
    }

    List<Discrepancy.Term> terms(Shifts wall) {
        return whole.terms(simulations.of(wall));
    }

    private double error(int unknown, double together, double leastModelShare) {
        double spread = unknowns.get(unknown).property().spread;
        double formal = requireNonNull(best.errors().get(unknown));
        double byData = together * Math.max(formal, hasProof() ? proof.scatter(unknown) : 0);
        double byModel = Math.min(MOST_MODEL_SHARE * spread, Math.max(leastModelShare * spread, MODEL_FACTOR * formal));
        return Math.min(spread, Math.hypot(byData, byModel));
    }

    private boolean isSpot() {
        return own.stream().allMatch(ProbeSeries::isSpot);
    }

    /**
     * A few samples can only tell how readily the face gets wet. Humidity cannot tell how much water a material holds:
     * a fit would raise that to smooth over the errors in the rain.
     */
    private boolean isSeen(int unknown) {
        if (isSpot()) {
            return unknown == unknowns.indexOf(FitProperty.EXPOSURE)
                    || unknown == unknowns.indexOf(FitProperty.ABSORPTION);
        }
        return unknowns.get(unknown).property() != FitProperty.FREE_SATURATION
                || own.stream().anyMatch(each -> !each.isSpot() && each.scale.measuresWater());
    }

    private AspectFit.Kind provenKind() {
        if (!proof.isPassed() || !isBeyondChance()) {
            return AspectFit.Kind.GUESS_KEPT;
        }
        return aspect == Aspect.MOISTURE && isDrier(best.wall()) && proof.ratio() >= DRYING_GATE
                ? AspectFit.Kind.WOULD_DRY
                : AspectFit.Kind.FITTED;
    }

    /** One season's rain falls a little harder or softer on a face by chance, and a good guess must not follow that. */
    private boolean isBeyondChance() {
        return aspect == Aspect.TEMPERATURE
                || free.stream()
                        .anyMatch(i -> unknowns.get(i).property() != FitProperty.INITIAL_HUMIDITY
                                && Math.abs(best.wall().get(i))
                                        > LEAST_SHIFT * unknowns.get(i).property().spread);
    }

    private void prove(Runnable step) {
        for (int fold = 0; fold < Proof.FOLDS; fold++) {
            Shifts wall = solve(
                            proof.training(fold),
                            Stream.concat(Stream.of(best.wall()), starts().stream())
                                    .toList())
                    .wall();
            proof.add(fold, wall, simulations.of(start), simulations.of(wall));
            step.run();
        }
    }

    /** One at a time, as the others may be determined once it is out of the way. */
    private void dropUndetermined() {
        while (!free.isEmpty()) {
            Map<Integer, Double> errors = best.errors();
            ToDoubleFunction<Integer> share =
                    i -> requireNonNull(errors.get(i)) / unknowns.get(i).property().spread;
            Integer vaguest = Collections.max(free, Comparator.comparingDouble(share));
            if (share.applyAsDouble(vaguest) < UNDETERMINED || (isSpot() && share.applyAsDouble(vaguest) < 0.99)) {
                return;
            }
            drop(vaguest);
        }
    }

    /** Each change is judged alone too, as one that wets the wall in autumn may not make up for another in winter. */
    private void dropDrying() {
        while (!free.isEmpty()) {
            List<Shifts> alone =
                    free.stream().map(i -> start.with(i, best.wall().get(i))).toList();
            simulations.ofAll(alone);
            Shifts driest = Collections.min(
                    alone,
                    Comparator.comparingDouble(wall -> simulations.of(wall).faceWaterKgM3()));
            if (!isDrier(driest) && !isDrier(best.wall())) {
                return;
            }
            Integer worst = free.get(alone.indexOf(driest));
            drying.add(worst);
            drop(worst);
        }
    }

    private void drop(Integer unknown) {
        free.remove(unknown);
        best = solve(whole, List.of(best.wall().with(unknown, start.get(unknown))));
    }

    private boolean isDrier(Shifts wall) {
        return simulations.of(wall).faceWaterKgM3()
                < (1 - SAME_WATER) * simulations.of(start).faceWaterKgM3();
    }

    private LeastSquares.Solution solve(Discrepancy discrepancy, List<Shifts> starts) {
        return new LeastSquares(unknowns, simulations, discrepancy, List.copyOf(free)).from(starts);
    }

    private List<Shifts> starts() {
        Stream<Shifts> scan = Stream.of(SCAN)
                .map(pair -> moved(moved(start, FitProperty.EXPOSURE, pair[0]), FitProperty.ABSORPTION, pair[1]));
        return Stream.concat(Stream.of(start), scan).distinct().toList();
    }

    private Shifts moved(Shifts wall, FitProperty property, double shift) {
        int index = unknowns.indexOf(property);
        return free.contains(index) ? wall.with(index, unknowns.get(index).clamp(shift)) : wall;
    }
}
