package org.frostwatch.agent.model.wall;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.frostwatch.agent.core.text.Keyed;
import org.frostwatch.agent.core.toml.NameSuggester;
import org.frostwatch.agent.core.toml.TomlSection;
import org.frostwatch.agent.model.material.MaterialCatalog;
import org.frostwatch.agent.model.material.MaterialSpec;
import org.frostwatch.solver.mesh.Mesh;

/** Reads the keys under {@code [wall]} that choose the cross-section. */
final class ShapeReader {
    private enum ShapeKind implements Keyed {
        FLAT,
        CORNER,
        MESH
    }

    private enum LengthUnit implements Keyed {
        M,
        MM
    }

    private ShapeReader() {}

    static Shape read(TomlSection wall, TomlSection solver, MaterialCatalog catalog) {
        ShapeKind kind = wall.choice("section", ShapeKind.class, wall.has("mesh") ? ShapeKind.MESH : ShapeKind.FLAT);
        refuseUnless(kind == ShapeKind.CORNER, wall, "leg_mm", kind);
        refuseUnless(kind != ShapeKind.FLAT, wall, "side_azimuth_deg", kind);
        refuseUnless(kind == ShapeKind.MESH, wall, "mesh", kind);
        refuseUnless(kind == ShapeKind.MESH, wall, "mesh_unit", kind);
        refuseUnless(kind != ShapeKind.MESH, wall, "layer", kind);
        refuseUnless(kind != ShapeKind.MESH, solver, "nodes", kind);
        return switch (kind) {
            case FLAT -> new Shape.Flat();
            case CORNER -> new Shape.Corner(wall.number("leg_mm", 1, 100_000));
            case MESH -> drawn(wall, catalog);
        };
    }

    private static Shape drawn(TomlSection wall, MaterialCatalog catalog) {
        byte[] file = wall.attachment("mesh").orElseThrow(() -> wall.missing("mesh"));
        double metres = wall.choice("mesh_unit", LengthUnit.class, LengthUnit.M) == LengthUnit.MM ? 1e-3 : 1;
        return wall.explained("mesh", () -> {
            Mesh mesh = GmshFile.read(file, metres);
            SortedMap<String, MaterialSpec> materials = new TreeMap<>();
            for (String name : mesh.materials()) {
                materials.put(
                        name,
                        catalog.find(name)
                                .orElseThrow(() -> new IllegalArgumentException("its surface \"" + name
                                        + "\" is no material. Describe it under [material." + name + "], or rename it. "
                                        + NameSuggester.hint(name, catalog.names()))));
            }
            new HeapNeed(mesh.nodes().size(), false).require(1, 1);
            var unmeasured = new Shape.Drawn(mesh, materials, 0);
            double depthM = WallSpec.section(unmeasured, MaterialSpec::toMaterial)
                    .build()
                    .thicknessM();
            return new Shape.Drawn(mesh, Collections.unmodifiableSortedMap(materials), 1000 * depthM);
        });
    }

    private static void refuseUnless(boolean applies, TomlSection table, String key, ShapeKind kind) {
        if (table.has(key) && !applies) {
            throw table.problem(
                    key, "has no effect with section = \"" + kind.key() + "\". Remove it, or change the section.");
        }
    }
}
