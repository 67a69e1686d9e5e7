package org.frostwatch.agent.model.material;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.toml.Row;
import org.frostwatch.agent.core.toml.TomlSection;
import org.frostwatch.solver.material.Curve;

/** A material while tables of a document are laid over its base. No value that is given is silently left unused. */
final class MaterialBuilder {
    /** Mercury that fills less of the porosity than this, or more than its inverse, is worth a remark. */
    private static final double FAIR_INTRUSION = 0.75;

    /** Hardly any masonry absorbs more than this, or so many times more than its own kind. */
    private static final double MOST_ABSORPTION = 1;

    private static final double MOST_ABSORPTION_FACTOR = 25;

    private final String name;
    private final Map<Property, Double> values = new EnumMap<>(Property.class);
    private final Map<TableLaw, List<Row>> tables = new EnumMap<>(TableLaw.class);
    private final Map<String, Citation> sources;
    private final List<String> remarks = new ArrayList<>();
    private final double baseAbsorption;
    private MaterialSpec.Kind kind;

    MaterialBuilder(String name, MaterialSpec base) {
        this.name = name;
        values.putAll(base.values());
        tables.putAll(base.tables());
        sources = new HashMap<>(base.sources());
        kind = base.kind();
        baseAbsorption = values.getOrDefault(Property.ABSORPTION, 0.0);
    }

    /** For a base that the user did not choose: nothing says that its values fit, least of all its pores. */
    void distrustBase(TomlSection section) {
        sources.replaceAll((key, source) -> Citation.ASSUMED);
        kind = MaterialSpec.Kind.OTHER;
        if (section.has(Property.FREE_SATURATION.key()) || section.has(Property.WATER_AT_80.key())) {
            tables.remove(TableLaw.PORES);
        }
    }

    void apply(TomlSection section, Citation source) {
        double oldFreeKgM3 = values.getOrDefault(Property.FREE_SATURATION, Double.NaN);
        for (Property property : Property.values()) {
            property.read(section).ifPresent(value -> {
                values.put(property, value);
                sources.put(property.key(), source);
            });
        }
        if (section.has(TableLaw.WATER_BY_HUMIDITY.key())) {
            tables.remove(TableLaw.PORES);
        }
        for (TableLaw law : TableLaw.values()) {
            if (law == TableLaw.PORES && section.isText(law.key())) {
                porosimetry(section, source);
            } else {
                law.read(section).ifPresent(rows -> put(law, rows, source));
            }
        }
        settleRetention(section, source);
        settleDiffusivity(section, source, oldFreeKgM3);
        for (TableLaw law : List.of(TableLaw.VAPOUR_PERMEABILITY_BY_WATER, TableLaw.CONDUCTIVITY_BY_WATER)) {
            if (!section.has(law.key()) && !numbersFor(law, section).isEmpty()) {
                tables.remove(law);
            }
        }
    }

    /** Sets one of {@link Property#FITTED} in a finished material, whose remarks still hold. */
    MaterialBuilder change(Property property, double value, Citation source, List<String> earlierRemarks) {
        remarks.addAll(earlierRemarks);
        double oldFreeKgM3 = get(Property.FREE_SATURATION);
        values.put(property, value);
        sources.put(property.key(), source);
        if (property == Property.FREE_SATURATION) {
            scaleRetention(source);
        }
        if (property == Property.FREE_SATURATION || property == Property.ABSORPTION) {
            scaleDiffusivity(source, oldFreeKgM3);
        }
        return this;
    }

    /** Refuses values that are possible each alone, but not together. */
    void check(TomlSection section) {
        double strengthPa = get(Property.TENSILE_STRENGTH);
        double crackingStrain = strengthPa / get(Property.YOUNGS_MODULUS);
        if (get(Property.FAILURE_STRAIN) <= crackingStrain) {
            throw section.problem(
                    Property.FAILURE_STRAIN.key(),
                    "must be over tensile_strength_pa / youngs_modulus_pa = " + MaterialSpec.brief(crackingStrain, 3)
                            + ", not " + MaterialSpec.brief(get(Property.FAILURE_STRAIN), 6)
                            + ". Ten times that is usual.");
        }
        if (!tables.containsKey(TableLaw.WATER_BY_HUMIDITY)) {
            requireWaterAt80Under(0.8, section);
        }
        double absorption = get(Property.ABSORPTION);
        if (section.has(Property.ABSORPTION.key())
                && (absorption > MOST_ABSORPTION
                        || (kind != MaterialSpec.Kind.OTHER
                                && baseAbsorption > 0
                                && absorption > MOST_ABSORPTION_FACTOR * baseAbsorption))) {
            remarks.add("The absorption_kg_m2_s05 of " + name + ", " + MaterialSpec.brief(absorption, 3)
                    + ", is very high. Laboratories often give it per √h; per √s that would be "
                    + MaterialSpec.brief(absorption / 60, 3) + ".");
        }
    }

    void chooseKind(TomlSection section) {
        kind = section.choice("kind", MaterialSpec.Kind.class, kind);
    }

    MaterialSpec finish(String description) {
        return new MaterialSpec(
                name,
                description,
                kind,
                Map.copyOf(values),
                Map.copyOf(tables),
                Map.copyOf(sources),
                List.copyOf(remarks));
    }

