package org.frostwatch.agent.output.report.calibration;

import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.frostwatch.agent.core.text.Texts;
import org.frostwatch.agent.monitor.calibration.Calibration;
import org.frostwatch.agent.monitor.calibration.ProbeOutcome;
import org.frostwatch.agent.monitor.calibration.ProbeSeries;
import org.frostwatch.agent.monitor.calibration.WallFit;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.output.format.Warnings;
import org.frostwatch.agent.output.report.CourseCharts;
import org.frostwatch.agent.output.report.InputsSection;
import org.frostwatch.agent.output.report.PageHeading;
import org.frostwatch.agent.output.report.Provenance;
import org.frostwatch.agent.output.report.WallCharts;
import org.frostwatch.agent.output.report.history.SeriesKind;
import org.frostwatch.agent.output.report.history.TimeBins;
import org.frostwatch.agent.output.report.history.TimeSeries;
import org.frostwatch.agent.output.report.page.Chart;
import org.frostwatch.agent.output.report.page.Html;
import org.frostwatch.agent.output.report.page.HtmlTable;
import org.frostwatch.agent.output.report.page.Page;
import org.frostwatch.agent.output.report.page.TimeAxis;

/** The page that sets the probes against the model before and after, and shows what that did to the verdict. */
public final class CalibrationReport {
    private static final int MOST_DRAWN = 12;

    private final TimeSeries before = new TimeSeries();
    private final TimeSeries after = new TimeSeries();

    /** It must hear the record by the guess, as the next must by the new site file. */
    public Observer before() {
        return before;
    }

    public Observer after() {
        return after;
    }

    public void write(Calibration calibration, Provenance provenance, PrintWriter out) {
        var account = new CalibrationAccount(calibration);
        Site site = calibration.after().site();
        var page = new Page("Calibration: " + Texts.clipped(site.name(), 120));
        page.write(
                Html.join(
                        PageHeading.of("Calibration", site.name(), PageHeading.wall(site), calibration.after()),
                        verdict(account),
                        values(calibration.fit()),
                        probes(calibration.fit()),
                        after.bins().size() > 1 ? inTime(calibration, page) : Html.NOTHING,
                        Html.of(
                                "section#warnings",
                                InputsSection.warnings(provenance.warnings(), Warnings.of(calibration.after()))),
                        InputsSection.terms(),
                        InputsSection.of(List.of(site), provenance)),
                out);
    }

    private static Html verdict(CalibrationAccount account) {
        Calibration calibration = account.calibration();
        boolean damaged = calibration.after().condition().figures().damageMax() > 0;
        var table = new HtmlTable<>(List.of(
                        Map.entry("The guess", calibration.before()), Map.entry("Calibrated", calibration.after())))
                .label("Wall", Map.Entry::getKey)
                .number(
                        "Peak ice load, %",
                        0, row -> 100 * row.getValue().peaks().utilisation())
                .number("Strength needed, MPa", 2, row -> row.getValue().peaks().strengthNeededPa() / 1e6)
                .number("Damage", 2, row -> row.getValue().condition().figures().damageMax())
                .number("Ice dose", 2, row -> row.getValue().condition().iceDose())
                .number(
                        "Critical cycles",
                        0,
                        row -> row.getValue().condition().figures().criticalCycles());
        // A fit is no all-clear, so its headline is never green.
        return Html.of(
                "section#verdict",
                Html.of(
                        "h2.headline." + (damaged ? "damage" : "unsettled"),
                        Html.of("span", account.headline() + ". "),
                        Html.of("small", account.effect())),
                Html.list(account.findings()),
                Html.each(calibration.notes(), text -> Html.of("p.caution", Texts.clipped(text, 500))),
                table.html(),
                Html.note(CalibrationAccount.CAUTION));
    }

    private static Html values(WallFit fit) {
        var table = new HtmlTable<>(fit.estimates())
                .text("Property", each -> Texts.clipped(each.unknown().words(), 80))
                .figure("Guess", each -> CalibrationAccount.value(each.unknown().guess(), 3))
                .figure("Now", each -> CalibrationAccount.value(each.value(), 3))
                .text("By the probes", CalibrationAccount::verdict);
        return fit.estimates().isEmpty()
                ? Html.NOTHING
                : Html.section(
                        "values",
                        "What the probes determined",
                        table.html(),
                        Html.note("Values are in the units of the site file. A fitted one is that which"
                                + " makes this model follow the probes, and is no measurement of the material."));
    }

