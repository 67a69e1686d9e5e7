package org.frostwatch.solver.internal.transport;

import org.frostwatch.solver.internal.ice.IceTable;
import org.frostwatch.solver.internal.ice.Water;

/** The material laws evaluated for one cell at the trial. The public methods tell of the last accepted step. */
public final class CellState {
    private static final double HALF_LIQUID = Water.LIQUID_HEAT_CAPACITY_J_KG_K / 2;
    private static final double HALF_ICE_EXCESS = Water.ICE_HEAT_CAPACITY_J_KG_K / 2 - HALF_LIQUID;

    final NodeState node;
    final MaterialLaws laws;

    double water;
    double waterByPhi;
    double ice;
    double iceByTheta;
    double iceByPhi;
    double diffusivity;
    double diffusivityByTheta;
    double diffusivityByPhi;
    double conductivity;
    double conductivityByPhi;
    double permeability;
    double permeabilityByTheta;
    double permeabilityByPhi;

    private final double volume;
    private double startWater;
    private double startIce;

    CellState(NodeState node, MaterialLaws laws, double volume) {
        this.node = node;
        this.laws = laws;
        this.volume = volume;
    }

    public double temperatureC() {
        return node.startTheta;
    }

    public double humidity() {
        return node.startPhi;
    }

    /** Liquid and ice together. */
    public double waterKgM3() {
        return startWater;
    }

    public double iceKgM3() {
        return startIce;
    }

    public double saturation() {
        return startWater / laws.freeSaturation;
    }

    public double volume() {
        return volume;
    }

    public MaterialLaws laws() {
        return laws;
    }

    /** How far the ice of this cell reaches towards a neighbour without any, which can be centimetres away. */
    public double frozenShareTowards(CellState other) {
        double share = 0.5;
        for (double move = 0.25; move > 0.004; move /= 2) {
            double theta = temperatureC() + share * (other.temperatureC() - temperatureC());
            share += laws.iceKgM3(theta, startWater + share * (other.startWater - startWater)) > 0 ? move : -move;
        }
        return share;
    }

    /**
     * Finds water and ice at the node's trial, and adds to the node what has been stored since the start of the step.
     *
     * @return whether the liquid has moved by more than the given share of saturation since the last call
     */
    boolean store(double share) {
        double liquidBefore = water - ice;
        double phi = node.phi;
        if (phi > 1) {
            water = laws.freeSaturation + (phi - 1) * laws.condensationSlope;
            waterByPhi = laws.condensationSlope;
        } else {
            int row = laws.water.row(phi);
            water = laws.water.lineAt(row, phi);
            waterByPhi = laws.water.lineSlope(row);
            if (Double.isNaN(water)) {
                water = laws.water.at(row, phi);
                waterByPhi = laws.water.slopeAt(row, phi, water);
            }
        }
        ice = 0;
        iceByTheta = 0;
        iceByPhi = 0;
        if (node.theta < 0) {
            freeze(node.theta);
        }
        double rise = node.theta - node.startTheta;
        // The mean over the step. The capacity at its end would make the step one of first order.
        double capacity = laws.dryCapacity + HALF_LIQUID * (water + startWater) + HALF_ICE_EXCESS * (ice + startIce);
        double byIce = HALF_ICE_EXCESS * rise - Water.MELTING_ENTHALPY_J_KG;
        node.storedHeat += volume * (capacity * rise - Water.MELTING_ENTHALPY_J_KG * (ice - startIce));
        node.storedHeatByTheta += volume * (capacity + byIce * iceByTheta);
        node.storedHeatByPhi += volume * (HALF_LIQUID * waterByPhi * rise + byIce * iceByPhi);
        node.storedWater += volume * (water - startWater);
        node.storedWaterByPhi += volume * waterByPhi;
        return Math.abs(water - ice - liquidBefore) > share * laws.freeSaturation;
    }

    /** Finds the transport coefficients for the water and ice that {@link #store} found. */
    void conduct() {
        boolean flooded = water - ice > laws.freeSaturation;
        double liquid = flooded ? laws.freeSaturation : water - ice;
        double theta = node.theta;
        int liquidRow = laws.diffusivity.row(liquid);
        int waterRow = laws.conductivity.row(water); // Both tables by water have the same rows.
        int thetaRow = laws.permeabilityByTemperature.row(theta);
        // The lines nearly always serve, and one test for all four leaves this free of calls.
        diffusivity = laws.diffusivity.lineAt(liquidRow, liquid);
        conductivity = laws.conductivity.lineAt(waterRow, water);
        double byWater = laws.permeabilityByWater.lineAt(waterRow, water);
        double byTemperature = laws.permeabilityByTemperature.lineAt(thetaRow, theta);
        double slope = laws.diffusivity.lineSlope(liquidRow);
        double conductivitySlope = laws.conductivity.lineSlope(waterRow);
        double byWaterSlope = laws.permeabilityByWater.lineSlope(waterRow);
        double byTemperatureSlope = laws.permeabilityByTemperature.lineSlope(thetaRow);
        if (Double.isNaN(diffusivity + conductivity + byWater + byTemperature)) {
            diffusivity = laws.diffusivity.at(liquidRow, liquid);
            conductivity = laws.conductivity.at(waterRow, water);
            byWater = laws.permeabilityByWater.at(waterRow, water);
            byTemperature = laws.permeabilityByTemperature.at(thetaRow, theta);
            slope = laws.diffusivity.slopeAt(liquidRow, liquid, diffusivity);
            conductivitySlope = laws.conductivity.slopeAt(waterRow, water, conductivity);
            byWaterSlope = laws.permeabilityByWater.slopeAt(waterRow, water, byWater);
            byTemperatureSlope = laws.permeabilityByTemperature.slopeAt(thetaRow, theta, byTemperature);
        }
        slope = flooded ? 0 : slope;
        diffusivityByTheta = -slope * iceByTheta;
        diffusivityByPhi = slope * (waterByPhi - iceByPhi);
        if (diffusivityByPhi > node.steepness * diffusivity && diffusivity > 0) {
            node.steepness = diffusivityByPhi / diffusivity;
        }
        conductivityByPhi = conductivitySlope * waterByPhi;
        permeability = byTemperature * byWater;
        permeabilityByTheta = byTemperatureSlope * byWater;
        permeabilityByPhi = byTemperature * (byWaterSlope * waterByPhi);
    }

    void accept() {
        startWater = water;
        startIce = ice;
    }

    private void freeze(double theta) {
        int row = IceTable.row(theta);
        double freezable = water - laws.ice.unfrozenKgM3(row, theta);
        if (freezable > 0) {
            double onset = IceTable.onset(theta);
            ice = onset * freezable;
            iceByTheta = -onset * laws.ice.unfrozenPerK(row) - (onset < 1 ? freezable / IceTable.ONSET_K : 0);
            iceByPhi = onset * waterByPhi;
        }
    }
}
