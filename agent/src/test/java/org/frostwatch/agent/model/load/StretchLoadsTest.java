package org.frostwatch.agent.model.load;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.toml.TomlDocument;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.agent.model.weather.WeatherTimeline;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.monitor.site.SiteFile;
import org.frostwatch.solver.load.FaceLoad;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rain and sun on the face against figures worked from their formulas. */
class StretchLoadsTest {
    /** Solar noon at Greenwich is then at 12:07, and the sun stands 40° high at 50° north. */
    private static final Instant EQUINOX = Instant.parse("2026-03-20T12:37:00Z");

    @ParameterizedTest
    @CsvSource({"180, 1", "240, 0.5", "270, 0", "0, 0"})
    void drivingRainFollowsTheStandard(double windDeg, double cosine) {
        StretchLoads span =
                span(180, false, Map.of(Channel.RAIN, 2.0, Channel.WIND_SPEED, 9.0, Channel.WIND_DIRECTION, windDeg));
        assertEquals(0.3 * 2 * 1.85175 * cosine, span.drivingRainMm(), 1e-5);
        assertEquals(span.drivingRainMm() / 3600, outside(span).rainKgM2S(), 1e-15);
    }

    @Test
    void rainWithoutWindMeetsTheAssumedWind() {
        assertEquals(0.3 * 2 / 9 * 4, span(0, false, Map.of(Channel.RAIN, 1.0)).drivingRainMm(), 1e-12);
    }

    @Test
    void valuesOnTheFaceAreUsedAsTheyAreUnlessItIsCovered() {
        Map<Channel, Double> values = Map.of(Channel.DRIVING_RAIN, 1.5, Channel.RAIN, 9.0, Channel.SOLAR_FACADE, 500.0);
        assertEquals(1.5, span(0, false, values).drivingRainMm());
        assertEquals(300, outside(span(0, false, values)).absorbedSunWm2(), 1e-12);
        assertEquals(0, span(0, true, values).drivingRainMm());
        assertEquals(0, outside(span(0, true, values)).absorbedSunWm2());
    }

    @ParameterizedTest
    @CsvSource({"180, 1", "90, 0", "270, 0", "0, 0"})
    void theBeamReachesOnlyTheFaceThatLooksAtTheSunInMidHour(int azimuthDeg, double facing) {
        double beamOnWall = 500 / Math.tan(Math.toRadians(40));
        StretchLoads span = span(azimuthDeg, false, Map.of(Channel.SOLAR_GLOBAL, 600.0, Channel.SOLAR_DIFFUSE, 100.0));
        assertEquals(
                0.6 * (facing * beamOnWall + 100 / 2.0 + 0.2 * 600 / 2),
                outside(span).absorbedSunWm2(),
                3);
    }

    @Test
    void theDiffuseShareIsContinuousAndFallsAsTheSkyClears() {
        assertEquals(Sun.diffuseShare(0.22), Sun.diffuseShare(0.220001), 1e-3);
        assertEquals(Sun.diffuseShare(0.8), Sun.diffuseShare(0.800001), 1e-3);
        assertEquals(0.659, Sun.diffuseShare(0.5), 1e-3);
    }

    private static FaceLoad.Air outside(StretchLoads span) {
        return (FaceLoad.Air) span.end().outside();
    }

    private static StretchLoads span(int azimuthDeg, boolean covered, Map<Channel, Double> values) {
        var timeline = new WeatherTimeline();
        for (Instant time : List.of(EQUINOX.minusSeconds(3600), EQUINOX)) {
            Reading.Builder reading =
                    Reading.at(time).put(Channel.AIR_TEMPERATURE, 5).put(Channel.RELATIVE_HUMIDITY, 80);
            values.forEach(reading::put);
            timeline.add(reading.build());
        }
        timeline.nextFinal();
        Site site = SiteFile.parse(
                TomlDocument.of("test", "[site]\nlatitude = 50\nlongitude = 0\n[wall]\nazimuth_deg = " + azimuthDeg));
        return new Loading(site.wall().shape(), site.exposure())
                .of((WeatherStretch.Known) timeline.nextFinal().orElseThrow())
                .loads(covered, LoadFactors.NONE);
    }
}
