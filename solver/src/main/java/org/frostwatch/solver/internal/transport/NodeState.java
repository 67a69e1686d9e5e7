package org.frostwatch.solver.internal.transport;

import org.frostwatch.solver.internal.ice.Water;

/**
 * The unknowns of one node and its two equations. Names ending in T and P are derivatives by temperature and by
 * humidity. Heat is in J and water in kg, per unit of the mesh's missing dimensions. Mutable, so that a step allocates
 * nothing.
 */
final class NodeState {
    static final int STATE_SIZE = 8;

    final int index;

    // The accepted state: values, their rates and the mean outflows in the last step, and what its balances lacked.
    double startTheta;
    double startPhi;
    double thetaRate;
    double phiRate;
    double heatOutflow;
    double waterOutflow;
    double heatDebt;
    double waterDebt;

    // The trial, and the vapour pressure and the enthalpy of evaporation there.
    double theta;
    double phi;
    double pressure;
    double pressureT;
    double pressureP;
    double enthalpy;
    double enthalpyT;

    // What the trial has stored since the start of the step, and what the last linear solution expects of that.
    double storedHeat;
    double storedHeatT;
    double storedHeatP;
    double storedWater;
    double storedWaterP;
    double expectedHeat;
    double expectedWater;

    // The terms that do not depend on the trial.
    double knownHeat;
    double knownWater;

    // The residuals, their diagonal block of the Jacobian, and the correction to subtract.
    double heat;
    double water;
    double heatT;
    double heatP;
    double waterT;
    double waterP;
    double thetaExcess;
    double phiExcess;

    /** How steeply the liquid diffusivity rises with the humidity: d ln D / dφ, in the steepest of its materials. */
    double steepness;

    double heatTolerance;
    double waterTolerance;

    // On a face: whether a value is held, the humidity above which water runs off, and the step's supply less run-off.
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
        storedHeatT = 0;
        storedHeatP = 0;
        storedWater = 0;
        storedWaterP = 0;
    }

    /** Evaluates the vapour, and starts the equations with all but the flows. */
    void open() {
        int row = Water.row(theta);
        pressureP = Water.saturationPressurePa(row, theta);
        pressure = phi * pressureP;
        pressureT = phi * Water.saturationSlope(row);
        enthalpy = Water.evaporationEnthalpyJKg(row, theta);
        enthalpyT = Water.evaporationEnthalpySlope(row);
        heat = knownHeat + storedHeat;
        water = knownWater + storedWater;
        heatT = storedHeatT;
        heatP = storedHeatP;
        waterT = 0;
        waterP = storedWaterP;
        steepness = 0;
    }
}
