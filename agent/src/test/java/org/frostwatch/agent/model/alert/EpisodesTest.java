package org.frostwatch.agent.model.alert;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.frostwatch.agent.adapter.store.Outbox;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.toml.TomlDocument;
import org.frostwatch.agent.monitor.pipeline.Monitor;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.monitor.site.SiteFile;
import org.junit.jupiter.api.Test;

/** Alerts from made-up cold spells on a wall that starts soaked, or of which the rain is unknown. */
class EpisodesTest {
    private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");
    private static final String WALL =
            "[material.lime-mortar]\nyoungs_modulus_pa = 4e9\ntensile_strength_pa = 5e5\nabsorption_kg_m2_s05 = 0.1\n";

    @Test
    void nightlyFrostsAreOneEpisodeAndAQuietSpellEndsIt() {
        IntToDoubleFunction nights = hour -> hour % 24 < 10 && (hour < 120 || hour >= 240) ? -7 : 4;
        assertEquals(List.of(0L, 10L), openingDays(solve(WALL, 336, nights, false), Alert.Kind.FROST_IF_WET));
    }

    @Test
    void aClearWorseningIsToldButNotEveryHour() {
        List<Alert> alerts = solve(WALL, 96, hour -> -hour / 3.0, false).alerts();
        assertTrue(alerts.size() >= 3, alerts.toString());
        for (int i = 1; i < alerts.size(); i++) {
            assertTrue(Duration.between(alerts.get(i - 1).time(), alerts.get(i).time())
                            .toHours()
                    >= 12);
            assertTrue(alerts.get(i).message().startsWith("The frost has deepened"));
        }
    }

    @Test
    void thresholdsComeFromTheSiteFile() {
        assertEquals(
                List.of(),
                solve(WALL + "[alerts]\nif_wet_utilisation = 50", 48, hour -> -12, false)
                        .alerts());
    }

    @Test
    void aSoakedWallFreezesCriticallyAndThenCracks() {
        RecordSummary summary = solve(WALL + "[wall]\ninitial_humidity_pct = 100", 48, hour -> -hour / 3.0, true);
        assertEquals(
                List.of(Alert.Kind.CRITICAL_FREEZE, Alert.Kind.FROST_DAMAGE),
                summary.alerts().stream().map(Alert::kind).distinct().toList());
        assertEquals(Level.DAMAGE, summary.condition().lastLevel());
        assertEquals(Level.UNKNOWN, summary.condition().levelAt(START.plus(Duration.ofHours(55))));
        summary.alerts()
                .forEach(alert ->
                        assertEquals(alert, Alert.read(alert.json("facade").toString())));
    }

    @Test
    void aRisingLoadWarnsBeforeTheDamageInAWallThatIsNeverCriticallyWet() {
        RecordSummary summary = solve(
                WALL + "critical_saturation = 1\n[wall]\ninitial_humidity_pct = 99.5", 48, hour -> -hour / 2.0, true);
        assertEquals(
                List.of(Alert.Kind.FROST_LOAD, Alert.Kind.FROST_DAMAGE),
                summary.alerts().stream().map(Alert::kind).distinct().toList());
        assertTrue(
                summary.alerts().get(0).time().isBefore(summary.alerts().get(1).time()));
    }

    @Test
    void aWeekHasThreeDamageAlertsAtMostWhoseFiguresFollowOnAndWhoseAdviceGrows() {
        List<Alert> alerts = solve(WALL + "[wall]\ninitial_humidity_pct = 100", 400, hour -> -hour / 10.0, true)
                .alerts(Alert.Kind.FROST_DAMAGE);
        assertTrue(alerts.size() > 3, alerts.toString());
        for (int i = 1; i < alerts.size(); i++) {
            FigureValues figures = alerts.get(i).details();
            double before = alerts.get(i - 1).details().number(Figure.DAMAGE_MAX);
            assertEquals(before, figures.number(Figure.DAMAGE_BEFORE));
            assertTrue(figures.number(Figure.DAMAGE_ADDED) >= figures.number(Figure.DAMAGE_MAX) - before - 1e-9);
            assertTrue(alerts.get(i).message().contains("now " + Numbers.fixed(figures.number(Figure.DAMAGE_MAX), 2)));
            assertTrue(i < 3
                    || Duration.between(alerts.get(i - 3).time(), alerts.get(i).time())
                                    .toDays()
                            >= 7);
        }
        assertTrue(alerts.get(0).message().contains("hairline"));
        assertTrue(alerts.get(alerts.size() - 1).message().contains("may have failed"));
    }

    @Test
    void aDryWallWithAGaugeIsLeftInPeace() {
        RecordSummary summary = solve(WALL, 48, hour -> -12, true);
        assertEquals(List.of(), summary.alerts());
        assertEquals(Level.OK, summary.condition().lastLevel());
        assertEquals(
                Level.WARNING, solve(WALL, 48, hour -> -12, false).condition().lastLevel());
    }

    private static List<Long> openingDays(RecordSummary summary, Alert.Kind kind) {
        return summary.alerts().stream()
                .filter(alert -> alert.kind() == kind && !alert.message().contains("has deepened"))
                .map(alert -> Duration.between(START, alert.time()).toDays())
                .toList();
    }

    private static RecordSummary solve(String site, int hours, IntToDoubleFunction airC, boolean gauge) {
        try (Store store = Store.scratch()) {
            var monitor = new Monitor(
                    SiteFile.parse(TomlDocument.of("test", site)), store, Outbox.Lane.LIVE, Observer.NONE, alert -> {});
            monitor.add(IntStream.rangeClosed(0, hours)
                    .mapToObj(hour -> Reading.at(START.plusSeconds(3600L * hour))
                            .put(Channel.AIR_TEMPERATURE, airC.applyAsDouble(hour))
                            .put(Channel.RELATIVE_HUMIDITY, 90)
                            .put(Channel.RAIN, gauge ? 0 : Double.NaN)
                            .build())
                    .toList());
            return monitor.finish();
        }
    }
}