    private void porosimetry(TomlSection section, Citation source) {
        String key = TableLaw.PORES.key();
        String file = section.requiredText(key);
        byte[] content = section.attachment(key).orElseThrow();
        double angleDeg = section.number("contact_angle_deg", Porosimetry.USUAL_ANGLE_DEG, 100, 180);
        Porosimetry found = section.explained(key, () -> Porosimetry.read(file, content, angleDeg));
        put(TableLaw.PORES, found.pores(), source.derived("porosimetry in " + file + " (" + found.columns() + ")"));
        found.intrudedM3Kg().ifPresent(volume -> {
            double intruded = volume * get(Property.DENSITY);
            double share = intruded / get(Property.POROSITY);
            if (share < FAIR_INTRUSION || share > 1 / FAIR_INTRUSION) {
                remarks.add("The mercury in " + file + " fills " + Numbers.fixed(intruded, 3) + " of the volume of "
                        + name + ", but its porosity is " + Numbers.plain(get(Property.POROSITY))
                        + ". The pore sizes are scaled to that porosity; check it and the density.");
            }
        });
    }

    private void settleRetention(TomlSection section, Citation source) {
        TableLaw law = TableLaw.WATER_BY_HUMIDITY;
        List<Row> rows = tables.get(law);
        if (rows == null) {
            return;
        }
        if (section.has(law.key())) {
            Curve water = Curves.linear(rows);
            follow(Property.FREE_SATURATION, water.at(1), section, source);
            follow(Property.WATER_AT_80, water.at(0.8), section, source);
        } else if (!numbersFor(law, section).isEmpty()) {
            requireWaterAt80Under(1, section);
            scaleRetention(source);
        }
    }

    private void scaleRetention(Citation source) {
        List<Row> rows = tables.get(TableLaw.WATER_BY_HUMIDITY);
        if (rows != null) {
            put(
                    TableLaw.WATER_BY_HUMIDITY,
                    Curves.retentionThrough(rows, get(Property.WATER_AT_80), get(Property.FREE_SATURATION)),
                    source.derived("the base's curve, scaled"));
        }
    }

    private void settleDiffusivity(TomlSection section, Citation source, double oldFreeKgM3) {
        TableLaw law = TableLaw.DIFFUSIVITY_BY_WATER;
        List<Row> rows = tables.get(law);
        if (rows == null) {
            return;
        }
        double freeKgM3 = get(Property.FREE_SATURATION);
        if (section.has(law.key())) {
            follow(
                    Property.ABSORPTION,
                    Curves.absorption(rows, freeKgM3),
                    section,
                    source.derived("derived from " + law.key()));
        } else if (freeKgM3 != oldFreeKgM3 || section.has(Property.ABSORPTION.key())) {
            scaleDiffusivity(source, oldFreeKgM3);
        }
    }

    private void scaleDiffusivity(Citation source, double oldFreeKgM3) {
        TableLaw law = TableLaw.DIFFUSIVITY_BY_WATER;
        List<Row> rows = tables.get(law);
        if (rows != null) {
            double freeKgM3 = get(Property.FREE_SATURATION);
            List<Row> stretched = Curves.scaled(rows, freeKgM3 / oldFreeKgM3, 1);
            double ratio = get(Property.ABSORPTION) / Curves.absorption(stretched, freeKgM3);
            if (ratio * ratio > 1e-12) {
                put(law, Curves.scaled(stretched, 1, ratio * ratio), source.derived("the base's curve, scaled"));
            } else {
                tables.remove(law); // A logarithmic table cannot say that no liquid flows.
            }
        }
    }

    /** Sets a number to what its table gives, and says so if the user wrote something else. */
    private void follow(Property property, double value, TomlSection section, Citation source) {
        if (section.has(property.key()) && Math.abs(get(property) - value) > 0.1 * value) {
            remarks.add("The " + property.key() + " of " + name + " is not used: "
                    + property.replacedBy().orElseThrow().key() + " replaces it, and gives "
                    + MaterialSpec.brief(value, 3) + ".");
        }
        values.put(property, value);
        sources.put(property.key(), source);
    }

    private void requireWaterAt80Under(double share, TomlSection section) {
        double limit = share * get(Property.FREE_SATURATION);
        if (get(Property.WATER_AT_80) >= limit) {
            throw section.problem(
                    Property.WATER_AT_80.key(),
                    "must be under " + MaterialSpec.brief(limit, 6) + ", which is "
                            + (share < 1 ? share + " of " : "") + "free_saturation_kg_m3, not "
                            + MaterialSpec.brief(get(Property.WATER_AT_80), 6));
        }
    }

    private static List<Property> numbersFor(TableLaw law, TomlSection section) {
        return Arrays.stream(Property.values())
                .filter(property -> property.replacedBy().equals(Optional.of(law)) && section.has(property.key()))
                .toList();
    }

    private void put(TableLaw law, List<Row> rows, Citation source) {
        tables.put(law, rows);
        sources.put(law.key(), source);
    }

    private double get(Property property) {
        return requireNonNull(values.get(property));
    }
}
