package org.frostwatch.agent.daemon;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.frostwatch.agent.adapter.openmeteo.WeatherServer;
import org.frostwatch.agent.adapter.store.Tampering;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.model.alert.Alert;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A winter of generated weather and of faults, both drawn from a seed, held to the same wall with no fault. Every
 * fourth seed has the weather feed, whose hourly look-ahead makes it slow, and so has 50 days in place of 70.
 * {@code -Dwinters=500} tries more seeds, from {@code -DfirstWinter} on.
 */
class WinterOfFaultsTest {
    private enum Fault {
        POWER_CUT,
        RESTART,
        FULL_DISK,
        DAMAGED_DATABASE,
        CLOCK_JUMP,
        DEAD_SENSOR,
        STUCK_THERMOMETER,
        DEAD_ANEMOMETER,
        STUCK_VANE,
        SILENT_GAUGE,
        BRIDGE_GONE,
        CORRUPT_TOTAL,
        FEED_DOWN
    }

    private final Map<Fault, Integer> suffered = new EnumMap<>(Fault.class);
    private final List<Instant> falseColds = new ArrayList<>();

    /** The ids of alerts under a false date, where the feed's hours do not fit the sensors'. */
    private final Set<String> misdated = new HashSet<>();

    private SimulatedSite facade;
    private Station station;
    private WeatherServer server;
    private Random random;
    private boolean hasFeed;

    /** The gauge is blocked once, for weeks, beside the other faults. */
    private Instant blockedFrom;

