package org.frostwatch.agent.output.report.compare;

import java.io.PrintWriter;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.frostwatch.agent.core.text.Texts;
import org.frostwatch.agent.model.assess.DamageProfile;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.output.report.ConfidenceSection;
import org.frostwatch.agent.output.report.CourseCharts;
import org.frostwatch.agent.output.report.InputsSection;
import org.frostwatch.agent.output.report.PageHeading;
import org.frostwatch.agent.output.report.Provenance;
import org.frostwatch.agent.output.report.WallTables;
import org.frostwatch.agent.output.report.history.SeriesKind;
import org.frostwatch.agent.output.report.history.TimeSeries;
import org.frostwatch.agent.output.report.history.Winters;
import org.frostwatch.agent.output.report.page.Chart;
import org.frostwatch.agent.output.report.page.Chart.Colour;
import org.frostwatch.agent.output.report.page.Chart.Stroke;
import org.frostwatch.agent.output.report.page.Html;
import org.frostwatch.agent.output.report.page.HtmlTable;
import org.frostwatch.agent.output.report.page.Page;
import org.frostwatch.agent.output.report.page.TimeAxis;
import org.frostwatch.agent.output.report.page.Wording;

/** The page that sets walls side by side. */
public final class ComparisonReport {
    /** More lines than this cannot be told apart. */
    private static final int DRAWN = 8;

    private static final int WINTERS_LISTED = 12;

    private final Comparison comparison;
    private final RecordSummary summary;
    private final Wording words;
    private final List<Site> sites;

    /** The most harmed first. */
    private final List<VariantResult> drawn;

    private ComparisonReport(Comparison comparison, ZoneId zone) {
        this.comparison = comparison;
        List<VariantResult> all = comparison.ranked();
        summary = comparison.first().summary();
        words = new Wording(zone);
        sites = all.stream().map(each -> each.summary().site()).toList();
        drawn = IntStream.range(0, all.size())
                .filter(rank -> rank < DRAWN / 2 || rank >= all.size() - DRAWN / 2)
                .mapToObj(rank -> all.get(all.size() - 1 - rank))
                .toList();
    }

    public static void write(Comparison comparison, Provenance provenance, PrintWriter out) {
        new ComparisonReport(comparison, comparison.first().summary().site().zone()).write(provenance, out);
    }

    private void write(Provenance provenance, PrintWriter out) {
        List<String> names = sites.stream().map(Site::name).distinct().toList();
        String title = names.size() == 1 ? names.get(0) : sites.size() + " walls compared";
        var page = new Page("Frost comparison: " + Texts.clipped(title, 120));
        Html warnings = InputsSection.warnings(provenance.warnings(), comparison.warnings());
        var walls = new HtmlTable<>(comparison.ranked())
                .text("Wall", VariantResult::shortLabel)
                .text("Made of", each -> PageHeading.wall(each.summary().site()));
        page.write(
                Html.join(
                        PageHeading.of("Comparison", title, sites.size() + " walls under the same weather", summary),
                        verdict(),
                        comparison.first().series().bins().size() > 1 ? inTime(page) : Html.NOTHING,
                        byDepth(page),
                        winters(),
                        Html.section("walls", "The walls", walls.html(), warnings),
                        InputsSection.terms(),
                        InputsSection.of(sites, provenance)),
                out);
    }

    private Html verdict() {
        boolean harm = comparison.ranked().stream().anyMatch(each -> each.damage() > 0);
        String style = harm ? "damage" : comparison.mayHaveFrozenWet() ? "unless-wet" : "sound";
        Html headline = Html.of("h2.headline." + style, comparison.headline());
        Html advice = Html.list(List.of(
                "Put a sensor, and the first inspection, on the wall that fares worst.",
                "For a repair, prefer a material whose ice load stays well under 100\u00a0%."
                        + " Small differences mean little.",
                "Only frost is judged. A dense mortar may also hold salt and water in the old masonry beside it."));
        List<ConfidenceSection.Item> points = List.of(
                ConfidenceSection.model(),
                ConfidenceSection.rain(summary, comparison.first().quality(), sites),
                ConfidenceSection.strength(sites),
                ConfidenceSection.record(summary));
        Html columns = ConfidenceSection.beside(points, Html.of("h3", "How to use this"), advice);
        return Html.of(
                "section#verdict",
                headline,
                Html.list(comparison.findings()),
                Html.each(comparison.cautions(), text -> Html.of("p.caution", Texts.clipped(text, 500))),
                ranking(),
                parts(),
                columns);
    }

    private Html parts() {
        var table = new HtmlTable<>(comparison.parts())
                .label("Wall", row -> row.wall().shortLabel())
                .label("Part", row -> Texts.clipped(row.part().label(), 100));
        return comparison.parts().isEmpty()
                ? Html.NOTHING
                : Html.join(
                        Html.of("h3", "Each layer and face"),
                        WallTables.withFigures(table, Comparison.PartResult::part)
                                .html());
    }

