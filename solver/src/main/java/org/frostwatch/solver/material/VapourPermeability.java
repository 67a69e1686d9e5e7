package org.frostwatch.solver.material;

/** Vapour permeability in kg/(m s Pa), as the product of a curve in temperature (°C) and one in water (kg/m³). */
public record VapourPermeability(Curve byTemperature, Curve byWater) {
    /** A measured permeability that depends on the water content alone. */
    public static VapourPermeability ofWater(Curve byWater) {
        return new VapourPermeability(Curve.constant(1), byWater);
    }
}
