package org.frostwatch.agent.output.report;

import static org.frostwatch.agent.output.report.page.Wording.number;
import static org.frostwatch.agent.output.report.page.Wording.quantity;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.frostwatch.agent.adapter.openmeteo.FeedSettings;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.text.Texts;
import org.frostwatch.agent.core.text.Times;
import org.frostwatch.agent.model.assess.EnsembleRange;
import org.frostwatch.agent.model.assess.RecordTotals;
import org.frostwatch.agent.model.assess.RecordTotals.Count;
import org.frostwatch.agent.model.load.Behind;
import org.frostwatch.agent.model.load.RainSource;
import org.frostwatch.agent.model.load.RecentWeather;
import org.frostwatch.agent.model.material.MaterialSpec;
import org.frostwatch.agent.model.material.Property;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.monitor.pipeline.WallCondition;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.monitor.site.SiteSources;
import org.frostwatch.agent.output.format.Warnings;
import org.frostwatch.agent.output.report.history.DataQuality;
import org.frostwatch.agent.output.report.history.History;
import org.frostwatch.agent.output.report.history.ProbeFits;
import org.frostwatch.agent.output.report.page.Html;
import org.frostwatch.agent.output.report.page.Wording;

/** What a verdict rests on, point by point. */
public final class ConfidenceSection {
    private static final int MATERIALS_NAMED = 6;

    /** One point. It is weak where something was assumed, is missing or is in doubt. */
    public record Item(String subject, boolean weak, String text) {}

    private ConfidenceSection() {}

    static List<Item> of(RecordSummary summary, History history) {
        List<Item> items = new ArrayList<>(List.of(
                model(),
                rain(summary, history.quality(), List.of(summary.site())),
                strength(List.of(summary.site())),
                behind(summary),
                sky(summary),
                record(summary)));
        List<String> doubts = new ArrayList<>(summary.condition().doubtsAt(summary.site(), summary.end()));
        Warnings.pastDoubts(summary).ifPresent(doubts::add);
        Warnings.disagreement(summary).ifPresent(doubts::add);
        if (!doubts.isEmpty()) {
            items.add(1, new Item("In doubt", true, String.join(" ", doubts)));
        }
        settling(summary, history).ifPresent(items::add);
        items.add(probes(history.probes()));
        summary.condition()
                .spread()
                .map(spread -> ensemble(spread, summary.condition(), summary.site()))
                .ifPresent(items::add);
        if (!summary.site().wall().isFlat()) {
            items.add(new Item("Mesh", true, "A section's worst damage depends on its mesh. Its area is steadier."));
        }
        return items;
    }

    /** The points in a column beside a text. */
    public static Html beside(List<Item> items, Html... text) {
        return Html.of(
                "div.columns", Html.of("div", text), Html.of("div", Html.of("h3", "How sure this is"), list(items)));
    }

    public static Html list(List<Item> items) {
        return Html.of(
                "ul.confidence",
                Html.each(
                        items,
                        item -> Html.of(
                                item.weak ? "li.weak" : "li",
                                Html.of("b", item.subject + ". "),
                                Html.text(item.text))));
    }

    public static Item model() {
        return new Item(
                "Model",
                true,
                "The damage figure has not been validated on real walls. It ranks where and when to inspect."
                        + " Salt, fatigue and rising damp are left out.");
    }

