package org.frostwatch.solver.cases;

import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.frostwatch.solver.mesh.Mesh;
import org.frostwatch.solver.mesh.MeshBuilder;

/** Rectangles of triangles, with the boundaries outside (x = 0), inside, bottom (y = 0) and top. */
public final class Meshes {
    private Meshes() {}

    /** A grid on the given lines. The material is named by the x of a triangle's column. */
    public static Mesh grid(double[] xs, double[] ys, DoubleFunction<String> material) {
        return rectangle(xs, ys, material, 0);
    }

    /** A square of one material, "stone", whose inner nodes are moved at random so that some triangles are obtuse. */
    public static Mesh irregular(double sideM, int divisions) {
        double[] lines = IntStream.rangeClosed(0, divisions)
                .mapToDouble(i -> sideM * i / divisions)
                .toArray();
        return rectangle(lines, lines, x -> "stone", 0.24 * sideM / divisions);
    }

    private static Mesh rectangle(double[] xs, double[] ys, DoubleFunction<String> material, double shiftM) {
        var random = new SplittableRandom(1);
        MeshBuilder mesh = Mesh.builder();
        int n = ys.length;
        for (int i = 0; i < xs.length; i++) {
            for (int j = 0; j < n; j++) {
                double most = i > 0 && j > 0 && i < xs.length - 1 && j < n - 1 ? shiftM : 0;
                int tag = i * n + j;
                mesh.node(tag, xs[i] + most * random.nextDouble(-1, 1), ys[j] + most * random.nextDouble(-1, 1));
                if (i > 0 && j > 0) {
                    String name = material.apply((xs[i - 1] + xs[i]) / 2);
                    mesh.triangle(tag - n - 1, tag - 1, tag, name).triangle(tag - n - 1, tag - n, tag, name);
                }
            }
        }
        int last = (xs.length - 1) * n;
        for (int j = 1; j < n; j++) {
            mesh.edge(j - 1, j, "outside").edge(last + j - 1, last + j, "inside");
        }
        for (int tag = n; tag <= last; tag += n) {
            mesh.edge(tag - n, tag, "bottom").edge(tag - 1, tag + n - 1, "top");
        }
        return mesh.build();
    }
}
