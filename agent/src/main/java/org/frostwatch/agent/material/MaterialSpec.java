package org.frostwatch.agent.material;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.frostwatch.agent.reading.Numbers;
import org.frostwatch.agent.toml.Row;
import org.frostwatch.solver.material.Curve;
import org.frostwatch.solver.material.Elasticity;
import org.frostwatch.solver.material.Fracture;
import org.frostwatch.solver.material.Kuenzel;
import org.frostwatch.solver.material.Material;
import org.frostwatch.solver.material.Pores;
import org.frostwatch.solver.material.TransportLaws;
import org.frostwatch.solver.material.VapourPermeability;

/**
 * A material with every property settled.
 *
 * @param assumed the keys whose values nobody measured for this material
 */
public record MaterialSpec(
        String name, Map<Property, Double> values, Map<TableLaw, List<Row>> tables, Set<String> assumed) {
    public double get(Property property) {
        return requireNonNull(values.get(property));
    }

    /** All that the solution depends on, in a fixed order. */
    public String physics() {
        return new TreeMap<>(values).toString() + new TreeMap<>(tables);
    }

    /** Whether the figure that decides the damage rests on an assumption. */
    public boolean strengthIsAssumed() {
        return assumed.contains(Property.TENSILE_STRENGTH.key());
    }

    /** Throws IllegalArgumentException if the values contradict each other. */
    public Material toMaterial() {
        double densityKgM3 = get(Property.DENSITY);
        Curve water = curve(TableLaw.WATER_BY_HUMIDITY, Curve::table)
                .orElseGet(() -> Kuenzel.retention(get(Property.FREE_SATURATION), get(Property.WATER_AT_80)));
        var laws = new TransportLaws(
                water,
                curve(TableLaw.DIFFUSIVITY_BY_WATER, Curve::logTable)
                        .orElseGet(() -> Kuenzel.diffusivity(water.at(1), get(Property.ABSORPTION))),
                curve(TableLaw.VAPOUR_PERMEABILITY_BY_WATER, Curve::table)
                        .map(VapourPermeability::ofWater)
                        .orElseGet(() -> Kuenzel.vapourPermeability(get(Property.VAPOUR_RESISTANCE))),
                curve(TableLaw.CONDUCTIVITY_BY_WATER, Curve::table)
                        .orElseGet(() -> Kuenzel.conductivity(
                                get(Property.CONDUCTIVITY), get(Property.CONDUCTIVITY_SUPPLEMENT), densityKgM3)),
                densityKgM3 * get(Property.HEAT_CAPACITY));
        List<Pores.Size> sizes = requireNonNull(tables.get(TableLaw.PORES)).stream()
                .map(row -> new Pores.Size(row.x(), row.y()))
                .toList();
        return new Material(
                laws,
                new Pores(get(Property.POROSITY), sizes),
                new Elasticity(
                        get(Property.YOUNGS_MODULUS), get(Property.POISSON_RATIO), get(Property.THERMAL_EXPANSION)),
                new Fracture(
                        get(Property.TENSILE_STRENGTH), get(Property.FAILURE_STRAIN), get(Property.INTERNAL_LENGTH)),
                get(Property.CRITICAL_SATURATION));
    }

    /** What is odd about the material but can be solved. */
    public List<String> warnings() {
        double freeKgM3 = toMaterial().transport().freeSaturationKgM3();
        double poresKgM3 = 1000 * get(Property.POROSITY);
        return freeKgM3 <= poresKgM3 * (1 + 1e-9)
                ? List.of()
                : List.of("The free saturation of " + name + " (" + Numbers.fixed(freeKgM3, 0)
                        + " kg/m³) exceeds its pore volume (" + Numbers.fixed(poresKgM3, 0)
                        + " kg/m³). Water beyond the pore volume adds no ice pressure; check porosity.");
    }

    private Optional<Curve> curve(TableLaw law, BiFunction<double[], double[], Curve> kind) {
        return Optional.ofNullable(tables.get(law))
                .map(rows -> kind.apply(
                        rows.stream().mapToDouble(Row::x).toArray(),
                        rows.stream().mapToDouble(Row::y).toArray()));
    }
}
