package org.frostwatch.agent.output.report;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.reading.Gap;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.text.Times;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.output.format.Warnings;
import org.frostwatch.agent.output.report.history.DamageSpell;
import org.frostwatch.agent.output.report.history.FrostLoad;
import org.frostwatch.agent.output.report.history.History;
import org.frostwatch.agent.output.report.history.ProbeFits;
import org.frostwatch.agent.output.report.history.Winters.Winter;
import org.frostwatch.agent.output.report.page.Html;
import org.frostwatch.agent.output.report.page.HtmlTable;
import org.frostwatch.agent.output.report.page.Wording;

/** The tables of one wall. Each is cut to a stated length, so that no record makes the file large. */
final class WallTables {
    private static final int MOST_ALERTS = 200;
    private static final int MOST_ROWS = 50;
    private static final int MOST_WINTERS = 200;

    private final RecordSummary summary;
    private final History history;
    private final Wording words;

    WallTables(RecordSummary summary, History history) {
        this.summary = summary;
        this.history = history;
        words = new Wording(summary.site().zone());
    }

    Html winters() {
        List<Winter> all = history.winters().all();
        if (all.isEmpty()) {
            return Html.NOTHING;
        }
        var table = new HtmlTable<>(all.subList(Math.max(0, all.size() - MOST_WINTERS), all.size()))
                .label("Winter", Winter::name)
                .number("Damage added", 3, Winter::damageAdded)
                .number("Peak ice load, %", 0, winter -> 100 * winter.peakUtilisation())
                .number("Freeze-thaw cycles", 0, Winter::cycles)
                .number("Critical cycles", 0, Winter::criticalCycles)
                .number("Load if soaked, %", 0, winter -> 100 * winter.peakSoakedUtilisation())
                .number("Coldest air, °C", 1, Winter::coldestAirC)
                .number("Driving rain, mm", 0, Winter::rainMm)
                .number("Days recorded", 0, winter -> (double) winter.known().toMinutes() / 1440);
        Html note = Html.note("A winter's year runs from summer to summer. In this model only a frost worse than all"
                + " before it adds damage, so compare winters by their ice load and critical cycles.");
        return Html.section("winters", "Each winter", table.html(), note, cut(all.size(), MOST_WINTERS, "the latest"));
    }

    Html spells() {
        List<DamageSpell> all = history.spellFinder().spells();
        List<DamageSpell> shown = first(
                all, MOST_ROWS, Comparator.comparingDouble(DamageSpell::growth).reversed(), DamageSpell::from);
        var table = new HtmlTable<>(shown)
                .label("Spell of damage", spell -> words.days(spell.from(), spell.to()))
                .number("Most added at a depth", 3, DamageSpell::growth)
                .number("Worst after it", 3, DamageSpell::after)
                .number("Depth reached, mm", 1, DamageSpell::reachMm)
                .number("Peak ice load, %", 0, spell -> 100 * spell.hardest().utilisation())
                .number("Coldest air, °C", 1, spell -> spell.hardest().coldestAirC())
                .number("Rain before, mm", 0, spell -> rainMm(spell.hardest()));
        return Html.join(table.html(), cut(all.size(), MOST_ROWS, "the largest"));
    }

    Html alerts() {
        List<Alert> all = summary.alerts();
        Comparator<Alert> byWeight =
                Comparator.comparing(Alert::severity).thenComparing(Alert::time).reversed();
        Function<Alert, Html> kind =
                alert -> Html.of("span." + alert.severity().key(), alert.kind().key());
        var table = new HtmlTable<>(first(all, MOST_ALERTS, byWeight, Alert::time))
                .label("Time", alert -> words.minute(alert.time()))
                .markup("Kind", ".label", kind)
                .text("Message", alert -> Wording.clipped(alert.message(), 400));
        Html cut = cut(all.size(), MOST_ALERTS, "the most severe, and then the latest");
        return Html.section("alerts", "Alerts", all.isEmpty() ? Html.of("p", "There were none.") : table.html(), cut);
    }

    Html events() {
        List<Event> all = summary.events();
        var table = new HtmlTable<>(first(all, MOST_ROWS, Event.IN_ORDER.reversed(), Event::time))
                .label("Time", event -> words.minute(event.time()))
                .label("What", event -> event.describe(summary.site().zone()))
                .text("Note", event -> Wording.clipped(event.note(), 300));
        return all.isEmpty()
                ? Html.NOTHING
                : Html.section(
                        "events",
                        "Repairs, covers, inspections and strikes",
                        table.html(),
                        cut(all.size(), MOST_ROWS, "the latest"));
    }

    Html quality(List<String> logWarnings) {
        var channels = new HtmlTable<>(List.copyOf(history.quality().channels().entrySet()))
                .label("Channel", entry -> entry.getKey().key())
                .number("Values used", 0, entry -> (double) entry.getValue().used())
                .number("Lowest", 1, entry -> entry.getValue().lowest())
                .number("Highest", 1, entry -> entry.getValue().highest())
                .number("From the weather service", 0, entry ->
                        (double) entry.getValue().fromFeed())
                .number("Flagged, but used", 0, entry ->
                        (double) entry.getValue().doubtful())
                .number("Rejected, doubted or struck", 0, entry ->
                        (double) entry.getValue().rejected());
        Html warnings = InputsSection.warnings(logWarnings, Warnings.of(summary));
        return Html.section("quality", "Data quality", channels.html(), gaps(), probes(), warnings);
    }

    static String name(Probe probe) {
        return probe.quantity().key()
                + (probe.depthMm() == 0 ? " at the surface" : " at " + Numbers.plain(probe.depthMm()) + " mm");
    }

    private Html gaps() {
        List<Gap> all = summary.gaps();
        var table = new HtmlTable<>(
                        first(all, MOST_ROWS, Comparator.comparing(Gap::length).reversed(), Gap::from))
                .label("From", gap -> words.minute(gap.from()))
                .label("To", gap -> words.minute(gap.to()))
                .figure("Length", gap -> Times.span(gap.length()));
        return all.isEmpty()
                ? Html.NOTHING
                : Html.join(Html.of("h3", "Long gaps"), table.html(), cut(all.size(), MOST_ROWS, "the longest"));
    }

    private Html probes() {
        var table = new HtmlTable<>(history.probes().all())
                .label("Probe", fit -> name(fit.probe()))
                .label("Unit", fit -> fit.probe().difference().format().unit())
                .number("Values", 0, fit -> (double) fit.count())
                .number("Mean", 1, ProbeFits.Fit::bias)
                .number("Root mean square", 1, ProbeFits.Fit::rms)
                .number("Largest", 1, ProbeFits.Fit::largest);
        return history.probes().all().isEmpty()
                ? Html.NOTHING
                : Html.join(Html.of("h3", "Probes: measured less modelled"), table.html());
    }

    private static double rainMm(FrostLoad frost) {
        return frost.rainKnown() || frost.rainMm() > 0 ? frost.rainMm() : Double.NaN;
    }

    /** The first few by rank, back in order of time. */
    private static <T> List<T> first(List<T> all, int most, Comparator<T> rank, Function<T, Instant> time) {
        return all.size() <= most
                ? all
                : all.stream()
                        .sorted(rank)
                        .limit(most)
                        .sorted(Comparator.comparing(time))
                        .toList();
    }

    private static Html cut(int size, int most, String which) {
        return size <= most ? Html.NOTHING : Html.note(most + " of " + size + " are listed: " + which + ".");
    }
}
