package org.frostwatch.agent.output.format;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.model.assess.WetFrosts;
import org.frostwatch.agent.model.material.Property;
import org.frostwatch.agent.model.wall.WallSpec;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.solver.Part;
import org.frostwatch.solver.Structure;

/** The firmest part of a verdict, in sentences: what follows from the weather and the water, and needs no strength. */
public final class FrostAccount {
    private FrostAccount() {}

    /** When the wall froze while wet, how deep and where. {@code days} writes a period. */
    public static String wetFrosts(RecordSummary summary, BiFunction<Instant, Instant, String> days) {
        WetFrosts frosts = summary.peaks().wetFrosts();
        if (frosts.count() == 0) {
            if (summary.neverFroze()) {
                return "The wall never froze in the time that the record covers.";
            }
            return summary.mayHaveFrozenWet() || summary.airInDoubt().isPresent()
                    ? "The wall froze, but the record cannot tell whether it was wet then."
                    : "The wall froze, but was never wet enough for ice to fill "
                            + Numbers.percent(Structure.WET_FROST_SHARE) + " of its pores.";
        }
        List<WallPart> parts = WallPart.of(summary);
        double deepestMm = 1000
                * parts.stream()
                        .mapToDouble(part -> part.figures().wetFrostDepthM())
                        .max()
                        .orElse(0);

        return (summary.neverKnewRain()
                        ? "The rain is unknown, but even without it the wall froze while damp "
                        : "The wall froze while wet ")
                + (frosts.count() == 1 ? "once, " : frosts.count() + " times ")
                + days.apply(frosts.first(), frosts.last())
                + ", " + reach(summary.site().wall(), deepestMm)
                + WallPart.highest(parts, Part::iceDose)
                        .map(part -> ", and most in the " + part.label())
                        .orElse("") + ". Ice filled up to " + Numbers.fixed(100 * frosts.fullestShare(), 0)
                + "\u00a0% of the pores.";
    }

    /**
     * The strength that the worst layer needed, beside the one that it was given; absent with no ice or no rain input.
     */
    public static Optional<String> strengthNeeded(RecordSummary summary) {
        return summary.peaks()
                .time()
                .filter(unused -> !summary.neverKnewRain())
                .map(time -> summary.site().wall().materialOf(summary.peaks().part(), time))
                .map(material -> "To come through uncracked, the " + material.name() + " needed a tensile strength of "
                        + (summary.mayHaveFrozenWet() ? "at least " : "")
                        + megapascals(summary.peaks().strengthNeededPa())
                        + "; it "
                        + (material.strengthIsAssumed() ? "is assumed to have " : "has ")
                        + megapascals(material.get(Property.TENSILE_STRENGTH)) + ".");
    }

    /** How deep something goes. The mesh of a free-standing wall need have no node in its very middle. */
    public static String reach(WallSpec wall, double depthMm) {
        if (wall.isFlat() && depthMm >= (wall.freeStanding() ? 0.44 : 0.999) * wall.thicknessMm()) {
            return "right through";
        }
        return depthMm < 1 ? "at the surface" : "to a depth of " + Numbers.fixed(depthMm, 0) + "\u00a0mm";
    }

    public static String megapascals(double pascals) {
        return (pascals > 0 && pascals < 5000 ? "under 0.01" : Numbers.plain(Numbers.round(pascals / 1e6, 2)))
                + "\u00a0MPa";
    }
}
