package org.frostwatch.agent.output.report;

import org.frostwatch.agent.core.reading.Keyed;
import org.frostwatch.agent.model.assess.Tally;
import org.frostwatch.agent.monitor.pipeline.Condition;
import org.frostwatch.agent.monitor.pipeline.Summary;
import org.frostwatch.agent.output.report.history.Frosts;

/** What a record comes to, which decides the verdict's first line and its advice. */
public enum Finding implements Keyed {
    /** No stretch of measured weather was solved. */
    UNKNOWN,
    DAMAGE,
    /** There was damage, and none since the last repair. */
    REPAIRED,
    /** No damage, but for some or all of the time nothing told whether the wall was wet. */
    UNLESS_WET,
    /** No damage, but a load near the strength, or some of the ensemble's walls cracked. */
    CLOSE,
    SOUND;

    public static Finding of(Summary summary, Frosts frosts) {
        Condition condition = summary.condition();
        Tally tally = condition.tally();
        if (tally.get(Tally.Count.ASSESSED_MS) == 0) {
            return UNKNOWN;
        }
        if (condition.figures().damageMax() > 0) {
            return DAMAGE;
        }
        if (!frosts.spells().isEmpty()) {
            return REPAIRED;
        }
        if (tally.get(Tally.Count.NO_RAIN_INPUT_MS) > 0) {
            return UNLESS_WET;
        }
        boolean close = tally.peakUtilisation() >= summary.site().thresholds().warningUtilisation()
                || condition
                        .spread()
                        .filter(spread -> spread.crackedShare() > 0)
                        .isPresent();
        return close ? CLOSE : SOUND;
    }
}
