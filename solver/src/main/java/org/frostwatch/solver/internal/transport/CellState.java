package org.frostwatch.solver.internal.transport;

import org.frostwatch.solver.internal.ice.PoreIce;
import org.frostwatch.solver.internal.ice.Water;
import org.frostwatch.solver.internal.mesh.Network;
import org.frostwatch.solver.material.Material;
import org.frostwatch.solver.material.TransportLaws;
import org.frostwatch.solver.material.VapourPermeability;

/**
 * The material laws evaluated for one cell. Names ending in T and P are derivatives by temperature and by humidity.
 * Mutable, so that a step allocates nothing.
 */
public final class CellState {
    /** Condensation fills the pores from free saturation as the humidity rises this far above 1. */
    private static final double OVERSATURATION = 0.01;

    final int node;
    final double volume;
    final double dryCapacity;
    final double freeSaturation;

    double water;
    double waterP;
    double ice;
    double iceT;
    double iceP;
    double diffusivity;
    double diffusivityT;
    double diffusivityP;
    double conductivity;
    double conductivityP;
    double permeability;
    double permeabilityT;
    double permeabilityP;

    /** Water and ice at the start of the step. */
    double startWater;

    double startIce;

    private final TransportLaws laws;
    private final PoreIce poreIce;
    private final PoreIce.Content frozen = new PoreIce.Content();
    private final double condensationSlope;

    CellState(Network.Cell cell, Material material, PoreIce poreIce) {
        this.poreIce = poreIce;
        node = cell.node();
        volume = cell.volume();
        laws = material.transport();
        dryCapacity = laws.dryHeatCapacityJm3K();
        freeSaturation = laws.freeSaturationKgM3();
        double full = Math.max(Water.DENSITY_KG_M3 * material.pores().porosity(), 1.1 * freeSaturation);
        condensationSlope = (full - freeSaturation) / OVERSATURATION;
    }

    /** Liquid and ice together, at the last accepted step. */
    public double waterKgM3() {
        return startWater;
    }

    public double iceKgM3() {
        return startIce;
    }

    public double saturation() {
        return startWater / freeSaturation;
    }

    public PoreIce poreIce() {
        return poreIce;
    }

    void evaluate(double theta, double phi) {
        if (phi > 1) {
            water = freeSaturation + (phi - 1) * condensationSlope;
            waterP = condensationSlope;
        } else {
            water = laws.waterByHumidity().at(phi);
            waterP = laws.waterByHumidity().slopeAt(phi, water);
        }
        poreIce.freeze(theta, water, frozen);
        ice = frozen.kgM3;
        iceT = frozen.byTemperature;
        iceP = frozen.byWater * waterP;

        double liquid = Math.min(water - ice, freeSaturation);
        diffusivity = laws.diffusivityByWater().at(liquid);
        double slope =
                water - ice > freeSaturation ? 0 : laws.diffusivityByWater().slopeAt(liquid, diffusivity);
        diffusivityT = -slope * iceT;
        diffusivityP = slope * (waterP - iceP);

        conductivity = laws.conductivityByWater().at(water);
        conductivityP = laws.conductivityByWater().slopeAt(water, conductivity) * waterP;

        VapourPermeability vapour = laws.vapourPermeability();
        double byTemperature = vapour.byTemperature().at(theta);
        double byWater = vapour.byWater().at(water);
        permeability = byTemperature * byWater;
        permeabilityT = vapour.byTemperature().slopeAt(theta, byTemperature) * byWater;
        permeabilityP = byTemperature * vapour.byWater().slopeAt(water, byWater) * waterP;
    }

    void accept() {
        startWater = water;
        startIce = ice;
    }
}
