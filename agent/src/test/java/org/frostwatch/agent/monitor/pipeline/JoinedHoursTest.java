package org.frostwatch.agent.monitor.pipeline;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.frostwatch.agent.adapter.store.Outbox;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.assess.Hour;
import org.frostwatch.agent.model.assess.SoakedWall;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.solver.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a sample a minute must keep, although the walls take longer steps. */
class JoinedHoursTest {
    private static final Site SITE = SoakedWall.SITE;
    private static final int MINUTES = 96 * 60;

    /** Hears each sample, or else whatever was solved. */
    private static final class Listener implements Observer {
        final List<Assessment> heard = new ArrayList<>();
        final List<Alert> alerts = new ArrayList<>();
        private final boolean eachSample;
        private int legs;

        Listener(boolean eachSample) {
            this.eachSample = eachSample;
        }

        @Override
        public void approaching(Hour hour) {
            legs += hour.legs().size();
        }

        @Override
        public boolean wantsEachSample(Hour hour) {
            return eachSample;
        }

        @Override
        public void assessed(WeatherStretch stretch, Assessment assessment, Structure wall) {
            heard.add(assessment);
        }

        @Override
        public void alert(Alert alert) {
            alerts.add(alert);
        }

        double highest(ToDoubleFunction<Assessment> figure) {
            return heard.stream().mapToDouble(figure).max().orElseThrow();
        }
    }

    @ParameterizedTest
    @CsvSource({"1, false", "2, true"})
    void damageAndPeakLoadAreWithinAPercentOfAStepForEachSample(int seed, boolean tips) {
        List<Reading> minutes = soaking(seed, tips);
        var joined = new Listener(false);
        Listener stepped = stepped(minutes);
        solve(SITE, minutes, List.of(), joined);

        double damage = stepped.highest(now -> now.figures().damageMax());
        double peak = stepped.highest(Assessment::peakUtilisation);
        assertTrue(damage > 0 && damage < 1, "the case must be a sensitive one: " + damage);
        assertEquals(damage, joined.highest(now -> now.figures().damageMax()), 0.01 * damage);
        assertEquals(peak, joined.highest(Assessment::peakUtilisation), 0.01 * peak);
        assertEquals(rainMm(stepped), rainMm(joined), 1e-9);
        assertEquals(
                stepped.alerts.stream().map(Alert::kind).toList(),
                joined.alerts.stream().map(Alert::kind).toList());
    }

    @Test
    void aSensorsNoiseDoesNotShortenTheLegs() {
        var listener = new Listener(false);
        solve(SITE, soaking(1, false), List.of(), listener);

        assertTrue(listener.legs < MINUTES / 20, "legs: " + listener.legs);
    }

    @Test
    void theRecordConfirmsWhatTheLiveAgentShowedAndTold() {
        List<Reading> minutes = soaking(3, false);
        List<Assessment> live = new ArrayList<>();
        List<Alert> told = new ArrayList<>();
        try (Store store = Store.scratch()) {
            var monitor = new Monitor(SITE, store, Outbox.Lane.LIVE, Observer.NONE, told::add);
            for (Reading reading : minutes) {
                monitor.add(List.of(reading));
                monitor.catchUp();
                live.add(monitor.condition().latest().orElseThrow());
            }
        }
        var replay = new Listener(true);
        solve(SITE, minutes, List.of(), replay);

        assertEquals(
                minutes.stream().map(Reading::time).toList(),
                live.stream().map(Assessment::time).toList());
        assertEquals(
                live.stream().map(Assessment::figures).toList(),
                replay.heard.stream().map(Assessment::figures).toList());
        assertEquals(told, replay.alerts);
        assertTrue(told.stream().anyMatch(alert -> alert.kind() == Alert.Kind.FROST_DAMAGE));
        for (int i = 1; i < live.size(); i++) {
            assertFalse(
                    live.get(i - 1).isMarkedSince(live.get(i)),
                    "taken back at " + live.get(i).time());
            assertNotEquals(live.get(i - 1).surfaceTemperatureC(), live.get(i).surfaceTemperatureC());
        }
    }

