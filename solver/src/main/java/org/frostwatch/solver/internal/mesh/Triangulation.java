package org.frostwatch.solver.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.frostwatch.solver.material.Material;
import org.frostwatch.solver.mesh.Mesh;

/**
 * A triangle mesh as a network. Edge weights are those of linear elements (the cotangent formula), and storage is
 * lumped by the Voronoi share of each corner, so a grid of right triangles repeats the flat wall's equations.
 *
 * @param cellAt the cell at each corner of each triangle, three to a triangle
 * @param slopeX the gradient of the shape function of each corner, in 1/m
 */
@SuppressWarnings("ArrayRecordComponent") // Read in inner loops, and never changed or compared.
public record Triangulation(
        Mesh mesh, Network network, int[] cellAt, double[] slopeX, double[] slopeY, double[] areaM2) {
    /** The diagonal of a rectangle has no weight but rounding. Leaving it out spares the factorisation much fill. */
    private static final double NO_WEIGHT = 1e-10;

    /** Faces are numbered as {@link Mesh#boundaries} lists them. Equal materials act as one unless named as apart. */
    public static Triangulation of(Mesh mesh, Function<String, Material> materialByName, Set<String> apart) {
        List<String> names = mesh.materials();
        Kinds kinds =
                Kinds.of(names.stream().map(materialByName).toList(), region -> apart.contains(names.get(region)));
        List<Material> materials = kinds.materials();
        int corners = 3 * mesh.triangles().size();
        long[] keys = new long[corners];
        double[] slopeX = new double[corners];
        double[] slopeY = new double[corners];
        double[] areaM2 = mesh.triangles().stream().mapToDouble(mesh::areaM2).toArray();
        for (int k = 0; k < corners; k++) {
            Mesh.Triangle triangle = mesh.triangles().get(k / 3);
            Mesh.Node next = mesh.nodes().get(triangle.node(k + 1));
            Mesh.Node last = mesh.nodes().get(triangle.node(k + 2));
            slopeX[k] = (next.yM() - last.yM()) / (2 * areaM2[k / 3]);
            slopeY[k] = (last.xM() - next.xM()) / (2 * areaM2[k / 3]);
            keys[k] = (long) triangle.node(k) * materials.size()
                    + kinds.ofRegion().get(names.indexOf(triangle.material()));
        }
        long[] cellKeys = Arrays.stream(keys).sorted().distinct().toArray();
        int[] cellAt = Arrays.stream(keys)
                .mapToInt(key -> Arrays.binarySearch(cellKeys, key))
                .toArray();
        double[] volumes = new double[cellKeys.length];
        List<Network.CellPair> edges = lump(cellAt, slopeX, slopeY, areaM2, volumes);
        List<Network.Cell> cells = new ArrayList<>();
        for (int cell = 0; cell < cellKeys.length; cell++) {
            int node = (int) (cellKeys[cell] / materials.size());
            Mesh.Node at = mesh.nodes().get(node);
            cells.add(
                    new Network.Cell(node, (int) (cellKeys[cell] % materials.size()), volumes[cell], at.xM(), at.yM()));
        }
        var network = new Network(mesh.nodes().size(), materials, cells, edges, patches(mesh));
        return new Triangulation(mesh, network, cellAt, slopeX, slopeY, areaM2);
    }

    /** The value at a point of the shape function of a corner; it is negative beyond the opposite side. */
    public double shape(int corner, double xM, double yM) {
        Mesh.Node at = mesh.nodes().get(mesh.triangles().get(corner / 3).node(corner));
        return 1 + slopeX[corner] * (xM - at.xM()) + slopeY[corner] * (yM - at.yM());
    }

    private static List<Network.CellPair> lump(
            int[] cellAt, double[] dx, double[] dy, double[] areaM2, double[] volumes) {
        Map<Long, Double> weights = new TreeMap<>();
        double[] opposite = new double[3];
        double[] voronoi = new double[3];
        for (int t = 0; t < areaM2.length; t++) {
            for (int k = 0; k < 3; k++) {
                int i = 3 * t + (k + 1) % 3;
                int j = 3 * t + (k + 2) % 3;
                opposite[k] = -areaM2[t] * (dx[i] * dx[j] + dy[i] * dy[j]);
                long key = (long) Math.min(cellAt[i], cellAt[j]) * volumes.length + Math.max(cellAt[i], cellAt[j]);
                weights.merge(key, opposite[k], Double::sum);
                double slope2 = dx[3 * t + k] * dx[3 * t + k] + dy[3 * t + k] * dy[3 * t + k];
                voronoi[k] = opposite[k] * areaM2[t] * areaM2[t] * slope2;
            }
            // The circumcentre of an obtuse triangle lies outside it (Meyer, Desbrun, Schröder and Barr, 2003).
            boolean obtuse = opposite[0] < 0 || opposite[1] < 0 || opposite[2] < 0;
            for (int k = 0; k < 3; k++) {
                volumes[cellAt[3 * t + k]] +=
                        obtuse ? areaM2[t] / (opposite[k] < 0 ? 2 : 4) : voronoi[(k + 1) % 3] + voronoi[(k + 2) % 3];
            }
        }
        return weights.entrySet().stream()
                .filter(e -> Math.abs(e.getValue()) > NO_WEIGHT)
                .map(e -> new Network.CellPair(
                        (int) (e.getKey() / volumes.length), (int) (e.getKey() % volumes.length), e.getValue()))
                .toList();
    }

    private static List<Network.Patch> patches(Mesh mesh) {
        List<String> names = mesh.boundaries();
        List<Network.Patch> patches = new ArrayList<>();
        for (int face = 0; face < names.size(); face++) {
            Map<Integer, Double> lengthsM = new TreeMap<>();
            for (Mesh.Edge edge : mesh.boundary(names.get(face))) {
                lengthsM.merge(edge.from(), mesh.lengthM(edge) / 2, Double::sum);
                lengthsM.merge(edge.to(), mesh.lengthM(edge) / 2, Double::sum);
            }
            for (Map.Entry<Integer, Double> share : lengthsM.entrySet()) {
                patches.add(new Network.Patch(face, share.getKey(), share.getValue()));
            }
        }
        return patches;
    }
}
