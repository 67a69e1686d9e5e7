package org.frostwatch.agent.model.wall;

import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.frostwatch.agent.core.toml.TomlSection;
import org.frostwatch.agent.model.material.MaterialCatalog;
import org.frostwatch.agent.model.material.MaterialSpec;

/**
 * One layer of the wall.
 *
 * @param material what it was first made of
 * @param replaced in order of time
 */
public record Layer(MaterialSpec material, double thicknessMm, List<Replacement> replaced) {
    static final double DEFAULT_THICKNESS_MM = 500;
    private static final int MAX_REPLACEMENTS = 50;

    /** From this time on the layer is new, and of this material. */
    public record Replacement(Instant at, MaterialSpec material) {}

    public Layer(MaterialSpec material, double thicknessMm) {
        this(material, thicknessMm, List.of());
    }

    static Layer read(TomlSection layer, MaterialCatalog catalog, ZoneId zone) {
        layer.defaultIs("material", MaterialCatalog.DEFAULT);
        MaterialSpec first = material(layer, catalog).orElseGet(() -> catalog.named(MaterialCatalog.DEFAULT));
        List<Replacement> replaced = new ArrayList<>();
        for (TomlSection entry : layer.tables("replaced", MAX_REPLACEMENTS)) {
            Instant at = entry.time("at", zone)
                    .orElseThrow(() -> entry.missing("at"))
                    .truncatedTo(ChronoUnit.MILLIS);
            if (replaced.stream().anyMatch(other -> other.at.equals(at))) {
                throw entry.problem("at", "is given twice for this layer");
            }
            replaced.add(new Replacement(at, material(entry, catalog).orElseThrow(() -> entry.missing("material"))));
        }
        replaced.sort(Comparator.comparing(Replacement::at));
        return new Layer(
                first, layer.number("thickness_mm", DEFAULT_THICKNESS_MM, 0.01, 50_000), List.copyOf(replaced));
    }

    /** The solver's name for the layer at a place in the wall's list. */
    public static String partName(int index) {
        return "layer-" + (index + 1);
    }

    public MaterialSpec materialAt(Instant time) {
        MaterialSpec present = material;
        for (Replacement each : replaced) {
            present = each.at.isAfter(time) ? present : each.material;
        }
        return present;
    }

    Stream<MaterialSpec> materials() {
        return Stream.concat(Stream.of(material), replaced.stream().map(Replacement::material));
    }

    String physics() {
        return thicknessMm
                + material.physics()
                + replaced.stream()
                        .map(each -> each.at + each.material.physics())
                        .collect(Collectors.joining());
    }

    private static Optional<MaterialSpec> material(TomlSection table, MaterialCatalog catalog) {
        return table.text("material")
                .map(name ->
                        catalog.find(name).orElseThrow(() -> table.unknownValue("material", name, catalog.names())));
    }
}
