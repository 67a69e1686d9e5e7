package org.frostwatch.agent.monitor.calibration;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * How well the guess and a fit predict probes that the fit has not seen. The time is cut into parts, which are dealt in
 * turn to three folds. Each fold is left out once, and predicted by a wall and by offsets that were fitted to the
 * others.
 */
final class Proof {
    static final int FOLDS = 3;

    /**
     * Twice as long as the model's errors last. With three long parts, one would hold most of the autumn's wetting, and
     * the fit that lacks it would have nothing to go by.
     */
    private static final Duration PART = Duration.ofDays(12);

    private final List<ProbeSeries> all;
    private final Aspect aspect;
    private final long[] boundsS;
    private final double[] guessSquares;
    private final double[] fitSquares;
    private final List<Shifts> walls = new ArrayList<>();

    Proof(List<ProbeSeries> all, Aspect aspect) {
        this.all = all;
        this.aspect = aspect;
        guessSquares = new double[all.size()];
        fitSquares = new double[all.size()];
        long[] timesS = all.stream()
                .filter(each -> each.aspect == aspect)
                .flatMapToLong(each -> LongStream.of(each.timesS))
                .sorted()
                .toArray();
        long days =
                LongStream.of(timesS).map(timeS -> timeS / 86_400).distinct().count();
        int parts = 1 + FOLDS * (int) Math.max(1, (days / PART.toDays() - 1) / FOLDS);
        boundsS = IntStream.range(0, parts)
                .mapToLong(part -> timesS[part * timesS.length / parts])
                .distinct()
                .toArray();
    }

    /** What a fold's wall may be fitted to. */
    Discrepancy training(int fold) {
        return new Discrepancy(all, aspect, timeS -> !isIn(fold, timeS));
    }

    void add(int fold, Shifts wall, Simulations.Run guess, Simulations.Run fitted) {
        walls.add(wall);
        add(fold, guess, guessSquares);
        add(fold, fitted, fitSquares);
    }

    boolean isMade() {
        return walls.size() == FOLDS;
    }

    /** The root mean square of a series' error by the guess, as the next is by the fits. */
    double guessError(int series) {
        return Math.sqrt(guessSquares[series] / unseen(series));
    }

    double fitError(int series) {
        return Math.sqrt(fitSquares[series] / unseen(series));
    }

    /** The fits' error as a share of the guess's. A gain within what even a right model misses counts for little. */
    double ratio() {
        return Math.sqrt(total(this::fitError) / total(this::guessError));
    }

    /** Whether the fit is better on the whole and, for temperatures, at the cost of no probe. */
    boolean isPassed() {
        return ratio() < aspect.gate()
                && (aspect == Aspect.MOISTURE
                        || own().allMatch(i -> fitError(i) <= Math.max(guessError(i), all.get(i).floor)));
    }

    /** The standard error of a shift by how much the folds disagree about it: the jackknife's. */
    double scatter(int unknown) {
        double mean =
                walls.stream().mapToDouble(wall -> wall.get(unknown)).average().orElse(0);
        return Math.sqrt((FOLDS - 1.0)
                / FOLDS
                * walls.stream()
                        .mapToDouble(wall -> Math.pow(wall.get(unknown) - mean, 2))
                        .sum());
    }

    private void add(int fold, Simulations.Run run, double[] squares) {
        double[] offsets = new double[all.size()];
        training(fold).terms(run).forEach(term -> offsets[term.series()] = term.offset());
        var unseen = new Discrepancy(all, aspect, timeS -> isIn(fold, timeS));
        own().forEach(i -> squares[i] += unseen.squares(i, run, offsets[i]));
    }

    private double total(IntToDoubleFunction error) {
        return own().mapToDouble(i -> all.get(i).evidence(unseen(i))
                        * (0.25 + Math.pow(error.applyAsDouble(i) / all.get(i).floor, 2)))
                .sum();
    }

    /** How many of a series' blocks are left out once. */
    int unseen(int series) {
        return (int) LongStream.of(all.get(series).timesS)
                .filter(timeS -> boundsS.length > 1 && timeS >= boundsS[1])
                .count();
    }

    private IntStream own() {
        return IntStream.range(0, all.size()).filter(i -> all.get(i).aspect == aspect && unseen(i) > 0);
    }

    private boolean isIn(int fold, long timeS) {
        int found = Arrays.binarySearch(boundsS, timeS);
        int part = found >= 0 ? found : -found - 2;
        // The first part is never left out: it alone tells the moisture at the start, which no wall predicts.
        return part > 0 && part % FOLDS == fold;
    }
}
