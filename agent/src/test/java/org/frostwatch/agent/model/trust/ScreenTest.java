package org.frostwatch.agent.model.trust;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Mark;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.core.reading.QualityFlag;
import org.frostwatch.agent.core.reading.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up hourly weather with a sensor's noise, one channel of which is falsified from the fifth day on. */
class ScreenTest {
    private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");
    private static final int FROM = 120;

    private final Screen screen = new Screen(List.of());
    private final List<Reading> trusted = new ArrayList<>();
    private final List<Trust.DoubtChange> changes = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({
        "AIR_TEMPERATURE, 30, 0, 12",
        "AIR_TEMPERATURE, 30, 0.1, 36",
        "SURFACE_TEMPERATURE, 30, 0, 12",
        "RELATIVE_HUMIDITY, 40, 0, 24",
        "WIND_SPEED, 0, 0, 24",
        "WIND_SPEED, 17, 0, 24",
        "WIND_DIRECTION, 10, 1, 72",
        "SOLAR_GLOBAL, 700, 0, 12"
    })
    void aStuckInputIsDoubtedAfterItsTimeAndTrustedWhenItMoves(
            Channel channel, double value, double flicker, int hours) {
        for (int hour = 0; hour < FROM + 110; hour++) {
            boolean stuck = hour >= FROM && hour < FROM + 100;
            add(stuck ? weather(hour).put(channel, value + flicker * (hour % 2)) : weather(hour));
        }
        assertEquals(
                List.of(hour(FROM + hours), hour(FROM + 100)),
                changes.stream().map(Trust.DoubtChange::time).toList());
        assertEquals(channel, changes.get(0).channel());
        assertEquals(
                100 - hours, trusted.stream().filter(each -> !each.has(channel)).count());
    }

    @ParameterizedTest
    @CsvSource({"RELATIVE_HUMIDITY, 100", "SOLAR_GLOBAL, 0", "INSIDE_TEMPERATURE, 18"})
    void fogNightAndAHeatedRoomMayLast(Channel channel, double value) {
        IntStream.range(0, 300)
                .forEach(hour -> add(hour < FROM ? weather(hour) : weather(hour).put(channel, value)));
        assertEquals(List.of(), changes);
    }

    @Test
    void beforeTheFirstReadingNoFrostHasBeenMissed() {
        assertFalse(new Trust().mayHaveMissedFrost());
    }

