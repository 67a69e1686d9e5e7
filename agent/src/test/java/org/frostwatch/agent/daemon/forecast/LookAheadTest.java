package org.frostwatch.agent.daemon.forecast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.frostwatch.agent.adapter.openmeteo.FeedResponse;
import org.frostwatch.agent.core.reading.Archive;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.toml.TomlDocument;
import org.frostwatch.agent.input.synthetic.GeneratedWeather;
import org.frostwatch.agent.model.assess.FrostPeaks;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.monitor.pipeline.WallCondition;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.monitor.site.SiteFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LookAheadTest {
    private static final Instant START = Instant.parse("2025-12-28T00:00:00Z");
    private static final int NOW = 200;

    private record Hours(List<Reading> readings, List<Event> events) implements Archive {}

    /** So the back, the sky and the room go on from where the record left them. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "[inside]\nclimate = 'outdoors'",
                "[inside]\nclimate = 'unheated'",
                "tilt_deg = 10\nroof_runoff = 2\n[inside]\nclimate = 'heated'"
            })
    void aPerfectForecastGivesWhatTheWallThenGoesThrough(String keys) {
        Site site = SiteFile.parse(TomlDocument.of(
                "test",
                "[site]\nlatitude = 50.1\nlongitude = 14.4\n[wall]\nazimuth_deg = 70\nsky_view = 0.5\n" + keys
                        + "\n[[wall.layer]]\nmaterial = 'tuff'\nthickness_mm = 120"));
        List<Reading> hours = IntStream.rangeClosed(0, NOW + 72)
                .mapToObj(hour -> new GeneratedWeather(1).at(START.plus(Duration.ofHours(hour)), Duration.ofHours(1)))
                .toList();
        Instant now = hours.get(NOW).time();
        WallCondition present = RecordSummary.of(site, new Hours(hours.subList(0, NOW + 1), List.of()), Observer.NONE)
                .condition();
        Outlook outlook = LookAhead.of(present, new FeedResponse(now, hours), ForecastBias.NONE, site.thresholds(), now)
                .orElseThrow()
                .solve();
        FrostPeaks lived = RecordSummary.of(site, new Hours(hours, List.of()), Observer.NONE)
                .peaks();

        assertTrue(lived.time().orElseThrow().isAfter(now));
        assertEquals(1, outlook.open().own().utilisation() / lived.utilisation(), 1e-9);
    }
}
