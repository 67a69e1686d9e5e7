package org.frostwatch.solver;

import java.util.OptionalDouble;
import org.frostwatch.solver.internal.Body;
import org.frostwatch.solver.internal.Stepping;
import org.frostwatch.solver.internal.check.Require;
import org.frostwatch.solver.material.IcePressure;

/**
 * The settings that walls and sections have in common. Each has a default.
 *
 * @param <B> the builder itself, so that calls chain
 */
public abstract sealed class StructureBuilder<B extends StructureBuilder<B>> permits WallBuilder, SectionBuilder {
    private IcePressure icePressure = IcePressure.FILLED_PORES;
    private OptionalDouble gamma = OptionalDouble.empty();
    private OptionalDouble maxStepS = OptionalDouble.empty();
    private boolean thermalStrain;
    private double temperatureC = 10;
    private double humidity = 0.8;

    StructureBuilder() {}

    /** The uniform state at the start, with the humidity as a fraction. By default 10 °C and 0.8. */
    public final B initial(double temperatureC, double humidity) {
        this.temperatureC = Require.temperature(temperatureC);
        this.humidity = Require.humidity(humidity);
        return self();
    }

    /** The longest time step: by default an hour, or 900 s where {@link #gamma} is given. */
    public final B maxStepS(double seconds) {
        maxStepS = OptionalDouble.of(Require.within("longest step in s", seconds, 1e-3, Double.MAX_VALUE));
        return self();
    }

    /**
     * Replaces the default second-order steps by the generalised midpoint rule with this weight on a step's end, from
     * 0.5 (Crank-Nicolson, which can ring) to 1 (backward Euler). If {@link #maxStepS} is given too, steps are uniform
     * as in the paper, and shorter only where Newton's method fails.
     */
    public final B gamma(double weight) {
        gamma = OptionalDouble.of(Require.within("gamma", weight, 0.5, 1));
        return self();
    }

    /** By default {@link IcePressure#FILLED_PORES}. */
    public final B icePressure(IcePressure mode) {
        icePressure = mode;
        return self();
    }

    /** Whether the change from the initial temperature strains the material too. Off by default. */
    public final B thermalStrain(boolean on) {
        thermalStrain = on;
        return self();
    }

    abstract B self();

    final Body.Setup setup() {
        return new Body.Setup(icePressure, Stepping.of(gamma, maxStepS), thermalStrain, temperatureC, humidity);
    }
}
