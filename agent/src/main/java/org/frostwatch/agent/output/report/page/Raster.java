package org.frostwatch.agent.output.report.page;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.frostwatch.solver.Fields;

/** Square cells over a part of a section. A picture of them has the same size however fine the mesh is. */
public record Raster(double leftM, double bottomM, double cellM, int columns, int rows) {
    private static final int LONGER_SIDE = 160;

    public static Raster around(Fields fields) {
        DoubleSummaryStatistics x =
                fields.vertices().stream().mapToDouble(Fields.Vertex::xM).summaryStatistics();
        DoubleSummaryStatistics y =
                fields.vertices().stream().mapToDouble(Fields.Vertex::yM).summaryStatistics();
        return over(x.getMin(), y.getMin(), x.getMax() - x.getMin(), y.getMax() - y.getMin());
    }

    public double longerSideM() {
        return LONGER_SIDE * cellM;
    }

    /** A part of this one, as nearly centred on a point as its edges allow. */
    public Raster near(double xM, double yM, double sideM) {
        double widthM = Math.min(sideM, columns * cellM);
        double heightM = Math.min(sideM, rows * cellM);
        return over(
                Math.max(leftM, Math.min(xM - widthM / 2, leftM + columns * cellM - widthM)),
                Math.max(bottomM, Math.min(yM - heightM / 2, bottomM + rows * cellM - heightM)),
                widthM,
                heightM);
    }

    /** By rows from the bottom; NaN outside the material. A cell has its centre's value, or a higher vertex's. */
    public double[] highest(Fields fields, ToDoubleFunction<Fields.Vertex> value) {
        double[] cells = new double[columns * rows];
        Arrays.fill(cells, Double.NaN);
        List<Fields.Vertex> vertices = fields.vertices();
        for (Fields.Triangle triangle : fields.triangles()) {
            fill(cells, vertices.get(triangle.a()), vertices.get(triangle.b()), vertices.get(triangle.c()), value);
        }
        for (Fields.Triangle triangle : fields.triangles()) {
            List<Fields.Vertex> corners =
                    List.of(vertices.get(triangle.a()), vertices.get(triangle.b()), vertices.get(triangle.c()));
            double xM = corners.stream().mapToDouble(Fields.Vertex::xM).sum() / 3;
            double yM = corners.stream().mapToDouble(Fields.Vertex::yM).sum() / 3;
            // From just inside its triangle, so that a vertex on the outline marks no cell beyond it.
            corners.forEach(at ->
                    raise(cells, 0.999 * at.xM() + 0.001 * xM, 0.999 * at.yM() + 0.001 * yM, value.applyAsDouble(at)));
        }
        return cells;
    }

    public double[] lowest(Fields fields, ToDoubleFunction<Fields.Vertex> value) {
        return Arrays.stream(highest(fields, vertex -> -value.applyAsDouble(vertex)))
                .map(cell -> -cell)
                .toArray();
    }

    private static Raster over(double leftM, double bottomM, double widthM, double heightM) {
        double cellM = Math.max(widthM, heightM) / LONGER_SIDE;
        return new Raster(leftM, bottomM, cellM, cells(widthM / cellM), cells(heightM / cellM));
    }

    private static int cells(double length) {
        return Math.max(1, (int) Math.ceil(length - 1e-6));
    }

    private void fill(
            double[] cells, Fields.Vertex a, Fields.Vertex b, Fields.Vertex c, ToDoubleFunction<Fields.Vertex> value) {
        double whole = area(a.xM(), a.yM(), b, c);
        int lastRow = row(Math.max(a.yM(), Math.max(b.yM(), c.yM())));
        int firstColumn = column(Math.min(a.xM(), Math.min(b.xM(), c.xM())));
        int lastColumn = column(Math.max(a.xM(), Math.max(b.xM(), c.xM())));
        for (int row = row(Math.min(a.yM(), Math.min(b.yM(), c.yM()))); row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                double xM = leftM + (column + 0.5) * cellM;
                double yM = bottomM + (row + 0.5) * cellM;
                double shareA = area(xM, yM, b, c) / whole;
                double shareB = area(xM, yM, c, a) / whole;
                double shareC = 1 - shareA - shareB;
                if (shareA > -1e-9 && shareB > -1e-9 && shareC > -1e-9) {
                    cells[row * columns + column] = Math.max(0, shareA) * value.applyAsDouble(a)
                            + Math.max(0, shareB) * value.applyAsDouble(b)
                            + Math.max(0, shareC) * value.applyAsDouble(c);
                }
            }
        }
    }

    private void raise(double[] cells, double xM, double yM, double value) {
        if (xM >= leftM && yM >= bottomM && xM <= leftM + columns * cellM && yM <= bottomM + rows * cellM) {
            int cell = row(yM) * columns + column(xM);
            cells[cell] = cells[cell] >= value ? cells[cell] : value;
        }
    }

    /** Twice the signed area of the triangle from a point to two vertices. */
    private static double area(double xM, double yM, Fields.Vertex b, Fields.Vertex c) {
        return (b.xM() - xM) * (c.yM() - yM) - (c.xM() - xM) * (b.yM() - yM);
    }

    private int column(double xM) {
        return Math.max(0, Math.min(columns - 1, (int) ((xM - leftM) / cellM)));
    }

    private int row(double yM) {
        return Math.max(0, Math.min(rows - 1, (int) ((yM - bottomM) / cellM)));
    }
}
