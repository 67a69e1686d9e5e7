package org.frostwatch.agent.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.output.report.history.History;
import org.frostwatch.agent.output.report.history.SpellFinder;
import org.frostwatch.agent.output.report.page.Chart;
import org.frostwatch.agent.output.report.page.Chart.Palette;
import org.frostwatch.agent.output.report.page.Html;
import org.frostwatch.agent.output.report.page.Page;
import org.frostwatch.agent.output.report.page.Raster;
import org.frostwatch.agent.output.report.page.Wording;
import org.frostwatch.solver.DamagedArea;
import org.frostwatch.solver.Fields;
import org.frostwatch.solver.Point;
import org.frostwatch.solver.Section;

/** The fields of a 2-D section, as a whole and close to its worst point. */
public final class SectionCharts {
    private static final double SMALLEST_CLOSE_UP_M = 0.04;
    private static final String AT_END = "Damage at the end";

    private SectionCharts() {}

    static Html of(RecordSummary summary, History history, Page page) {
        if (!(summary.condition().assessor().wall() instanceof Section last)
                || history.atPeak().isEmpty()) {
            return Html.NOTHING;
        }
        History.SectionSnapshot peak = history.atPeak().get();
        Section loaded = last.copy();
        loaded.restore(peak.state());
        Fields atPeak = loaded.fields();
        Fields atEnd = last.fields();
        Raster whole = Raster.around(atEnd);
        DamagedArea area = last.damagedArea();
        String when = new Wording(summary.site().zone()).minute(peak.time());
        String extent = "Damage covers " + Wording.quantity(1e6 * area.areaM2(), 0, "mm²")
                + " of the section, and is worst at x = " + Wording.quantity(1000 * area.xM(), 0, "mm") + ", y = "
                + Wording.quantity(1000 * area.yM(), 0, "mm") + ". Only material that has held ice counts. ";
        String sample = loaded.figures().utilisation() > 0 ? "the highest ice load." : "the coldest surface.";
        String shown = "Temperature, saturation and ice are those of " + when + ", the sample with " + sample;
        List<Html> content = new ArrayList<>(List.of(Html.of("p", (area.areaM2() > 0 ? extent : "") + shown)));
        content.add(fields("whole", whole, AT_END, atEnd, atPeak, page));
        double sideM = Math.max(
                SMALLEST_CLOSE_UP_M,
                summary.condition().latest().map(SpellFinder::reachMm).orElse(0.0) * 3 / 1000);
        if (area.areaM2() > 0 && whole.longerSideM() > 2 * sideM) {
            content.add(Html.of("h3", "Close to the worst point"));
            content.add(fields("close", whole.near(area.xM(), area.yM(), sideM), AT_END, atEnd, atPeak, page));
        }
        return Html.section("section", "Across the section", Html.join(content));
    }

    /** The section at one time. */
    public static Html now(Fields fields, Page page) {
        return fields("now", Raster.around(fields), "Damage", fields, fields, page);
    }

    private static Html fields(String id, Raster raster, String damageTitle, Fields atEnd, Fields atPeak, Page page) {
        double[] coldestC = raster.lowest(atPeak, at -> at.state().temperatureC());
        List<Chart> charts = List.of(
                new Chart(id + "-damage", damageTitle, "0 to 1", 2)
                        .field(Palette.DAMAGE, raster, raster.highest(atEnd, SectionCharts::damage)),
                new Chart(id + "-ice", "Ice", "kg/m³", 1)
                        .field(Palette.ICE, raster, of(raster, atPeak, Point::iceKgM3)),
                new Chart(id + "-water", "Saturation", "%", 0)
                        .field(Palette.WATER, raster, of(raster, atPeak, at -> 100 * at.saturation())),
                new Chart(id + "-heat", "Temperature", "°C", 1).field(Palette.HEAT, raster, coldestC));
        return Html.of("div.fields", Html.each(charts, page::place));
    }

    private static double[] of(Raster raster, Fields fields, ToDoubleFunction<Point> value) {
        return raster.highest(fields, vertex -> value.applyAsDouble(vertex.state()));
    }

    private static double damage(Fields.Vertex vertex) {
        return vertex.heldIce() ? vertex.state().damage() : 0;
    }
}
