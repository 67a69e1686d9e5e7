package org.frostwatch.agent.monitor.calibration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.frostwatch.agent.core.error.FailureException;

/**
 * Finds the most probable wall by the method of Levenberg and Marquardt, with the guess as the prior. It reckons each
 * shift in its property's spreads, so that the prior is the unit matrix.
 */
final class LeastSquares {
    /**
     * @param errors the standard error of each shift that was free, by its index, as the data alone suggest it
     */
    record Solution(Shifts wall, Map<Integer, Double> errors) {}

    /** Large enough to stand clear of the solver's own choice of steps. */
    private static final double DIFFERENCE = 0.1;

    private static final double LONGEST_STEP = 1.5;
    private static final double LEAST_GAIN = 0.1;
    private static final int MOST_ROUNDS = 8;

    /** Two are tried at a time. */
    private static final List<List<Double>> DAMPINGS = List.of(List.of(0.0, 0.1), List.of(1.0, 6.0));

    private final Unknowns unknowns;
    private final Simulations simulations;
    private final Misfit misfit;
    private final List<Integer> free;

    /** The cost near a wall, to second order. */
    private record Bowl(DMatrixRMaj curvature, DMatrixRMaj downhill) {}

    LeastSquares(Unknowns unknowns, Simulations simulations, Misfit misfit, List<Integer> free) {
        this.unknowns = unknowns;
        this.simulations = simulations;
        this.misfit = misfit;
        this.free = free;
    }

    /** Goes downhill from the best of some walls, the first of which is solvable. */
    Solution from(List<Shifts> starts) {
        Shifts wall = best(starts);
        if (free.isEmpty()) {
            return new Solution(wall, Map.of());
        }
        Bowl bowl = bowlAt(wall);
        for (int round = 1; round <= MOST_ROUNDS; round++) {
            Shifts next = downhill(wall, bowl);
            double gain = cost(wall, simulations.of(wall)) - cost(next, simulations.of(next));
            wall = next;
            if (gain < LEAST_GAIN || round == MOST_ROUNDS) {
                break;
            }
            bowl = bowlAt(wall);
        }
        DMatrixRMaj covariance = solved(bowl.curvature, CommonOps_DDRM.identity(free.size()));
        Map<Integer, Double> errors = new TreeMap<>();
        for (int k = 0; k < free.size(); k++) {
            errors.put(free.get(k), spread(k) * Math.sqrt(covariance.get(k, k)));
        }
        return new Solution(wall, errors);
    }

    /** The same wall, if no step is worth its solving or lowers the cost. */
    private Shifts downhill(Shifts wall, Bowl bowl) {
        if (CommonOps_DDRM.dot(bowl.downhill, solved(bowl.curvature, bowl.downhill)) / 2 < LEAST_GAIN) {
            return wall;
        }
        for (List<Double> dampings : DAMPINGS) {
            Shifts next = best(Stream.concat(Stream.of(wall), dampings.stream().map(each -> step(wall, bowl, each)))
                    .toList());
            if (!next.equals(wall)) {
                return next;
            }
        }
        return wall;
    }

    private Shifts step(Shifts wall, Bowl bowl, double damping) {
        DMatrixRMaj damped = bowl.curvature.copy();
        for (int k = 0; k < free.size(); k++) {
            double shift = wall.get(free.get(k));
            boolean atBound = unknowns.get(free.get(k)).clamp(shift + Math.signum(bowl.downhill.get(k))) == shift;
            damped.set(k, k, damped.get(k, k) * (atBound ? 1e9 : 1 + damping));
        }
        DMatrixRMaj step = solved(damped, bowl.downhill);
        double scale = Math.min(1, LONGEST_STEP / CommonOps_DDRM.elementMaxAbs(step));
        Shifts next = wall;
        for (int k = 0; k < free.size(); k++) {
            int index = free.get(k);
            next = next.with(index, unknowns.get(index).clamp(wall.get(index) + scale * step.get(k) * spread(k)));
        }
        return next;
    }

