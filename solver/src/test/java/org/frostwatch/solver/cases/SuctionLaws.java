package org.frostwatch.solver.cases;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.frostwatch.solver.Materials;
import org.frostwatch.solver.material.Curve;
import org.frostwatch.solver.material.Material;
import org.frostwatch.solver.material.Pores;
import org.frostwatch.solver.material.TransportLaws;
import org.frostwatch.solver.material.VapourPermeability;

/**
 * A benchmark material, whose laws are functions of the suction s = −ρ R T ln φ. It enters the solver as the tables
 * that a site file would hold.
 *
 * @param shape the share k, the scale a in 1/Pa and the exponent n of each van Genuchten mode
 * @param permeabilityS the liquid permeability by suction in Pa and water in kg/m³
 */
public record SuctionLaws(double saturationKgM3, List<Mode> shape, DoubleBinaryOperator permeabilityS) {
    private static final double RT_J_KG = 461.89 * 293.15;
    private static final int ROWS_PER_DECADE = 20;

    /** One term k (1 + (a s)^n)^(1/n − 1) of the retention curve. */
    public record Mode(double k, double a, double n) {}

    /** Σ c_i x^i. */
    public static double polynomial(double x, double... c) {
        double sum = 0;
        for (int i = c.length - 1; i >= 0; i--) {
            sum = sum * x + c[i];
        }
        return sum;
    }

    /**
     * Tabulates the laws from 1 GPa of suction down to 100 Pa. Liquid flux K ∇s becomes −D ∇w with D = −K ds/dw.
     *
     * @param mu the vapour resistance factor of the dry material, and {@code p} the shape of its rise with water
     */
    public Material tabulated(double mu, double p, Curve conductivity, double heatCapacityJm3K) {
        int rows = 7 * ROWS_PER_DECADE + 3;
        double[] humidity = new double[rows];
        double[] water = new double[rows];
        double[] diffusivity = new double[rows];
        for (int i = 1; i < rows - 1; i++) {
            double s = Math.pow(10, 9 - (i - 1.0) / ROWS_PER_DECADE);
            humidity[i] = Math.exp(-s / (1000 * RT_J_KG));
            water[i] = waterKgM3(s);
            diffusivity[i] = permeabilityS.applyAsDouble(s, water[i]) / capacity(s);
        }
        humidity[rows - 1] = 1;
        water[rows - 1] = saturationKgM3;
        diffusivity[0] = diffusivity[1];
        diffusivity[rows - 1] = diffusivity[rows - 2];
        double[] vapour = Arrays.stream(water)
                .map(w -> 1 - w / saturationKgM3)
                .map(u -> 26.1e-6 / (RT_J_KG * mu) * u / ((1 - p) * u * u + p))
                .toArray();
        var laws = new TransportLaws(
                Curve.table(humidity, water),
                Curve.logTable(water, diffusivity),
                VapourPermeability.ofWater(Curve.table(water, vapour)),
                conductivity,
                heatCapacityJm3K);
        Material solid = Materials.brick();
        return new Material(
                laws, new Pores(saturationKgM3 / 1000, solid.pores().sizes()), solid.elasticity(), solid.fracture(), 1);
    }

    private double waterKgM3(double s) {
        return shape.stream()
                .mapToDouble(m -> saturationKgM3 * m.k * Math.pow(1 + Math.pow(m.a * s, m.n), 1 / m.n - 1))
                .sum();
    }

    /** −dw/ds. */
    private double capacity(double s) {
        double sum = 0;
        for (Mode m : shape) {
            double power = Math.pow(m.a * s, m.n);
            sum += m.k * (m.n - 1) * power / s * Math.pow(1 + power, 1 / m.n - 2);
        }
        return saturationKgM3 * sum;
    }
}
