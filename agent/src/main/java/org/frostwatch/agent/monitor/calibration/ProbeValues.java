package org.frostwatch.agent.monitor.calibration;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.text.Times;
import org.frostwatch.agent.model.probe.ProbeScale;

/** One probe's last value in each hour, beside the guessed wall's, as they come from the record. */
final class ProbeValues {
    /**
     * @param hour the index of the hour in which it was measured
     * @param share how far through that hour
     * @param known whether the weather that led to it is known
     */
    record Sighting(long timeS, int hour, float share, float measured, float guessed, float wallC, boolean known) {
        Sighting inUnknownWeather() {
            return new Sighting(timeS, hour, share, measured, guessed, wallC, false);
        }
    }

    /** A shorter series has too few wettings and frosts to be fitted and proved. */
    static final int LEAST_DAYS = 21;

    private static final long DAY_S = 86_400;
    private static final int MOST_SPOT_VALUES = 12;

    final ProbeScale scale;
    final List<Sighting> sightings = new ArrayList<>();

    ProbeValues(ProbeScale scale) {
        this.scale = scale;
    }

    /** Whether these are drill samples or readings by hand, and no logger's series. */
    boolean isSpot() {
        return scale.measuresWater()
                && sightings.size() <= MOST_SPOT_VALUES
                && sightings.size() <= 2 * days(sightings.stream());
    }

    /** Those that the model can be held to. A probe of water takes ice for air, but a sample is weighed with it. */
    List<Sighting> comparable() {
        boolean blindToIce = scale.measuresWater() && !isSpot();
        return sightings.stream()
                .filter(each -> each.known && !(blindToIce && each.wallC < 0))
                .toList();
    }

    long comparableDays() {
        return days(comparable().stream());
    }

    /**
     * The first time in which a series stands still although the wall cannot have. Humidity may rest near 100 % for
     * months, but a probe that has never read anything else cannot be told from a drowned one.
     */
    Optional<String> deadSpell(ZoneId zone) {
        long longestS = (scale.probe().isWallTemperature() ? 5 : LEAST_DAYS) * DAY_S;
        int start = 0;
        for (int end = 1; end <= sightings.size() && !isSpot(); end++) {
            if (end < sightings.size() && sightings.get(end).measured == sightings.get(start).measured) {
                continue;
            }
            List<Sighting> run = sightings.subList(start, end);
            Sighting first = run.get(0);
            Sighting last = run.get(run.size() - 1);
            boolean still = run.size() == sightings.size()
                    || (!scale.isSaturated(first.measured) && guessedRange(run) > scale.limit() / 2);
            if (still && days(run.stream()) * DAY_S >= longestS) {
                return Optional.of(
                        "reads " + Numbers.plain(Numbers.round(first.measured, 2)) + " without a change from "
                                + Times.local(Instant.ofEpochSecond(first.timeS), zone) + " to "
                                + Times.local(Instant.ofEpochSecond(last.timeS), zone));
            }
            start = end;
        }
        return Optional.empty();
    }

    /**
     * Whether its values spread no more than they jitter from hour to hour, as those of a probe that has come loose.
     */
    boolean isOnlyNoise() {
        double mean =
                sightings.stream().mapToDouble(Sighting::measured).average().orElse(0);
        double spread = sightings.stream()
                .mapToDouble(each -> Math.pow(each.measured - mean, 2))
                .sum();
        double jitter = IntStream.range(1, sightings.size())
                .mapToDouble(i -> Math.pow(sightings.get(i).measured - sightings.get(i - 1).measured, 2) / 2)
                .sum();
        return !isSpot() && spread < 1.15 * jitter && guessedRange(sightings) > scale.limit() / 2;
    }

    private static double guessedRange(List<Sighting> run) {
        DoubleSummaryStatistics range =
                run.stream().mapToDouble(Sighting::guessed).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    private static long days(Stream<Sighting> some) {
        return some.mapToLong(each -> Math.floorDiv(each.timeS, DAY_S))
                .distinct()
                .count();
    }
}
