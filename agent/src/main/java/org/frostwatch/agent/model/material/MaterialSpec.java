package org.frostwatch.agent.model.material;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.frostwatch.agent.core.text.Keyed;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.toml.Row;
import org.frostwatch.solver.material.Curve;
import org.frostwatch.solver.material.Elasticity;
import org.frostwatch.solver.material.Fracture;
import org.frostwatch.solver.material.Kuenzel;
import org.frostwatch.solver.material.Material;
import org.frostwatch.solver.material.Pores;
import org.frostwatch.solver.material.TransportLaws;
import org.frostwatch.solver.material.VapourPermeability;

/**
 * A material with every property settled. Without a pore table, its pores follow from its retention curve.
 *
 * @param sources by the key of each value and table
 * @param remarks what was odd in its description
 */
public record MaterialSpec(
        String name,
        String description,
        Kind kind,
        Map<Property, Double> values,
        Map<TableLaw, List<Row>> tables,
        Map<String, Citation> sources,
        List<String> remarks) {
    static final MaterialSpec NOTHING = new MaterialSpec("", "", Kind.OTHER, Map.of(), Map.of(), Map.of(), List.of());

    /** What it is used as. The solver does not care, but a comparison does. */
    public enum Kind implements Keyed {
        STONE,
        BRICK,
        /** A render too. */
        MORTAR,
        OTHER;

        public boolean isMasonry() {
            return this == STONE || this == BRICK;
        }
    }

    /** One value or table, for people to read. */
    public record CitedValue(String key, String value, Citation source) {}

    public double get(Property property) {
        return requireNonNull(values.get(property));
    }

    public Citation source(Property property) {
        return sourceOf(property.key());
    }

    /** With another number. A table that stands for that number is scaled to it. */
    public MaterialSpec with(Property property, double value, Citation source) {
        return new MaterialBuilder(name, this)
                .change(property, value, source, remarks)
                .finish(description);
    }

    /** All that the solution depends on, in a fixed order. */
    public String physics() {
        return new TreeMap<>(values).toString() + new TreeMap<>(tables);
    }

    /** Whether the figure that decides the damage rests on an assumption. */
    public boolean strengthIsAssumed() {
        return source(Property.TENSILE_STRENGTH).assumed();
    }

    /** The warning that is due wherever this material is ranked against others, if any. */
    public Optional<String> rankingCaution() {
        return Optional.of(name + " has the strength that the model's paper borrows, "
                        + brief(get(Property.TENSILE_STRENGTH) / 1e6, 3)
                        + " MPa. That is twice what is assumed for lime-cement-mortar, so it ranks"
                        + " better than a real lime would. For a real one, use lime-mortar-fine or"
                        + " hydraulic-lime-mortar.")
                .filter(unused -> source(Property.TENSILE_STRENGTH).equals(Citation.BORROWED));
    }

    /** With two factors. Diffusivity goes with the square of absorption, and the failure strain with strength. */
    public Material toMaterial(double strength, double absorption) {
        Material material = toMaterial();
        TransportLaws laws = material.transport();
        Fracture fracture = material.fracture();
        double factor = absorption * absorption;
        return new Material(
                factor == 1
                        ? laws
                        : new TransportLaws(
                                laws.waterByHumidity(),
                                water -> factor * laws.diffusivityByWater().at(water),
                                laws.vapourPermeability(),
                                laws.conductivityByWater(),
                                laws.dryHeatCapacityJm3K()),
                material.pores(),
                material.elasticity(),
                new Fracture(
                        strength * fracture.tensileStrengthPa(),
                        strength * fracture.failureStrain(),
                        fracture.internalLengthM()),
                material.criticalSaturation());
    }

    /** Throws IllegalArgumentException if the values contradict each other. */
    public Material toMaterial() {
        double densityKgM3 = get(Property.DENSITY);
        Curve water = retention();
        var laws = new TransportLaws(
                water,
                table(TableLaw.DIFFUSIVITY_BY_WATER)
                        .map(Curves::logarithmic)
                        .orElseGet(() -> Kuenzel.diffusivity(water.at(1), get(Property.ABSORPTION))),
                table(TableLaw.VAPOUR_PERMEABILITY_BY_WATER)
                        .map(rows -> VapourPermeability.ofWater(Curves.linear(rows)))
                        .orElseGet(() -> Kuenzel.vapourPermeability(get(Property.VAPOUR_RESISTANCE))),
                table(TableLaw.CONDUCTIVITY_BY_WATER)
                        .map(Curves::linear)
                        .orElseGet(() -> Kuenzel.conductivity(
                                get(Property.CONDUCTIVITY), get(Property.CONDUCTIVITY_SUPPLEMENT), densityKgM3)),
                densityKgM3 * get(Property.HEAT_CAPACITY));
        List<Pores.Size> sizes =
                pores().stream().map(row -> new Pores.Size(row.x(), row.y())).toList();
        return new Material(
                laws,
                new Pores(get(Property.POROSITY), sizes),
                new Elasticity(
                        get(Property.YOUNGS_MODULUS), get(Property.POISSON_RATIO), get(Property.THERMAL_EXPANSION)),
                new Fracture(
                        get(Property.TENSILE_STRENGTH), get(Property.FAILURE_STRAIN), get(Property.INTERNAL_LENGTH)),
                get(Property.CRITICAL_SATURATION));
    }

    /** Each number and table that the solver uses, written as in a site file, with its source. */
    public List<CitedValue> entries() {
        List<CitedValue> entries = new ArrayList<>();
        for (Property property : Property.values()) {
            // The other numbers that a table replaces are kept in step with it.
            boolean unused = property.replacedBy()
                    .filter(law ->
                            law == TableLaw.VAPOUR_PERMEABILITY_BY_WATER || law == TableLaw.CONDUCTIVITY_BY_WATER)
                    .filter(tables::containsKey)
                    .isPresent();
            if (!unused) {
                entries.add(new CitedValue(property.key(), brief(get(property), 10), source(property)));
            }
        }
        if (!tables.containsKey(TableLaw.PORES)) {
            boolean assumed = source(Property.FREE_SATURATION).assumed()
                    || source(Property.WATER_AT_80).assumed();
            entries.add(new CitedValue(
                    TableLaw.PORES.key(),
                    text(pores(), 3),
                    new Citation("", assumed, false).derived("derived from the retention curve")));
        }
        new TreeMap<>(tables)
                .forEach((law, rows) -> entries.add(new CitedValue(law.key(), text(rows, 6), sourceOf(law.key()))));
        return entries;
    }

    /** What is odd about the material but can be solved. */
    public List<String> warnings() {
        List<String> all = new ArrayList<>(remarks);
        double freeKgM3 = get(Property.FREE_SATURATION);
        double poresKgM3 = 1000 * get(Property.POROSITY);
        if (freeKgM3 > poresKgM3 * (1 + 1e-9)) {
            all.add("The free saturation of " + name + " (" + Numbers.fixed(freeKgM3, 0)
                    + " kg/m³) exceeds its pore volume (" + Numbers.fixed(poresKgM3, 0)
                    + " kg/m³). Water beyond the pore volume adds no ice pressure; check porosity.");
        }
        return all;
    }

    /** A number to so many digits, with an exponent where that is easier to read. */
    static String brief(double value, int digits) {
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -3 && exponent < 5
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    private static String text(List<Row> rows, int digits) {
        return rows.stream()
                .map(row -> "[" + brief(row.x(), digits) + ", " + brief(row.y(), digits) + "]")
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private Citation sourceOf(String key) {
        return requireNonNull(sources.get(key), key);
    }

    private Curve retention() {
        return table(TableLaw.WATER_BY_HUMIDITY)
                .map(Curves::linear)
                .orElseGet(() -> Kuenzel.retention(get(Property.FREE_SATURATION), get(Property.WATER_AT_80)));
    }

    private List<Row> pores() {
        return table(TableLaw.PORES).orElseGet(() -> Curves.poresFrom(retention(), get(Property.POROSITY)));
    }

    private Optional<List<Row>> table(TableLaw law) {
        return Optional.ofNullable(tables.get(law));
    }
}
