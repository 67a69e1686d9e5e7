package org.frostwatch.solver.mesh;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Collects a mesh as a mesher's file lists it: nodes under any distinct tags, then elements that refer to the tags.
 * Triangles and edges may run either way round, and nodes that no triangle uses are dropped. Every fault is an {@link
 * IllegalArgumentException} that names the tags concerned.
 */
public final class MeshBuilder {
    private static final double MAX_EXTENT_M = 200;

    /** A triangle whose height is less than this share of its longest side has no area that rounding can resolve. */
    private static final double FLATTEST = 1e-8;

    private final Map<Long, Integer> indexByTag = new HashMap<>();
    private final List<Long> tags = new ArrayList<>();
    private final List<Mesh.Node> nodes = new ArrayList<>();
    private final List<Mesh.Triangle> triangles = new ArrayList<>();
    private final Set<Mesh.Edge> edges = new LinkedHashSet<>();

    /** The triangle to the left of each directed side. */
    private final Map<Long, Integer> triangleBySide = new HashMap<>();

    MeshBuilder() {}

    public MeshBuilder node(long tag, double xM, double yM) {
        if (nodes.size() == Mesh.MAX_NODES) {
            throw new IllegalArgumentException("a mesh may have at most " + Mesh.MAX_NODES + " nodes");
        }
        if (!Double.isFinite(xM) || !Double.isFinite(yM)) {
            throw new IllegalArgumentException("node " + tag + " has a coordinate that is not a finite number");
        }
        if (indexByTag.putIfAbsent(tag, nodes.size()) != null) {
            throw new IllegalArgumentException("node " + tag + " is given twice");
        }
        tags.add(tag);
        nodes.add(new Mesh.Node(xM, yM));
        return this;
    }

    public MeshBuilder triangle(long tagA, long tagB, long tagC, String material) {
        requireRoom(triangles.size(), "triangles");
        int a = index(tagA);
        int b = index(tagB);
        int c = index(tagC);
        double areaM2 = Mesh.signedAreaM2(nodes.get(a), nodes.get(b), nodes.get(c));
        double longestM = Math.max(distanceM(a, b), Math.max(distanceM(b, c), distanceM(c, a)));
        if (!(Math.abs(areaM2) > FLATTEST * longestM * longestM)) {
            throw new IllegalArgumentException(
                    "the triangle of nodes " + tagA + ", " + tagB + " and " + tagC + " has no area");
        }
        var triangle = areaM2 > 0 ? new Mesh.Triangle(a, b, c, material) : new Mesh.Triangle(a, c, b, material);
        for (int k = 0; k < 3; k++) {
            if (triangleBySide.containsKey(side(triangle.node(k), triangle.node(k + 1)))) {
                throw new IllegalArgumentException(
                        "two triangles overlap at the side " + between(triangle.node(k), triangle.node(k + 1)));
            }
        }
        for (int k = 0; k < 3; k++) {
            triangleBySide.put(side(triangle.node(k), triangle.node(k + 1)), triangles.size());
        }
        triangles.add(triangle);
        return this;
    }

    /** Names a side of a triangle on the outline. Sides without a name are sealed and free to move. */
    public MeshBuilder edge(long tagA, long tagB, String boundary) {
        requireRoom(edges.size(), "boundary edges");
        int a = index(tagA);
        int b = index(tagB);
        edges.add(new Mesh.Edge(Math.min(a, b), Math.max(a, b), boundary));
        return this;
    }

    public Mesh build() {
        if (triangles.isEmpty()) {
            throw new IllegalArgumentException("a mesh needs at least one triangle");
        }
        requireOnePiece();
        var used = new BitSet();
        triangles.forEach(t -> IntStream.of(t.a(), t.b(), t.c()).forEach(used::set));
        int[] renumbered = new int[nodes.size()];
        List<Mesh.Node> kept = new ArrayList<>();
        for (int node = used.nextSetBit(0); node >= 0; node = used.nextSetBit(node + 1)) {
            renumbered[node] = kept.size();
            kept.add(nodes.get(node));
        }
        requireMetres(kept, Mesh.Node::xM);
        requireMetres(kept, Mesh.Node::yM);
        return new Mesh(
                kept,
                triangles.stream()
                        .map(t -> new Mesh.Triangle(
                                renumbered[t.a()], renumbered[t.b()], renumbered[t.c()], t.material()))
                        .toList(),
                edges.stream()
                        .map(this::oriented)
                        .map(e -> new Mesh.Edge(renumbered[e.from()], renumbered[e.to()], e.boundary()))
                        .toList());
    }

    private Mesh.Edge oriented(Mesh.Edge edge) {
        boolean forwards = triangleBySide.containsKey(side(edge.from(), edge.to()));
        if (forwards == triangleBySide.containsKey(side(edge.to(), edge.from()))) {
            throw new IllegalArgumentException("the edge " + between(edge.from(), edge.to()) + " of boundary \""
                    + edge.boundary() + "\" " + (forwards ? "lies inside the mesh" : "is not a side of any triangle"));
        }
        return forwards ? edge : new Mesh.Edge(edge.to(), edge.from(), edge.boundary());
    }

    private void requireOnePiece() {
        var reached = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(List.of(0));
        reached.set(0);
        while (!open.isEmpty()) {
            Mesh.Triangle triangle = triangles.get(open.pop());
            for (int k = 0; k < 3; k++) {
                Integer next = triangleBySide.get(side(triangle.node(k + 1), triangle.node(k)));
                if (next != null && !reached.get(next)) {
                    reached.set(next);
                    open.push(next);
                }
            }
        }
        int apart = reached.nextClearBit(0);
        if (apart < triangles.size()) {
            throw new IllegalArgumentException("the mesh is in several pieces: no shared sides lead from node "
                    + tags.get(triangles.get(0).a()) + " to node "
                    + tags.get(triangles.get(apart).a())
                    + ". Materials that touch must share their nodes");
        }
    }

    private static void requireMetres(List<Mesh.Node> nodes, ToDoubleFunction<Mesh.Node> coordinate) {
        DoubleSummaryStatistics range = nodes.stream().mapToDouble(coordinate).summaryStatistics();
        if (range.getMax() - range.getMin() > MAX_EXTENT_M) {
            throw new IllegalArgumentException("the mesh is " + (range.getMax() - range.getMin())
                    + " m across, and may be at most " + MAX_EXTENT_M + " m. Coordinates must be in metres");
        }
    }

    /** A plane mesh has fewer than two triangles for each node. */
    private static void requireRoom(int count, String what) {
        if (count == 2 * Mesh.MAX_NODES) {
            throw new IllegalArgumentException("a mesh may have at most " + count + " " + what);
        }
    }

    private int index(long tag) {
        Integer index = indexByTag.get(tag);
        if (index == null) {
            throw new IllegalArgumentException("an element refers to node " + tag + ", which the mesh does not have");
        }
        return index;
    }

    private double distanceM(int a, int b) {
        return Math.hypot(
                nodes.get(a).xM() - nodes.get(b).xM(),
                nodes.get(a).yM() - nodes.get(b).yM());
    }

    private String between(int a, int b) {
        return "between nodes " + tags.get(a) + " and " + tags.get(b);
    }

    private static long side(int from, int to) {
        return (long) from * Mesh.MAX_NODES + to;
    }
}
