package org.frostwatch.solver.internal.transport;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.frostwatch.solver.internal.ice.Water;
import org.frostwatch.solver.internal.mesh.Network;
import org.frostwatch.solver.load.FaceLoad;

/**
 * Temperature and humidity on a network, advanced by the generalised midpoint rule and Newton's method. A trial works
 * on its own arrays, and the accepted state changes only in {@link #accept}.
 */
public final class Transport {
    private static final int MAX_ITERATIONS = 30;

    /** Full Newton steps can circle round the onset of ice or run-off. Shorter ones break the circle. */
    private static final int UNDAMPED_ITERATIONS = 8;

    // What a node's balances may lack in one step, per volume: as dry heat capacity, and as a share of saturation.
    private static final double HEAT_TOLERANCE_K = 1e-3;
    private static final double WATER_TOLERANCE = 1e-5;

    /** Residuals cannot fall below the rounding of their largest terms, which huge surface coefficients make large. */
    private static final double ROUNDING = 1e-13;

    private static final double MAX_UPDATE_K = 10;
    private static final double MAX_HUMIDITY_UPDATE = 0.2;

    /** A node rising through saturation stops just above it, to see the other branch of the retention curve. */
    private static final double JUST_SATURATED = 1 + 1e-9;

    private final Balance balance;
    private final double gamma;
    private final double[] theta;
    private final double[] phi;
    private final double[] thetaRate;
    private final double[] phiRate;
    private final double[] trialTheta;
    private final double[] trialPhi;
    private final double[] known;
    private final double[] tolerance;
    private final double[] ceiling;
    private double runOffKg;

    /** Starts at a uniform state. {@code gamma} is 1 for backward Euler and 0.5 for Crank-Nicolson. */
    public Transport(Network network, double gamma, double temperatureC, double humidity) {
        this.gamma = gamma;
        balance = new Balance(network);
        int nodes = network.nodeCount();
        theta = new double[nodes];
        phi = new double[nodes];
        thetaRate = new double[nodes];
        phiRate = new double[nodes];
        trialTheta = new double[nodes];
        trialPhi = new double[nodes];
        known = new double[2 * nodes];
        tolerance = new double[2 * nodes];
        ceiling = new double[nodes];
        for (CellState cell : balance.cells) {
            tolerance[2 * cell.node] += HEAT_TOLERANCE_K * cell.volume * cell.dryCapacity;
            tolerance[2 * cell.node + 1] += WATER_TOLERANCE * cell.volume * cell.freeSaturation;
        }
        Arrays.fill(ceiling, Double.POSITIVE_INFINITY);
        Arrays.fill(theta, temperatureC);
        Arrays.fill(phi, humidity);
        refreshCells();
    }

    public double temperatureC(int node) {
        return theta[node];
    }

    public double humidity(int node) {
        return phi[node];
    }

    public CellState cell(int cell) {
        return balance.cells[cell];
    }

    /** The water that ran off the faces in the last converged trial. */
    public double runOffKg() {
        return runOffKg;
    }

