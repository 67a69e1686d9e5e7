package org.frostwatch.solver.material;

import org.frostwatch.solver.internal.check.Require;

/** Künzel's approximations of the transport laws, from the few values that a standard laboratory test gives. */
public final class Kuenzel {
    private static final double ZERO_C_IN_K = 273.15;
    private static final double VAPOUR_GAS_CONSTANT_J_KG_K = 461.5;

    private static final Curve AIR_PERMEABILITY = new AirPermeability();

    private Kuenzel() {}

    /**
     * Water content in kg/m³ by relative humidity: w = w_f (b − 1) φ / (b − φ), with b fitted to w(0.8).
     * A factor b above 1 exists only while w(0.8) is under 0.8 w_f.
     */
    public static Curve retention(double freeSaturationKgM3, double waterAt80KgM3) {
        Require.positive("free saturation", freeSaturationKgM3);
        Require.positive("water content at 80 %", waterAt80KgM3);
        if (waterAt80KgM3 >= 0.8 * freeSaturationKgM3) {
            throw new IllegalArgumentException("water content at 80 % must be under 0.8 of the free saturation");
        }
        double b = 0.8 * (freeSaturationKgM3 - waterAt80KgM3) / (0.8 * freeSaturationKgM3 - waterAt80KgM3);
        return new Retention(freeSaturationKgM3, b);
    }

    /**
     * Liquid diffusivity in m²/s by water content: D = 3.8 (A / w_f)² 1000^(w / w_f − 1). This is Künzel's own form;
     * the exponent printed in Sýkora's paper does not give back A in a suction test.
     *
     * @param absorptionKgM2S05 the water absorption coefficient A in kg/(m² s^0.5); 0 for no capillary transport
     */
    public static Curve diffusivity(double freeSaturationKgM3, double absorptionKgM2S05) {
        Require.positive("free saturation", freeSaturationKgM3);
        if (Require.notNegative("absorption coefficient", absorptionKgM2S05) == 0) {
            return Curve.constant(0);
        }
        double ratio = absorptionKgM2S05 / freeSaturationKgM3;
        return new Exponential(new Line(Math.log(3.8e-3 * ratio * ratio), Math.log(1000) / freeSaturationKgM3));
    }

    /** Thermal conductivity in W/(m K) by water content: λ = λ₀ (1 + b w / ρ). */
    public static Curve conductivity(double dryConductivityWmK, double supplement, double densityKgM3) {
        Require.positive("conductivity", dryConductivityWmK);
        Require.notNegative("conductivity supplement", supplement);
        return new Line(dryConductivityWmK, dryConductivityWmK * supplement / Require.positive("density", densityKgM3));
    }

    /** The permeability of still air at standard pressure, divided by the resistance factor μ. */
    public static VapourPermeability vapourPermeability(double resistanceFactor) {
        return new VapourPermeability(
                AIR_PERMEABILITY, Curve.constant(1 / Require.positive("vapour resistance", resistanceFactor)));
    }

    private record Retention(double freeSaturationKgM3, double b) implements Curve {
        @Override
        public double at(double humidity) {
            return freeSaturationKgM3 * ((b - 1) * humidity / (b - humidity));
        }

        @Override
        public double slopeAt(double humidity, double value) {
            return freeSaturationKgM3 * (b - 1) * b / ((b - humidity) * (b - humidity));
        }
    }

    /** δ = 2.306e-5 / (R_v T) (T / 273.15)^1.81. Nearly straight, so whole degrees hold it to 3e-7. */
    private static final class AirPermeability implements Curve {
        private static final int COLDEST_C = -150;
        private final double[] byDegree = new double[401];

        AirPermeability() {
            for (int i = 0; i < byDegree.length; i++) {
                double kelvin = COLDEST_C + i + ZERO_C_IN_K;
                byDegree[i] = 2.306e-5 / (VAPOUR_GAS_CONSTANT_J_KG_K * kelvin) * Math.pow(kelvin / ZERO_C_IN_K, 1.81);
            }
        }

        @Override
        public double at(double temperatureC) {
            int row = row(temperatureC);
            return byDegree[row] + (temperatureC - COLDEST_C - row) * (byDegree[row + 1] - byDegree[row]);
        }

        @Override
        public double slopeAt(double temperatureC, double value) {
            int row = row(temperatureC);
            return byDegree[row + 1] - byDegree[row];
        }

        private int row(double temperatureC) {
            return Math.max(0, Math.min((int) (temperatureC - COLDEST_C), byDegree.length - 2));
        }
    }
}
