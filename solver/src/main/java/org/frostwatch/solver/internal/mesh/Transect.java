package org.frostwatch.solver.internal.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.frostwatch.solver.mesh.Mesh;

/** A straight line through a section, along which depths are counted. It ends where it first leaves the material. */
public final class Transect {
    /** Forgives the rounding of a point that lies on a side, as a share of the triangle's height. */
    public static final double SLACK = 1e-9;

    /** The line's origin, and how far it moves for each metre of depth. */
    public record Ray(double xM, double yM, double xPerDepth, double yPerDepth) {
        public double xAt(double depthM) {
            return xM + depthM * xPerDepth;
        }

        public double yAt(double depthM) {
            return yM + depthM * yPerDepth;
        }
    }

    /** The part of the line in one triangle. */
    public record Segment(int triangle, double fromM, double toM) {}

    private Transect() {}

    /** The line that enters a boundary at a right angle, half-way along it. */
    public static Ray into(Mesh mesh, String boundary) {
        List<Mesh.Edge> edges = mesh.boundary(boundary);
        double lengthM = edges.stream().mapToDouble(mesh::lengthM).sum();
        double xM = edges.stream()
                        .mapToDouble(e -> mesh.lengthM(e) * normal(mesh, e, 0.5).xM())
                        .sum()
                / lengthM;
        double yM = edges.stream()
                        .mapToDouble(e -> mesh.lengthM(e) * normal(mesh, e, 0.5).yM())
                        .sum()
                / lengthM;
        return edges.stream()
                .map(edge -> nearest(mesh, edge, xM, yM))
                .min(Comparator.comparingDouble(ray -> Math.hypot(ray.xM() - xM, ray.yM() - yM)))
                .orElseThrow();
    }

    /** The distance of a point from the nearest of the edges. */
    public static double distanceM(Mesh mesh, List<Mesh.Edge> edges, double xM, double yM) {
        double least2 = Double.POSITIVE_INFINITY;
        for (Mesh.Edge edge : edges) {
            Mesh.Node a = mesh.nodes().get(edge.from());
            Mesh.Node b = mesh.nodes().get(edge.to());
            double share = nearestShare(a, b, xM, yM);
            double dx = a.xM() + share * (b.xM() - a.xM()) - xM;
            double dy = a.yM() + share * (b.yM() - a.yM()) - yM;
            least2 = Math.min(least2, dx * dx + dy * dy);
        }
        return Math.sqrt(least2);
    }

    /** The pieces from the origin inwards, each beginning where the last one ends. */
    public static List<Segment> along(Triangulation grid, Ray ray) {
        List<Segment> crossed = IntStream.range(0, grid.areaM2().length)
                .mapToObj(triangle -> clip(grid, triangle, ray))
                .filter(piece -> piece.toM() > piece.fromM())
                .sorted(Comparator.comparingDouble(Segment::fromM))
                .toList();
        List<Segment> pieces = new ArrayList<>();
        double reachedM = 0;
        for (Segment piece : crossed) {
            double slackM = 1e-8 * (1 + reachedM);
            if (piece.fromM() <= reachedM + slackM && piece.toM() > reachedM + slackM) {
                pieces.add(new Segment(piece.triangle(), reachedM, piece.toM()));
                reachedM = piece.toM();
            }
        }
        if (pieces.isEmpty()) {
            throw new IllegalArgumentException("the probe line from (" + ray.xM() + ", " + ray.yM()
                    + ") m must start on or in the section and lead into it");
        }
        return pieces;
    }

    private static Segment clip(Triangulation grid, int triangle, Ray ray) {
        double fromM = 0;
        double toM = Double.POSITIVE_INFINITY;
        for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
            double atOrigin = grid.shape(corner, ray.xM(), ray.yM());
            double perM = grid.slopeX()[corner] * ray.xPerDepth() + grid.slopeY()[corner] * ray.yPerDepth();
            if (Math.abs(perM) < SLACK * Math.hypot(grid.slopeX()[corner], grid.slopeY()[corner])) {
                toM = atOrigin < -SLACK ? 0 : toM;
            } else if (perM > 0) {
                fromM = Math.max(fromM, -atOrigin / perM);
            } else {
                toM = Math.min(toM, -atOrigin / perM);
            }
        }
        return new Segment(triangle, fromM, toM);
    }

    private static Ray nearest(Mesh mesh, Mesh.Edge edge, double xM, double yM) {
        return normal(
                mesh,
                edge,
                nearestShare(mesh.nodes().get(edge.from()), mesh.nodes().get(edge.to()), xM, yM));
    }

    private static double nearestShare(Mesh.Node a, Mesh.Node b, double xM, double yM) {
        double dx = b.xM() - a.xM();
        double dy = b.yM() - a.yM();
        return Math.max(0, Math.min(1, ((xM - a.xM()) * dx + (yM - a.yM()) * dy) / (dx * dx + dy * dy)));
    }

    private static Ray normal(Mesh mesh, Mesh.Edge edge, double share) {
        Mesh.Node a = mesh.nodes().get(edge.from());
        Mesh.Node b = mesh.nodes().get(edge.to());
        double dx = b.xM() - a.xM();
        double dy = b.yM() - a.yM();
        return new Ray(a.xM() + share * dx, a.yM() + share * dy, -dy / mesh.lengthM(edge), dx / mesh.lengthM(edge));
    }
}
