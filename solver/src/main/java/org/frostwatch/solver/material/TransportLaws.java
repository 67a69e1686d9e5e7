package org.frostwatch.solver.material;

import org.frostwatch.solver.internal.check.Require;

/**
 * How a material stores and carries heat and water. {@link Kuenzel} has the usual formulas, {@link Curve} the tables.
 *
 * @param waterByHumidity kg/m³ by relative humidity from 0 to 1; it must not fall, and it ends at free saturation
 * @param diffusivityByWater liquid diffusivity in m²/s by kg/m³, asked for up to free saturation
 * @param conductivityByWater W/(m K) by kg/m³, ice included
 * @param dryHeatCapacityJm3K density times specific heat of the dry material
 */
public record TransportLaws(
        Curve waterByHumidity,
        Curve diffusivityByWater,
        VapourPermeability vapourPermeability,
        Curve conductivityByWater,
        double dryHeatCapacityJm3K) {
    public TransportLaws {
        Require.positive("free saturation", waterByHumidity.at(1));
        Require.positive("dry heat capacity", dryHeatCapacityJm3K);
    }

    public double freeSaturationKgM3() {
        return waterByHumidity.at(1);
    }
}
