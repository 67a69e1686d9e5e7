package org.frostwatch.agent.output.report;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.core.text.Texts;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.monitor.sensitivity.Sensitivity;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.output.report.history.History;
import org.frostwatch.agent.output.report.page.Html;
import org.frostwatch.agent.output.report.page.Page;

/** The page for one wall. */
public final class WallReport {
    private WallReport() {}

    /**
     * Writes it.
     *
     * @param history has heard the whole record that the summary sums up
     * @param forecast the look-ahead of a running agent, in a sentence
     */
    public static void write(
            RecordSummary summary,
            History history,
            Sensitivity sensitivity,
            Provenance provenance,
            Optional<String> forecast,
            PrintWriter out) {
        history.end(summary.condition());
        Site site = summary.site();
        var page = new Page("Frost report: " + Texts.clipped(site.name(), 120));
        var tables = new WallTables(summary, history);
        var pictures = new WallCharts(summary, history);
        boolean drawn = history.series().bins().size() > 1;
        page.write(
                Html.join(
                        PageHeading.of("Frost report", site.name(), PageHeading.wall(site), summary),
                        new VerdictSection(summary, history, sensitivity).html(forecast, provenance.oddWeather()),
                        DecidesSection.of(summary, sensitivity),
                        tables.parts(),
                        drawn ? pictures.inTime(page) : Html.NOTHING,
                        pictures.byDepth(page),
                        SectionCharts.of(summary, history, page),
                        tables.winters(),
                        tables.alerts(),
                        tables.events(),
                        tables.quality(provenance.warnings()),
                        InputsSection.terms(),
                        InputsSection.of(List.of(site), provenance)),
                out);
    }
}