    private Shifts best(List<Shifts> walls) {
        List<Optional<Simulations.Run>> runs = simulations.ofAll(walls);
        double[] costs = IntStream.range(0, walls.size())
                .mapToDouble(
                        i -> runs.get(i).map(run -> cost(walls.get(i), run)).orElse(Double.POSITIVE_INFINITY))
                .toArray();
        return walls.get(Collections.min(
                IntStream.range(0, costs.length).boxed().toList(), Comparator.comparingDouble(i -> costs[i])));
    }

    private double cost(Shifts wall, Simulations.Run run) {
        return misfit.cost(run)
                + IntStream.range(0, free.size())
                        .mapToDouble(k -> Math.pow(wall.get(free.get(k)) / spread(k), 2) / 2)
                        .sum();
    }

    private Bowl bowlAt(Shifts wall) {
        int size = free.size();
        double[] steps = new double[size];
        List<Shifts> nudged = new ArrayList<>();
        var downhill = new DMatrixRMaj(size, 1);
        for (int k = 0; k < size; k++) {
            int index = free.get(k);
            double up = wall.get(index) + DIFFERENCE * spread(k);
            steps[k] = unknowns.get(index).clamp(up) == up ? DIFFERENCE : -DIFFERENCE;
            nudged.add(wall.with(index, wall.get(index) + steps[k] * spread(k)));
            downhill.set(k, -wall.get(index) / spread(k));
        }
        Simulations.Run run = simulations.of(wall);
        List<Simulations.Run> others =
                simulations.ofAll(nudged).stream().map(each -> each.orElse(run)).toList();
        var bowl = new Bowl(CommonOps_DDRM.identity(size), downhill);
        for (Misfit.Term term : misfit.terms(run)) {
            add(bowl, term, run, others, steps);
        }
        return bowl;
    }

    /** Adds one probe. What its offset could explain as well as the wall does is no evidence, and is taken out. */
    private void add(Bowl bowl, Misfit.Term term, Simulations.Run run, List<Simulations.Run> nudged, double[] steps) {
        ProbeSeries series = misfit.series(term.series());
        int[] blocks = misfit.blocks(term.series());
        double[] modelled = run.modelled().get(term.series());
        var jacobian = new DMatrixRMaj(blocks.length, steps.length);
        var residuals = new DMatrixRMaj(blocks.length, 1);
        var byOffset = new DMatrixRMaj(blocks.length, 1);
        for (int row = 0; row < blocks.length; row++) {
            int block = blocks[row];
            residuals.set(row, series.residual(block, modelled[block], term.offset()));
            byOffset.set(row, series.largestOffset > 0 ? series.slope(modelled[block], term.offset()) : 0);
            for (int k = 0; k < steps.length; k++) {
                double other =
                        series.residual(block, nudged.get(k).modelled().get(term.series())[block], term.offset());
                jacobian.set(row, k, (residuals.get(row) - other) / steps[k]);
            }
        }
        DMatrixRMaj shared = CommonOps_DDRM.multTransA(term.weight(), jacobian, byOffset, null);
        double stiffness = term.weight() * CommonOps_DDRM.dot(byOffset, byOffset) + Math.pow(series.offsetSpread, -2);
        CommonOps_DDRM.multAddTransA(term.weight(), jacobian, jacobian, bowl.curvature);
        CommonOps_DDRM.multAddTransB(-1 / stiffness, shared, shared, bowl.curvature);
        CommonOps_DDRM.multAddTransA(term.weight(), jacobian, residuals, bowl.downhill);
    }

    /** The prior keeps the matrix positive definite. */
    private static DMatrixRMaj solved(DMatrixRMaj matrix, DMatrixRMaj right) {
        var result = new DMatrixRMaj(right.numRows, right.numCols);
        if (!CommonOps_DDRM.solve(matrix, right, result)) {
            throw new FailureException("the fit's equations have no solution");
        }
        return result;
    }

    private double spread(int k) {
        return unknowns.get(free.get(k)).property().spread;
    }
}
