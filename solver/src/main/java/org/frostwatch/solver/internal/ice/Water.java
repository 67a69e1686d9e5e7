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

    /** This holds the saturation pressure to 3e-5 of its value above −40 °C. */
    private static final int ROWS_PER_K = 8;

    /** For each row, intercept and slope of the saturation pressure and of the enthalpy of evaporation. */
    private static final double[] LINES = new double[4 * (ROWS_PER_K * (HOTTEST_C - COLDEST_C) + 1)];

    static {
        double pressure = exactSaturationPa(COLDEST_C);
        double enthalpy = exactEnthalpyJKg(COLDEST_C);
        for (int row = 0; row < LINES.length; row += 4) {
            double theta = COLDEST_C + (row / 4.0 + 1) / ROWS_PER_K;
            double nextPressure = exactSaturationPa(theta);
            double nextEnthalpy = exactEnthalpyJKg(theta);
            LINES[row + 1] = (nextPressure - pressure) * ROWS_PER_K;
            LINES[row] = nextPressure - LINES[row + 1] * theta;
            LINES[row + 3] = (nextEnthalpy - enthalpy) * ROWS_PER_K;
            LINES[row + 2] = nextEnthalpy - LINES[row + 3] * theta;
            pressure = nextPressure;
            enthalpy = nextEnthalpy;
        }
    }

    private Water() {}

    /** Where the tables hold a temperature. */
    public static int row(double theta) {
        return 4 * (int) ((theta - COLDEST_C) * ROWS_PER_K);
    }

    /** Over ice below 0 °C, over water above. */
    public static double saturationPressurePa(double theta) {
        return saturationPressurePa(row(theta), theta);
    }

    public static double saturationPressurePa(int row, double theta) {
        return LINES[row] + LINES[row + 1] * theta;
    }

    public static double saturationSlope(int row) {
        return LINES[row + 1];
    }

    public static double evaporationEnthalpyJKg(int row, double theta) {
        return LINES[row + 2] + LINES[row + 3] * theta;
    }

    public static double evaporationEnthalpySlope(int row) {
        return LINES[row + 3];
    }

    /** The humidity of pore water in equilibrium with ice: saturation pressure over ice by that over water. */
    static double iceHumidity(double theta) {
        return Math.exp(ICE_A * theta / (ICE_THETA + theta) - LIQUID_A * theta / (LIQUID_THETA + theta));
    }

    private static double exactSaturationPa(double theta) {
        return 611
                * Math.exp(theta < 0 ? ICE_A * theta / (ICE_THETA + theta) : LIQUID_A * theta / (LIQUID_THETA + theta));
    }

    private static double exactEnthalpyJKg(double theta) {
        double kelvin = theta + 273.15;
        return 2.5008e6 * Math.pow(273.15 / kelvin, 0.167 + 3.67e-4 * kelvin);
    }
}
