package org.frostwatch.agent.output.report.compare;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.core.reading.Archive;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.agent.monitor.pipeline.Summary;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.output.report.history.Courses;
import org.frostwatch.agent.output.report.history.Frosts;
import org.frostwatch.agent.output.report.history.Quality;
import org.frostwatch.agent.output.report.history.SeriesKind;
import org.frostwatch.agent.output.report.history.Spell;
import org.frostwatch.agent.output.report.history.Winters;
import org.frostwatch.agent.output.report.page.Wording;
import org.frostwatch.solver.Figures;

/** What the weather did to one variant. */
public record VariantResult(
        String label, Summary summary, Courses courses, Frosts frosts, Winters winters, Quality quality) {
    /** By damage, then by ice load, then by the load if soaked, which is all that tells dry walls apart. */
    static final Comparator<VariantResult> LEAST_HARMED_FIRST = Comparator.comparingDouble(VariantResult::damage)
            .thenComparingDouble(VariantResult::utilisation)
            .thenComparingDouble(VariantResult::soakedUtilisation);

    static VariantResult of(Variant variant, Archive weather) {
        Site site = variant.site();
        var courses = new Courses();
        var frosts = new Frosts(site.settling());
        var winters = new Winters(site);
        var quality = new Quality();
        Summary summary = Summary.of(site, weather, Observer.all(List.of(courses, frosts, winters, quality)));
        return new VariantResult(variant.label(), summary, courses, frosts, winters, quality);
    }

    /** The highest of the record, which a repair does not undo. */
    double damage() {
        return frosts.spells().stream().mapToDouble(Spell::after).max().orElse(0);
    }

    double reachMm() {
        return frosts.spells().stream().mapToDouble(Spell::reachMm).max().orElse(0);
    }

    Optional<Instant> firstDamage() {
        return frosts.spells().stream().findFirst().map(Spell::from);
    }

    double utilisation() {
        return summary.condition().tally().peakUtilisation();
    }

    double soakedUtilisation() {
        return courses.highest(SeriesKind.SOAKED_UTILISATION);
    }

    /** NaN with no rain input. */
    double rainMm() {
        return courses.has(SeriesKind.RAIN)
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
        return Wording.clipped(label, 80);
    }
}
