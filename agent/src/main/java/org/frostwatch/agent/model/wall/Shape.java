package org.frostwatch.agent.model.wall;

import java.util.OptionalDouble;
import java.util.SortedMap;
import org.frostwatch.agent.model.material.MaterialSpec;
import org.frostwatch.solver.mesh.Mesh;

/** The cross-section that is solved. */
public sealed interface Shape {
    /** The layers as an endless flat wall. */
    record Flat() implements Shape {}

    /** The layers around a right-angled outer corner, with legs of this outer length. */
    record Corner(OptionalDouble legMm) implements Shape {}

    /**
     * A section from a mesh file. Surfaces are named after materials, and curves after a {@link BoundaryKind}.
     *
     * @param depthMm how far the section reaches behind the middle of its outer face
     */
    record Drawn(Mesh mesh, SortedMap<String, MaterialSpec> materials, double depthMm) implements Shape {}

    /** Whether it has a second outer face, with its own rain and sun. */
    default boolean hasSide() {
        return this instanceof Corner
                || (this instanceof Drawn drawn && drawn.mesh().boundaries().contains(BoundaryKind.SIDE.key()));
    }

    /** Whether it has a face that meets what is behind the wall. */
    default boolean hasInside() {
        return !(this instanceof Drawn drawn) || drawn.mesh().boundaries().contains(BoundaryKind.INSIDE.key());
    }

    /** All that the solution depends on. */
    default String physics() {
        if (!(this instanceof Drawn drawn)) {
            return toString();
        }
        Mesh mesh = drawn.mesh();
        var text = new StringBuilder()
                .append(mesh.nodes())
                .append(mesh.triangles())
                .append(mesh.edges());
        drawn.materials().values().forEach(material -> text.append(material.physics()));
        return text.toString();
    }
}
