package org.frostwatch.agent.daemon;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.model.alert.Level;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.weather.WeatherPoint;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.monitor.site.SiteFile;
import org.frostwatch.solver.Structure;

/** Holds a faulted site to the true wall and to its own alerts, after every turn and at the winter's end. */
final class WinterAudit {
    private final SimulatedSite facade;
    private final TrueWall truth;

    /** Whether a fault is younger than the time that the manual gives for noticing it. */
    private final BooleanSupplier unnoticed;

    private int dangerousTurns;
    private int excusedTurns;
    private int crossings;
    private boolean loaded;

    WinterAudit(SimulatedSite facade, TrueWall truth, BooleanSupplier unnoticed) {
        this.facade = facade;
        this.truth = truth;
        this.unnoticed = unnoticed;
        facade.afterTurn = this::checkTurn;
    }

    private void checkTurn() {
        Instant now = facade.host.trueTime;
        Level real = truth.at(now).levelAt(now);
        if (real == Level.WARNING || real == Level.DAMAGE) {
            dangerousTurns++;
            if (facade.text("level").equals("ok")) {
                excusedTurns++;
                assertTrue(
                        unnoticed.getAsBoolean(),
                        () -> "ok at " + now + ", with the true wall at " + real + ": " + facade.state);
            }
        }
        if (!Instant.parse(facade.text("time")).equals(now)) {
            return; // Under a false date, the alerts of that date count as told.
        }
        // An interval is over 15 minutes, so an alert must be ready in the turn whose state first calls for it.
        if (figure("damage_max") >= 0.0101) {
            assertFalse(facade.raised(Alert.Kind.FROST_DAMAGE).isEmpty(), () -> "damage untold at " + now);
            assertTrue(facade.state.get("needs_inspection").getAsBoolean());
        }
        if (figure("damage_max") >= toldDamage() + 0.0601
                && !facade.raised(Alert.Kind.FROST_DAMAGE).isEmpty()) {
            assertTrue(mayWait(now), () -> "more damage untold at " + now);
        }
        if (figure("utilisation") >= 0.801 && !loaded) {
            crossings++;
            assertTrue(
                    facade.raised.values().stream()
                            .anyMatch(each ->
                                    isLoadWarning(each.alert()) && each.at().isAfter(now.minus(Duration.ofDays(14)))),
                    () -> "load untold at " + now);
        }
        loaded = figure("utilisation") >= 0.801;
    }

    /** The pauses that the manual gives: 12 hours after one alert, three days after two, and a week after three. */
    private boolean mayWait(Instant now) {
        List<Instant> told = damageTimes();
        int[] hours = {12, 72, 168};
        // The record's own alerts may lie up to a day after those that were told early.
        return IntStream.range(0, Math.min(3, told.size()))
                .anyMatch(back ->
                        !told.get(told.size() - 1 - back).isBefore(now.minus(Duration.ofHours(hours[back] + 24))));
    }

    private double toldDamage() {
        return facade.raised(Alert.Kind.FROST_DAMAGE).stream()
                .mapToDouble(alert -> alert.details().number(Figure.DAMAGE_MAX))
                .max()
                .orElse(0);
    }

    private List<Instant> damageTimes() {
        return facade.raised.values().stream()
                .filter(each -> each.alert().kind() == Alert.Kind.FROST_DAMAGE)
                .map(SimulatedSite.Raised::at)
                .toList();
    }

    private static boolean isLoadWarning(Alert alert) {
        return (alert.kind() == Alert.Kind.FROST_LOAD || alert.kind() == Alert.Kind.CRITICAL_FREEZE)
                && alert.details().number(Figure.UTILISATION) >= 0.8;
    }

    private double figure(String key) {
        return facade.state.get(key).isJsonNull() ? 0 : facade.number(key);
    }

    /** Checks the record, and gives the winter's figures in a line. */
    String finish(Station station, List<Instant> falseColds) {
        facade.assertNothingLost();
        RecordSummary record = facade.assertStateFollowsFromReadings();

        assertEquals(
                station.countedMm(),
                storedRainMm(facade),
                0.01,
                "the stored rain is the gauge's, and each interval's once");
        double solvedMm = solvedRainMm(facade);
        assertTrue(solvedMm <= 1.01 * truth.rainMm(), solvedMm + " mm were solved, and " + truth.rainMm() + " fell");
        assertEquals(
                List.of(),
                solvedWeather(facade).stream()
                        .filter(point -> falseColds.contains(point.time())
                                && point.value(Channel.AIR_TEMPERATURE)
                                        < truth.sample(point.time()).value(Channel.AIR_TEMPERATURE) - 20)
                        .map(WeatherPoint::time)
                        .toList(),
                "false frosts that reached the wall");

        List<Instant> told = damageTimes();
        for (int i = 3; i < told.size(); i++) {
            assertTrue(
                    Duration.between(told.get(i - 3), told.get(i)).toDays() >= 7,
                    "four damage alerts in a week: " + told);
        }
        int found = record.alerts(Alert.Kind.FROST_DAMAGE).size();
        List<Alert> alerts = facade.raised(Alert.Kind.FROST_DAMAGE);
        for (int i = 1; i < alerts.size(); i++) {
            double more = alerts.get(i).details().number(Figure.DAMAGE_MAX)
                    - alerts.get(i - 1).details().number(Figure.DAMAGE_MAX);
            assertTrue(
                    more >= 0.04
                            || Duration.between(told.get(i - 1), told.get(i)).toHours() >= 12,
                    "told twice: " + told);
        }
        return String.format(
                Locale.ROOT,
                "dangerous %d ok-unnoticed %d damage %.3f true %.3f solved-mm %.0f fell-mm %.0f"
                        + " damage-alerts %d of %d load-crossings %d",
                dangerousTurns,
                excusedTurns,
                record.condition().figures().damageMax(),
                truth.at(record.end()).figures().damageMax(),
                solvedMm,
                truth.rainMm(),
                told.size(),
                found,
                crossings);
    }

    static double storedRainMm(SimulatedSite facade) {
        return StreamSupport.stream(facade.store().readings().spliterator(), false)
                .filter(reading -> reading.has(Channel.RAIN))
                .mapToDouble(reading -> reading.value(Channel.RAIN))
                .sum();
    }

    static double solvedRainMm(SimulatedSite facade) {
        return solvedWeather(facade).stream()
                .mapToDouble(point -> point.valueOr(Channel.RAIN, 0))
                .sum();
    }

    private static List<WeatherPoint> solvedWeather(SimulatedSite facade) {
        List<WeatherPoint> points = new ArrayList<>();
        RecordSummary.of(SiteFile.parse(facade.site.source()), facade.store(), new Observer() {
            @Override
            public void assessed(WeatherStretch stretch, Assessment now, Structure wall) {
                if (stretch instanceof WeatherStretch.Known known) {
                    points.add(known.to());
                }
            }
        });
        return points;
    }
}
