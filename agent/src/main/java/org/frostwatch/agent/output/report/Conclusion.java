package org.frostwatch.agent.output.report;

import org.frostwatch.agent.core.text.Keyed;
import org.frostwatch.agent.model.assess.EnsembleRange;
import org.frostwatch.agent.model.assess.RecordTotals;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.monitor.pipeline.WallCondition;
import org.frostwatch.agent.monitor.sensitivity.Sensitivity;
import org.frostwatch.agent.output.report.history.SpellFinder;

/** What a record comes to, which decides the verdict's first line and its advice. */
public enum Conclusion implements Keyed {
    /** No stretch of measured weather was solved. */
    UNKNOWN,
    DAMAGE,
    /** There was damage, and none since the last repair. */
    REPAIRED,
    /** No damage, but for a time the air sensor lied, and nothing stood in. */
    INCOMPLETE,
    /** No damage, but for some or all of the time nothing told whether the wall was wet. */
    UNLESS_WET,
    /** No damage, but there would be with a guess at another plausible value. */
    UNSETTLED,
    /** No damage, but a load near the strength, or some of the ensemble's walls cracked. */
    CLOSE,
    SOUND;

    public static Conclusion of(RecordSummary summary, SpellFinder spellFinder, Sensitivity sensitivity) {
        WallCondition condition = summary.condition();
        RecordTotals totals = condition.totals();
        if (totals.get(RecordTotals.Count.ASSESSED_MS) == 0) {
            return UNKNOWN;
        }
        if (condition.figures().damageMax() > 0) {
            return DAMAGE;
        }
        if (summary.airInDoubt().isPresent()) {
            return INCOMPLETE;
        }
        if (!spellFinder.spells().isEmpty()) {
            return REPAIRED;
        }
        if (summary.mayHaveFrozenWet()) {
            return UNLESS_WET;
        }
        boolean close =
                summary.peaks().utilisation() >= summary.site().thresholds().warningUtilisation()
                        || condition.spread().map(EnsembleRange::cracked).orElse(0L) > 0;
        return close ? CLOSE : sensitivity.flip().isPresent() ? UNSETTLED : SOUND;
    }
}