    private Instant blockedUntil;
    private Instant unnoticedUntil = Instant.MIN;

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("winters", 4)).map(i -> i + Long.getLong("firstWinter", 1));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void nothingIsLostNoAllClearIsFalseAndAlertsComeInTimeAndOnce(long seed, @TempDir Path folder) throws IOException {
        random = new Random(new SplittableRandom(seed).nextLong());
        hasFeed = seed % 4 == 0;
        double feedErrorK = random.nextDouble(-1, 1);
        blockedFrom = SimulatedSite.START.plus(hours(48, 480));
        blockedUntil = blockedFrom.plus(ofDays(hasFeed ? 26 : 38));
        try (var truth = new TrueWall(seed);
                var service = new WeatherServer(() -> facade.host.trueTime, time -> truth.hour(time, feedErrorK));
                var own = new SimulatedSite(
                        folder,
                        SimulatedSite.tower(Station.SENSORS) + "[ensemble]\nmembers = 2\n"
                                + (hasFeed ? "[weather]\nwarm_up_days = 0\nurl = \"" + service.url() + "\"\n" : ""))) {
            facade = own;
            server = service;
            truth.build(facade.site);
            station = new Station(facade, truth::sample);
            var audit = new WinterAudit(facade, truth, this::isUnnoticed);
            live();

            assertEquals(0, facade.number("readings_waiting"));
            assertEquals("synchronised", facade.text("clock"));
            assertEquals("", facade.text("faults"));
            assertFaultsWereToldOnce();
            System.out.println("winter " + seed + (hasFeed ? " feed " : " alone ") + audit.finish(station, falseColds));
        }
    }

    private void live() {
        run(ofDays(4));
        List<Fault> round = new ArrayList<>();
        while (now().isBefore(SimulatedSite.START.plus(ofDays(hasFeed ? 50 : 70)))) {
            if (round.isEmpty()) {
                round.addAll(List.of(Fault.values()));
                Collections.shuffle(round, random);
            }
            Fault fault = round.remove(0);
            facade.brokerUp = random.nextInt(3) > 0;
            facade.log.add(now() + " " + fault);
            suffer(fault);
            suffered.merge(fault, 1, Integer::sum);
            run(hours(3, 30));
        }
        facade.brokerUp = true;
        run(ofDays(1));
    }

    private void suffer(Fault fault) {
        FakeHost host = facade.host;
        switch (fault) {
            case POWER_CUT -> {
                facade.cutPower(random.nextInt(7));
                facade.bootStale(hours(0, 30), ofMinutes(random.nextInt(120)));
                station.once.put(
                        Channel.AIR_TEMPERATURE, Math.rint(Math.min(-25, station.truth(Channel.AIR_TEMPERATURE) - 25)));
                falseColds.add(now());
                Duration stale = hours(1, 12);
                unnoticedUntil = now().plus(stale);
                run(stale);
                host.synchronise();
            }
            case RESTART -> facade.close();
            case FULL_DISK -> during(hours(1, 60), full -> facade.fillDisk(full));
            case DAMAGED_DATABASE -> {
                facade.close();
                Tampering.ruinRows(facade.site.database(), random.nextBoolean() ? "reading" : "checkpoint", 0);
            }
            case CLOCK_JUMP -> {
                host.clockError = ofDays(1 + random.nextInt(400)).multipliedBy(random.nextBoolean() ? 1 : -1);
                Set<String> before = Set.copyOf(facade.raised.keySet());
                run(hours(1, 6));
                facade.raised.keySet().stream()
                        .filter(id -> !before.contains(id))
                        .forEach(misdated::add);
                host.synchronise();
            }
            case DEAD_SENSOR -> silence(Channel.AIR_TEMPERATURE, hours(3, 10), ofHours(2));
            case SILENT_GAUGE -> silence(Channel.RAIN, hours(12, 96), ofHours(6));
            case STUCK_THERMOMETER -> lie(Channel.AIR_TEMPERATURE, hours(14, 72), ofHours(12));
            case STUCK_VANE -> lie(Channel.WIND_DIRECTION, hours(26, 96), ofHours(24));
            case DEAD_ANEMOMETER -> lie(Channel.WIND_SPEED, hours(26, 96), ofHours(24));
            case BRIDGE_GONE -> {
                unnoticedUntil = now().plus(ofHours(6));
                during(hours(12, 72), gone -> station.bridgeUp = !gone);
                run(ofHours(26));
            }
            case CORRUPT_TOTAL -> station.once.put(Channel.RAIN, 0.3 * (1 << 5 + random.nextInt(5)));
            case FEED_DOWN ->
                during(hours(8, 144), down -> {
                    if (down) {
                        unnoticedUntil = now().plus(ofHours(4));
                        server.reply(503, "down");
                    } else {
                        server.behave();
                    }
                });
        }
    }

    private void silence(Channel channel, Duration span, Duration notice) {
        unnoticedUntil = now().plus(notice);
        station.silent.add(channel);
        run(span);
        station.silent.clear();
        run(ofHours(26));
    }

    private void lie(Channel channel, Duration span, Duration notice) {
        unnoticedUntil = now().plus(notice);
        int before = doubts(channel);
        station.stick(channel);
        station.stuck.replace(Channel.WIND_SPEED, 0.0);
        run(span);
        assertTrue(facade.text("doubts").contains(channel.key() + " has been stuck"), facade.text("doubts"));
        station.stuck.clear();
        assertEquals(before + 1, doubts(channel), channel + " is told once, up to " + now());
        run(ofHours(4));
    }

    private void during(Duration span, Consumer<Boolean> fault) {
        fault.accept(true);
        run(span);
        fault.accept(false);
    }

    private void run(Duration span) {
        for (Instant end = now().plus(span); now().isBefore(end); ) {
            station.blocked = now().isAfter(blockedFrom) && now().isBefore(blockedUntil);
            facade.turn();
        }
    }

    /** With no feed, zeros are believed for up to 25 days in which they arrive, which is under 30 here. */
    private boolean isUnnoticed() {
        return !now().isAfter(unnoticedUntil)
                || (!hasFeed
                        && station.blocked
                        && doubts(Channel.RAIN) == 0
                        && now().isBefore(blockedFrom.plus(ofDays(30))));
    }

    private int doubts(Channel channel) {
        return (int) facade.raised(Alert.Kind.INPUT_DOUBTED).stream()
                .filter(alert ->
                        alert.details().text(Figure.INPUT).orElseThrow().equals(channel.key()))
                .count();
    }

    private void assertFaultsWereToldOnce() {
        Map<String, JsonObject> byId = new LinkedHashMap<>();
        facade.delivered.forEach(alert -> byId.putIfAbsent(SimulatedSite.text(alert, "id"), alert));
        assertTrue(facade.delivered.size() - byId.size() <= count(Fault.POWER_CUT), "only a cut repeats one");
        assertTrue(byId.keySet().containsAll(facade.raised.keySet()), "every alert arrived");
        facade.delivered.clear();
        facade.delivered.addAll(byId.values());

        int silences = count(Fault.DEAD_SENSOR) + count(Fault.SILENT_GAUGE) + count(Fault.BRIDGE_GONE);
        assertEquals(silences, facade.alerts("sensor-fault").size());
        assertEquals(silences, facade.alerts("sensor-recovered").size());
        assertTrue(doubts(Channel.RAIN) > 0, "the blocked gauge");
        long lies = count(Fault.STUCK_THERMOMETER) + count(Fault.STUCK_VANE) + count(Fault.DEAD_ANEMOMETER) + 1;
        List<Alert> doubts = facade.raised(Alert.Kind.INPUT_DOUBTED).stream()
                .filter(alert -> !misdated.contains(alert.id()))
                .toList();
        assertTrue(
                doubts.size() <= lies,
                () -> "more doubts than lies: " + doubts.stream().map(Alert::id).toList());
        assertEquals(count(Fault.FULL_DISK), Collections.frequency(facade.faults(), "fault storage"));
        assertEquals(count(Fault.DAMAGED_DATABASE), Collections.frequency(facade.faults(), "fault database"));
        // Under a wrong date that is believed, the service has no hours to give either.
        int others = Collections.frequency(facade.faults(), "fault feed") - (hasFeed ? count(Fault.FEED_DOWN) : 0);
        assertTrue(
                others >= 0 && others <= (hasFeed ? count(Fault.CLOCK_JUMP) : 0),
                facade.faults().toString());
    }

    private int count(Fault fault) {
        return suffered.getOrDefault(fault, 0);
    }

    private Instant now() {
        return facade.host.trueTime;
    }

    private Duration hours(int least, int most) {
        return ofHours(least + random.nextInt(most - least + 1));
    }
}
