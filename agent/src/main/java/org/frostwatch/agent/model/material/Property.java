package org.frostwatch.agent.model.material;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.frostwatch.agent.core.toml.TomlSection;

/** A number that describes a material, with the range in which it is physically possible. */
public enum Property {
    DENSITY("density_kg_m3", 5, 10_000),
    HEAT_CAPACITY("heat_capacity_j_kgk", 100, 5000),
    POROSITY("porosity", 1e-4, 0.999),
    FREE_SATURATION("free_saturation_kg_m3", 0.1, 1000),
    WATER_AT_80("water_at_80_kg_m3", 1e-3, 800),
    ABSORPTION("absorption_kg_m2_s05", 0, 10),
    VAPOUR_RESISTANCE("vapour_resistance", 1, 1e7),
    CONDUCTIVITY("conductivity_w_mk", 1e-3, 100),
    CONDUCTIVITY_SUPPLEMENT("conductivity_supplement", 0, 100),
    YOUNGS_MODULUS("youngs_modulus_pa", 1e5, 1e12),
    POISSON_RATIO("poisson_ratio", 0, 0.499),
    TENSILE_STRENGTH("tensile_strength_pa", 1e3, 1e10),
    FAILURE_STRAIN("failure_strain", 1e-6, 1),
    INTERNAL_LENGTH("internal_length_m", 0, 1),
    THERMAL_EXPANSION("thermal_expansion_per_k", 0, 1e-3),
    CRITICAL_SATURATION("critical_saturation", 0, 1);

    /** Those that calibration may set, in the order in which it does. */
    public static final List<Property> FITTED =
            List.of(HEAT_CAPACITY, FREE_SATURATION, ABSORPTION, CONDUCTIVITY, TENSILE_STRENGTH, FAILURE_STRAIN);

    private final String key;
    private final double min;
    private final double max;

    Property(String key, double min, double max) {
        this.key = key;
        this.min = min;
        this.max = max;
    }

    public String key() {
        return key;
    }

    /** The table that takes this number's place, if a material has it. */
    public Optional<TableLaw> replacedBy() {
        return switch (this) {
            case FREE_SATURATION, WATER_AT_80 -> Optional.of(TableLaw.WATER_BY_HUMIDITY);
            case ABSORPTION -> Optional.of(TableLaw.DIFFUSIVITY_BY_WATER);
            case VAPOUR_RESISTANCE -> Optional.of(TableLaw.VAPOUR_PERMEABILITY_BY_WATER);
            case CONDUCTIVITY, CONDUCTIVITY_SUPPLEMENT -> Optional.of(TableLaw.CONDUCTIVITY_BY_WATER);
            default -> Optional.empty();
        };
    }

    /** The nearest value that is possible. */
    public double clamp(double value) {
        return Math.min(max, Math.max(min, value));
    }

    OptionalDouble read(TomlSection section) {
        return section.number(key, min, max);
    }
}