    private static Html probes(WallFit fit) {
        var table = new HtmlTable<>(fit.probes())
                .label("Probe", each -> each.probe().words() + ", " + CalibrationAccount.unit(each.probe()))
                .number("Error before", 2, ProbeOutcome::errorBefore)
                .number("After", 2, ProbeOutcome::errorAfter)
                .number("Offset", 2, ProbeOutcome::offset)
                .number("After, less offset", 2, ProbeOutcome::errorLeft)
                .number(
                        "Unseen: guess",
                        2,
                        each -> each.unseen().map(ProbeOutcome.Unseen::guess).orElse(Double.NaN))
                .number(
                        "Unseen: fit",
                        2,
                        each -> each.unseen().map(ProbeOutcome.Unseen::fit).orElse(Double.NaN));
        return fit.probes().isEmpty()
                ? Html.NOTHING
                : Html.section(
                        "probes",
                        "How well it fits",
                        table.html(),
                        Html.note("Errors are root mean squares. The offset is what a probe is taken to read too high."
                                + " For the last two, each part of the time was"
                                + " predicted by a wall and an offset fitted to the rest."));
    }

    private Html inTime(Calibration calibration, Page page) {
        var axis = new TimeAxis(after, calibration.after().site().zone());
        calibration.after().events().forEach(axis::mark);
        calibration.fit().aspects().stream()
                .findFirst()
                .ifPresent(fit -> axis.around("The probes", fit.from(), fit.to()));
        List<Chart> charts = new ArrayList<>();
        calibration.fit().probes().stream().limit(MOST_DRAWN).map(this::chart).forEach(charts::add);
        charts.add(lines(
                CourseCharts.iceLoad("Ice load").rule(100, "strength"),
                before.percent(SeriesKind.UTILISATION),
                after.percent(SeriesKind.UTILISATION)));
        charts.add(lines(
                CourseCharts.worstDamage().labellingEvents(),
                before.of(SeriesKind.DAMAGE),
                after.of(SeriesKind.DAMAGE)));
        return Html.section(
                "course",
                "Before and after",
                Html.note("Probes are drawn as they were fitted: temperatures by the means of three hours,"
                        + " and moisture by those of a day, less their offsets."
                        + " Moisture is left out while the rain is unknown,"
                        + " and water while the wall is frozen."),
                page.inTime(axis, charts));
    }

    private Chart chart(ProbeOutcome outcome) {
        ProbeSeries series = outcome.series();
        Chart chart = WallCharts.ofProbe(outcome.probe());
        return lines(chart, binned(series, outcome::before), binned(series, outcome::after))
                .line(
                        "Measured",
                        Chart.Colour.BLACK,
                        series.isSpot() ? Chart.Stroke.SOLID : Chart.Stroke.DASHED,
                        binned(series, block -> series.measured(block) - outcome.offset()));
    }

    private static Chart lines(Chart chart, double[] guess, double[] fitted) {
        return chart.line("The guess", Chart.Colour.ORANGE, Chart.Stroke.SOLID, guess)
                .line("Calibrated", Chart.Colour.BLUE, Chart.Stroke.SOLID, fitted)
                .height(200);
    }

    /** For each of the page's bins, the mean of the blocks that overlap it. */
    private double[] binned(ProbeSeries series, IntToDoubleFunction value) {
        TimeBins bins = after.bins();
        Duration reach = series.blockLength().dividedBy(2);
        double[] means = new double[bins.size()];
        int first = 0;
        for (int bin = 0; bin < means.length; bin++) {
            while (first < series.size() && series.time(first).plus(reach).isBefore(bins.start(bin))) {
                first++;
            }
            Instant end = bins.end(bin).plus(reach);
            means[bin] = IntStream.range(first, series.size())
                    .takeWhile(block -> series.time(block).isBefore(end))
                    .mapToDouble(value)
                    .average()
                    .orElse(Double.NaN);
        }
        return means;
    }
}
