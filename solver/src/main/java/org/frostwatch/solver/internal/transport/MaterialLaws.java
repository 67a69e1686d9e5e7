package org.frostwatch.solver.internal.transport;

import org.frostwatch.solver.internal.ice.IceTable;
import org.frostwatch.solver.internal.ice.PoreIce;
import org.frostwatch.solver.internal.ice.Water;
import org.frostwatch.solver.material.IcePressure;
import org.frostwatch.solver.material.Material;
import org.frostwatch.solver.material.TransportLaws;

/** One material's laws, tabulated for speed. They never change, so all cells and copies share them. */
public final class MaterialLaws {
    /** Condensation fills the pores from free saturation as the humidity rises this far above 1. */
    private static final double OVERSATURATION = 0.01;

    private static final int INTERVALS = 512;

    final double dryCapacity;
    final double freeSaturation;
    final double condensationSlope;
    final LookupTable water;
    final LookupTable diffusivity;
    final LookupTable conductivity;
    final LookupTable permeabilityByTemperature;
    final LookupTable permeabilityByWater;
    final IceTable ice;

    private final Material material;
    private final double biotCoefficient;

    MaterialLaws(Material material) {
        this.material = material;
        TransportLaws laws = material.transport();
        dryCapacity = laws.dryHeatCapacityJm3K();
        freeSaturation = laws.freeSaturationKgM3();
        double full = Math.max(Water.DENSITY_KG_M3 * material.pores().porosity(), 1.1 * freeSaturation);
        condensationSlope = (full - freeSaturation) / OVERSATURATION;
        water = new LookupTable(laws.waterByHumidity(), 0, 1, 2 * INTERVALS);
        diffusivity = new LookupTable(laws.diffusivityByWater(), 0, freeSaturation, INTERVALS);
        conductivity = new LookupTable(laws.conductivityByWater(), 0, freeSaturation, INTERVALS / 4);
        permeabilityByTemperature = new LookupTable(laws.vapourPermeability().byTemperature(), -64, 96, 40);
        permeabilityByWater = new LookupTable(laws.vapourPermeability().byWater(), 0, freeSaturation, INTERVALS / 4);
        ice = new IceTable(new PoreIce(material));
        biotCoefficient = material.pores().biotCoefficient();
    }

    public Material material() {
        return material;
    }

    public double freeSaturationKgM3() {
        return freeSaturation;
    }

    public double biotCoefficient() {
        return biotCoefficient;
    }

    public double iceKgM3(double theta, double waterKgM3) {
        return theta < 0
                ? IceTable.onset(theta) * Math.max(0, waterKgM3 - ice.unfrozenKgM3(IceTable.row(theta), theta))
                : 0;
    }

    public double pressurePa(IcePressure mode, double theta, double waterKgM3) {
        return ice.pressurePa(mode, theta, waterKgM3);
    }
}
