package org.frostwatch.agent.daemon.forecast;

import java.time.Instant;
import java.util.Optional;

/**
 * What the coming hours would do to the wall. Damage is added damage, at the depth that gains most.
 *
 * @param fetched when the forecast behind it was asked for
 * @param until where the look-ahead ends: 72 hours on, unless the forecast ends sooner
 * @param peakTime when the utilisation peaks; absent with no ice
 * @param onset when the damage would begin to count, in the site file's wall or else in enough of the ensemble's
 * @param hasRain whether the forecast gave rain values, without which the wall may get wetter than was solved
 * @param covered the same look-ahead with rain and sun kept off from now on
 */
public record Outlook(
        Instant fetched,
        Instant until,
        double utilisation,
        Optional<Instant> peakTime,
        double damageAdded,
        Optional<Instant> onset,
        Optional<Range> range,
        Covered covered,
        double lowestAirC,
        double temperatureBiasK,
        boolean hasRain) {
    /** The extremes over the ensemble and the site file's wall, and the share of members whose damage would count. */
    public record Range(
            int members,
            double utilisationLow,
            double utilisationHigh,
            double damageLow,
            double damageHigh,
            double crackShare) {}

    /** The figures under a cover. {@code alreadyOn} says that the wall has one, so that they are the same. */
    public record Covered(boolean alreadyOn, double utilisation, double damageAdded, double crackShare) {}

    /** Whether it rests on enough to call a threat off. */
    boolean canReassureAbout(Instant time) {
        return hasRain && !until.isBefore(time);
    }

    public double crackShare() {
        return range.map(Range::crackShare).orElse(0.0);
    }
}
