package org.frostwatch.agent.model.weather;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Mark;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.core.reading.QualityFlag;
import org.frostwatch.agent.core.reading.Reading;
import org.junit.jupiter.api.Test;

class WeatherTimelineTest {
    private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

    @Test
    void aSlowerChannelIsInterpolatedAndItsRainSpreadEvenly() {
        List<WeatherStretch> all = stretches(
                air(0).put(Channel.RAIN, 0).put(Channel.WIND_DIRECTION, 350),
                air(15),
                air(30),
                air(60).put(Channel.RAIN, 4).put(Channel.WIND_DIRECTION, 10));
        assertEquals(
                List.of(0.0, 1.0, 1.0, 2.0),
                all.stream().map(each -> point(each).value(Channel.RAIN)).toList());
        assertEquals(1, Math.cos(Math.toRadians(point(all.get(2)).value(Channel.WIND_DIRECTION))), 1e-12);
        assertEquals(Math.pow(4, 8.0 / 9), lawRain(all), 1e-12);
    }

    @Test
    void oneTipInAMinuteIsNoCloudburst() {
        Reading.Builder[] minutes = IntStream.rangeClosed(0, 60)
                .mapToObj(i -> air(i).put(Channel.RAIN, i == 7 || i == 41 ? 0.2 : 0))
                .toArray(Reading.Builder[]::new);
        assertEquals(Math.pow(0.4, 8.0 / 9), lawRain(stretches(minutes)), 1e-12);
    }

    @Test
    void aGapIsLongBeyondSixHoursAndThreeIntervals() {
        assertInstanceOf(WeatherStretch.Known.class, stretches(air(0), air(360)).get(1));
        assertInstanceOf(
                WeatherStretch.AcrossGap.class, stretches(air(0), air(361)).get(1));
        var daily = new Mark(QualityFlag.GOOD, Origin.MEASURED, 86_400);
        Reading.Builder first = air(0).put(Channel.AIR_TEMPERATURE, 1, daily).put(Channel.RELATIVE_HUMIDITY, 80, daily);
        assertInstanceOf(
                WeatherStretch.Known.class, stretches(first, air(3 * 1440)).get(1));
        assertInstanceOf(
                WeatherStretch.AcrossGap.class,
                stretches(first, air(3 * 1440 + 1)).get(1));
    }

    @Test
    void aRejectedValueCostsOnlyItsOwnChannel() {
        WeatherPoint point = point(stretches(
                        air(0),
                        air(60).put(Channel.AIR_TEMPERATURE, -999).put(Channel.RELATIVE_HUMIDITY, 103),
                        air(120).put(Channel.AIR_TEMPERATURE, 7))
                .get(1));
        assertEquals(6, point.value(Channel.AIR_TEMPERATURE));
        assertEquals(100, point.value(Channel.RELATIVE_HUMIDITY));
    }

    @Test
    void aStretchWaitsForAChannelThatLagsButNotForOneThatIsLost() {
        var timeline = new WeatherTimeline();
        timeline.add(air(0).put(Channel.RAIN, 0).build());
        assertTrue(timeline.nextFinal().isPresent());
        timeline.add(air(300).build());
        assertTrue(timeline.nextFinal().isEmpty());
        timeline.add(air(400).build());
        assertFalse(point(timeline.nextFinal().orElseThrow()).has(Channel.RAIN));
    }

    private static Reading.Builder air(int minute) {
        return Reading.at(START.plusSeconds(60L * minute))
                .put(Channel.AIR_TEMPERATURE, 5)
                .put(Channel.RELATIVE_HUMIDITY, 80);
    }

    private static List<WeatherStretch> stretches(Reading.Builder... readings) {
        var timeline = new WeatherTimeline();
        Stream.of(readings).forEach(reading -> timeline.add(reading.build()));
        return Stream.generate(timeline::nextProvisional)
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
    }

    private static WeatherPoint point(WeatherStretch stretch) {
        return ((WeatherStretch.Known) stretch).to();
    }

    private static double lawRain(List<WeatherStretch> all) {
        return all.stream()
                .mapToDouble(each -> ((WeatherStretch.Known) each).lawRain())
                .sum();
    }
}
