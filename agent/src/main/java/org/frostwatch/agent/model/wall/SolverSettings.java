package org.frostwatch.agent.model.wall;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.frostwatch.agent.core.text.Keyed;
import org.frostwatch.agent.core.toml.TomlSection;
import org.frostwatch.solver.StructureBuilder;
import org.frostwatch.solver.material.IcePressure;
import org.frostwatch.solver.mesh.Mesh;

/** The site file's {@code [solver]} table. What is absent is left to the solver. */
public record SolverSettings(
        OptionalInt nodes, OptionalDouble maxStepS, OptionalDouble gamma, Pressure icePressure, boolean thermalStrain) {
    /** The names of the two ice pressure modes. */
    public enum Pressure implements Keyed {
        FILLED_PORES(IcePressure.FILLED_PORES),
        SATURATED(IcePressure.SATURATED);

        private final IcePressure mode;

        Pressure(IcePressure mode) {
            this.mode = mode;
        }
    }

    static SolverSettings read(TomlSection solver) {
        solver.defaultIs("ice_pressure", Pressure.FILLED_PORES.key());
        return new SolverSettings(
                solver.integer("nodes", 3, Mesh.MAX_NODES),
                solver.number("max_step_s", 0.1, 1e7),
                solver.number("gamma", 0.5, 1),
                solver.choice("ice_pressure", Pressure.class, Pressure.FILLED_PORES),
                solver.flag("thermal_strain", false));
    }

    void applyTo(StructureBuilder<?> builder) {
        maxStepS.ifPresent(builder::maxStepS);
        gamma.ifPresent(builder::gamma);
        builder.icePressure(icePressure.mode);
        builder.thermalStrain(thermalStrain);
    }
}
