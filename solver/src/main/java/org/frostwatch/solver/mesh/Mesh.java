package org.frostwatch.solver.mesh;

import java.util.List;

/**
 * A connected cross-section of linear triangles with named materials and boundaries. Coordinates are in metres, and
 * nodes are referred to by their position in {@link #nodes}.
 */
public final class Mesh {
    /** The most nodes that a mesh may have. */
    public static final int MAX_NODES = 20_000;

    /** A corner of a triangle. */
    public record Node(double xM, double yM) {}

    /** Three nodes, anticlockwise. */
    public record Triangle(int a, int b, int c, String material) {
        /** The node at corner 0, 1 or 2; higher numbers go round again. */
        public int node(int corner) {
            return corner % 3 == 0 ? a : corner % 3 == 1 ? b : c;
        }
    }

    /** A piece of a named boundary. The material lies to the left on the way from one node to the other. */
    public record Edge(int from, int to, String boundary) {}

    private final List<Node> nodes;
    private final List<Triangle> triangles;
    private final List<Edge> edges;

    Mesh(List<Node> nodes, List<Triangle> triangles, List<Edge> edges) {
        this.nodes = List.copyOf(nodes);
        this.triangles = List.copyOf(triangles);
        this.edges = List.copyOf(edges);
    }

    public static MeshBuilder builder() {
        return new MeshBuilder();
    }

    public List<Node> nodes() {
        return nodes;
    }

    public List<Triangle> triangles() {
        return triangles;
    }

    public List<Edge> edges() {
        return edges;
    }

    /** The names of the materials, in the order in which they first appear. */
    public List<String> materials() {
        return triangles.stream().map(Triangle::material).distinct().toList();
    }

    /** The names of the boundaries, in the order in which they first appear. */
    public List<String> boundaries() {
        return edges.stream().map(Edge::boundary).distinct().toList();
    }

    /**
     * The edges of one boundary.
     *
     * @throws IllegalArgumentException if the mesh has no boundary of that name
     */
    public List<Edge> boundary(String name) {
        List<Edge> found = edges.stream().filter(e -> e.boundary().equals(name)).toList();
        if (found.isEmpty()) {
            throw new IllegalArgumentException("the mesh has no boundary \"" + name + "\", only " + boundaries());
        }
        return found;
    }

    public double lengthM(Edge edge) {
        Node from = nodes.get(edge.from());
        Node to = nodes.get(edge.to());
        return Math.hypot(to.xM() - from.xM(), to.yM() - from.yM());
    }

    public double areaM2(Triangle triangle) {
        return signedAreaM2(nodes.get(triangle.a()), nodes.get(triangle.b()), nodes.get(triangle.c()));
    }

    static double signedAreaM2(Node a, Node b, Node c) {
        return ((b.xM() - a.xM()) * (c.yM() - a.yM()) - (c.xM() - a.xM()) * (b.yM() - a.yM())) / 2;
    }
}
