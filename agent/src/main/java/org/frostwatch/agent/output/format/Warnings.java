package org.frostwatch.agent.output.format;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.frostwatch.agent.adapter.openmeteo.FeedSettings;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Gap;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.text.Times;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.model.assess.RecordTotals;
import org.frostwatch.agent.model.assess.RecordTotals.Count;
import org.frostwatch.agent.model.load.Exposure;
import org.frostwatch.agent.model.material.MaterialSpec;
import org.frostwatch.agent.model.material.Property;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.monitor.site.Site;

/** What a result rests on that was not measured, in sentences. */
public final class Warnings {
    private Warnings() {}

    public static List<String> of(RecordSummary summary) {
        Site site = summary.site();
        RecordTotals totals = summary.totals();
        List<String> all = new ArrayList<>();
        if (totals.any(Count.GENERATED_SAMPLES)) {
            boolean wholly = totals.get(Count.GENERATED_SAMPLES) == totals.get(Count.SAMPLES);
            all.add(
                    wholly
                            ? "The weather is generated, not measured."
                            : "Part of the weather is generated, not measured, and its water and damage pass"
                                    + " for the wall's own. Keep a real wall's record in a database of its own.");
        }
        rain(summary, all);
        surroundings(summary, all);
        if (totals.any(Count.GAPS)) {
            Gap longest = summary.gaps().stream()
                    .max(Comparator.comparing(Gap::length))
                    .orElseThrow();
            all.add("The record has " + Numbers.count(totals.get(Count.GAPS), "long gap") + ", "
                    + totals.span(Count.GAP_MS)
                    + " in all; the longest is from " + Times.local(longest.from(), site.zone()) + " to "
                    + Times.local(longest.to(), site.zone())
                    + ". What happened there is unknown, and no damage is counted.");
        }
        summary.condition()
                .settlingUntil(site.settling())
                .ifPresent(until -> all.add("The wall is still settling: its "
                        + (totals.any(Count.GAPS) ? "moisture after the last gap" : "initial moisture")
                        + " is a guess, and shapes the figures until about "
                        + until.atZone(site.zone()).toLocalDate() + "."));
        if (totals.any(Count.NO_SURFACE_VALUE_MS)) {
            all.add("For " + totals.span(Count.NO_SURFACE_VALUE_MS)
                    + " there was no surface temperature to prescribe, so the air was used.");
        }
        serviceAir(totals).ifPresent(all::add);
        pastDoubts(summary).ifPresent(all::add);
        disagreement(summary).ifPresent(all::add);
        if (totals.any(Count.STRUCK_VALUES)) {
            all.add(Numbers.count(totals.get(Count.STRUCK_VALUES), "value") + " struck by hand: kept, and not used.");
        }
        if (totals.any(Count.REJECTED_VALUES)) {
            all.add(Numbers.count(totals.get(Count.REJECTED_VALUES), "value")
                    + " could not be true: rejected, and not used.");
        }
        all.addAll(of(site));
        return all;
    }

    /** How much of the air came from the weather service, with its credit unless its rain has brought that. */
    public static Optional<String> serviceAir(RecordTotals totals) {
        String text = totals.get(Count.FEED_AIR_MS) == totals.get(Count.ASSESSED_MS)
                ? "The air is the weather service's estimate for the area, and was not measured at the wall."
                : "For " + totals.span(Count.FEED_AIR_MS) + " the weather service stood in for the air sensor.";
        return Optional.of(text + (totals.any(Count.FEED_RAIN_MS) ? "" : " " + FeedSettings.CREDIT + "."))
                .filter(unused -> totals.any(Count.FEED_AIR_MS));
    }

    /** The command that downloads the weather of a record's days, for one that lacks its rain. */
    public static String downloadCommand(RecordSummary summary) {
        return "frostwatch weather --config SITE.toml --from "
                + LocalDate.ofInstant(summary.totals().firstSample().orElse(summary.end()), ZoneOffset.UTC) + " --to "
                + LocalDate.ofInstant(summary.end(), ZoneOffset.UTC) + " --out weather.csv";
    }

    /** Which inputs have ever been found lying, and when first. */
    public static Optional<String> pastDoubts(RecordSummary summary) {
        Map<String, List<Alert>> byInput = summary.alerts(Alert.Kind.INPUT_DOUBTED).stream()
                .collect(Collectors.groupingBy(
                        alert -> alert.details().text(Figure.INPUT).orElse(""), TreeMap::new, Collectors.toList()));
        String list = byInput.entrySet().stream()
                .map(each -> each.getKey()
                        + (each.getValue().size() > 1 ? " " + each.getValue().size() + " times, first" : "") + " on "
                        + each.getValue()
                                .get(0)
                                .time()
                                .atZone(summary.site().zone())
                                .toLocalDate())
                .collect(Collectors.joining("; "));
        String blind = summary.airInDoubt()
                .map(span ->
                        " For " + Times.span(span) + " nothing stood in for the air, so damage may have been missed.")
                .orElse("");
        return Optional.of("Inputs were doubted, and not used while that lasted: " + list + "." + blind)
                .filter(unused -> !list.isEmpty());
    }

    /** When the probes and the model have disagreed. */
    public static Optional<String> disagreement(RecordSummary summary) {
        List<Alert> alerts = summary.alerts(Alert.Kind.PROBE_DISAGREES);
        return alerts.stream()
                .findFirst()
                .map(first -> "Probes and model " + (alerts.size() > 1 ? "have " + alerts.size() + " times" : "have")
                        + " disagreed for days, "
                        + (alerts.size() > 1 ? "first " : "") + "by "
                        + LocalDate.ofInstant(first.time(), summary.site().zone())
                        + (alerts.size()
                                        > summary.alerts(Alert.Kind.PROBE_AGREES)
                                                .size()
                                ? ", and still do."
                                : ", and agree again.")
                        + " Check the probes, and do not rely on the model for that time.");
    }

