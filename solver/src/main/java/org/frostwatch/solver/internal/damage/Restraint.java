package org.frostwatch.solver.internal.damage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.frostwatch.solver.mesh.Mesh;

/** What holds and loads a section: prescribed displacements and nodal forces, two to a node, x before y. */
public final class Restraint {
    /** NaN where a node is free. */
    final double[] displacementM;

    final double[] forceN;
    private final Mesh mesh;

    public Restraint(Mesh mesh) {
        this.mesh = mesh;
        displacementM = new double[2 * mesh.nodes().size()];
        forceN = new double[displacementM.length];
        Arrays.fill(displacementM, Double.NaN);
    }

    /** Prescribes the displacement along axis 0 (x) or 1 (y). */
    public void hold(String boundary, int axis, double valueM) {
        for (Mesh.Edge edge : mesh.boundary(boundary)) {
            for (int node : new int[] {edge.from(), edge.to()}) {
                double before = displacementM[2 * node + axis];
                if (!Double.isNaN(before) && before != valueM) {
                    throw new IllegalArgumentException("the support of \"" + boundary + "\" contradicts another at "
                            + mesh.nodes().get(node));
                }
                displacementM[2 * node + axis] = valueM;
            }
        }
    }

    /** Holds each edge at a right angle to itself. */
    public void slide(String boundary) {
        for (Mesh.Edge edge : mesh.boundary(boundary)) {
            Mesh.Node a = mesh.nodes().get(edge.from());
            Mesh.Node b = mesh.nodes().get(edge.to());
            double dx = Math.abs(a.xM() - b.xM());
            double dy = Math.abs(a.yM() - b.yM());
            if (Math.min(dx, dy) > 1e-6 * Math.max(dx, dy)) {
                throw new IllegalArgumentException(
                        "the cut \"" + boundary + "\" must run parallel to the x or y axis, and does not at " + a);
            }
            displacementM[2 * edge.from() + (dx < dy ? 0 : 1)] = 0;
            displacementM[2 * edge.to() + (dx < dy ? 0 : 1)] = 0;
        }
    }

    public void pull(String boundary, double xPa, double yPa) {
        for (Mesh.Edge edge : mesh.boundary(boundary)) {
            push(edge.from(), mesh.lengthM(edge) / 2, xPa, yPa);
            push(edge.to(), mesh.lengthM(edge) / 2, xPa, yPa);
        }
    }

    public void weigh(double xNm3, double yNm3) {
        for (Mesh.Triangle triangle : mesh.triangles()) {
            for (int k = 0; k < 3; k++) {
                push(triangle.node(k), mesh.areaM2(triangle) / 3, xNm3, yNm3);
            }
        }
    }

    /**
     * Pins each rigid motion that the supports leave open. Such a pin carries no force, since ice and temperature load
     * a body in balance.
     *
     * @throws IllegalArgumentException if tractions or the body force would drive one of those motions
     */
    public void pinRigidMotions() {
        for (int axis = 0; axis < 2; axis++) {
            if (held(axis).findAny().isEmpty()) {
                int along = axis;
                requireBalance(i -> i % 2 == along ? 1 : 0, "along " + (axis == 0 ? "x" : "y"));
                displacementM[axis] = 0;
            }
        }
        DoubleSummaryStatistics ys = held(0).mapToDouble(Mesh.Node::yM).summaryStatistics();
        DoubleSummaryStatistics xs = held(1).mapToDouble(Mesh.Node::xM).summaryStatistics();
        if (ys.getMax() - ys.getMin() < 1e-9 && xs.getMax() - xs.getMin() < 1e-9) {
            IntToDoubleFunction turn = i -> i % 2 == 0
                    ? ys.getMin() - mesh.nodes().get(i / 2).yM()
                    : mesh.nodes().get(i / 2).xM() - xs.getMin();
            requireBalance(turn, "against turning");
            int farthest = IntStream.range(0, forceN.length)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> Math.abs(turn.applyAsDouble(i))))
                    .orElseThrow();
            displacementM[farthest] = 0;
        }
    }

    boolean loads() {
        return Arrays.stream(forceN).anyMatch(f -> f != 0)
                || Arrays.stream(displacementM).anyMatch(u -> Math.abs(u) > 0);
    }

    private void requireBalance(IntToDoubleFunction motion, String which) {
        double[] work = IntStream.range(0, forceN.length)
                .mapToDouble(i -> forceN[i] * motion.applyAsDouble(i))
                .toArray();
        if (Math.abs(Arrays.stream(work).sum())
                > 1e-9 * Arrays.stream(work).map(Math::abs).sum()) {
            throw new IllegalArgumentException("the forces on the section need a support " + which);
        }
    }

    private Stream<Mesh.Node> held(int axis) {
        return IntStream.range(0, mesh.nodes().size())
                .filter(node -> !Double.isNaN(displacementM[2 * node + axis]))
                .mapToObj(mesh.nodes()::get);
    }

    private void push(int node, double measure, double x, double y) {
        forceN[2 * node] += measure * x;
        forceN[2 * node + 1] += measure * y;
    }
}
