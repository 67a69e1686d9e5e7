package org.frostwatch.solver;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.frostwatch.solver.internal.Body;
import org.frostwatch.solver.internal.check.Require;
import org.frostwatch.solver.internal.damage.FlatWallMechanics;
import org.frostwatch.solver.internal.mesh.CornerMesh;
import org.frostwatch.solver.internal.mesh.Kinds;
import org.frostwatch.solver.internal.mesh.LayeredMesh;
import org.frostwatch.solver.internal.mesh.Transect;
import org.frostwatch.solver.material.Material;
import org.frostwatch.solver.mesh.Mesh;

/** Describes a layered wall, flat or at a corner. At least one layer is required; all else has a default. */
public final class WallBuilder extends StructureBuilder<WallBuilder> {
    private static final int MAX_FLAT_NODES = 5000;

    private final List<Material> materials = new ArrayList<>();
    private final List<Double> thicknessesM = new ArrayList<>();
    private final Set<String> replaceable = new HashSet<>();
    private OptionalInt nodes = OptionalInt.empty();
    private boolean freeStanding;

    WallBuilder() {}

    /** Adds a layer of 0.01 mm to 50 m on the inner side of those added before. */
    public WallBuilder layer(Material material, double thicknessM) {
        thicknessesM.add(Require.within("layer thickness in m", thicknessM, 1e-5, 50));
        materials.add(material);
        return this;
    }

    /**
     * Adds a layer that never acts as one with an equal neighbour. So the wall's state can be {@linkplain
     * Structure#restore restored} into a wall with another material there, and the layer then be {@linkplain
     * Structure#renew renewed}.
     */
    public WallBuilder replaceableLayer(Material material, double thicknessM) {
        layer(material, thicknessM);
        replaceable.add(CornerMesh.layerName(materials.size() - 1));
        return this;
    }

    /**
     * Makes the inner face of a flat wall a second outer face, which takes the inside load. It is meshed as finely as
     * the first, and the depths of {@link Figures} and {@link Part} count from the nearer face.
     */
    public WallBuilder freeStanding() {
        freeStanding = true;
        return this;
    }

    /**
     * The total of nodes, in place of the reduced mesh: up to 5000 for a flat wall. A corner takes up to {@link
     * Mesh#MAX_NODES}, and gets the nearest grid that has no more.
     */
    public WallBuilder nodes(int count) {
        nodes = OptionalInt.of(count);
        return this;
    }

    public Wall build() {
        requireMeshable(LayeredMesh.minNodes(materials.size()), MAX_FLAT_NODES);
        Kinds kinds = Kinds.of(materials, layer -> replaceable.contains(CornerMesh.layerName(layer)));
        var stack = new LayeredMesh.Stack(kinds, thicknessesM, freeStanding);
        Body.Plan plan = Body.Plan.of(LayeredMesh.of(stack, nodes), setup());
        return new Wall(plan, new FlatWallMechanics(plan.network()), stack);
    }

    /** An outer corner whose legs reach one thickness, and at least 0.3 m, beyond the inner corner. */
    public Section buildCorner() {
        return buildCorner(thicknessM() + Math.max(0.3, thicknessM()));
    }

    /**
     * The plan of a right-angled outer corner of two such walls, with its arris at the origin and legs of the given
     * outer length along x and y. Its outer faces are {@link Section#OUTSIDE} and {@link Section#SIDE}, its ends are
     * {@linkplain SectionBuilder#cut cuts}, and its materials are called layer-1, layer-2 and so on. Depths follow the
     * diagonal from the arris: a point at 10 mm lies 10 mm below both outer faces.
     */
    public Section buildCorner(double legM) {
        if (freeStanding) {
            throw new IllegalArgumentException("a corner cannot be free-standing: its inner faces look two ways");
        }
        requireMeshable(CornerMesh.minNodes(materials.size()), Mesh.MAX_NODES);
        Require.within("length of a corner's leg in m", legM, 1.01 * thicknessM(), Double.MAX_VALUE);
        SectionBuilder corner = Section.builder(CornerMesh.of(thicknessesM, legM, nodes))
                .outside(Section.OUTSIDE, Section.SIDE)
                .cut(CornerMesh.OUTSIDE_CUT)
                .cut(CornerMesh.SIDE_CUT)
                .probeLine(new Transect.Ray(0, 0, 1, 1));
        for (int layer = 0; layer < materials.size(); layer++) {
            corner.material(CornerMesh.layerName(layer), materials.get(layer));
        }
        return corner.build(setup(), replaceable);
    }

    @Override
    WallBuilder self() {
        return this;
    }

    private double thicknessM() {
        return thicknessesM.stream().mapToDouble(Double::doubleValue).sum();
    }

    private void requireMeshable(int minNodes, int maxNodes) {
        if (materials.isEmpty()) {
            throw new IllegalArgumentException("a wall needs at least one layer");
        }
        if (minNodes > maxNodes) {
            throw new IllegalArgumentException(materials.size() + " layers need more than " + maxNodes + " nodes");
        }
        if (nodes.isPresent() && (nodes.getAsInt() < minNodes || nodes.getAsInt() > maxNodes)) {
            throw new IllegalArgumentException(
                    "node count must be from " + minNodes + " to " + maxNodes + ", got " + nodes.getAsInt());
        }
    }
}
