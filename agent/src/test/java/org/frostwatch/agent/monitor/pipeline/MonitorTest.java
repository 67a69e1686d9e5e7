package org.frostwatch.agent.monitor.pipeline;

import static org.frostwatch.agent.model.assess.SoakedWall.SITE;
import static org.frostwatch.agent.model.assess.SoakedWall.hour;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.frostwatch.agent.adapter.store.Outbox;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.reading.Gap;
import org.frostwatch.agent.core.reading.Mark;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.assess.SoakedWall;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.solver.Structure;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class MonitorTest {
    private final Store store = Store.scratch();
    private final List<Alert> told = new ArrayList<>();
    private final List<Instant> solved = new ArrayList<>();

    @AfterEach
    void close() {
        store.close();
    }

    @Test
    void aSuccessorSolvesNothingTwiceAndTellsNothingAgain() {
        RecordSummary first = solve(SITE, SoakedWall.readings());
        assertEquals(first.alerts(), told);
        assertFalse(told.isEmpty());

        RecordSummary second = solve(SITE, SoakedWall.readings());

        assertEquals(List.of(), solved);
        assertEquals(List.of(), told);
        assertEquals(first.alerts(), second.alerts());
        assertEquals(first.condition().figures(), second.condition().figures());
    }

    @Test
    void readingsThatComeLateGiveTheResultOfOnePass() {
        Predicate<Reading> rainy =
                reading -> reading.time().isAfter(hour(2)) && reading.time().isBefore(hour(48));
        RecordSummary without = solve(
                SITE, SoakedWall.readings().stream().filter(rainy.negate()).toList());
        assertEquals(List.of(new Gap(hour(2), hour(48))), without.gaps());

        RecordSummary whole =
                solve(SITE, SoakedWall.readings().stream().filter(rainy).toList());

        RecordSummary afresh = RecordSummary.of(SITE, store, Observer.NONE);
        assertEquals(List.of(), whole.gaps());
        assertEquals(afresh.condition().figures(), whole.condition().figures());
        assertEquals(afresh.alerts(), whole.alerts());
        assertTrue(whole.condition().figures().damageMax()
                > without.condition().figures().damageMax());
    }

    @Test
    void damageThatLateRainShowsToBeFarWorseIsToldAnew() {
        UnaryOperator<Reading> late = reading -> reading.movedTo(reading.time())
                .put(
                        Channel.DRIVING_RAIN,
                        reading.time().isBefore(hour(30)) ? Double.NaN : reading.value(Channel.DRIVING_RAIN))
                .build();
        solve(SITE, SoakedWall.readings().stream().map(late).toList());
        double first = lastDamageTold().number(Figure.DAMAGE_MAX);

        RecordSummary whole = solve(SITE, SoakedWall.readings());
        assertTrue(whole.condition().figures().damageMax() > first + 0.05);
        assertEquals(whole.condition().figures().damageMax(), lastDamageTold().number(Figure.DAMAGE_MAX), 1e-4);
        assertEquals(first, lastDamageTold().number(Figure.DAMAGE_BEFORE));
        solve(SITE, List.of());
        assertEquals(List.of(), told);
    }

    @Test
    void aDoubtThatTheFeedsLateHoursRevealIsToldOnceAndEndsWhenTheValuesAreStruck() {
        solve(
                SITE,
                IntStream.rangeClosed(0, 10)
                        .mapToObj(i -> Reading.at(hour(i))
                                .put(Channel.AIR_TEMPERATURE, 3)
                                .put(Channel.RELATIVE_HUMIDITY, 80)
                                .build())
                        .toList());
        assertEquals(List.of(), told);
        solve(
                SITE,
                IntStream.rangeClosed(0, 10)
                        .mapToObj(i -> Reading.at(hour(i))
                                .put(Channel.FEED_AIR_TEMPERATURE, 3 + i, Mark.of(Origin.FEED))
                                .build())
                        .toList());
        assertEquals(
                List.of(Alert.Kind.INPUT_DOUBTED),
                told.stream().map(Alert::kind).toList());
        solve(SITE, List.of());
        assertEquals(List.of(), told);

        var strike = new Event.Strike(Channel.AIR_TEMPERATURE, hour(10));
        store.eventTable().add(new Event(hour(1), Event.Kind.STRIKE, "", Optional.of(strike)));
        RecordSummary struck = solve(SITE, List.of());
        assertEquals(
                List.of(Alert.Kind.INPUT_TRUSTED),
                told.stream().map(Alert::kind).toList());
        assertEquals(13, struck.condition().weather().orElseThrow().value(Channel.AIR_TEMPERATURE));
    }

    @Test
    void aChangedWallIsSolvedAfreshAndPagesNobody() {
        RecordSummary before = solve(SITE, SoakedWall.readings());

        RecordSummary after = solve(SoakedWall.site("[inside]\ntemperature_c = 0\n"), List.of());

        assertEquals(hour(0), solved.get(0));
        assertNotEquals(before.alerts(), after.alerts());
        assertEquals(List.of(), told);
    }

    @Test
    void newThresholdsSolveNothingAgainAndTheirPastPagesNobody() {
        solve(SoakedWall.site("[alerts]\ndamage_step = 1\nwarning_utilisation = 99\n"), SoakedWall.readings());
        var monitor = new Monitor(SITE, store, Outbox.Lane.LIVE, Observer.NONE, told::add);
        assertEquals(
                Optional.of(hour(SoakedWall.HOURS)),
                monitor.condition().latest().map(Assessment::time));
        told.clear();
        monitor.startOver();
        assertFalse(monitor.finish().alerts(Alert.Kind.FROST_DAMAGE).isEmpty());
        assertEquals(List.of(), told);
    }

    @Test
    void aBackDatedCoverTakesEffectInThePast() {
        assertTrue(solve(SITE, SoakedWall.readings()).condition().figures().damageMax() > 0);
        store.eventTable().add(new Event(hour(0), Event.Kind.COVER, ""));

        RecordSummary covered = solve(SITE, List.of());

        assertEquals(0, covered.condition().figures().damageMax());
        assertEquals(List.of(), covered.alerts());
    }

    @Test
    void aStoredValueWinsOverALaterOneAndTheConflictIsCounted() {
        solve(SITE, SoakedWall.readings());
        Reading other = Reading.at(hour(5)).put(Channel.AIR_TEMPERATURE, -20).build();

        assertEquals(new ReadingImport(1, 0, false), ReadingImport.into(store, List.of(other)));
        assertEquals(Optional.of(SoakedWall.reading(5)), store.readingTable().at(hour(5)));
    }

    /** As a new process would, noting what it solves and tells. */
    private RecordSummary solve(Site site, List<Reading> readings) {
        told.clear();
        solved.clear();
        var observer = new Observer() {
            @Override
            public void assessed(WeatherStretch stretch, Assessment now, Structure wall) {
                solved.add(now.time());
            }
        };
        var monitor = new Monitor(site, store, Outbox.Lane.LIVE, observer, told::add);
        monitor.add(readings);
        return monitor.finish();
    }

    private FigureValues lastDamageTold() {
        return told.stream()
                .filter(alert -> alert.kind() == Alert.Kind.FROST_DAMAGE)
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .details();
    }
}