    /** Tries one step between two sets of loads, one for each face, and tells whether it converged. */
    public boolean tryStep(double stepS, FaceLoad[] start, FaceLoad[] end) {
        prepare(stepS, start, end);
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            balance.evaluate(trialTheta, trialPhi);
            balance.assembleFlows(known, trialTheta, gamma * stepS);
            balance.addStorage(trialTheta, theta);
            constrain();
            // At least one solve, or a slow drift under short steps would stay within the tolerance for ever.
            if (iteration > 0 && balanced()) {
                return true;
            }
            if (!balance.system.solve(balance.residual)
                    || !update(iteration < UNDAMPED_ITERATIONS || iteration % 3 == 0 ? 1 : 0.4)) {
                return false;
            }
        }
        return false;
    }

    /**
     * The local error of the converged trial, estimated from its distance to the straight continuation of the last step
     * and given as a multiple of the tolerances.
     */
    public double error(double stepS, double toleranceK, double saturationTolerance) {
        double worst = 0;
        for (CellState cell : balance.cells) {
            int i = cell.node;
            double heat = Math.abs(trialTheta[i] - theta[i] - stepS * thetaRate[i]) / toleranceK;
            double water = Math.abs(trialPhi[i] - phi[i] - stepS * phiRate[i]) * cell.waterP;
            worst = Math.max(worst, Math.max(heat, water / (cell.freeSaturation * saturationTolerance)));
        }
        return worst / 2;
    }

    /** Makes the converged trial the present state. */
    public void accept(double stepS) {
        for (int i = 0; i < theta.length; i++) {
            thetaRate[i] = (trialTheta[i] - theta[i]) / stepS;
            phiRate[i] = (trialPhi[i] - phi[i]) / stepS;
            theta[i] = trialTheta[i];
            phi[i] = trialPhi[i];
        }
        for (CellState cell : balance.cells) {
            cell.accept();
        }
    }

    public int stateBytes() {
        return 4 * Double.BYTES * theta.length;
    }

    /** Writes all that later steps depend on. The rates are part of it because they seed Newton's method. */
    public void save(ByteBuffer out) {
        for (int i = 0; i < theta.length; i++) {
            out.putDouble(theta[i]).putDouble(phi[i]).putDouble(thetaRate[i]).putDouble(phiRate[i]);
        }
    }

    public void load(ByteBuffer in) {
        for (int i = 0; i < theta.length; i++) {
            theta[i] = in.getDouble();
            phi[i] = in.getDouble();
            thetaRate[i] = in.getDouble();
            phiRate[i] = in.getDouble();
        }
        refreshCells();
    }

    private void refreshCells() {
        balance.evaluate(theta, phi);
        for (CellState cell : balance.cells) {
            cell.accept();
        }
    }

    /** Collects the terms that do not depend on the solution, and makes the first guess. */
    private void prepare(double stepS, FaceLoad[] start, FaceLoad[] end) {
        Faces faces = balance.faces;
        Arrays.fill(known, 0);
        if (gamma < 1) {
            faces.set(start, start, 0);
            balance.evaluate(theta, phi);
            balance.assembleFlows(known, theta, (1 - gamma) * stepS);
            System.arraycopy(balance.residual, 0, known, 0, known.length);
        }
        faces.set(start, end, stepS);
        for (int i = 0; i < theta.length; i++) {
            trialTheta[i] = limitTemperature(theta[i], stepS * thetaRate[i]);
            // The guess goes at most half-way to saturation, where the laws are steepest.
            double rise = Math.min(stepS * phiRate[i], Math.abs(1 - phi[i]) / 2);
            trialPhi[i] = limitHumidity(phi[i], rise);
        }
        for (int node : faces.nodes) {
            known[2 * node + 1] -= faces.rain[node];
            ceiling[node] = faces.drains[node] ? 1 : Double.POSITIVE_INFINITY;
            trialPhi[node] = Math.min(trialPhi[node], ceiling[node]);
        }
    }

    /** Puts in the prescribed values, and holds a face at saturation while it is offered more water than it takes. */
    private void constrain() {
        Faces faces = balance.faces;
        double[] residual = balance.residual;
        runOffKg = 0;
        for (int node : faces.nodes) {
            if (!Double.isNaN(faces.fixedTheta[node])) {
                prescribe(node, 0, trialTheta[node] - faces.fixedTheta[node]);
            }
            if (!Double.isNaN(faces.fixedPhi[node])) {
                prescribe(node, 1, trialPhi[node] - faces.fixedPhi[node]);
            } else if (trialPhi[node] >= ceiling[node] && residual[2 * node + 1] < 0) {
                runOffKg -= residual[2 * node + 1];
                prescribe(node, 1, 0);
            }
        }
    }

    /** Scales the row so that the node's tolerance means a mismatch of 1e-12 in the value. */
    private void prescribe(int node, int row, double mismatch) {
        double scale = tolerance[2 * node + row] * 1e12;
        balance.system.prescribe(node, row);
        balance.system.diagonal[4 * node + 3 * row] = scale;
        balance.residual[2 * node + row] = scale * mismatch;
    }

    private boolean balanced() {
        double[] diagonal = balance.system.diagonal;
        for (int row = 0; row < tolerance.length; row++) {
            double floor = ROUNDING * (Math.abs(diagonal[2 * row]) + Math.abs(diagonal[2 * row + 1]));
            if (!(Math.abs(balance.residual[row]) <= tolerance[row] + floor)) {
                return false;
            }
        }
        return true;
    }

    private boolean update(double damping) {
        double[] correction = balance.residual;
        for (int i = 0; i < theta.length; i++) {
            if (!Double.isFinite(correction[2 * i] + correction[2 * i + 1])) {
                return false;
            }
            trialTheta[i] = limitTemperature(trialTheta[i], -damping * correction[2 * i]);
            trialPhi[i] = Math.min(ceiling[i], limitHumidity(trialPhi[i], -damping * correction[2 * i + 1]));
        }
        return true;
    }

    private static double limitTemperature(double value, double change) {
        return clamp(value + clamp(change, -MAX_UPDATE_K, MAX_UPDATE_K), Water.COLDEST_C, Water.HOTTEST_C);
    }

    /** The retention curve has a kink at saturation, so a node stops there when it crosses in either direction. */
    private static double limitHumidity(double value, double change) {
        double next = value + clamp(change, -MAX_HUMIDITY_UPDATE, MAX_HUMIDITY_UPDATE);
        return value > 1 ? (next < 1 ? 1 : next) : clamp(next, 0, JUST_SATURATED);
    }

    private static double clamp(double value, double min, double max) {
        return value < min ? min : value > max ? max : value;
    }
}