    @Test
    void aDesignedLogPassesUntouched() {
        double[] plateaus = {5, -14, 3, -20, 8, -6, 2, -11, 9, -17, 4, -3};
        List<Reading> log = new ArrayList<>();
        for (int hour = 0; hour < 1200; hour++) {
            double cycle = hour % 48 < 24 ? -10 : 5 + Math.round(3 * Math.sin(Math.PI * (hour % 24) / 12));
            log.add(Reading.at(hour(hour))
                    .put(Channel.AIR_TEMPERATURE, hour < 600 ? plateaus[hour / 50] : cycle)
                    .put(Channel.RELATIVE_HUMIDITY, 90)
                    .put(Channel.RAIN, 0)
                    .put(Channel.WIND_SPEED, 0)
                    .put(Channel.WIND_DIRECTION, 180)
                    .build());
            add(log.get(hour).movedTo(hour(hour)));
        }
        assertEquals(log, trusted);
        assertEquals(List.of(), screen.newest().doubts(hour(1199), channel -> Optional.empty(), false));
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "4, 4", "6, 0"})
    void aJumpOutOfAnOutageMustLastToBeBelieved(int values, int rejected) {
        for (int minute = 0; minute < 200; minute = minute == 30 ? 150 : minute + 1) {
            add(Reading.at(START.plusSeconds(60L * minute))
                    .put(Channel.AIR_TEMPERATURE, minute >= 150 && minute < 150 + values ? -25 : 2));
        }
        assertEquals(81, trusted.size());
        assertEquals(
                rejected,
                trusted.stream()
                        .filter(each -> each.mark(Channel.AIR_TEMPERATURE).flag() == QualityFlag.SPIKE)
                        .count());
    }

    @Test
    void aRealColdFrontIsOnlyHeldUntilTheNextValue() {
        IntStream.range(0, FROM).forEach(hour -> add(weather(hour)));
        add(weather(FROM).put(Channel.AIR_TEMPERATURE, -3));
        assertEquals(Optional.of(Doubt.Reason.UNPROVEN), screen.unproven().map(Doubt::reason));
        add(weather(FROM + 1).put(Channel.AIR_TEMPERATURE, -5));
        assertTrue(trusted.size() == FROM + 2 && trusted.stream().allMatch(each -> each.has(Channel.AIR_TEMPERATURE)));
    }

    @Test
    void aLastingJumpThatTheFeedContradictsIsReplacedByIt() {
        for (int hour = 0; hour < FROM + 10; hour++) {
            Reading.Builder reading =
                    weather(hour).put(Channel.FEED_AIR_TEMPERATURE, 21 + hour % 2, Mark.of(Origin.FEED));
            add(hour < FROM ? reading : reading.put(Channel.AIR_TEMPERATURE, -25 - hour % 3));
        }
        assertEquals(Doubt.Reason.ASTRAY, changes.get(0).doubt().orElseThrow().reason());
        assertTrue(trusted.stream().allMatch(each -> each.value(Channel.AIR_TEMPERATURE) > 10));
    }

    @ParameterizedTest
    @CsvSource({"0, 20, 1", "0.05, 20, 1", "0.4, 20, 0", "0, -4, 0"})
    void aGaugeIsDoubtedIfItMissesMostOfTheFeedsRainButNotItsSnow(double share, double airC, int doubts) {
        for (int hour = 0; hour < 100; hour++) {
            add(weather(hour)
                    .put(Channel.AIR_TEMPERATURE, airC + hour % 3)
                    .put(Channel.RAIN, share)
                    .put(Channel.FEED_RAIN, 1, Mark.of(Origin.FEED)));
        }
        assertEquals(doubts, changes.size());
        assertEquals(doubts > 0, screen.newest().hasMissedRain());
    }

    @ParameterizedTest
    @CsvSource({"5, 0", "12, 15", "200, 30"})
    void missedRainLeavesTheWaterUnknownForThirtyTimesAsLongUpToAMonth(int silentHours, int days) {
        int unknown = 0;
        for (int hour = 0; hour < 1200; hour++) {
            add(weather(hour).put(Channel.RAIN, hour > FROM && hour < FROM + silentHours ? Double.NaN : 0.1));
            unknown += hour >= FROM + silentHours && screen.newest().hasMissedRain() ? 1 : 0;
        }
        assertEquals(24 * days, unknown);
    }

    @Test
    void aStuckVaneThatWasTakenDownIsForgottenAfterAMonth() {
        IntStream.range(0, 200).forEach(hour -> add(weather(hour).put(Channel.WIND_DIRECTION, 10)));
        IntStream.range(200, 920).forEach(hour -> add(weather(hour).put(Channel.WIND_DIRECTION, Double.NaN)));
        assertEquals(List.of(), screen.newest().doubts(hour(919), channel -> Optional.empty(), false));
        assertEquals(
                1,
                screen.newest()
                        .doubts(hour(919), channel -> Optional.of(Duration.ofHours(2)), false)
                        .size());
    }

    @Test
    void aTotalThatEndsADoubtLosesWhatTheFeedGaveWhileTheGaugeWasSilent() {
        for (int hour = 0; hour <= 60; hour++) {
            add(weather(hour)
                    .put(Channel.RAIN, hour <= 30 ? 0 : hour < 60 ? Double.NaN : 30)
                    .put(Channel.FEED_RAIN, 1, Mark.of(Origin.FEED)));
        }
        assertEquals(2, changes.size());
        assertEquals(
                30,
                trusted.stream()
                        .skip(31)
                        .mapToDouble(each -> each.value(Channel.RAIN))
                        .sum(),
                1e-9);
    }

    private void add(Reading.Builder reading) {
        int before = trusted.size();
        screen.add(reading.build(), trusted::add);
        trusted.subList(before, trusted.size())
                .forEach(each -> changes.addAll(screen.pass().changes()));
    }

    private static Reading.Builder weather(int hour) {
        var noise = new SplittableRandom(hour);
        return Reading.at(hour(hour))
                .put(Channel.AIR_TEMPERATURE, noise.nextDouble(23, 25))
                .put(Channel.SURFACE_TEMPERATURE, noise.nextDouble(20, 26))
                .put(Channel.RELATIVE_HUMIDITY, noise.nextDouble(60, 80))
                .put(Channel.WIND_SPEED, noise.nextDouble(2, 6))
                .put(Channel.WIND_DIRECTION, noise.nextDouble(180, 270))
                .put(Channel.SOLAR_GLOBAL, noise.nextDouble(100, 300));
    }

    private static Instant hour(int hour) {
        return START.plus(Duration.ofHours(hour));
    }
}