    private Html ranking() {
        double most = comparison.ranked().stream()
                .mapToDouble(VariantResult::utilisation)
                .reduce(1, Math::max);
        var table = new HtmlTable<>(comparison.ranked())
                .markup("Wall, least harmed first", ".name", each -> Html.text(each.shortLabel()))
                .number("Damage", 3, VariantResult::damage)
                .markup(
                        "Peak ice load, %",
                        ".number",
                        each -> Html.join(
                                Html.text(Wording.number(100 * each.utilisation(), 0)),
                                Html.bar(each.utilisation() / most)))
                .number("Depth, mm", 1, VariantResult::reachMm)
                .figure(
                        "First damage",
                        each -> each.firstDamage().map(words::day).orElse("–"))
                .number("Ice dose", 2, VariantResult::iceDose)
                .number("Ice load if soaked, %", 0, each -> 100 * each.soakedUtilisation())
                .number("Cycles", 0, each -> each.figures().freezeThawCycles())
                .number("Critical cycles", 0, each -> each.figures().criticalCycles())
                .number("Driving rain, mm", 0, VariantResult::rainMm);
        if (!ComparisonText.hasEnsemble(comparison)) {
            return table.html();
        }
        return Html.join(
                table.figure("Varied walls that crack", ComparisonText::cracked).html(),
                Html.note("The varied walls give a spread under assumptions, not a probability."));
    }

    private Html inTime(Page page) {
        TimeSeries weather = comparison.first().series();
        var axis = new TimeAxis(weather, words.zone());
        axis.views(comparison.first().winters());
        drawn.get(0)
                .spellFinder()
                .hardest()
                .ifPresent(frost -> axis.around("Peak ice load", frost.time(), frost.time()));
        summary.events().forEach(axis::mark);
        boolean soaked = comparison.lacksRain() && drawn.stream().allMatch(each -> each.utilisation() == 0);
        SeriesKind load = soaked ? SeriesKind.SOAKED_UTILISATION : SeriesKind.UTILISATION;
        Chart loads = CourseCharts.iceLoad(soaked ? "Ice load if soaked" : "Ice load");
        List<Chart> charts = List.of(
                new CourseCharts(weather).air(),
                lines(loads.rule(100, "strength"), each -> each.series().percent(load)),
                lines(
                        CourseCharts.worstDamage().labellingEvents(),
                        each -> each.series().of(SeriesKind.DAMAGE)));
        String some = " The " + DRAWN / 2 + " least and the " + DRAWN / 2 + " most harmed walls are drawn.";
        Html note = Html.note(TimeAxis.explain(weather) + (drawn.size() < sites.size() ? some : ""));
        return Html.section("course", "Through the record", note, page.inTime(axis, charts));
    }

    /** Walls have different meshes, so each profile is read off at the same even depths. */
    private Html byDepth(Page page) {
        if (drawn.stream().allMatch(each -> each.figures().damageMax() == 0)) {
            return Html.NOTHING;
        }
        double deepestMm =
                drawn.stream().mapToDouble(each -> 1.3 * each.reachMm()).reduce(5, Math::max);
        double[] depths = IntStream.rangeClosed(0, 200)
                .mapToDouble(step -> deepestMm * step / 200)
                .toArray();
        var chart = new Chart("depth", "Damage by depth, at the end", "0 to 1", 3)
                .byDepth(depths)
                .spanning(0, 0.01);
        lines(chart, each -> {
            List<DamageProfile> faces =
                    each.summary().condition().latest().orElseThrow().damage().faces();
            return Arrays.stream(depths)
                    .map(mm -> faces.stream()
                            .mapToDouble(face -> damageAt(face, mm))
                            .max()
                            .orElseThrow())
                    .toArray();
        });
        return Html.section("depth", "How deep it goes", page.place(chart));
    }

    private static double damageAt(DamageProfile profile, double depthMm) {
        for (int node = 1; node < profile.size(); node++) {
            double lengthMm = profile.depthMm(node) - profile.depthMm(node - 1);
            if (profile.depthMm(node) >= depthMm && lengthMm > 0) {
                double share = (profile.depthMm(node) - depthMm) / lengthMm;
                return share * profile.damage(node - 1) + (1 - share) * profile.damage(node);
            }
        }
        return Double.NaN;
    }

    private Chart lines(Chart chart, Function<VariantResult, double[]> values) {
        List<Colour> colours = List.of(Colour.BLUE, Colour.ORANGE, Colour.BLACK, Colour.PURPLE);
        for (int i = 0; i < drawn.size(); i++) {
            chart.line(
                    drawn.get(i).shortLabel(),
                    colours.get(i % colours.size()),
                    i < colours.size() ? Stroke.SOLID : Stroke.DASHED,
                    values.apply(drawn.get(i)));
        }
        return chart.height(220);
    }

    private Html winters() {
        List<String> names = comparison.first().winters().all().stream()
                .map(Winters.Winter::name)
                .toList();
        if (names.size() < 2) {
            return Html.NOTHING;
        }
        var table = new HtmlTable<>(comparison.ranked()).markup("Wall", ".name", each -> Html.text(each.shortLabel()));
        for (String name : names.subList(Math.max(0, names.size() - WINTERS_LISTED), names.size())) {
            table.number(
                    name,
                    0,
                    each -> each.winters().all().stream()
                            .filter(winter -> winter.name().equals(name))
                            .mapToDouble(winter -> 100 * winter.peakUtilisation())
                            .findFirst()
                            .orElse(Double.NaN));
        }
        String which = names.size() > WINTERS_LISTED ? ", in the last " + WINTERS_LISTED + " winters." : ".";
        Html note = Html.note("The peak ice load, in % of the strength" + which);
        return Html.section("winters", "Each winter", note, table.html());
    }
}
