package org.frostwatch.agent.model.assess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.frostwatch.solver.Fields;

/** Where a section's vertices and edges lie among the depths of its probe line. It is worked out once. */
final class SectionDepths {
    /** An edge at a depth at which neither of its ends lies, a share of the way from one vertex to the other. */
    private record EdgeCrossing(int from, int to, int depth, double share) {}

    private final double[] depthMm;
    /** For each vertex, the nearest of the depths. */
    private final int[] nearest;

    private final List<EdgeCrossing> crossings = new ArrayList<>();

    SectionDepths(Fields fields, double[] depthMm) {
        this.depthMm = depthMm;
        double[] vertexMm = fields.vertices().stream()
                .mapToDouble(vertex -> 1000 * vertex.state().depthM())
                .toArray();
        nearest = Arrays.stream(vertexMm).mapToInt(this::nearest).toArray();
        for (Fields.Triangle triangle : fields.triangles()) {
            cross(triangle.a(), triangle.b(), vertexMm);
            cross(triangle.b(), triangle.c(), vertexMm);
            cross(triangle.c(), triangle.a(), vertexMm);
        }
    }

    /** The worst damage at each depth. A depth with no vertex takes it from the damaged edges that cross it. */
    double[] worst(double[] byVertex) {
        double[] worst = new double[depthMm.length];
        for (int vertex = 0; vertex < byVertex.length; vertex++) {
            worst[nearest[vertex]] = Math.max(worst[nearest[vertex]], byVertex[vertex]);
        }
        for (EdgeCrossing edge : crossings) {
            if (byVertex[edge.from] > 0 && byVertex[edge.to] > 0) {
                worst[edge.depth] = Math.max(
                        worst[edge.depth], (1 - edge.share) * byVertex[edge.from] + edge.share * byVertex[edge.to]);
            }
        }
        return worst;
    }

    private void cross(int from, int to, double[] vertexMm) {
        for (int depth = Math.min(nearest[from], nearest[to]) + 1;
                depth < Math.max(nearest[from], nearest[to]);
                depth++) {
            crossings.add(new EdgeCrossing(
                    from, to, depth, (depthMm[depth] - vertexMm[from]) / (vertexMm[to] - vertexMm[from])));
        }
    }

    private int nearest(double mm) {
        int found = Arrays.binarySearch(depthMm, mm);
        int after = Math.min(depthMm.length - 1, found < 0 ? -found - 1 : found);
        return after > 0 && mm - depthMm[after - 1] < depthMm[after] - mm ? after - 1 : after;
    }
}
