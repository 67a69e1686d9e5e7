package org.frostwatch.agent.output.report;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.reading.Gap;
import org.frostwatch.agent.core.text.Texts;
import org.frostwatch.agent.core.text.Times;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.model.material.Property;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.output.format.WallPart;
import org.frostwatch.agent.output.format.Warnings;
import org.frostwatch.agent.output.report.history.DamageSpell;
import org.frostwatch.agent.output.report.history.FrostLoad;
import org.frostwatch.agent.output.report.history.History;
import org.frostwatch.agent.output.report.history.ProbeFits;
import org.frostwatch.agent.output.report.history.Winters.Winter;
import org.frostwatch.agent.output.report.page.Html;
import org.frostwatch.agent.output.report.page.HtmlTable;
import org.frostwatch.agent.output.report.page.Wording;
import org.frostwatch.solver.Part;
import org.frostwatch.solver.Structure;

/** The tables of one wall. Each is cut to a stated length, so that no record makes the file large. */
public final class WallTables {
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
                .number("Ice dose", 2, Winter::iceDose)
                .number("Peak ice load, %", 0, winter -> 100 * winter.peakUtilisation())
                .number("Damage added", 3, Winter::damageAdded)
                .number("Freeze-thaw cycles", 0, Winter::cycles)
                .number("Critical cycles", 0, Winter::criticalCycles)
                .number("Ice load if soaked, %", 0, winter -> 100 * winter.peakSoakedUtilisation())
                .number("Coldest air, °C", 1, Winter::coldestAirC)
                .number("Driving rain, mm", 0, Winter::rainMm)
                .number("Days recorded", 0, winter -> (double) winter.known().toMinutes() / 1440);
        Html note = Html.note("A winter's year runs from summer to summer. In this model only a frost worse than all"
                + " before it adds damage, so compare winters by their ice dose and ice load.");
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

    Html parts() {
        List<WallPart> parts = WallPart.of(summary);
        var table = withFigures(
                new HtmlTable<>(parts).markup("Part", ".name", part -> Html.text(Texts.clipped(part.label(), 100))),
                part -> part);
        List<String> replaced = summary.site().wall().layers().stream()
                .flatMap(layer -> layer.replaced().stream()
                        .map(each -> "The "
                                + PageHeading.name(layer.materialAt(each.at().minusMillis(1))) + " was replaced with "
                                + PageHeading.name(each.material()) + " on " + words.day(each.at())
                                + (each.at().isAfter(summary.end())
                                        ? ", which is after the end of this record."
                                        : ". That layer's ice load and damage count from then,"
                                                + " and its dose throughout.")))
                .limit(MOST_ROWS)
                .toList();
        return (parts.size() < 2 && replaced.isEmpty()) || summary.peaks().utilisation() == 0
                ? Html.NOTHING
                : Html.section("parts", "Each layer and face", table.html(), Html.each(replaced, Html::note));
    }

    /** Adds the columns of a layer or face. */
    public static <T> HtmlTable<T> withFigures(HtmlTable<T> table, Function<T, WallPart> part) {
        Function<T, Part> figures = part.andThen(WallPart::figures);
        return table.number("Ice dose", 2, row -> figures.apply(row).iceDose())
                .number(
                        "Wet frost to, mm",
                        0,
                        row -> figures.apply(row).peakIceShare() < Structure.WET_FROST_SHARE
                                ? Double.NaN
                                : 1000 * figures.apply(row).wetFrostDepthM())
                .number("Strength needed, MPa", 2, row -> figures.apply(row).strengthNeededPa() / 1e6)
                .number(
                        "Strength taken, MPa",
                        2,
                        row -> part.apply(row).material().get(Property.TENSILE_STRENGTH) / 1e6)
                .number("Peak ice load, %", 0, row -> 100 * figures.apply(row).peakUtilisation())
                .number("Damage", 3, row -> figures.apply(row).damageMax());
    }

    Html alerts() {
        List<Alert> superseded = summary.superseded();
        return Html.section(
                "alerts",
                "Alerts",
                summary.alerts().isEmpty()
                        ? Html.of("p", superseded.isEmpty() ? "There were none." : "The record now leads to none.")
                        : alerts(summary.alerts()),
                superseded.isEmpty()
                        ? Html.NOTHING
                        : Html.join(
                                Html.of("h3", "Told before"),
                                Html.of(
                                        "p",
                                        "People were told these. The wall or the record has been described"
                                                + " otherwise since, and no longer leads to them."),
                                alerts(superseded)));
    }

    private Html alerts(List<Alert> all) {
        Comparator<Alert> byWeight =
                Comparator.comparing(Alert::severity).thenComparing(Alert::time).reversed();
        Function<Alert, Html> kind =
                alert -> Html.of("span." + alert.severity().key(), alert.kind().key());
        var table = new HtmlTable<>(first(all, MOST_ALERTS, byWeight, Alert::time))
                .label("Time", alert -> words.minute(alert.time()))
                .markup("Kind", ".label", kind)
                .text("Message", alert -> Texts.clipped(alert.message(), 400));
        return Html.join(table.html(), cut(all.size(), MOST_ALERTS, "the most severe, and then the latest"));
    }

    Html events() {
        List<Event> all = summary.events();
        var table = new HtmlTable<>(first(all, MOST_ROWS, Event.IN_ORDER.reversed(), Event::time))
                .label("Time", event -> words.minute(event.time()))
                .label("What", event -> event.describe(summary.site().zone()))
                .text("Note", event -> Texts.clipped(event.note(), 300));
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
                .label("Probe", fit -> fit.probe().words())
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
