package org.frostwatch.agent.model.assess;

import java.time.Instant;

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
        double crackedShare) {}
