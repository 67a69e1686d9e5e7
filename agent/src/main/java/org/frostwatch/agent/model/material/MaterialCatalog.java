package org.frostwatch.agent.model.material;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.text.Resources;
import org.frostwatch.agent.core.toml.FittedValue;
import org.frostwatch.agent.core.toml.NameSuggester;
import org.frostwatch.agent.core.toml.TomlDocument;
import org.frostwatch.agent.core.toml.TomlSection;

/** The built-in materials, and those of one site file. */
public final class MaterialCatalog {
    public static final String DEFAULT = "lime-mortar";

    /** Each is a data file beside this class. */
    private static final List<String> BUILT_IN = List.of(
            DEFAULT,
            "lime-mortar-dense",
            "lime-mortar-fine",
            "hydraulic-lime-mortar",
            "lime-cement-mortar",
            "lime-plaster",
            "restoration-render",
            "old-brick-dresden-zo",
            "old-brick-dresden-zp",
            "old-brick-potsdam",
            "soft-moulded-brick",
            "historic-brick-stralsund",
            "savonnieres-limestone",
            "krensheim-shelly-limestone",
            "baumberg-calcareous-sandstone",
            "ruethen-sandstone",
            "cotta-sandstone",
            "sander-sandstone",
            "obernkirchen-sandstone",
            "tuff",
            "carrara-marble",
            "weathered-granite");

    private static final int MAX_OWN = 200;

    private final TomlSection materials;
    private final Map<String, MaterialSpec> own = new HashMap<>();
    private final Map<String, Map<Property, FittedValue>> fitted = new HashMap<>();

    /** Reads the site file's {@code [material]} table. */
    public MaterialCatalog(TomlSection materials) {
        this.materials = materials;
        if (materials.keys().size() > MAX_OWN) {
            throw materials.problem(materials.keys().get(MAX_OWN), "is over the limit of " + MAX_OWN + " materials");
        }
        materials.keys().forEach(name -> own(name, new HashSet<>()));
    }

    /** The materials of a site file, which may be empty. */
    public static MaterialCatalog of(TomlDocument siteFile) {
        return new MaterialCatalog(siteFile.parse().table("material"));
    }

    /** The site file's own first. */
    public List<String> names() {
        return Stream.concat(materials.keys().stream(), BUILT_IN.stream())
                .distinct()
                .toList();
    }

    public Optional<MaterialSpec> find(String name) {
        return Optional.ofNullable(own.get(name))
                .map(this::withFitted)
                .or(() -> BUILT_IN.contains(name) ? Optional.of(builtIn(name)) : Optional.empty());
    }

    /** For a name from the command line. */
    public MaterialSpec named(String name) {
        return find(name)
                .orElseThrow(() -> new BadInputException(
                        "there is no material \"" + name + "\". " + NameSuggester.hint(name, names())));
    }

    private MaterialSpec own(String name, Set<String> waiting) {
        MaterialSpec known = own.get(name);
        if (known != null) {
            return known;
        }
        TomlSection section = materials.table(name);
        if (!waiting.add(name)) {
            throw section.problem("base", "leads back to " + name + " itself");
        }
        Optional<String> chosen =
                section.text("base").or(() -> Optional.of(name).filter(BUILT_IN::contains));
        String base = chosen.orElse(DEFAULT);
        // A site file's own lime-mortar may be built on the built-in one.
        boolean builtIn = BUILT_IN.contains(base)
                && (chosen.isEmpty() || base.equals(name) || !materials.keys().contains(base));
        if (!builtIn && !materials.keys().contains(base)) {
            throw section.unknownValue("base", base, names());
        }
        setFittedAside(name, section);
        var draft = new MaterialBuilder(name, builtIn ? builtIn(base) : own(base, waiting));
        if (chosen.isEmpty()) {
            draft.distrustBase(section);
        }
        draft.apply(section, stated(section, true));
        String description = section.text("description").orElse("The site file's, based on " + base);
        draft.chooseKind(section);
        section.refuseUnknownKeys();
        draft.check(section);
        MaterialSpec spec = draft.finish(description);
        materials.explained(name, () -> withFitted(spec).toMaterial());
        own.put(name, spec);
        return spec;
    }

    /** A material is built on its guesses, and so is one that takes it for a base: the fit was of its layer alone. */
    private void setFittedAside(String name, TomlSection section) {
        List<String> keys = Property.FITTED.stream().map(Property::key).toList();
        Property.FITTED.forEach(property -> property.read(section)); // For its complaint about the range.
        Map<Property, FittedValue> found = new EnumMap<>(Property.class);
        for (FittedValue value : FittedValue.in(section, keys)) {
            Property property = Property.FITTED.get(keys.indexOf(value.key()));
            section.readAs(value.key(), value.guess());
            found.put(property, value);
        }
        fitted.put(name, found);
    }

    private MaterialSpec withFitted(MaterialSpec guess) {
        MaterialSpec spec = guess;
        for (var each : fitted.getOrDefault(guess.name(), Map.of()).entrySet()) {
            spec = spec.with(
                    each.getKey(),
                    each.getValue().value(),
                    Citation.fitted(each.getValue().source()));
        }
        return spec;
    }

    private static Citation stated(TomlSection section, boolean own) {
        Optional<String> cited = section.text("source").filter(text -> !text.isBlank());
        if (section.flag("assumed", false)) {
            return cited.map(Citation.ASSUMED::derived).orElse(Citation.ASSUMED);
        }
        return cited.map(text -> new Citation(text, false, own)).orElse(Citation.SITE_FILE);
    }

    private static MaterialSpec builtIn(String name) {
        TomlSection file = TomlDocument.of(name, Resources.text(MaterialCatalog.class, name + ".toml"))
                .parse();
        var draft = new MaterialBuilder(
                name, file.text("base").map(MaterialCatalog::builtIn).orElse(MaterialSpec.NOTHING));
        draft.apply(file.table("assumed"), Citation.ASSUMED);
        draft.apply(file.table("borrowed"), Citation.BORROWED);
        draft.apply(file.table("published"), stated(file.table("published"), false));
        draft.chooseKind(file);
        MaterialSpec spec = draft.finish(file.requiredText("description"));
        file.refuseUnknownKeys();
        return spec;
    }
}
