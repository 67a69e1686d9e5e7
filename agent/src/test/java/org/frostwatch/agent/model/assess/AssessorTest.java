package org.frostwatch.agent.model.assess;

import static org.frostwatch.agent.model.assess.SoakedWall.SITE;
import static org.frostwatch.agent.model.assess.SoakedWall.hour;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.frostwatch.agent.core.host.Cores;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.reading.Mark;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.model.assess.Assessment.Basis;
import org.frostwatch.agent.model.assess.RecordTotals.Count;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.agent.model.weather.WeatherTimeline;
import org.frostwatch.solver.Figures;
import org.junit.jupiter.api.Test;

class AssessorTest {
    private static final long HOUR_MS = 3_600_000;

    private final Assessor assessor = new Assessor(SITE.wall());
    private final Course course = new Course(SITE.wall(), SITE.exposure());

    @Test
    void rainAndThenFrostCrackTheWallAndAreCounted() {
        List<Assessment> all = assess(SoakedWall.readings());

        assertEquals(48, rainMm(all), 1e-9);
        assertTrue(all.stream().limit(52).allMatch(now -> now.peakUtilisation() == 0), "no ice before the frost");
        assertTrue(last(all).figures().damageMax() > 0.05 && last(all).criticalIce());
        assertEquals(121, course.totals().get(Count.SAMPLES));
        assertEquals(120 * HOUR_MS, course.totals().get(Count.ASSESSED_MS));
        Assessment peak = Collections.max(all, Comparator.comparing(Assessment::peakUtilisation));
        assertEquals(peak.peakUtilisation(), assessor.peaks().utilisation());
        assertEquals(Optional.of(peak.time()), assessor.peaks().time());
    }

    @Test
    void aCoverKeepsOffTheRainFromItsOwnMinute() {
        List<Assessment> all = assess(SoakedWall.readings(), new Event(hour(1).plusSeconds(900), Event.Kind.COVER, ""));

        assertEquals(1.25, rainMm(all), 1e-9);
        assertEquals(0, last(all).figures().damageMax());
        assertTrue(assessor.isCovered());
    }

    @Test
    void aRepairAfterTheLastSampleActsOnACopyAndLeavesTheWater() {
        Figures before = last(assess(SoakedWall.readings())).figures();

        Assessment repaired = assessor.afterEvents(List.of(new Event(hour(200), Event.Kind.REPAIR, "")))
                .latest()
                .orElseThrow();

        assertEquals(0, repaired.figures().damageMax());
        assertEquals(before.waterKgM2(), repaired.figures().waterKgM2());
        assertEquals(before, assessor.wall().figures());
    }

    @Test
    void aFrostWithinALongGapIsNotInvented() {
        List<Assessment> all = assess(SoakedWall.readings().stream()
                .filter(each -> !each.time().isAfter(hour(48)) || each.time().equals(hour(120)))
                .toList());

        assertEquals(Basis.BRIDGE, last(all).basis());
        assertEquals(0, last(all).figures().damageMax());
        assertEquals(72 * HOUR_MS, course.totals().get(Count.GAP_MS));
        assertEquals(Optional.of(hour(120)), course.totals().moistureGuessed());
    }

    @Test
    void theFeedsPastWetsTheWallAndDamagesNothing() {
        List<Assessment> all = assess(SoakedWall.readings().stream()
                .map(each -> each.movedTo(each.time())
                        .put(Channel.AIR_TEMPERATURE, each.value(Channel.AIR_TEMPERATURE), Mark.of(Origin.FEED))
                        .build())
                .toList());

        assertTrue(all.stream().allMatch(now -> now.basis() == Basis.WARM_UP));
        assertTrue(last(all).figures().waterKgM2() > all.get(0).figures().waterKgM2() + 10);
        assertEquals(0, last(all).figures().damageMax());
        assertEquals(0, assessor.peaks().utilisation());
    }

    @Test
    void theEnsemblesRangeHoldsTheWallAndIsWide() {
        Ensemble ensemble = Ensemble.branching(assessor, SITE.ensemble());
        Course own = course.copy();
        List<Hour> hours = stretches(SoakedWall.readings()).stream()
                .map(stretch -> own.next(List.of(stretch), List.of()))
                .toList();
        ensemble.advance(hours, List.of(), Cores.ALL).join();
        Assessment central = last(assess(SoakedWall.readings()));

        EnsembleRange range = ensemble.spread(central).orElseThrow();

        assertEquals(4, range.members());
        assertEquals(hour(0), range.since());
        assertTrue(range.utilisationLow() < central.peakUtilisation()
                && central.peakUtilisation() < range.utilisationHigh());
        assertTrue(range.damageLow() < central.figures().damageMax()
                && central.figures().damageMax() < range.damageHigh());
    }

    private List<Assessment> assess(List<Reading> readings, Event... events) {
        return stretches(readings).stream()
                .flatMap(stretch -> course.next(stretch).stream())
                .map(passage -> assessor.advance(passage, List.of(events)))
                .toList();
    }

    private static List<WeatherStretch> stretches(List<Reading> readings) {
        var timeline = new WeatherTimeline();
        readings.forEach(timeline::add);
        return Stream.generate(timeline::nextProvisional)
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
    }

    private static double rainMm(List<Assessment> all) {
        return all.stream().mapToDouble(Assessment::drivingRainMm).sum();
    }

    private static Assessment last(List<Assessment> all) {
        return all.get(all.size() - 1);
    }
}
