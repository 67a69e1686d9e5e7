package org.frostwatch.agent.output.report.compare;

import com.google.gson.JsonPrimitive;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.core.reading.Archive;
import org.frostwatch.agent.core.text.Json;
import org.frostwatch.agent.core.text.Texts;
import org.frostwatch.agent.model.material.MaterialSpec;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.output.format.SummaryFigures;
import org.frostwatch.agent.output.format.WallPart;
import org.frostwatch.agent.output.format.Warnings;
import org.frostwatch.agent.output.report.history.DamageSpell;
import org.frostwatch.agent.output.report.history.DataQuality;
import org.frostwatch.agent.output.report.history.SeriesKind;
import org.frostwatch.agent.output.report.history.SpellFinder;
import org.frostwatch.agent.output.report.history.TimeSeries;
import org.frostwatch.agent.output.report.history.Winters;
import org.frostwatch.solver.Figures;

/**
 * What the weather did to one variant.
 *
 * @param kept those of its parts that are the old fabric beside a material on trial
 */
public record VariantResult(
        String label,
        RecordSummary summary,
        List<WallPart> parts,
        List<WallPart> kept,
        TimeSeries series,
        SpellFinder spellFinder,
        Winters winters,
        DataQuality quality) {
    /**
     * By the damage to the old fabric, which a repair is there to spare; then by any damage, by ice load, and by the
     * load if soaked, which is all that tells dry walls apart.
     */
    static final Comparator<VariantResult> LEAST_HARMED_FIRST = Comparator.comparingDouble(
                    VariantResult::keptHundredths)
            .thenComparingDouble(VariantResult::damage)
            .thenComparingDouble(VariantResult::utilisation)
            .thenComparingDouble(VariantResult::soakedUtilisation);

    static VariantResult of(Variant variant, Archive weather) {
        Site site = variant.site();
        var series = new TimeSeries();
        var spellFinder = new SpellFinder(site.settling());
        var winters = new Winters(site);
        var quality = new DataQuality();
        RecordSummary summary =
                RecordSummary.of(site, weather, Observer.all(List.of(series, spellFinder, winters, quality)));
        List<WallPart> parts = WallPart.of(summary);
        List<WallPart> kept = parts.stream()
                .filter(part -> variant.tried()
                        .filter(name -> !name.equals(part.figures().name()))
                        .isPresent())
                .toList();
        return new VariantResult(variant.label(), summary, parts, kept, series, spellFinder, winters, quality);
    }

    /** The highest of the record, which a repair does not undo. */
    double damage() {
        return spellFinder.spells().stream().mapToDouble(DamageSpell::after).reduce(0, Math::max);
    }

    double keptDamage() {
        return kept.stream().mapToDouble(part -> part.figures().damageMax()).reduce(0, Math::max);
    }

    /** Rounded up, so that a trace counts, and a hidden decimal hardly does. */
    private double keptHundredths() {
        return Math.ceil(100 * keptDamage());
    }

    double keptUtilisation() {
        return kept.stream()
                .mapToDouble(part -> part.figures().peakUtilisation())
                .reduce(0, Math::max);
    }

    double iceDose() {
        return summary.condition().iceDose();
    }

    double reachMm() {
        return spellFinder.spells().stream().mapToDouble(DamageSpell::reachMm).reduce(0, Math::max);
    }

    Optional<Instant> firstDamage() {
        return spellFinder.spells().stream().findFirst().map(DamageSpell::from);
    }

    double utilisation() {
        return summary.peaks().utilisation();
    }

    double soakedUtilisation() {
        return summary.peaks().soakedUtilisation();
    }

    /** NaN with no rain input. */
    double rainMm() {
        return series.has(SeriesKind.RAIN)
                ? winters.all().stream()
                        .mapToDouble(Winters.Winter::rainMm)
                        .filter(Double::isFinite)
                        .sum()
                : Double.NaN;
    }

    Figures figures() {
        return summary.condition().figures();
    }

    String shortLabel() {
        return Texts.clipped(label, 80);
    }

    FigureValues describe() {
        List<MaterialSpec> materials = summary.site().wall().materials();
        OptionalDouble azimuth = summary.site().exposure().azimuthDeg();
        return SummaryFigures.of(summary, summary.end(), Warnings.of(summary))
                .put(Figure.LABEL, label)
                .put(Figure.MATERIALS, Json.array(materials, each -> new JsonPrimitive(each.name())))
                .put(Figure.AZIMUTH_DEG, azimuth.isPresent() ? azimuth.getAsDouble() : null)
                .put(Figure.DAMAGE_PEAK, damage())
                .put(Figure.DAMAGE_REACH_MM, reachMm())
                .put(Figure.FIRST_DAMAGE_TIME, firstDamage())
                .put(Figure.DRIVING_RAIN_MM, Double.isNaN(rainMm()) ? null : rainMm());
    }
}
