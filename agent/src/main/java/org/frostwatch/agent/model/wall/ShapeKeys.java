package org.frostwatch.agent.model.wall;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.frostwatch.agent.core.reading.Keyed;
import org.frostwatch.agent.core.toml.Nearest;
import org.frostwatch.agent.core.toml.Section;
import org.frostwatch.agent.model.gmsh.GmshFile;
import org.frostwatch.agent.model.material.Catalog;
import org.frostwatch.agent.model.material.MaterialSpec;
import org.frostwatch.solver.mesh.Mesh;

/** Reads the keys under {@code [wall]} that choose the cross-section. */
final class ShapeKeys {
    private enum Kind implements Keyed {
        FLAT,
        CORNER,
        MESH
    }

    private enum Unit implements Keyed {
        M,
        MM
    }

    private ShapeKeys() {}

    static Shape read(Section wall, Section solver, Catalog catalog) {
        Kind kind = wall.choice("section", Kind.class, wall.has("mesh") ? Kind.MESH : Kind.FLAT);
        refuseUnless(kind == Kind.CORNER, wall, "leg_mm", kind);
        refuseUnless(kind != Kind.FLAT, wall, "side_azimuth_deg", kind);
        refuseUnless(kind == Kind.MESH, wall, "mesh", kind);
        refuseUnless(kind == Kind.MESH, wall, "mesh_unit", kind);
        refuseUnless(kind != Kind.MESH, wall, "layer", kind);
        refuseUnless(kind != Kind.MESH, solver, "nodes", kind);
        return switch (kind) {
            case FLAT -> new Shape.Flat();
            case CORNER -> new Shape.Corner(wall.number("leg_mm", 1, 100_000));
            case MESH -> drawn(wall, catalog);
        };
    }

    private static Shape drawn(Section wall, Catalog catalog) {
        byte[] file = wall.attachment("mesh").orElseThrow(() -> wall.missing("mesh"));
        double metres = wall.choice("mesh_unit", Unit.class, Unit.M) == Unit.MM ? 1e-3 : 1;
        return wall.explained("mesh", () -> {
            Mesh mesh = GmshFile.read(file, metres);
            SortedMap<String, MaterialSpec> materials = new TreeMap<>();
            for (String name : mesh.materials()) {
                materials.put(
                        name,
                        catalog.find(name)
                                .orElseThrow(() -> new IllegalArgumentException(
                                        "its surface \"" + name + "\" is no material. Describe it under [material."
                                                + name + "], or rename it. " + Nearest.hint(name, catalog.names()))));
            }
            var unmeasured = new Shape.Drawn(mesh, materials, 0);
            double depthM = WallSpec.section(unmeasured, MaterialSpec::toMaterial)
                    .build()
                    .thicknessM();
            return new Shape.Drawn(mesh, Collections.unmodifiableSortedMap(materials), 1000 * depthM);
        });
    }

    private static void refuseUnless(boolean applies, Section table, String key, Kind kind) {
        if (table.has(key) && !applies) {
            throw table.problem(
                    key, "has no effect with section = \"" + kind.key() + "\". Remove it, or change the section.");
        }
    }
}
