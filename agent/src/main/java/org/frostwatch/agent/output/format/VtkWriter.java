package org.frostwatch.agent.output.format;

import java.io.PrintWriter;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.frostwatch.solver.Fields;

/** A section's fields in the legacy VTK text format, which ParaView and VisIt open. Lengths are in metres. */
public final class VtkWriter {
    private static final int VTK_TRIANGLE = 5;

    private final Fields fields;
    private final PrintWriter out;

    private VtkWriter(Fields fields, PrintWriter out) {
        this.fields = fields;
        this.out = out;
    }

    public static void write(Fields fields, Instant time, PrintWriter out) {
        var vtk = new VtkWriter(fields, out);
        out.print("# vtk DataFile Version 3.0\nFrostwatch section at " + time + "\nASCII\nDATASET UNSTRUCTURED_GRID\n");
        vtk.grid();
        vtk.pointData();
        vtk.cellData();
    }

    private void grid() {
        int cells = fields.triangles().size();
        block(
                "POINTS " + fields.vertices().size() + " double",
                fields.vertices(),
                at -> at.xM() + " " + at.yM() + " 0");
        block(
                "CELLS " + cells + " " + 4 * cells,
                fields.triangles(),
                cell -> "3 " + cell.a() + " " + cell.b() + " " + cell.c());
        block("CELL_TYPES " + cells, fields.triangles(), cell -> Integer.toString(VTK_TRIANGLE));
    }

    private void pointData() {
        List<Fields.Vertex> all = fields.vertices();
        out.print("POINT_DATA " + all.size() + "\n");
        scalars("damage", all, at -> at.state().damage());
        scalars("held_ice", all, at -> at.heldIce() ? 1 : 0);
        scalars("temperature_c", all, at -> at.state().temperatureC());
        scalars("humidity_pct", all, at -> 100 * at.state().humidity());
        scalars("water_kg_m3", all, at -> at.state().waterKgM3());
        scalars("saturation", all, at -> at.state().saturation());
        scalars("ice_kg_m3", all, at -> at.state().iceKgM3());
        scalars("ice_pressure_pa", all, at -> at.state().icePressurePa());
        scalars("equivalent_strain", all, Fields.Vertex::equivalentStrain);
        block("VECTORS displacement_m double", all, at -> at.displacementXM() + " " + at.displacementYM() + " 0");
    }

    private void cellData() {
        List<Fields.Triangle> all = fields.triangles();
        List<String> materials =
                all.stream().map(Fields.Triangle::material).distinct().sorted().toList();
        out.print("CELL_DATA " + all.size() + "\n");
        scalars("material", all, cell -> materials.indexOf(cell.material()));
        scalars("stress_xx_pa", all, cell -> cell.stress().xxPa());
        scalars("stress_yy_pa", all, cell -> cell.stress().yyPa());
        scalars("stress_xy_pa", all, cell -> cell.stress().xyPa());
    }

    private <T> void scalars(String name, List<T> items, ToDoubleFunction<T> value) {
        block(
                "SCALARS " + name + " double 1\nLOOKUP_TABLE default",
                items,
                item -> Double.toString(value.applyAsDouble(item)));
    }

    private <T> void block(String heading, List<T> items, Function<T, String> line) {
        out.print(heading + "\n");
        items.forEach(item -> out.print(line.apply(item) + "\n"));
    }
}