    @Test
    void hearingEachSampleChangesNoResult() {
        List<Reading> minutes = soaking(4, false);
        var each = new Listener(true);
        var hourly = new Listener(false);

        assertArrayEquals(
                solve(SITE, minutes, List.of(), Observer.NONE),
                solve(SITE, minutes, List.of(), Observer.all(List.of(each, hourly))));
        assertEquals(minutes.size(), each.heard.size());
        assertTrue(hourly.heard.size() < minutes.size() * 2 / 3);
        assertEquals(rainMm(each), rainMm(hourly), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 59, 61, 1000, 3141, 3600, 5000})
    void aStateSavedAtAnyMinuteGoesOnToTheSameBytesAndAlerts(int cut) {
        Site site = SITE.withEnsemble();
        List<Reading> minutes = soaking(5, false);
        var whole = new Listener(false);
        byte[] expected = solve(site, minutes, List.of(), whole);

        var resumed = new Listener(false);
        var first = new Pipeline(site, List.of());
        minutes.subList(0, cut).forEach(reading -> first.add(reading, resumed));
        Pipeline second = Pipeline.load(site, List.of(), first.save()).orElseThrow();
        Instant position = second.position().orElseThrow();
        minutes.stream()
                .filter(reading -> reading.time().isAfter(position))
                .forEach(reading -> second.add(reading, resumed));

        assertArrayEquals(expected, second.save());
        assertEquals(whole.alerts, resumed.alerts);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void anyNumberOfCoresGivesTheSameBits(int count) {
        Site site = SITE.withEnsemble();
        List<Reading> minutes = soaking(6, false);
        var alone = new Listener(false);
        byte[] expected = solve(site, minutes, List.of(), alone);

        var together = new Listener(false);
        ExecutorService cores = Executors.newFixedThreadPool(count);
        Pipeline pipeline = new Pipeline(site, List.of()).on(cores);
        minutes.forEach(reading -> pipeline.add(reading, together));
        pipeline.settle(together);
        cores.shutdown();

        assertArrayEquals(expected, pipeline.save());
        assertEquals(
                alone.heard.stream().map(Assessment::spread).toList(),
                together.heard.stream().map(Assessment::spread).toList());
    }

    @Test
    void aFrostOfTenMinutesWithinAnHourIsSeenAndTold() {
        List<Reading> minutes = minutes(
                31 * 60,
                minute -> Reading.at(minute(minute))
                        .put(Channel.AIR_TEMPERATURE, minute > 30 * 60 + 20 && minute <= 30 * 60 + 30 ? -7 : 0.6)
                        .put(Channel.RELATIVE_HUMIDITY, 99)
                        .put(Channel.DRIVING_RAIN, minute < 30 * 60 ? 0.05 : 0));
        var joined = new Listener(false);
        solve(SITE, minutes, List.of(), joined);
        Listener stepped = stepped(minutes);

        double peak = stepped.highest(Assessment::peakUtilisation);
        assertTrue(peak > 0 && !stepped.alerts.isEmpty());
        assertEquals(peak, joined.highest(Assessment::peakUtilisation), 0.01 * peak);
        assertEquals(
                stepped.alerts.stream().map(Alert::id).toList(),
                joined.alerts.stream().map(Alert::id).toList());
    }

    @Test
    void aBurstOfRainRunsOffAsItWouldNotIfSpreadOverItsHour() {
        DoubleFunction<List<Reading>> rain = lengthMin -> minutes(
                180,
                minute -> Reading.at(minute(minute))
                        .put(Channel.AIR_TEMPERATURE, 10)
                        .put(Channel.RELATIVE_HUMIDITY, 80)
                        .put(Channel.DRIVING_RAIN, minute > 60 && minute <= 60 + lengthMin ? 3 / lengthMin : 0));
        var burst = new Listener(false);
        var even = new Listener(false);
        solve(SITE, rain.apply(3), List.of(), burst);
        solve(SITE, rain.apply(60), List.of(), even);

        ToDoubleFunction<Assessment> water = now -> now.figures().waterKgM2();
        assertEquals(stepped(rain.apply(3)).highest(water), burst.highest(water), 0.01);
        assertTrue(even.highest(water) > burst.highest(water) + 1);
    }

    @Test
    void aLongestStepOfOneSampleJoinsNothing() {
        List<Reading> minutes = soaking(8, false);
        var listener = new Listener(false);
        solve(SoakedWall.site("[solver]\nmax_step_s = 60\n"), minutes, List.of(), listener);

        assertEquals(
                stepped(minutes).heard.stream().map(Assessment::figures).toList(),
                listener.heard.stream().map(Assessment::figures).toList());
    }

    @Test
    void theOpenHourGivesASignOfLifeAtEachStep() {
        var pulses = new AtomicInteger();
        var watchdog = new Observer() {
            @Override
            public void pulse() {
                pulses.incrementAndGet();
            }
        };
        try (Store store = Store.scratch()) {
            var monitor = new Monitor(SITE, store, Outbox.Lane.LIVE, watchdog, alert -> {});
            monitor.add(soaking(9, false).subList(0, 50));
            monitor.catchUp();
        }

        assertEquals(50, pulses.get());
    }

    @Test
    void aCoverActsFromItsOwnMinute() {
        var listener = new Listener(false);
        solve(SITE, soaking(7, false).subList(0, 241), List.of(new Event(minute(100), Event.Kind.COVER, "")), listener);

        assertEquals(100 / 60.0, rainMm(listener), 1e-9);
    }

    /** The weather of {@link SoakedWall} with a sensor's noise, and its rain evenly or in a gauge's tips. */
    private static List<Reading> soaking(int seed, boolean tips) {
        var noise = new Random(seed);
        return minutes(
                MINUTES,
                minute -> Reading.at(minute(minute))
                        .put(
                                Channel.AIR_TEMPERATURE,
                                Math.max(-9, Math.min(4, 52 - minute / 60.0)) + 0.05 * noise.nextGaussian())
                        .put(Channel.RELATIVE_HUMIDITY, 95 + 0.3 * noise.nextGaussian())
                        .put(
                                Channel.DRIVING_RAIN,
                                minute > 48 * 60 ? 0 : tips ? (minute % 12 == 0 ? 0.2 : 0) : 1 / 60.0));
    }

    private static List<Reading> minutes(int last, IntFunction<Reading.Builder> reading) {
        return IntStream.rangeClosed(0, last)
                .mapToObj(reading)
                .map(Reading.Builder::build)
                .toList();
    }

    private static Instant minute(int minute) {
        return SoakedWall.START.plusSeconds(60L * minute + 17);
    }

    private static byte[] solve(Site site, List<Reading> readings, List<Event> events, Observer observer) {
        var pipeline = new Pipeline(site, events);
        readings.forEach(reading -> pipeline.add(reading, observer));
        return pipeline.save();
    }

    /** With a step for each sample. */
    private static Listener stepped(List<Reading> readings) {
        var listener = new Listener(true);
        var pipeline = new Pipeline(SITE, List.of());
        pipeline.follow(listener);
        readings.forEach(reading -> pipeline.add(reading, listener));
        return listener;
    }

    private static double rainMm(Listener listener) {
        return listener.heard.stream().mapToDouble(Assessment::drivingRainMm).sum();
    }
}
