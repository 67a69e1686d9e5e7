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
     * @param together how much those errors move the face's water, as a share of what they would if none made up for
     *     another
     */
    record Solution(Shifts wall, Map<Integer, Double> errors, double together) {}

    /** Large enough to stand clear of the solver's own choice of steps. */
    private static final double DIFFERENCE = 0.1;

    private static final double LONGEST_STEP = 1.5;
    private static final double LEAST_GAIN = 0.15;
    private static final double SLOPES_HOLD = 0.6;
    private static final int MOST_ROUNDS = 8;

    /** Two are tried at a time. */
    private static final List<List<Double>> DAMPINGS = List.of(List.of(0.0, 0.1), List.of(1.0, 6.0));

    private final Unknowns unknowns;
    private final Simulations simulations;
    private final Discrepancy discrepancy;
    private final List<Integer> free;

    /**
     * The cost near a wall, to second order.
     *
     * @param bounded the curvature, made so steep for each shift that presses on its bound that it stays there
     */
    private record Bowl(DMatrixRMaj curvature, DMatrixRMaj bounded, DMatrixRMaj downhill) {}

    /** A wall, and the same with each free shift moved by a small step. */
    private record Slopes(Shifts wall, Simulations.Run run, List<Simulations.Run> nudged, List<Double> steps) {}

    LeastSquares(Unknowns unknowns, Simulations simulations, Discrepancy discrepancy, List<Integer> free) {
        this.unknowns = unknowns;
        this.simulations = simulations;
        this.discrepancy = discrepancy;
        this.free = free;
    }

    /** Goes downhill from the best of some walls, the first of which is solvable. */
    Solution from(List<Shifts> starts) {
        Shifts wall = best(starts);
        if (free.isEmpty()) {
            return new Solution(wall, Map.of(), 1);
        }
        Slopes slopes = slopesAt(wall);
        Bowl bowl = bowlAt(wall, slopes);
        for (int round = 0; round < MOST_ROUNDS && promise(bowl) >= LEAST_GAIN; round++) {
            Shifts next = downhill(wall, bowl);
            boolean stuck = next.equals(wall);
            if (stuck && slopes.wall.equals(wall)) {
                break;
            }
            wall = next;
            // Slopes cost a solving each, so they serve on for as long as the wall stays near.
            slopes = stuck || distance(wall, slopes.wall) > SLOPES_HOLD ? slopesAt(wall) : slopes;
            bowl = bowlAt(wall, slopes);
        }
        DMatrixRMaj covariance = solved(bowl.curvature, CommonOps_DDRM.identity(free.size()));
        Map<Integer, Double> errors = new TreeMap<>();
        for (int k = 0; k < free.size(); k++) {
            errors.put(free.get(k), spread(k) * Math.sqrt(covariance.get(k, k)));
        }
        return new Solution(wall, errors, together(covariance, slopes));
    }

    private double together(DMatrixRMaj covariance, Slopes slopes) {
        DMatrixRMaj byShift = column(IntStream.range(0, free.size())
                .mapToDouble(
                        k -> (slopes.nudged.get(k).faceWaterKgM3() - slopes.run.faceWaterKgM3()) / slopes.steps.get(k))
                .toArray());
        double joint = CommonOps_DDRM.dot(byShift, CommonOps_DDRM.mult(covariance, byShift, null));
        double apart = IntStream.range(0, free.size())
                .mapToDouble(k -> Math.pow(byShift.get(k), 2) * covariance.get(k, k))
                .sum();
        return joint < apart ? Math.sqrt(Math.max(0, joint) / apart) : 1;
    }

    /** What a full step would gain. */
    private static double promise(Bowl bowl) {
        return CommonOps_DDRM.dot(bowl.downhill, solved(bowl.bounded, bowl.downhill)) / 2;
    }

    /** The same wall, if no step lowers the cost enough. */
    private Shifts downhill(Shifts wall, Bowl bowl) {
        double enough = cost(wall, simulations.of(wall)) - LEAST_GAIN / 4;
        for (List<Double> dampings : DAMPINGS) {
            Shifts next = best(Stream.concat(Stream.of(wall), dampings.stream().map(each -> step(wall, bowl, each)))
                    .toList());
            if (cost(next, simulations.of(next)) < enough) {
                return next;
            }
        }
        return wall;
    }

    private Shifts step(Shifts wall, Bowl bowl, double damping) {
        DMatrixRMaj damped = bowl.bounded.copy();
        for (int k = 0; k < free.size(); k++) {
            damped.set(k, k, damped.get(k, k) * (1 + damping));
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

    private double distance(Shifts one, Shifts other) {
        return IntStream.range(0, free.size())
                .mapToDouble(k -> Math.abs(one.get(free.get(k)) - other.get(free.get(k))) / spread(k))
                .max()
                .orElse(0);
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
        return discrepancy.cost(run)
                + IntStream.range(0, free.size())
                        .mapToDouble(k -> Math.pow(wall.get(free.get(k)) / spread(k), 2) / 2)
                        .sum();
    }

    private Slopes slopesAt(Shifts wall) {
        List<Double> steps = new ArrayList<>();
        List<Shifts> nudged = new ArrayList<>();
        for (int k = 0; k < free.size(); k++) {
            int index = free.get(k);
            double up = wall.get(index) + DIFFERENCE * spread(k);
            steps.add(unknowns.get(index).clamp(up) == up ? DIFFERENCE : -DIFFERENCE);
            nudged.add(wall.with(index, wall.get(index) + steps.get(k) * spread(k)));
        }
        Simulations.Run run = simulations.of(wall);
        return new Slopes(
                wall,
                run,
                simulations.ofAll(nudged).stream().map(each -> each.orElse(run)).toList(),
                steps);
    }

    private Bowl bowlAt(Shifts wall, Slopes slopes) {
        int size = free.size();
        var bowl = new Bowl(CommonOps_DDRM.identity(size), new DMatrixRMaj(size, size), new DMatrixRMaj(size, 1));
        for (int k = 0; k < size; k++) {
            bowl.downhill.set(k, -wall.get(free.get(k)) / spread(k));
        }
        Simulations.Run run = simulations.of(wall);
        discrepancy.terms(run).forEach(term -> add(bowl, term, run, slopes));
        bowl.bounded.setTo(bowl.curvature);
        for (int k = 0; k < size; k++) {
            double shift = wall.get(free.get(k));
            if (unknowns.get(free.get(k)).clamp(shift + Math.signum(bowl.downhill.get(k))) == shift) {
                bowl.bounded.set(k, k, 1e9 * bowl.bounded.get(k, k));
            }
        }
        return bowl;
    }

    /** Adds one probe. What its offset could explain as well as the wall does is no evidence, and is taken out. */
    private void add(Bowl bowl, Discrepancy.Term term, Simulations.Run run, Slopes slopes) {
        int index = term.series();
        ProbeSeries series = discrepancy.series(index);
        DMatrixRMaj residuals = column(discrepancy.residuals(index, run, term.offset()));
        DMatrixRMaj byOffset = column(discrepancy.offsetSlopes(index, run, term.offset()));
        double[] base = discrepancy.residuals(index, slopes.run, term.offset());
        var jacobian = new DMatrixRMaj(base.length, free.size());
        for (int k = 0; k < free.size(); k++) {
            double[] other = discrepancy.residuals(index, slopes.nudged.get(k), term.offset());
            for (int row = 0; row < base.length; row++) {
                jacobian.set(row, k, (base[row] - other[row]) / slopes.steps.get(k));
            }
        }
        DMatrixRMaj shared = CommonOps_DDRM.multTransA(term.weight(), jacobian, byOffset, null);
        double stiffness = term.weight() * CommonOps_DDRM.dot(byOffset, byOffset) + Math.pow(series.offsetSpread, -2);
        CommonOps_DDRM.multAddTransA(term.weight(), jacobian, jacobian, bowl.curvature);
        CommonOps_DDRM.multAddTransB(-1 / stiffness, shared, shared, bowl.curvature);
        CommonOps_DDRM.multAddTransA(term.weight(), jacobian, residuals, bowl.downhill);
    }

    private static DMatrixRMaj column(double[] values) {
        return DMatrixRMaj.wrap(values.length, 1, values);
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
