package org.frostwatch.solver.internal.transport;

import org.frostwatch.solver.internal.ice.Water;
import org.frostwatch.solver.internal.sparse.SparsePattern;
import org.jspecify.annotations.Nullable;

/**
 * Newton's method for the balances of one step, with limited updates.
 *
 * <p>After a small update the flows are as good as linear, and linearised flows conserve heat and water like the true
 * ones. Only the storage then needs checking, which spares most steps their second assembly.
 */
final class Newton {
    private static final int MAX_ITERATIONS = 30;

    /** Full Newton steps can circle round the onset of ice or run-off. Shorter ones break the circle. */
    private static final int UNDAMPED_ITERATIONS = 8;

    // What a node's balances may lack in one step, per volume: as dry heat capacity, and as a share of saturation.
    // The next step makes up for it.
    private static final double HEAT_TOLERANCE_K = 0.02;
    private static final double WATER_TOLERANCE = 3e-4;

    // The updates within which the flows count as linear.
    private static final double SMALL_K = 0.5;
    private static final double SMALL_HUMIDITY = 0.03;
    private static final double SMALL_SATURATION = 0.01;

    /** Residuals cannot fall below the rounding of their largest terms, which huge surface coefficients make large. */
    private static final double ROUNDING = 1e-13;

    /**
     * Liquid flow follows ∫ D dw, which grows about exponentially with the humidity, so a linear update overshoots a
     * wetting front by far. It is shortened to give that integral the change it meant. The retention curve bends too,
     * and this factor on the steepness of D allows for it.
     */
    private static final double BEND = 1.5;

    private static final double SMALL_BEND = 0.2;

    private static final double MAX_UPDATE_K = 10;
    private static final double MAX_HUMIDITY_UPDATE = 0.2;

    /** A node rising through saturation stops just above it, to see the other branch of the retention curve. */
    private static final double JUST_SATURATED = 1 + 1e-9;

    private final Balance balance;
    private final NodeState[] nodes;
    private final LinearSystem system;
    private final OscillationLimiter limiter;
    private boolean smallUpdate;

    Newton(Balance balance, @Nullable SparsePattern pattern) {
        this.balance = balance;
        nodes = balance.nodes;
        limiter = new OscillationLimiter(nodes.length);
        for (CellState cell : balance.cells) {
            cell.node.heatTolerance += HEAT_TOLERANCE_K * cell.volume() * cell.laws.dryCapacity;
            cell.node.waterTolerance += WATER_TOLERANCE * cell.volume() * cell.laws.freeSaturation;
        }
        system = pattern == null ? new ChainSystem(balance.links) : new SparseSystem(pattern, nodes, balance.links);
    }

    void forget() {
        system.forget();
    }

    /**
     * Iterates from the nodes' trial, with flows that act for {@code spanS}, and tells if it converged. If so, each
     * node's balances lack the difference between what it has stored and what is expected.
     */
    boolean solve(double spanS) {
        balance.store(0);
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            balance.flow(spanS);
            balance.hold();
            limiter.engage(iteration - UNDAMPED_ITERATIONS);
            // At least one solve, or a slow drift under short steps would stay within the tolerance for ever.
            if (iteration > 0 && balanced()) {
                return true;
            }
            if (!system.solve() || !update(iteration < UNDAMPED_ITERATIONS || iteration % 3 == 0 ? 1 : 0.4)) {
                return false;
            }
            if (!balance.store(SMALL_SATURATION) && smallUpdate && storedAsExpected()) {
                return true;
            }
        }
        return false;
    }

    private boolean balanced() {
        for (NodeState node : nodes) {
            double heatFloor = ROUNDING * (Math.abs(node.heatByTheta) + Math.abs(node.heatByPhi));
            double waterFloor = ROUNDING * (Math.abs(node.waterByTheta) + Math.abs(node.waterByPhi));
            if (!(Math.abs(node.heatResidual) <= node.heatTolerance + heatFloor
                    && Math.abs(node.waterResidual) <= node.waterTolerance + waterFloor)) {
                return false;
            }
            node.expectedHeat = node.storedHeat - node.heatResidual;
            node.expectedWater = node.storedWater - node.waterResidual;
        }
        return true;
    }

    private boolean storedAsExpected() {
        for (NodeState node : nodes) {
            if (!(Math.abs(node.storedHeat - node.expectedHeat) <= node.heatTolerance
                    && Math.abs(node.storedWater - node.expectedWater) <= node.waterTolerance)) {
                return false;
            }
        }
        return true;
    }

    private boolean update(double damping) {
        // Run-off is known only from assembled flows.
        boolean small = damping == 1 && balance.runOffKg == 0;
        for (NodeState node : nodes) {
            double warming = node.thetaHeld ? 0 : -damping * node.thetaCorrection;
            if (limiter.engaged) {
                warming = limiter.limit(node.index, warming);
                small = false;
            }
            double wetting = node.phiHeld ? 0 : -damping * node.phiCorrection;
            double bend = BEND * node.steepness * wetting;
            if (bend > SMALL_BEND) {
                wetting *= Math.log1p(bend) / bend;
                small = false;
            }
            double theta = node.theta + warming;
            double phi = node.phi + wetting;
            if (!(Math.abs(warming) < SMALL_K && Math.abs(wetting) < SMALL_HUMIDITY && plain(node, theta, phi))) {
                if (!Double.isFinite(warming + wetting)) {
                    return false;
                }
                small = false;
                theta = limitTemperature(node.theta, warming);
                phi = clamp(limitHumidity(node.phi, wetting), 0, node.ceiling);
            }
            node.expectedHeat = node.storedHeat
                    + node.storedHeatByTheta * warming
                    + node.storedHeatByPhi * wetting
                    - node.heatUnsolved;
            node.expectedWater = node.storedWater + node.storedWaterByPhi * wetting - node.waterUnsolved;
            node.moveTo(theta, phi);
        }
        smallUpdate = small;
        return true;
    }

    /** Whether a node can go to these values without meeting a limit. */
    private static boolean plain(NodeState node, double theta, double phi) {
        return theta > Water.COLDEST_C && theta < Water.HOTTEST_C && (node.phi > 1 ? phi > 1 : phi >= 0 && phi <= 1);
    }

    static double limitTemperature(double value, double change) {
        return clamp(value + clamp(change, -MAX_UPDATE_K, MAX_UPDATE_K), Water.COLDEST_C, Water.HOTTEST_C);
    }

    /** The retention curve has a kink at saturation, so a node stops there when it crosses in either direction. */
    static double limitHumidity(double value, double change) {
        double next = value + clamp(change, -MAX_HUMIDITY_UPDATE, MAX_HUMIDITY_UPDATE);
        return value > 1 ? (next < 1 ? 1 : next) : clamp(next, 0, JUST_SATURATED);
    }

    private static double clamp(double value, double min, double max) {
        return value < min ? min : value > max ? max : value;
    }
}
