package org.frostwatch.solver.internal.mesh;

import java.util.List;
import java.util.OptionalInt;
import org.frostwatch.solver.mesh.Mesh;
import org.frostwatch.solver.mesh.MeshBuilder;

/**
 * The plan of an outer corner: an L with its arris at the origin and a leg along each axis. Grid lines run parallel
 * to the faces at the depths of a flat wall's nodes, and spread out along the legs.
 */
public final class CornerMesh {
    /** The outer face of the leg along y, at x = 0. */
    public static final String OUTSIDE = "outside";

    /** The outer face of the leg along x, at y = 0. */
    public static final String SIDE = "side";

    public static final String INSIDE = "inside";
    public static final String OUTSIDE_CUT = "outside-cut";
    public static final String SIDE_CUT = "side-cut";

    private static final int MIN_ALONG = 2;
    private static final int DEFAULT_ALONG = 5;
    private static final int DEFAULT_ACROSS = 22;
    private static final int MORE_ACROSS_PER_LAYER = 4;

    /** Grid lines across the wall, and along each leg beyond the inner corner. */
    private record Grid(int across, int along) {
        int nodes() {
            return across * (across + 2 * along);
        }
    }

    private CornerMesh() {}

    public static int minNodes(int layerCount) {
        return new Grid(LayeredMesh.minNodes(layerCount), MIN_ALONG).nodes();
    }

    /** The name of a layer's material, counted from 0 at the outside. */
    public static String layerName(int layer) {
        return "layer-" + (layer + 1);
    }

    /** Meshes legs of the given outer length with about the given total of nodes, or with the reduced mesh. */
    public static Mesh of(List<Double> thicknessesM, double legM, OptionalInt nodes) {
        Grid grid = nodes.isPresent()
                ? nearest(nodes.getAsInt(), LayeredMesh.minNodes(thicknessesM.size()))
                : new Grid(DEFAULT_ACROSS + MORE_ACROSS_PER_LAYER * (thicknessesM.size() - 1), DEFAULT_ALONG);
        List<LayeredMesh.Element> elements = LayeredMesh.elements(thicknessesM, false, OptionalInt.of(grid.across()));
        int inner = grid.across() - 1;
        int size = grid.across() + grid.along();
        double[] lineM = new double[size];
        for (int i = 1; i < size; i++) {
            double share = (double) (i - inner) / grid.along();
            lineM[i] = i <= inner
                    ? elements.get(i - 1).endM()
                    : lineM[inner] + (legM - lineM[inner]) * share * (1 + 2 * share) / 3;
        }
        MeshBuilder mesh = Mesh.builder();
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < (i <= inner ? size : grid.across()); j++) {
                int tag = i * size + j;
                mesh.node(tag, lineM[i], lineM[j]);
                if (i > 0 && j > 0) {
                    String layer = layerName(elements.get(Math.min(i, j) - 1).layer());
                    mesh.triangle(tag - size - 1, tag - 1, tag, layer).triangle(tag - size - 1, tag, tag - size, layer);
                }
            }
        }
        line(mesh, OUTSIDE, 0, 1, size - 1);
        line(mesh, SIDE, 0, size, size - 1);
        line(mesh, INSIDE, inner * size + inner, 1, grid.along());
        line(mesh, INSIDE, inner * size + inner, size, grid.along());
        line(mesh, OUTSIDE_CUT, size - 1, size, inner);
        line(mesh, SIDE_CUT, (size - 1) * size, 1, inner);
        return mesh.build();
    }

    private static void line(MeshBuilder mesh, String boundary, int firstTag, long stride, int edges) {
        for (int k = 0; k < edges; k++) {
            mesh.edge(firstTag + k * stride, firstTag + (k + 1) * stride, boundary);
        }
    }

    /** The grid with the nearest total that is not larger, among those of sensible proportions. */
    private static Grid nearest(int nodes, int minAcross) {
        Grid best = new Grid(minAcross, MIN_ALONG);
        int most = Math.max(minAcross, (int) Math.sqrt(nodes / 1.4));
        for (int across = Math.max(minAcross, (int) Math.round(Math.sqrt(nodes / 2.0))); across <= most; across++) {
            var grid = new Grid(across, (nodes / across - across) / 2);
            best = grid.along() >= MIN_ALONG && grid.nodes() >= best.nodes() ? grid : best;
        }
        return best;
    }
}
