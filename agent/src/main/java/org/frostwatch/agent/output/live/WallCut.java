package org.frostwatch.agent.output.live;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.frostwatch.agent.core.text.Texts;
import org.frostwatch.agent.model.wall.Layer;
import org.frostwatch.agent.model.wall.WallSpec;
import org.frostwatch.agent.output.report.SectionCharts;
import org.frostwatch.agent.output.report.page.Chart;
import org.frostwatch.agent.output.report.page.Chart.Colour;
import org.frostwatch.agent.output.report.page.Chart.Stroke;
import org.frostwatch.agent.output.report.page.Html;
import org.frostwatch.agent.output.report.page.Page;
import org.frostwatch.solver.Point;

/** The wall in section, with its water and ice. */
record WallCut(WallSpec wall, WallView view) {
    /** A mesh may have thousands of nodes. */
    private static final int MOST_POINTS = 300;

    Html html(Page page) {
        if (view.profile().isEmpty()) {
            return Html.of("p", "Its water and ice cannot be told at present.");
        }
        int step = 1 + view.profile().size() / MOST_POINTS;
        int last = view.profile().size() - 1;
        List<Point> points = IntStream.rangeClosed(0, last)
                .filter(i -> i % step == 0 || i == last)
                .mapToObj(view.profile()::get)
                .toList();
        Chart water = chart("cut", "Water and ice", "% of saturation", 0, points)
                .spanning(0, 100)
                .height(220)
                .line("water", Colour.SKY, Stroke.AREA, of(points, at -> 100 * at.saturation()))
                .line(
                        "of which ice",
                        Colour.INDIGO,
                        Stroke.AREA,
                        of(points, at -> at.iceKgM3() > 0 ? 100 * at.saturation() * at.iceKgM3() / at.waterKgM3() : 0));
        Chart heat = chart("cut-heat", "Temperature", "°C", 1, points)
                .spanning(-1, 1)
                .rule(0, "")
                .height(140)
                .line("wall", Colour.VERMILION, Stroke.SOLID, of(points, Point::temperatureC))
                .note("This is the model's wall, and not a measurement. The"
                        + " outer face is on the left, and the first centimetres"
                        + (wall.freeStanding() ? " of both faces" : "") + " are stretched."
                        + (wall.isFlat()
                                ? ""
                                : " These two follow one line through the"
                                        + " section, and other parts may hold more ice."));
        return Html.join(
                page.place(water),
                page.place(heat),
                view.fields().map(fields -> SectionCharts.now(fields, page)).orElse(Html.NOTHING));
    }

    private Chart chart(String id, String title, String unit, int decimals, List<Point> points) {
        double[] depthsMm = of(points, at -> 1000 * at.depthM());
        double[] endsMm = wall.layers().stream().mapToDouble(Layer::thicknessMm).toArray();
        for (int i = 1; i < endsMm.length; i++) {
            endsMm[i] += endsMm[i - 1];
        }
        List<String> names = wall.layers().stream()
                .map(layer -> Texts.clipped(layer.materialAt(view.time()).name(), 40))
                .toList();
        return new Chart(id, title, unit, decimals).byDepth(depthsMm).inWall(names, endsMm, wall.freeStanding());
    }

    private static double[] of(List<Point> points, ToDoubleFunction<Point> value) {
        return points.stream().mapToDouble(value).toArray();
    }
}