    public static Item rain(RecordSummary summary, DataQuality quality, List<Site> sites) {
        RecordTotals totals = summary.totals();
        Map<RainSource, Duration> sources = quality.rain();
        if (sources.keySet().stream().allMatch(source -> source == RainSource.NONE)) {
            return new Item("Rain", true, "None was measured or fetched, so the model cannot tell a wet wall.");
        }
        boolean generated = totals.any(Count.GENERATED_SAMPLES);
        boolean wholly = totals.get(Count.GENERATED_SAMPLES) == totals.get(Count.SAMPLES);
        String text = sources.entrySet().stream()
                .sorted(Map.Entry.<RainSource, Duration>comparingByValue().reversed())
                .map(source -> origin(source.getKey(), wholly)
                        + (sources.size() > 1 ? " for " + Times.span(source.getValue()) : " throughout") + ".")
                .collect(Collectors.joining(" "));
        boolean estimated = (sources.containsKey(RainSource.GAUGE) || sources.containsKey(RainSource.FEED))
                && sites.stream().anyMatch(site -> !site.exposure().face().isLevel());
        text += summary.backLacksRain() ? " The back's is unknown, and taken as none." : "";
        if (estimated) {
            text += " The share that reaches the face, "
                    + sites.stream()
                            .map(site -> Numbers.plain(site.exposure().rainExposure()))
                            .distinct()
                            .collect(Collectors.joining(" or "))
                    + ", is " + standing(sites)
                    + (totals.any(Count.ASSUMED_WIND_MS) ? ", and wind was assumed where none was measured." : ".");
        }
        boolean fromFeed = sources.containsKey(RainSource.FEED);
        return new Item(
                "Rain",
                generated || fromFeed || estimated || sources.containsKey(RainSource.NONE) || summary.backLacksRain(),
                text + (fromFeed ? " " + FeedSettings.CREDIT + "." : ""));
    }

    private static String standing(List<Site> sites) {
        if (sites.stream().allMatch(site -> site.sources().isMeasured(SiteSources.EXPOSURE))) {
            return "marked as measured";
        }
        return sites.size() > 1
                ? "a guess"
                : sites.get(0)
                        .sources()
                        .fitted(SiteSources.EXPOSURE)
                        .map(fitted -> Texts.clipped(fitted.source(), 200))
                        .orElse("a guess");
    }

    private static String origin(RainSource source, boolean generated) {
        return switch (source) {
            case NONE -> "Unknown, and taken as dry,";
            case GAUGE -> generated ? "Generated" : "From a gauge";
            case FACADE -> generated ? "Generated" : "Given by the log as driving rain on the face";
            case FEED -> "From the weather service, not a gauge,";
        };
    }

    public static Item strength(List<Site> sites) {
        List<MaterialSpec> materials = InputsSection.materials(sites);
        boolean weak = materials.stream()
                .anyMatch(each -> !each.source(Property.TENSILE_STRENGTH).isCited());
        String named = materials.stream()
                .limit(MATERIALS_NAMED)
                .map(ConfidenceSection::strength)
                .collect(Collectors.joining("; "));
        String advice = weak ? " The ice load and the damage depend on it; the ice dose does not." : "";
        return new Item("Strength", weak, named + (materials.size() > MATERIALS_NAMED ? "; and more." : ".") + advice);
    }

    private static String strength(MaterialSpec material) {
        var source = material.source(Property.TENSILE_STRENGTH);
        return Numbers.plain(Numbers.round(material.get(Property.TENSILE_STRENGTH) / 1e6, 3)) + "\u00a0MPa for "
                + PageHeading.name(material)
                + (source.isFitted()
                        ? " is " + Texts.clipped(source.text(), 120)
                        : source.assumed()
                                ? " is assumed"
                                : source.isCited()
                                        ? " is from “" + Texts.clipped(source.text(), 90) + "”"
                                        : " is the site file's, with no source");
    }

    public static Item record(RecordSummary summary) {
        RecordTotals totals = summary.totals();
        String text = totals.get(Count.GAPS) == 0
                ? totals.span(Count.ASSESSED_MS) + " with no long gap"
                        + (summary.airInDoubt().isPresent() ? ", and then air that is in doubt." : ".")
                : Numbers.count(totals.get(Count.GAPS), "long gap") + ", "
                        + totals.span(Count.GAP_MS)
                        + " in all. Any damage in that time is not counted.";
        text += Warnings.serviceAir(totals).map(" "::concat).orElse("");
        boolean generated = totals.any(Count.GENERATED_SAMPLES);
        return new Item(
                "Record",
                totals.any(Count.GAPS)
                        || totals.any(Count.FEED_AIR_MS)
                        || generated
                        || summary.airInDoubt().isPresent(),
                text + (generated ? " It holds generated weather." : ""));
    }

