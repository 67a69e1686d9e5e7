package org.frostwatch.solver.internal.transport;

import java.util.Arrays;
import java.util.List;
import org.frostwatch.solver.internal.ice.PoreIce;
import org.frostwatch.solver.internal.ice.Water;
import org.frostwatch.solver.internal.mesh.Network;

/**
 * The discrete heat and water balances of one step, and their analytic Jacobian:
 *
 * <pre>
 * heat:  V [C (θ − θ₀) − h_i (w_i − w_i₀)] + Δt Σ [λ Δθ + h_v δ Δp] = heat through the faces
 * water: V (w − w₀)                        + Δt Σ [D Δw + δ Δp]     = water through the faces
 * </pre>
 *
 * with p = φ p_sat(θ), Δ the difference along an edge, and each coefficient the mean of the edge's two cells. Storage
 * is a difference of contents, so no step can skip latent heat. Vectors hold heat, then water, for each node.
 */
final class Balance {
    final CellState[] cells;
    final BlockSystem system;
    final Faces faces;
    final double[] residual;

    private final int[] cellA;
    private final int[] cellB;
    private final double[] weight;
    private final double[] pressure;
    private final double[] pressureT;
    private final double[] pressureP;
    private final double[] enthalpy;
    private final double[] enthalpyT;

    Balance(Network network) {
        List<PoreIce> ice = network.materials().stream().map(PoreIce::new).toList();
        cells = network.cells().stream()
                .map(cell -> new CellState(cell, network.materials().get(cell.material()), ice.get(cell.material())))
                .toArray(CellState[]::new);
        system = BlockSystem.of(network);
        faces = new Faces(network);
        cellA = network.edges().stream().mapToInt(Network.Edge::cellA).toArray();
        cellB = network.edges().stream().mapToInt(Network.Edge::cellB).toArray();
        weight = network.edges().stream().mapToDouble(Network.Edge::weight).toArray();
        int nodes = network.nodeCount();
        residual = new double[2 * nodes];
        pressure = new double[nodes];
        pressureT = new double[nodes];
        pressureP = new double[nodes];
        enthalpy = new double[nodes];
        enthalpyT = new double[nodes];
    }

    /** Evaluates every law at the given temperatures and humidities. */
    void evaluate(double[] theta, double[] phi) {
        for (int i = 0; i < theta.length; i++) {
            pressureP[i] = Water.saturationPressurePa(theta[i]);
            pressure[i] = phi[i] * pressureP[i];
            pressureT[i] = pressure[i] * Water.saturationGrowthPerK(theta[i]);
            enthalpy[i] = Water.evaporationEnthalpyJKg(theta[i]);
            enthalpyT[i] = Water.evaporationEnthalpySlope(theta[i]);
        }
        for (CellState cell : cells) {
            cell.evaluate(theta[cell.node], phi[cell.node]);
        }
    }

    /** Starts the residual at {@code known} and adds what leaves each node in {@code spanS} at the evaluated state. */
    void assembleFlows(double[] known, double[] theta, double spanS) {
        System.arraycopy(known, 0, residual, 0, residual.length);
        Arrays.fill(system.diagonal, 0);
        for (int e = 0; e < weight.length; e++) {
            addEdge(e, theta, weight[e] * spanS);
        }
        for (int node : faces.nodes) {
            addFace(node, theta[node], spanS);
        }
    }

    /** Adds what each node has stored since the start of the step. */
    void addStorage(double[] theta, double[] startTheta) {
        double[] d = system.diagonal;
        double iceExcess = Water.ICE_HEAT_CAPACITY_J_KG_K - Water.LIQUID_HEAT_CAPACITY_J_KG_K;
        for (CellState c : cells) {
            int i = c.node;
            double rise = theta[i] - startTheta[i];
            double capacity = c.dryCapacity + Water.LIQUID_HEAT_CAPACITY_J_KG_K * c.water + iceExcess * c.ice;
            double byIce = iceExcess * rise - Water.MELTING_ENTHALPY_J_KG;
            residual[2 * i] += c.volume * (capacity * rise - Water.MELTING_ENTHALPY_J_KG * (c.ice - c.startIce));
            residual[2 * i + 1] += c.volume * (c.water - c.startWater);
            d[4 * i] += c.volume * (capacity + byIce * c.iceT);
            d[4 * i + 1] += c.volume * (Water.LIQUID_HEAT_CAPACITY_J_KG_K * c.waterP * rise + byIce * c.iceP);
            d[4 * i + 3] += c.volume * c.waterP;
        }
    }

    private void addEdge(int e, double[] theta, double scale) {
        CellState a = cells[cellA[e]];
        CellState b = cells[cellB[e]];
        int i = a.node;
        int j = b.node;
        double half = scale / 2;
        double dTheta = half * (theta[i] - theta[j]);
        double dWater = half * (a.water - b.water);
        double dPressure = half * (pressure[i] - pressure[j]);
        double lambda = half * (a.conductivity + b.conductivity);
        double liquid = half * (a.diffusivity + b.diffusivity);
        double delta = half * (a.permeability + b.permeability);
        double hv = (enthalpy[i] + enthalpy[j]) / 2;

        double vapour = delta * (pressure[i] - pressure[j]);
        double heat = lambda * (theta[i] - theta[j]) + hv * vapour;
        double water = liquid * (a.water - b.water) + vapour;
        residual[2 * i] += heat;
        residual[2 * i + 1] += water;
        residual[2 * j] -= heat;
        residual[2 * j + 1] -= water;

        double vapourT = a.permeabilityT * dPressure + delta * pressureT[i];
        double vapourP = a.permeabilityP * dPressure + delta * pressureP[i];
        double[] d = system.diagonal;
        double[] block = system.bByA;
        block[4 * e] = -(lambda + hv * vapourT + enthalpyT[i] / 2 * vapour);
        block[4 * e + 1] = -(a.conductivityP * dTheta + hv * vapourP);
        block[4 * e + 2] = -(a.diffusivityT * dWater + vapourT);
        block[4 * e + 3] = -(a.diffusivityP * dWater + liquid * a.waterP + vapourP);

        vapourT = b.permeabilityT * dPressure - delta * pressureT[j];
        vapourP = b.permeabilityP * dPressure - delta * pressureP[j];
        block = system.aByB;
        block[4 * e] = -lambda + hv * vapourT + enthalpyT[j] / 2 * vapour;
        block[4 * e + 1] = b.conductivityP * dTheta + hv * vapourP;
        block[4 * e + 2] = b.diffusivityT * dWater + vapourT;
        block[4 * e + 3] = b.diffusivityP * dWater - liquid * b.waterP + vapourP;

        // What leaves one node enters the other, so each column sums to zero.
        for (int k = 0; k < 4; k++) {
            d[4 * i + k] -= system.bByA[4 * e + k];
            d[4 * j + k] -= system.aByB[4 * e + k];
        }
    }

    private void addFace(int i, double theta, double spanS) {
        double alpha = spanS * faces.heatTransfer[i];
        double beta = spanS * faces.vapourTransfer[i];
        double vapour = beta * pressure[i] - spanS * faces.vapourSupply[i];
        residual[2 * i] += alpha * theta - spanS * faces.heatSupply[i] + enthalpy[i] * vapour;
        residual[2 * i + 1] += vapour;
        double[] d = system.diagonal;
        d[4 * i] += alpha + enthalpy[i] * beta * pressureT[i] + enthalpyT[i] * vapour;
        d[4 * i + 1] += enthalpy[i] * beta * pressureP[i];
        d[4 * i + 2] += beta * pressureT[i];
        d[4 * i + 3] += beta * pressureP[i];
    }
}
