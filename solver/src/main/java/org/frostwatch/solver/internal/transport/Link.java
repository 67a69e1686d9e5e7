package org.frostwatch.solver.internal.transport;

/**
 * The flows from one cell to a neighbour: heat λ Δθ + h_v δ Δp and water D Δw + δ Δp, with p = φ p_sat(θ) and each
 * coefficient the mean of the two cells.
 */
final class Link {
    final NodeState nodeA;
    final NodeState nodeB;

    // The derivatives of the two flows by the temperature and the humidity at each end.
    double heatTa;
    double heatPa;
    double waterTa;
    double waterPa;
    double heatTb;
    double heatPb;
    double waterTb;
    double waterPb;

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
        i.heat += heat;
        i.water += water;
        j.heat -= heat;
        j.water -= water;

        dTheta *= half;
        dWater *= half;
        dPressure *= half;
        vapour *= 0.5;
        double vapourT = a.permeabilityT * dPressure + delta * i.pressureT;
        double vapourP = a.permeabilityP * dPressure + delta * i.pressureP;
        heatTa = lambda + hv * vapourT + i.enthalpyT * vapour;
        heatPa = a.conductivityP * dTheta + hv * vapourP;
        waterTa = a.diffusivityT * dWater + vapourT;
        waterPa = a.diffusivityP * dWater + liquid * a.waterP + vapourP;
        i.heatT += heatTa;
        i.heatP += heatPa;
        i.waterT += waterTa;
        i.waterP += waterPa;

        vapourT = b.permeabilityT * dPressure - delta * j.pressureT;
        vapourP = b.permeabilityP * dPressure - delta * j.pressureP;
        heatTb = hv * vapourT - lambda + j.enthalpyT * vapour;
        heatPb = b.conductivityP * dTheta + hv * vapourP;
        waterTb = b.diffusivityT * dWater + vapourT;
        waterPb = b.diffusivityP * dWater - liquid * b.waterP + vapourP;
        j.heatT -= heatTb;
        j.heatP -= heatPb;
        j.waterT -= waterTb;
        j.waterP -= waterPb;
    }

    /** Takes the neighbour's unknowns out of each equation that holds a value. */
    void partHeldRows() {
        if (nodeA.thetaHeld) {
            heatTb = 0;
            heatPb = 0;
        }
        if (nodeA.phiHeld) {
            waterTb = 0;
            waterPb = 0;
        }
        if (nodeB.thetaHeld) {
            heatTa = 0;
            heatPa = 0;
        }
        if (nodeB.phiHeld) {
            waterTa = 0;
            waterPa = 0;
        }
    }
}
