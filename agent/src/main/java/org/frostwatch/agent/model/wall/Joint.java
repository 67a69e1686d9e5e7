package org.frostwatch.agent.model.wall;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.frostwatch.agent.model.material.MaterialSpec;
import org.frostwatch.solver.Point;
import org.frostwatch.solver.Section;
import org.frostwatch.solver.Wall;
import org.frostwatch.solver.WallBuilder;
import org.frostwatch.solver.mesh.Mesh;
import org.frostwatch.solver.mesh.MeshBuilder;

/**
 * A bed joint of one mortar through one layer of a flat wall, as a section. By symmetry half of the joint and half of
 * the stone or brick beside it stand for all the courses.
 *
 * @param layer that of the stone or brick, counted from 0 at the outside
 */
public record Joint(MaterialSpec mortar, int layer, double widthMm) {
    /** The mortar's name among the section's parts. The layers keep theirs. */
    public static final String PART = "joint";

    public static final double USUAL_WIDTH_MM = 10;

    /** Assumed heights of a course. */
    private static final double BRICK_MM = 65;

    private static final double STONE_MM = 250;

    private static final int LINES_FOR_A_FACE = 20;
    private static final int LINES_FOR_A_LAYER = 6;

    /** Grid lines along the joint, as shares of the way from the mortar's edge to the middle of the course. */
    private static final List<Double> THROUGH_COURSE = List.of(0.04, 0.15, 0.45, 1.0);

    /** The wall with this joint, in the materials that it has now. */
    public WallSpec in(WallSpec wall) {
        List<Layer> layers = wall.layers();
        SortedMap<String, MaterialSpec> materials = new TreeMap<>(Map.of(PART, mortar));
        for (int i = 0; i < layers.size(); i++) {
            materials.put(Layer.partName(i), layers.get(i).materialAt(Instant.MAX));
        }
        double courseMm =
                layers.get(layer).materialAt(Instant.MAX).kind() == MaterialSpec.Kind.BRICK ? BRICK_MM : STONE_MM;
        double[] heightsM = DoubleStream.concat(
                        DoubleStream.of(0, 0.6 * widthMm / 2, widthMm / 2),
                        THROUGH_COURSE.stream().mapToDouble(share -> (widthMm + share * courseMm) / 2))
                .map(mm -> mm / 1000)
                .toArray();
        var shape = new Shape.Drawn(mesh(layers, depthsM(wall), heightsM), materials, wall.thicknessMm());
        return new WallSpec(
                List.of(),
                shape,
                wall.freeStanding(),
                wall.initialTemperatureC(),
                wall.initialHumidityPct(),
                wall.solver());
    }

    /** Those of a coarser flat wall, which are graded from the faces and lie on every interface. */
    private static double[] depthsM(WallSpec wall) {
        WallBuilder flat = Wall.builder()
                .nodes((wall.freeStanding() ? 2 : 1) * LINES_FOR_A_FACE
                        + LINES_FOR_A_LAYER * (wall.layers().size() - 1));
        wall.layers().forEach(each -> flat.layer(each.material().toMaterial(), each.thicknessMm() / 1000));
        return (wall.freeStanding() ? flat.freeStanding() : flat)
                .build().profile().stream()
                        .mapToDouble(Point::depthM)
                        .distinct()
                        .toArray();
    }

    private Mesh mesh(List<Layer> layers, double[] xM, double[] yM) {
        MeshBuilder mesh = Mesh.builder();
        int rows = yM.length;
        int within = 0;
        double endMm = layers.get(0).thicknessMm();
        for (int i = 0; i < xM.length; i++) {
            if (i > 0 && 1000 * (xM[i - 1] + xM[i]) / 2 > endMm) {
                endMm += layers.get(++within).thicknessMm();
            }
            for (int j = 0; j < rows; j++) {
                int tag = i * rows + j;
                mesh.node(tag, xM[i], yM[j]);
                if (i > 0 && j > 0) {
                    String part = within == layer && 1000 * yM[j] < widthMm / 2 + 1e-6 ? PART : Layer.partName(within);
                    mesh.triangle(tag - rows - 1, tag - 1, tag, part).triangle(tag - rows - 1, tag, tag - rows, part);
                }
            }
        }
        int back = (xM.length - 1) * rows;
        for (int j = 1; j < rows; j++) {
            mesh.edge(j - 1, j, Section.OUTSIDE).edge(back + j - 1, back + j, Section.INSIDE);
        }
        for (int tag = rows; tag <= back; tag += rows) {
            mesh.edge(tag - rows, tag, "cut-joint").edge(tag - 1, tag + rows - 1, "cut-course");
        }
        return mesh.build();
    }
}
