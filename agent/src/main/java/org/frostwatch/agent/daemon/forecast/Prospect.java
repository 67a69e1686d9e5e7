package org.frostwatch.agent.daemon.forecast;

import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * What the site file's wall and the ensemble's would go through under one forecast.
 *
 * @param share how many of the members must agree to make a threat where the site file's wall sees none
 */
record Prospect(WallForecast own, List<WallForecast> members, double share) {
    /**
     * One wall. Damage is added damage, at the depth that gains most.
     *
     * @param peakTime when the utilisation peaks; absent with no ice
     * @param damageOnset when the added damage would begin to count
     * @param overloadOnset the same, or when the load would pass the strength
     * @param threatOnset either of those, or when a critically wet wall would freeze
     */
    record WallForecast(
            double utilisation,
            Optional<Instant> peakTime,
            double soakedUtilisation,

            double damageAdded,
            Optional<Instant> damageOnset,
            Optional<Instant> overloadOnset,
            Optional<Instant> threatOnset) {}

    Optional<Instant> damageOnset() {
        return onset(WallForecast::damageOnset);
    }

    /** A light frost catches some members critically wet in any forecast near 0 °C, so that counts for none. */
    Optional<Instant> threatOnset() {
        return own.threatOnset().or(() -> onset(WallForecast::overloadOnset));
    }

    /** That of the damage if any is expected, since that is what a warning must come ahead of. */
    Optional<Instant> onset() {
        return damageOnset().or(this::threatOnset);
    }

    double crackShare() {
        return shareWith(WallForecast::damageOnset);
    }

    double overloadShare() {
        return shareWith(WallForecast::overloadOnset);
    }

    double threatShare() {
        return shareWith(WallForecast::threatOnset);
    }

    /** Over the members and the site file's wall. */
    DoubleSummaryStatistics range(ToDoubleFunction<WallForecast> figure) {
        return Stream.concat(Stream.of(own), members.stream())
                .mapToDouble(figure)
                .summaryStatistics();
    }

    private Optional<Instant> onset(Function<WallForecast, Optional<Instant>> of) {
        long needed = Math.max(1, (long) Math.ceil(share * members.size() - 1e-9));
        return of.apply(own)
                .or(() -> members.stream()
                        .flatMap(wall -> of.apply(wall).stream())
                        .sorted()
                        .skip(needed - 1)
                        .findFirst());
    }

    private double shareWith(Function<WallForecast, Optional<Instant>> onset) {
        return members.stream()
                .mapToDouble(wall -> onset.apply(wall).isPresent() ? 1 : 0)
                .average()
                .orElse(0);
    }
}
