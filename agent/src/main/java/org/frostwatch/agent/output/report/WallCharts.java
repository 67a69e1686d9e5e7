package org.frostwatch.agent.output.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.core.text.Times;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.assess.DamageProfile;
import org.frostwatch.agent.model.assess.RecordTotals;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.output.report.history.DamageSpell;
import org.frostwatch.agent.output.report.history.DepthMaps;
import org.frostwatch.agent.output.report.history.History;
import org.frostwatch.agent.output.report.history.ProbeFits;
import org.frostwatch.agent.output.report.history.TimeSeries;
import org.frostwatch.agent.output.report.page.Chart;
import org.frostwatch.agent.output.report.page.Chart.Colour;
import org.frostwatch.agent.output.report.page.Chart.Palette;
import org.frostwatch.agent.output.report.page.Chart.Stroke;
import org.frostwatch.agent.output.report.page.Html;
import org.frostwatch.agent.output.report.page.Page;
import org.frostwatch.agent.output.report.page.TimeAxis;
import org.frostwatch.agent.output.report.page.Wording;

/** The charts of one wall. */
public final class WallCharts {
    private static final int SPELLS_OFFERED = 12;

    private final RecordSummary summary;
    private final History history;
    private final TimeSeries series;

    WallCharts(RecordSummary summary, History history) {
        this.summary = summary;
        this.history = history;
        series = history.series();
    }

    Html inTime(Page page) {
        var course = new CourseCharts(series);
        List<Chart> charts = new ArrayList<>(List.of(course.temperature(), course.humidity()));
        course.rain().ifPresent(charts::add);
        charts.add(map("heat", "Temperature in the wall", "°C", Palette.HEAT, DepthMaps.MapQuantity.TEMPERATURE)
                .note("The outer face is at the top, and the first centimetres are stretched."
                        + (summary.site().wall().freeStanding()
                                ? " Depths count from the nearer face, and the worse is drawn."
                                : "")
                        + (summary.site().wall().isFlat() ? "" : " The maps follow one line through the section.")));
        charts.add(map("water", "Saturation in the wall", "%", Palette.WATER, DepthMaps.MapQuantity.SATURATION));
        charts.add(map("ice", "Ice in the wall", "kg/m³", Palette.ICE, DepthMaps.MapQuantity.ICE));
        charts.add(course.utilisation(summary.totals().any(RecordTotals.Count.NO_RAIN_INPUT_MS)));
        charts.add(course.damage());
        history.probes().all().stream()
                .filter(ProbeFits.Fit::isDrawn)
                .map(this::probe)
                .forEach(charts::add);
        return Html.section(
                "course", "The weather and the wall", Html.note(TimeAxis.explain(series)), page.inTime(axis(), charts));
    }

    Html byDepth(Page page) {
        Optional<Assessment> now = summary.condition().latest();
        Optional<Assessment> before = history.beforeRepair();
        if (Stream.concat(now.stream(), before.stream())
                .allMatch(each -> each.damage().damagedNodes() == 0)) {
            return Html.NOTHING;
        }
        List<DamageProfile> faces = now.orElseThrow().damage().faces();
        List<Html> figures = new ArrayList<>();
        for (int face = 0; face < faces.size(); face++) {
            int which = face;

            String title = "Damage by depth"
                    + (faces.size() == 1
                            ? ""
                            : ", from the " + summary.site().exposure().faceName(face > 0));
            depthChart(
                            face == 0 ? "depth" : "depth-back",
                            title,
                            faces.get(face),
                            before.map(old -> old.damage().faces().get(which)))
                    .ifPresent(chart -> figures.add(page.place(chart)));
        }
        return Html.section("depth", "How deep it goes", Html.join(figures), new WallTables(summary, history).spells());
    }

    private Optional<Chart> depthChart(String id, String title, DamageProfile profile, Optional<DamageProfile> before) {
        int damaged = Math.max(
                profile.damagedNodes(), before.map(DamageProfile::damagedNodes).orElse(0));
        int nodes = Math.min(profile.size(), damaged + 2);
        var chart = new Chart(id, title, "0 to 1", 3)
                .byDepth(IntStream.range(0, nodes).mapToDouble(profile::depthMm).toArray())
                .spanning(0, 0.01)
                .height(200)
                .line("at the end", Colour.VERMILION, Stroke.SOLID, values(profile, nodes));
        before.ifPresent(old -> chart.line(
                "before the repair, "
                        + new Wording(summary.site().zone())
                                .day(history.beforeRepair().orElseThrow().time()),
                Colour.BLACK,
                Stroke.DASHED,
                values(old, nodes)));
        if (!summary.site().wall().isFlat()) {
            chart.note("The worst in the section at each distance from an outer face.");
        }
        return Optional.of(chart).filter(unused -> damaged > 0);
    }

    private static double[] values(DamageProfile profile, int nodes) {
        return IntStream.range(0, nodes).mapToDouble(profile::damage).toArray();
    }

    private TimeAxis axis() {
        var axis = new TimeAxis(series, summary.site().zone());
        axis.views(history.winters());
        history.spellFinder().spells().stream()
                .sorted(Comparator.comparingDouble(DamageSpell::growth).reversed())
                .limit(SPELLS_OFFERED)
                .sorted(Comparator.comparing(DamageSpell::from))
                .forEach(spell -> axis.around("Damage", spell.from(), spell.to()));
        history.spellFinder().hardest().ifPresent(frost -> axis.around("Peak ice load", frost.time(), frost.time()));
        summary.alerts().forEach(axis::mark);
        summary.events().forEach(axis::mark);
        return axis;
    }

    public static Chart ofProbe(Probe probe) {
        return new Chart(
                probe.key().replace('.', '_'),
                "Probe: " + probe.words(),
                probe.quantity().unit().symbol(),
                1);
    }

    private Chart map(String id, String title, String unit, Palette palette, DepthMaps.MapQuantity field) {
        DepthMaps maps = history.maps();
        return new Chart(id, title, unit, field == DepthMaps.MapQuantity.SATURATION ? 0 : 1)
                .map(palette, maps.of(field), DepthMaps.BANDS, maps.depthMm());
    }

    private Chart probe(ProbeFits.Fit fit) {
        Probe probe = fit.probe();

        Optional<String> width = series.bins().width().map(Times::span);
        return ofProbe(probe)
                .line("measured", Colour.BLACK, Stroke.JOINED, fit.measured())
                .line("modelled", Colour.ORANGE, Stroke.JOINED, fit.modelled())
                .note(width.map(span -> "Means of " + span + ".").orElse(""));
    }
}
