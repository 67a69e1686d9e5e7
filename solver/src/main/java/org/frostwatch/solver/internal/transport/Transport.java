package org.frostwatch.solver.internal.transport;

import java.util.List;
import java.util.OptionalDouble;
import org.frostwatch.solver.internal.mesh.Network;
import org.frostwatch.solver.internal.sparse.SparsePattern;
import org.frostwatch.solver.internal.state.StateBuffer;
import org.frostwatch.solver.load.FaceLoad;
import org.jspecify.annotations.Nullable;

/** Temperature and humidity on a network, step by step. The accepted state changes only in {@link #accept}. */
public final class Transport {
    /** What is worked out once for a network. A chain of nodes needs no sparse pattern. */
    public record Topology(
            Network network,
            List<MaterialLaws> laws,
            @Nullable SparsePattern pattern) {
        public static Topology of(Network network) {
            int[] a = new int[network.edges().size()];
            int[] b = new int[a.length];
            boolean chain = a.length == network.nodeCount() - 1;
            for (int e = 0; e < a.length; e++) {
                a[e] = network.cells().get(network.edges().get(e).cellA()).node();
                b[e] = network.cells().get(network.edges().get(e).cellB()).node();
                chain &= a[e] == e && b[e] == e + 1;
            }
            List<MaterialLaws> laws =
                    network.materials().stream().map(MaterialLaws::new).toList();
            return new Topology(network, laws, chain ? null : new SparsePattern(network.nodeCount(), a, b));
        }
    }

    private final Balance balance;
    private final NodeState[] nodes;
    private final Newton newton;
    private final OptionalDouble gamma;

    /** 0 before the first step. */
    private double lastStepS;

    /** The share of the debts that the trial pays. */
    private double repaid;

    /** Whether the last trial failed. The earlier outflow may be more than a node holds, so the next does without. */
    private boolean failed;

    private double coldestC;

    /** Starts at a uniform state. {@code gamma} is 1 for backward Euler, 0.5 for Crank-Nicolson and none for BDF2. */
    public Transport(Topology plan, OptionalDouble gamma, double temperatureC, double humidity) {
        this.gamma = gamma;
        balance = new Balance(plan.network(), plan.laws());
        nodes = balance.nodes;
        newton = new Newton(balance, plan.pattern());
        for (NodeState node : nodes) {
            node.startTheta = temperatureC;
            node.startPhi = humidity;
        }
        refreshCells();
    }

    public CellState cell(int cell) {
        return balance.cells[cell];
    }

    /** All water and ice, with the little that the next step has to make up for. */
    public double waterKg() {
        double sum = 0;
        for (CellState cell : balance.cells) {
            sum += cell.volume() * cell.waterKgM3();
        }
        for (NodeState node : nodes) {
            sum -= node.waterDebt;
        }
        return sum;
    }

    /** At the end of the last accepted step. */
    public double coldestC() {
        return coldestC;
    }

    /** The water that ran off the faces in the last converged trial. */
    public double runOffKg() {
        return balance.runOffKg;
    }

    /** Sets the loads of each face at the start and the end of an advance. */
    public void expose(FaceLoad[] start, FaceLoad[] end) {
        for (int face = 0; face < balance.faces.length; face++) {
            balance.faces[face].expose(start[face], end[face]);
        }
        newton.forget();
        failed = false;
    }

    /**
     * Tries one step between two shares of the advance, and tells whether it converged. In {@link Balance}'s terms,
     *
     * <pre>
     * S + Δt [(1 − e) F + e F*] + r B = G
     *
     * BDF2, in conservative form:   e = Δt / (Δt₀ + 2 Δt)   F* is the mean outflow of the last step, of length Δt₀
     * generalised midpoint rule:    e = 1 − γ               F* is the outflow at the start of this step
     * </pre>
     *
     * BDF2 has e = 0, which is backward Euler, in its first step and after a failed one. B is the debt that Newton's
     * tolerance left in earlier steps, and r = min(1, Δt / Δt₀). The rain G is counted exactly.
     */
    public boolean tryStep(double stepS, double fromShare, double toShare) {
        double earlier = failed || lastStepS == 0 ? 0 : stepS / (lastStepS + 2 * stepS);
        if (gamma.isPresent()) {
            earlier = 1 - gamma.getAsDouble();
        }
        boolean fromStart = gamma.isPresent() && earlier > 0;
        if (fromStart) {
            flowAtStart(fromShare);
        }
        // A short step pays only its part, or it would pass the whole debt off as a rate of change.
        repaid = stepS < lastStepS ? stepS / lastStepS : 1;
        for (NodeState node : nodes) {
            node.knownHeat =
                    repaid * node.heatDebt + earlier * stepS * (fromStart ? node.startHeatOutflow : node.heatOutflow);
            node.knownWater = repaid * node.waterDebt
                    + earlier * stepS * (fromStart ? node.startWaterOutflow : node.waterOutflow);
            // A node that rings under the midpoint rule has already turned against its last step.
            guess(node, fromStart && node.startWaterOutflow * node.phiRate > 0 ? 0 : stepS);
        }
        for (NodeState node : balance.faceNodes) {
            node.supply = 0;
            node.ceiling = Double.POSITIVE_INFINITY;
            node.thetaHeld = false;
            node.phiPrescribed = false;
        }
        for (Face face : balance.faces) {
            face.begin(stepS, fromShare, toShare);
        }
        failed = !newton.solve((1 - earlier) * stepS);
        return !failed;
    }

