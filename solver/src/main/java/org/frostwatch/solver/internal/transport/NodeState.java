package org.frostwatch.solver.internal.transport;

import org.frostwatch.solver.internal.ice.Water;

/**
 * The unknowns of one node and its two equations, which {@link Balance} states. A name such as heatByPhi is a
 * derivative. Heat is in J and water in kg, per unit of the mesh's missing dimensions. Mutable, so that a step
 * allocates nothing.
 */
final class NodeState {
    static final int STATE_SIZE = 8;

    final int index;

    // The accepted state: values, their rates and mean outflows in the last step, and what its balances lacked.
    double startTheta;
    double startPhi;
    double thetaRate;
    double phiRate;
    double heatOutflow;
    double waterOutflow;
    double heatDebt;
    double waterDebt;

    // The outflows per second at the accepted state, which only the midpoint rule needs.
    double startHeatOutflow;
    double startWaterOutflow;

    // The trial, and the vapour pressure and the enthalpy of evaporation there.
    double theta;
    double phi;
    double pressure;
    double pressureByTheta;
    double pressureByPhi;
    double enthalpy;
    double enthalpyByTheta;

    // What the trial has stored since the start of the step, and what the last linear solution expects of that.
    double storedHeat;
    double storedHeatByTheta;
    double storedHeatByPhi;
    double storedWater;
    double storedWaterByPhi;
    double expectedHeat;
    double expectedWater;

    // The terms that do not depend on the trial.
    double knownHeat;
    double knownWater;

    // The left sides of the equations at the trial, and their diagonal block of the Jacobian.
    double heatResidual;
    double waterResidual;
    double heatByTheta;
    double heatByPhi;
    double waterByTheta;
    double waterByPhi;

    // The linear solution: what to subtract from the trial, and the residuals that an iterative solver has left.
    double thetaCorrection;
    double phiCorrection;
    double heatUnsolved;
    double waterUnsolved;

    /** How steeply the liquid diffusivity rises with the humidity: d ln D / dφ, in the steepest of its materials. */
    double steepness;

    double heatTolerance;
    double waterTolerance;

    // On a face: whether a value is held, the humidity above which water runs off, and the step's supply and run-off.
    boolean thetaHeld;
    boolean phiHeld;
    boolean phiPrescribed;
    double ceiling = Double.POSITIVE_INFINITY;
    double supply;
    double runOff;

    NodeState(int index) {
        this.index = index;
    }

    void save(double[] out, int at) {
        out[at] = startTheta;
        out[at + 1] = startPhi;
        out[at + 2] = thetaRate;
        out[at + 3] = phiRate;
        out[at + 4] = heatOutflow;
        out[at + 5] = waterOutflow;
        out[at + 6] = heatDebt;
        out[at + 7] = waterDebt;
    }

    void load(double[] in, int at) {
        startTheta = in[at];
        startPhi = in[at + 1];
        thetaRate = in[at + 2];
        phiRate = in[at + 3];
        heatOutflow = in[at + 4];
        waterOutflow = in[at + 5];
        heatDebt = in[at + 6];
        waterDebt = in[at + 7];
    }

    void moveTo(double newTheta, double newPhi) {
        theta = newTheta;
        phi = newPhi;
        storedHeat = 0;
        storedHeatByTheta = 0;
        storedHeatByPhi = 0;
        storedWater = 0;
        storedWaterByPhi = 0;
    }

    /** Evaluates the vapour, and starts the equations with all but the flows. */
    void beginEquations() {
        int row = Water.row(theta);
        pressureByPhi = Water.saturationPressurePa(row, theta);
        pressure = phi * pressureByPhi;
        pressureByTheta = phi * Water.saturationSlope(row);
        enthalpy = Water.evaporationEnthalpyJKg(row, theta);
        enthalpyByTheta = Water.evaporationEnthalpySlope(row);
        heatResidual = knownHeat + storedHeat;
        waterResidual = knownWater + storedWater;
        heatByTheta = storedHeatByTheta;
        heatByPhi = storedHeatByPhi;
        waterByTheta = 0;
        waterByPhi = storedWaterByPhi;
        steepness = 0;
    }
}
