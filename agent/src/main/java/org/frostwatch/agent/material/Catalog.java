package org.frostwatch.agent.material;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.frostwatch.agent.toml.Document;
import org.frostwatch.agent.toml.Resources;
import org.frostwatch.agent.toml.Row;
import org.frostwatch.agent.toml.Section;

/** The built-in materials, and those of one site file. */
public final class Catalog {
    public static final String DEFAULT = "lime-mortar";

    private static final List<String> BUILT_IN = List.of(DEFAULT);

    private final Map<String, MaterialSpec> own = new LinkedHashMap<>();

    /** Reads the site file's {@code [material]} table. */
    public Catalog(Section materials) {
        for (String name : materials.keys()) {
            Section section = materials.table(name);
            String base = section.text("base").orElse(BUILT_IN.contains(name) ? name : DEFAULT);
            if (!BUILT_IN.contains(base)) {
                throw section.unknownValue("base", base, BUILT_IN);
            }
            MaterialSpec spec = extend(name, builtIn(base), section);
            section.refuseUnknownKeys();
            materials.explained(name, spec::toMaterial);
            own.put(name, spec);
        }
    }

    public List<String> names() {
        return Stream.concat(own.keySet().stream(), BUILT_IN.stream())
                .distinct()
                .toList();
    }

    public Optional<MaterialSpec> find(String name) {
        return Optional.ofNullable(own.get(name))
                .or(() -> BUILT_IN.contains(name) ? Optional.of(builtIn(name)) : Optional.empty());
    }

    private static MaterialSpec builtIn(String name) {
        Section file =
                Document.of(name, Resources.text(Catalog.class, name + ".toml")).parse();
        var nothing = new MaterialSpec(name, Map.of(), Map.of(), Set.of());
        MaterialSpec assumed = extend(name, nothing, file.table("assumed"));
        var base = new MaterialSpec(
                name,
                assumed.values(),
                assumed.tables(),
                Set.copyOf(file.table("assumed").keys()));
        return extend(name, base, file.table("published"));
    }

    private static MaterialSpec extend(String name, MaterialSpec base, Section section) {
        Map<Property, Double> values = new HashMap<>(base.values());
        Map<TableLaw, List<Row>> tables = new HashMap<>(base.tables());
        for (Property property : Property.values()) {
            property.read(section).ifPresent(value -> values.put(property, value));
        }
        for (TableLaw law : TableLaw.values()) {
            law.read(section).ifPresent(rows -> tables.put(law, rows));
        }
        Set<String> assumed = new HashSet<>(base.assumed());
        section.keys().forEach(assumed::remove);
        return new MaterialSpec(name, Map.copyOf(values), Map.copyOf(tables), Set.copyOf(assumed));
    }
}