    /**
     * The error of the converged trial, estimated from its distance to the straight continuation of the last step and
     * given as a multiple of the tolerances.
     */
    public double error(double stepS, double toleranceK, double saturationTolerance) {
        double worstK = 0;
        double worstSaturation = 0;
        for (CellState cell : balance.cells) {
            NodeState node = cell.node;
            double kelvin = Math.abs(node.theta - node.startTheta - stepS * node.thetaRate);
            double water = Math.abs(node.phi - node.startPhi - stepS * node.phiRate) * cell.waterByPhi;
            if (kelvin > worstK) {
                worstK = kelvin;
            }
            if (water > worstSaturation * cell.laws.freeSaturation) {
                worstSaturation = water / cell.laws.freeSaturation;
            }
        }
        return Math.max(worstK / toleranceK, worstSaturation / saturationTolerance) / 2;
    }

    /** Makes the converged trial the present state. */
    public void accept(double stepS) {
        double perS = 1 / stepS;
        coldestC = Double.POSITIVE_INFINITY;
        for (NodeState node : nodes) {
            coldestC = node.theta < coldestC ? node.theta : coldestC;
            node.thetaRate = (node.theta - node.startTheta) * perS;
            node.phiRate = (node.phi - node.startPhi) * perS;
            node.startTheta = node.theta;
            node.startPhi = node.phi;
            node.heatOutflow = -(node.expectedHeat + repaid * node.heatDebt) * perS;
            node.waterOutflow = (node.supply - node.runOff - node.expectedWater - repaid * node.waterDebt) * perS;
            node.heatDebt += node.storedHeat - node.expectedHeat - repaid * node.heatDebt;
            node.waterDebt += node.storedWater - node.expectedWater - repaid * node.waterDebt;
        }
        for (CellState cell : balance.cells) {
            cell.accept();
        }
        lastStepS = stepS;
    }

    /** Writes all that later steps depend on. */
    public void save(StateBuffer out) {
        int at = out.claim(1 + NodeState.STATE_SIZE * nodes.length);
        out.values()[at] = lastStepS;
        for (NodeState node : nodes) {
            node.save(out.values(), at + 1 + NodeState.STATE_SIZE * node.index);
        }
    }

    public void load(StateBuffer in) {
        int at = in.claim(1 + NodeState.STATE_SIZE * nodes.length);
        lastStepS = in.values()[at];
        for (NodeState node : nodes) {
            node.load(in.values(), at + 1 + NodeState.STATE_SIZE * node.index);
        }
        refreshCells();
    }

    /** Continues the last step, but at most half-way to saturation, where the laws are steepest. */
    private static void guess(NodeState node, double stepS) {
        double rise = stepS * node.phiRate;
        double room = Math.abs(1 - node.startPhi) / 2;
        node.moveTo(
                Newton.limitTemperature(node.startTheta, stepS * node.thetaRate),
                Newton.limitHumidity(node.startPhi, rise < room ? rise : room));
    }

    /** With nothing stored and nothing known, the residual of one second is the outflow. */
    private void flowAtStart(double share) {
        for (NodeState node : nodes) {
            node.knownHeat = 0;
            node.knownWater = 0;
        }
        for (Face face : balance.faces) {
            face.moveTo(share);
        }
        refreshCells();
        balance.flow(1);
        for (NodeState node : nodes) {
            node.startHeatOutflow = node.heatResidual;
            node.startWaterOutflow = node.waterResidual;
        }
    }

    private void refreshCells() {
        for (NodeState node : nodes) {
            node.moveTo(node.startTheta, node.startPhi);
        }
        balance.store(0);
        for (CellState cell : balance.cells) {
            cell.accept();
        }
    }
}