    private static Item behind(RecordSummary summary) {
        Behind behind = summary.site().exposure().behind();
        String subject = "Behind the wall";
        if (behind.isOutdoors()) {
            return new Item(subject, false, "It stands free, with weather on both faces.");
        }
        if (summary.totals().isThroughout(Count.INSIDE_MEASURED_MS)) {
            return new Item(subject, false, "The room's temperature was measured.");
        }
        return new Item(
                subject,
                true,
                "It is assumed to be " + behind.describe()
                        + switch (behind.climate()) {
                            case UNHEATED ->
                                " that follows the outside air over " + Times.span(RecentWeather.UNHEATED_LAG) + ".";
                            case HEATED -> " after EN 15026.";
                            default ->
                                behind.isUnsaid()
                                        ? ", as the site file does not say. A wall that stands free freezes far harder."
                                        : ".";
                        });
    }

    private static Item sky(RecordSummary summary) {
        RecordTotals totals = summary.totals();
        if (summary.site().exposure().face().skyView().isEmpty()) {
            return new Item(
                    "Night sky", true, "It is left out, so an open face is about 1\u00a0K colder at night than here.");
        }
        boolean measured = totals.isThroughout(Count.LONGWAVE_MS);
        boolean cloud = totals.isThroughout(Count.CLOUD_MS);
        return new Item(
                "Night sky",
                !measured && !cloud,
                measured
                        ? "Its long-wave radiation is in the record."
                        : cloud
                                ? "It follows from the cloud cover in the record."
                                : "It is estimated from the humidity and any sun, where the record has no"
                                        + " cloud cover.");
    }

    private static Optional<Item> settling(RecordSummary summary, History history) {
        boolean early = history.spellFinder().spells().stream()
                .anyMatch(spell -> spell.hardest().settling());
        boolean still =
                summary.condition().settlingUntil(summary.site().settling()).isPresent();
        return Optional.of(new Item(
                        "Moisture",
                        true,
                        "It is a guess at the start and after a long gap, and "
                                + (early ? "damage came" : "the record ends") + " within "
                                + Times.span(summary.site().settling()) + " of that."))
                .filter(unused -> early || still);
    }

    private static Item probes(ProbeFits probes) {
        if (probes.all().isEmpty()) {
            return new Item("Probes", true, "No sensor in the wall checks the model.");
        }
        List<String> parts = new ArrayList<>();
        for (Probe.Kind kind : Probe.Kind.values()) {
            probes.all().stream()
                    .filter(fit -> fit.probe().kind() == kind)
                    .max(Comparator.comparingDouble(ProbeFits.Fit::rms))
                    .map(worst -> quantity(
                            worst.rms(),
                            1,
                            worst.probe().difference().format().unit()
                                    + (kind == Probe.Kind.TEMPERATURE ? "" : " " + kind.key())))
                    .ifPresent(parts::add);
        }
        boolean far = probes.all().stream().anyMatch(ProbeFits.Fit::differsALot);
        return new Item(
                "Probes",
                far,
                "The wall's own sensors differ from the model by up to " + String.join(" and ", parts)
                        + " (root mean square)."
                        + (far
                                ? " That is a lot: check the sensors,"
                                        + " and let “frostwatch calibrate” fit the wall to them."
                                : ""));
    }

    private static Item ensemble(EnsembleRange spread, WallCondition condition, Site site) {
        long cracked = spread.cracked();
        return new Item(
                "Spread",
                cracked > 0,
                "Of " + spread.members() + " walls with varied strength, absorption and exposure, " + cracked
                        + " cracked. Damage: " + condition.memberDamage().describe(damage -> number(damage, 2))
                        + ". Peak ice load: " + condition.memberPeaks().describe(Wording::percent)
                        + ". This follows from "
                        + (site.sources().fitted(SiteSources.EXPOSURE_SPREAD).isPresent()
                                ? "the spreads that calibration left"
                                : "assumed spreads")
                        + ", and is no probability.");
    }
}
