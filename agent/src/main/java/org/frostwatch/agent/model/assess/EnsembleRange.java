package org.frostwatch.agent.model.assess;

import java.time.Instant;
import java.util.Optional;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.FigureValues;

/**
 * The range over the ensemble's walls and the site file's own. It follows from assumed spreads, and is no probability.
 *
 * @param since when the members parted from the site file's wall; the start of the record unless they joined later
 * @param utilisationLow the lowest of the walls' peaks within the stretch, as the other is the highest
 * @param crackedShare the share of members that have any damage
 */
public record EnsembleRange(
        int members,
        Instant since,
        double damageLow,
        double damageHigh,
        double utilisationLow,
        double utilisationHigh,
        double crackedShare) {
    /** How many members have any damage. */
    public long cracked() {
        return Math.round(crackedShare * members);
    }

    public FigureValues describe() {
        return new FigureValues()
                .put(Figure.ENSEMBLE_MEMBERS, members)
                .put(Figure.ENSEMBLE_SINCE, Optional.of(since))
                .put(Figure.DAMAGE_MAX_LOW, damageLow)
                .put(Figure.DAMAGE_MAX_HIGH, damageHigh)
                .put(Figure.UTILISATION_LOW, utilisationLow)
                .put(Figure.UTILISATION_HIGH, utilisationHigh)
                .put(Figure.CRACK_SHARE, crackedShare);
    }
}
