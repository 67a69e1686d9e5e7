package org.frostwatch.agent.model.alert;

import java.time.Instant;
import java.util.Optional;

/**
 * What frost has lately done to the wall.
 *
 * @param lastThreat when the load was last over the strength, or ice last stood in critically wet material
 * @param peakUtilisation the highest in that spell
 * @param lastGrowth when damage last grew; absent after a repair, like the time of the last alert about it
 * @param alertedDamage the worst damage at that alert
 */
public record FrostPast(
        Optional<Instant> lastThreat,
        double peakUtilisation,
        Optional<Instant> lastGrowth,
        Optional<Instant> lastDamageAlert,
        double alertedDamage) {}