    /** Those that can be told before the site's sensors have measured anything. */
    public static List<String> beforeRunning(Site site) {
        return Stream.concat(
                        unsaidRoom(site, site.sensors().channels().contains(Channel.INSIDE_TEMPERATURE)).stream(),
                        of(site).stream())
                .toList();
    }

    private static Optional<String> unsaidRoom(Site site, boolean measured) {
        return Optional.of("The site file does not say what is behind the wall, so a room at 10 °C keeps it"
                        + " warm. A gravestone, parapet or ruin freezes far harder. Set climate under [inside]"
                        + " to \"outdoors\", \"unheated\", \"heated\" or \"constant\".")
                .filter(unused -> site.exposure().behind().isUnsaid()
                        && site.wall().shape().hasInside()
                        && !measured);
    }

    /** Those that follow from the site file alone. */
    private static List<String> of(Site site) {
        List<String> all = new ArrayList<>();
        if (site.source().text().isEmpty()) {
            all.add("No site file describes the wall, so 500 mm of lime-mortar is assumed."
                    + " `frostwatch init` writes one.");
        }
        all.addAll(site.notes().remarks());
        List<MaterialSpec> materials = site.wall().materials();
        for (MaterialSpec material : materials) {
            if (material.strengthIsAssumed()) {
                all.add("The tensile strength of " + material.name() + ", "
                        + Numbers.plain(material.get(Property.TENSILE_STRENGTH) / 1e6)
                        + " MPa, is "
                        + (material.source(Property.TENSILE_STRENGTH).isFitted()
                                ? "only a bound from a finding"
                                : "assumed")
                        + ", and strength decides the damage figure.");
            }
            all.addAll(material.warnings());
            material.rankingCaution().filter(unused -> materials.size() > 1).ifPresent(all::add);
        }
        return all;
    }

    private static void surroundings(RecordSummary summary, List<String> all) {
        RecordTotals totals = summary.totals();
        Exposure exposure = summary.site().exposure();
        unsaidRoom(summary.site(), totals.any(Count.INSIDE_MEASURED_MS)).ifPresent(all::add);
        if (exposure.behind().isOutdoors() && totals.any(Count.INSIDE_MEASURED_MS)) {
            all.add("The inside temperature is not used, since climate = \"outdoors\" puts the weather"
                    + " behind the wall.");
        }
        if (exposure.face().skyView().isPresent() && totals.isThroughout(Count.NO_SUN_MS)) {
            all.add("The record has no sun, so the face loses heat to the sky and gains none by day. It is"
                    + " colder and damper than a sunlit one.");
        }
        // A thirtieth is about what an error of 20° in the longitude gives.
        if (totals.get(Count.DAYLIGHT_AT_NIGHT_MS)
                > Math.max(Duration.ofHours(3).toMillis(), totals.get(Count.DAYLIGHT_MS) / 30)) {
            all.add("For " + totals.span(Count.DAYLIGHT_AT_NIGHT_MS)
                    + " the record has sunshine while the sun is under the horizon at the site's"
                    + " coordinates. Check latitude and longitude (south and west are negative), and"
                    + " the log's time zone.");
        }
    }

    private static void rain(RecordSummary summary, List<String> all) {
        Site site = summary.site();
        RecordTotals totals = summary.totals();
        long without = totals.get(Count.NO_RAIN_INPUT_MS);
        if (summary.backLacksRain()) {
            all.add("For " + totals.span(Count.FACE_RAIN_ONLY_MS)
                    + " the rain is given for the front alone, so the back stays dry in the model. It"
                    + " needs rain_mm and the wind.");
        }
        if (site.exposure().face().roofRunoff() > 0 && totals.any(Count.FACE_RAIN_ONLY_MS)) {
            all.add("For " + totals.span(Count.FACE_RAIN_ONLY_MS) + " roof_runoff adds no water, as it needs rain_mm.");
        }
        if (summary.neverKnewRain()) {
            all.add("There is no rain input, so the model cannot tell whether the wall is wet."
                    + (summary.neverFroze() ? "" : " Read a damage of 0 as: no damage unless the wall is wet.")
                    + " `" + downloadCommand(summary) + "` downloads the rain; name that file after your log.");
        } else if (without > 0) {
            all.add("For " + totals.span(Count.NO_RAIN_INPUT_MS) + " of " + totals.span(Count.ASSESSED_MS)
                    + " there was no trusted rain input, so the wall may have been wetter than the model."
                    + " `frostwatch weather` downloads rain for the times that a log lacks.");
        }
        if (totals.any(Count.FEED_RAIN_MS)) {
            all.add("For " + totals.span(Count.FEED_RAIN_MS)
                    + " the rain came from the weather service, not from a gauge. " + FeedSettings.CREDIT + ".");
        }
        if (totals.any(Count.ASSUMED_WIND_MS)) {
            all.add("For " + totals.span(Count.ASSUMED_WIND_MS)
                    + " of rain the wind was not fully measured. It is assumed"
                    + " to blow straight onto the face, at "
                    + Numbers.plain(site.exposure().assumedWindMs())
                    + " m/s where its speed is unknown.");
        }
    }
}
