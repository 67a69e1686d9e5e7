package org.frostwatch.agent.monitor.calibration;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;

/**
 * How far a wall lies from one aspect's probes in some of their blocks. Each probe's error has a size that is learnt
 * with the fit, which gives Student's distribution: a probe that no wall fits loses its weight.
 */
final class Discrepancy {
    /** How much evidence the assumed size of the error is worth. */
    private static final double PRIOR_EVIDENCE = 4;

    private static final int OFFSET_ROUNDS = 5;

    /**
     * One probe against one wall, with the offset that suits it best.
     *
     * @param series its index in the record
     * @param weight of each block's squared residual
     */
    record Term(int series, double offset, double weight, double cost) {}

    private final List<ProbeSeries> all;
    private final Map<Integer, int[]> blocks = new TreeMap<>();

    /** @param chosen tells by its time in seconds whether a block counts */
    Discrepancy(List<ProbeSeries> all, Aspect aspect, LongPredicate chosen) {
        this.all = all;
        for (int i = 0; i < all.size(); i++) {
            ProbeSeries series = all.get(i);
            int[] own = IntStream.range(0, series.size())
                    .filter(block -> chosen.test(series.timesS[block]))
                    .toArray();
            if (series.aspect == aspect && own.length > 0) {
                blocks.put(i, own);
            }
        }
    }

    ProbeSeries series(int index) {
        return all.get(index);
    }

    /** Minus the logarithm of the likelihood, but for a constant. */
    double cost(Simulations.Run run) {
        return terms(run).stream().mapToDouble(Term::cost).sum();
    }

    List<Term> terms(Simulations.Run run) {
        return blocks.keySet().stream().map(series -> term(series, run)).toList();
    }

    /** The sum of a series' squared differences from a wall, at a given offset. */
    double squares(int index, Simulations.Run run, double offset) {
        double[] residuals = residuals(index, run, offset);
        return dot(residuals, residuals);
    }

    /** Measured less modelled, in each block that counts. */
    double[] residuals(int index, Simulations.Run run, double offset) {
        return IntStream.of(blocks(index))
                .mapToDouble(
                        block -> all.get(index).residual(block, run.modelled().get(index)[block], offset))
                .toArray();
    }

    /** How fast those fall as the offset rises. */
    double[] offsetSlopes(int index, Simulations.Run run, double offset) {
        ProbeSeries series = all.get(index);
        return IntStream.of(blocks(index))
                .mapToDouble(block -> series.largestOffset > 0
                        ? series.slope(block, run.modelled().get(index)[block], offset)
                        : 0)
                .toArray();
    }

    private int[] blocks(int series) {
        return blocks.getOrDefault(series, new int[0]);
    }

    private Term term(int index, Simulations.Run run) {
        ProbeSeries series = all.get(index);
        double prior = 1 / (series.offsetSpread * series.offsetSpread);
        Term term = at(index, run, 0);
        for (int round = 0; round < OFFSET_ROUNDS && series.largestOffset > 0; round++) {
            double[] slopes = offsetSlopes(index, run, term.offset);
            double pull = term.weight * dot(slopes, residuals(index, run, term.offset)) - prior * term.offset;
            double offset = term.offset + pull / (prior + term.weight * dot(slopes, slopes));
            term = at(index, run, Math.max(-series.largestOffset, Math.min(series.largestOffset, offset)));
        }
        return term;
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    private Term at(int index, Simulations.Run run, double offset) {
        ProbeSeries series = all.get(index);
        int count = blocks(index).length;
        double evidence = series.evidence(count);
        double meanSquare = squares(index, run, offset) / count;
        double assumed = PRIOR_EVIDENCE * series.floor * series.floor;
        double variance = (assumed + evidence * meanSquare) / (PRIOR_EVIDENCE + evidence);
        double cost = (PRIOR_EVIDENCE + evidence) / 2 * StrictMath.log1p(evidence * meanSquare / assumed)
                + Math.pow(offset / series.offsetSpread, 2) / 2;
        return new Term(index, offset, evidence / count / variance, cost);
    }
}
