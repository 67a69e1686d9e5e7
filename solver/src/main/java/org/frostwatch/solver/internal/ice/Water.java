package org.frostwatch.solver.internal.ice;

/** Properties of water, ice and vapour. Temperatures are in °C. */
public final class Water {
    public static final double DENSITY_KG_M3 = 1000;
    public static final double LIQUID_HEAT_CAPACITY_J_KG_K = 4186;
    public static final double ICE_HEAT_CAPACITY_J_KG_K = 2100;
    public static final double MELTING_ENTHALPY_J_KG = 333_500;

    /** The solver keeps every iterate within this range. */
    public static final int COLDEST_C = -150;

    public static final int HOTTEST_C = 250;

    // Magnus coefficients, p = 611 exp(a θ / (θ₀ + θ)).
    private static final double ICE_A = 22.44;
    private static final double ICE_THETA = 272.44;
    private static final double LIQUID_A = 17.08;
    private static final double LIQUID_THETA = 234.18;

    /** The formula takes a power and is nearly straight, so whole degrees hold it to 2e-6. */
    private static final double[] EVAPORATION_BY_DEGREE = new double[HOTTEST_C - COLDEST_C + 2];

    static {
        for (int i = 0; i < EVAPORATION_BY_DEGREE.length; i++) {
            double kelvin = COLDEST_C + i + 273.15;
            EVAPORATION_BY_DEGREE[i] = 2.5008e6 * Math.pow(273.15 / kelvin, 0.167 + 3.67e-4 * kelvin);
        }
    }

    private Water() {}

    /** Over ice below 0 °C, over water above. */
    public static double saturationPressurePa(double theta) {
        return 611
                * Math.exp(theta < 0 ? ICE_A * theta / (ICE_THETA + theta) : LIQUID_A * theta / (LIQUID_THETA + theta));
    }

    /** The derivative of the logarithm of {@link #saturationPressurePa}, per kelvin. */
    public static double saturationGrowthPerK(double theta) {
        return theta < 0 ? growth(ICE_A, ICE_THETA, theta) : growth(LIQUID_A, LIQUID_THETA, theta);
    }

    public static double evaporationEnthalpyJKg(double theta) {
        int row = (int) (theta - COLDEST_C);
        return EVAPORATION_BY_DEGREE[row] + (theta - COLDEST_C - row) * evaporationEnthalpySlope(theta);
    }

    public static double evaporationEnthalpySlope(double theta) {
        int row = (int) (theta - COLDEST_C);
        return EVAPORATION_BY_DEGREE[row + 1] - EVAPORATION_BY_DEGREE[row];
    }

    /** The humidity of pore water in equilibrium with ice: saturation pressure over ice by that over water. */
    static double iceHumidity(double theta) {
        return Math.exp(ICE_A * theta / (ICE_THETA + theta) - LIQUID_A * theta / (LIQUID_THETA + theta));
    }

    static double iceHumidityGrowthPerK(double theta) {
        return growth(ICE_A, ICE_THETA, theta) - growth(LIQUID_A, LIQUID_THETA, theta);
    }

    private static double growth(double a, double theta0, double theta) {
        return a * theta0 / ((theta0 + theta) * (theta0 + theta));
    }
}
