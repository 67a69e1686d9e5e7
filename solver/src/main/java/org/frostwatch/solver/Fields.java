package org.frostwatch.solver;

import java.util.List;

/**
 * A section's state as a mesh with values. A node between materials is one vertex for each, since water, ice and
 * damage jump there. The triangles are in the order of the section's mesh.
 */
public record Fields(List<Vertex> vertices, List<Triangle> triangles) {
    /**
     * One material's side of a node.
     *
     * @param equivalentStrain Mazars' strain before averaging
     * @param heldIce whether ice has ever pressed here, so that its damage counts in the section's figures
     */
    public record Vertex(
            double xM,
            double yM,
            Point state,
            double displacementXM,
            double displacementYM,
            double equivalentStrain,
            boolean heldIce) {}

    /** Three places in the list of vertices, anticlockwise. */
    public record Triangle(int a, int b, int c, String material, Stress stress) {}

    /** The total stress in the plane, positive in tension. */
    public record Stress(double xxPa, double yyPa, double xyPa) {}

    public Fields {
        vertices = List.copyOf(vertices);
        triangles = List.copyOf(triangles);
    }
}
