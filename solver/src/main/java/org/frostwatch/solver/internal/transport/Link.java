package org.frostwatch.solver.internal.transport;

/**
 * The flows from one cell to a neighbour: heat λ Δθ + h_v δ Δp and water D Δw + δ Δp, with p = φ p_sat(θ) and each
 * coefficient the mean of the two cells.
 */
final class Link {
    final NodeState nodeA;
    final NodeState nodeB;

    // The derivatives of the two flows by the temperature and the humidity at each end.
    double heatByThetaA;
    double heatByPhiA;
    double waterByThetaA;
    double waterByPhiA;
    double heatByThetaB;
    double heatByPhiB;
    double waterByThetaB;
    double waterByPhiB;

    // In a chain, how the correction at its start follows from that at its end.
    double thetaByTheta;
    double thetaByPhi;
    double phiByTheta;
    double phiByPhi;

    private final CellState cellA;
    private final CellState cellB;
    private final double halfWeight;

    Link(CellState cellA, CellState cellB, double weight) {
        this.cellA = cellA;
        this.cellB = cellB;
        nodeA = cellA.node;
        nodeB = cellB.node;
        halfWeight = weight / 2;
    }

    /** Adds what flows in {@code spanS} to the equations of both nodes. What leaves one enters the other. */
    void flow(double spanS) {
        CellState a = cellA;
        CellState b = cellB;
        NodeState i = nodeA;
        NodeState j = nodeB;
        double half = halfWeight * spanS;
        double dTheta = i.theta - j.theta;
        double dWater = a.water - b.water;
        double dPressure = i.pressure - j.pressure;
        double lambda = half * (a.conductivity + b.conductivity);
        double liquid = half * (a.diffusivity + b.diffusivity);
        double delta = half * (a.permeability + b.permeability);
        double hv = (i.enthalpy + j.enthalpy) * 0.5;

        double vapour = delta * dPressure;
        double heat = lambda * dTheta + hv * vapour;
        double water = liquid * dWater + vapour;
        i.heatResidual += heat;
        i.waterResidual += water;
        j.heatResidual -= heat;
        j.waterResidual -= water;

        dTheta *= half;
        dWater *= half;
        dPressure *= half;
        vapour *= 0.5;
        double vapourByTheta = a.permeabilityByTheta * dPressure + delta * i.pressureByTheta;
        double vapourByPhi = a.permeabilityByPhi * dPressure + delta * i.pressureByPhi;
        heatByThetaA = lambda + hv * vapourByTheta + i.enthalpyByTheta * vapour;
        heatByPhiA = a.conductivityByPhi * dTheta + hv * vapourByPhi;
        waterByThetaA = a.diffusivityByTheta * dWater + vapourByTheta;
        waterByPhiA = a.diffusivityByPhi * dWater + liquid * a.waterByPhi + vapourByPhi;
        i.heatByTheta += heatByThetaA;
        i.heatByPhi += heatByPhiA;
        i.waterByTheta += waterByThetaA;
        i.waterByPhi += waterByPhiA;

        vapourByTheta = b.permeabilityByTheta * dPressure - delta * j.pressureByTheta;
        vapourByPhi = b.permeabilityByPhi * dPressure - delta * j.pressureByPhi;
        heatByThetaB = hv * vapourByTheta - lambda + j.enthalpyByTheta * vapour;
        heatByPhiB = b.conductivityByPhi * dTheta + hv * vapourByPhi;
        waterByThetaB = b.diffusivityByTheta * dWater + vapourByTheta;
        waterByPhiB = b.diffusivityByPhi * dWater - liquid * b.waterByPhi + vapourByPhi;
        j.heatByTheta -= heatByThetaB;
        j.heatByPhi -= heatByPhiB;
        j.waterByTheta -= waterByThetaB;
        j.waterByPhi -= waterByPhiB;
    }

    /** Takes the neighbour's unknowns out of each equation that holds a value. */
    void decoupleHeldRows() {
        if (nodeA.thetaHeld) {
            heatByThetaB = 0;
            heatByPhiB = 0;
        }
        if (nodeA.phiHeld) {
            waterByThetaB = 0;
            waterByPhiB = 0;
        }
        if (nodeB.thetaHeld) {
            heatByThetaA = 0;
            heatByPhiA = 0;
        }
        if (nodeB.phiHeld) {
            waterByThetaA = 0;
            waterByPhiA = 0;
        }
    }
}
