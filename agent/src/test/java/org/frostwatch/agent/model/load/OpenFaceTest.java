package org.frostwatch.agent.model.load;

import static org.frostwatch.agent.core.reading.Channel.AIR_TEMPERATURE;
import static org.frostwatch.agent.core.reading.Channel.CLOUD_COVER;
import static org.frostwatch.agent.core.reading.Channel.INSIDE_TEMPERATURE;
import static org.frostwatch.agent.core.reading.Channel.LONGWAVE_DOWN;
import static org.frostwatch.agent.core.reading.Channel.RAIN;
import static org.frostwatch.agent.core.reading.Channel.RELATIVE_HUMIDITY;
import static org.frostwatch.agent.core.reading.Channel.SOLAR_DIFFUSE;
import static org.frostwatch.agent.core.reading.Channel.SOLAR_GLOBAL;
import static org.frostwatch.agent.core.reading.Channel.WIND_DIRECTION;
import static org.frostwatch.agent.core.reading.Channel.WIND_SPEED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.toml.TomlDocument;
import org.frostwatch.agent.model.assess.Assessor;
import org.frostwatch.agent.model.assess.Course;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.agent.model.weather.WeatherTimeline;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.monitor.site.SiteFile;
import org.frostwatch.solver.load.FaceLoad;
import org.frostwatch.solver.load.Loads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The night sky, tilted faces and what is behind the wall, against figures that were worked out by hand. */
class OpenFaceTest {
    private static final Instant START = Instant.parse("2026-03-20T00:00:00Z");
    private static final String PLACE = "[site]\nlatitude = 50\nlongitude = 0\n[wall]\nazimuth_deg = 180\n";

    /** 100 mm with λ = 1, which no water passes. */
    private static final String SLAB = """
   [[wall.layer]]
   material = "slab"
   thickness_mm = 100
   [material.slab]
   conductivity_w_mk = 1
   conductivity_supplement = 0
            vapour_resistance = 1e7
   [outside]
   vapour_transfer_s_m = 0
   [inside]
   temperature_c = 20
   vapour_transfer_s_m = 0
   """;

    /**
     * Air at −5 °C has σT⁴ = 293.2 W/m². In the lee h = 4.5 + 0.33 · 3, and windward 4.5 + 1.6 · 3. The wall and the
     * room resist with 0.1 + 1/8. The root of h (−5 − θ) + 0.9 (0.5 · 200 + 0.5 · 293.2 − σT⁴) + (20 − θ) / 0.225 = 0
     * is the second number, with the full T⁴.
     */
    @ParameterizedTest
    @CsvSource({"0, -0.05, 5.49", "180, -1.11, 9.3"})
    void aSteadyNightMatchesTheBalanceWorkedByHand(double windFromDeg, double surfaceC, double convection) {
        Site site = site(PLACE + "sky_view = 0.5\n" + SLAB);
        var assessor = new Assessor(site.wall());
        var course = new Course(site.wall(), site.exposure());
        stretches(
                        120,
                        hour -> Map.of(
                                AIR_TEMPERATURE,
                                -5.0,
                                LONGWAVE_DOWN,
                                200.0,
                                WIND_SPEED,
                                3.0,
                                WIND_DIRECTION,
                                windFromDeg))
                .forEach(stretch -> assessor.advance(course.next(stretch).orElseThrow(), List.of()));
        double outerC = assessor.wall().at(0).temperatureC();
        double conducted = (assessor.wall().at(0.1).temperatureC() - outerC) / 0.1;
        double radiated = 0.9 * (5.670_374e-8 * Math.pow(outerC + 273.15, 4) - 100 - 293.17 / 2);

        assertEquals(surfaceC, outerC, 0.05);
        // Linearising T⁴ about the air leaves out this much, which is under 1 % of the flow.
        double leftOut = 6 * 0.9 * 5.670_374e-8 * Math.pow(268.15 * (outerC + 5), 2);
        assertEquals(conducted, convection * (outerC + 5) + radiated - leftOut, 0.02);
        assertTrue(leftOut < 0.01 * conducted);
    }

    @Test
    void theHeatThatAWallLosesIsWhatItsFaceGivesOff() {
        Site site = site(PLACE + "sky_view = 0.4\ninitial_humidity_pct = 0\n" + SLAB
                + "heat_transfer_w_m2k = 0\n[solver]\nmax_step_s = 120\n");
        var assessor = new Assessor(site.wall());
        var course = new Course(site.wall(), site.exposure());
        var timeline = new WeatherTimeline();
        double gainedJ = 0;
        for (int minute = 0; minute <= 720; minute++) {
            double airC = 10 - minute / 100.0;
            timeline.add(Reading.at(START.plusSeconds(60L * minute))
                    .put(AIR_TEMPERATURE, airC)
                    .put(RELATIVE_HUMIDITY, 80)
                    .put(LONGWAVE_DOWN, 250)
                    .build());
            double faceC = assessor.advance(
                            course.next(timeline.nextFinal().orElseThrow()).orElseThrow(), List.of())
                    .surfaceTemperatureC();
            double radiation = 0.4 * 250 + 0.6 * Sky.blackBodyWm2(airC) - Sky.blackBodyWm2(faceC);
            gainedJ += (minute % 720 == 0 ? 30 : 60) * ((4.5 + 1.6 * 4) * (airC - faceC) + 0.9 * radiation);
        }
        double meanC = IntStream.range(0, 100)
                .mapToDouble(mm -> assessor.wall().at((mm + 0.5) / 1000).temperatureC())
                .average()
                .orElseThrow();

        assertEquals(1, 1670 * 1000 * 0.1 * (meanC - 10) / gainedJ, 0.003);
    }

    /** At 0 °C and 80 %, e = 0.489 kPa, the clear sky gives 229.0 W/m² and a black body 315.7. */
    @ParameterizedTest
    @CsvSource({"0, NaN, 229.0", "100, NaN, 301.8", "NaN, NaN, 277.5", "NaN, 300, 253.3", "NaN, 10, 289.7"})
    void theSkyFollowsTheCloudOrElseTheHumidityAndTheSun(double cloudPct, double sunWm2, double downWm2) {
        StretchLoads loads = last(
                PLACE + "tilt_deg = 0\nsky_view = 1\nemissivity = 1\nsolar_absorptance = 0",
                30,
                hour -> Map.of(AIR_TEMPERATURE, 0.0, CLOUD_COVER, cloudPct, SOLAR_GLOBAL, sunWm2));

        assertEquals(downWm2, 315.66 + air(loads.end().outside()).absorbedSunWm2(), 0.1);
    }

    @Test
    void aCoefficientOfTheSiteFileReplacesConvectionAlone() {
        FaceLoad.Transfer transfer = air(last(
                                PLACE + "sky_view = 0\n[outside]\nheat_transfer_w_m2k = 10",
                                1,
                                hour -> Map.of(AIR_TEMPERATURE, 0.0))
                        .end()
                        .outside())
                .transfer();

        assertEquals(10 + 0.9 * 4.623, transfer.heatWm2K(), 0.001);
        assertEquals(7e-8, transfer.vapourSm(), 1e-15);
    }

    /** 1 mm in a wind of 9 m/s onto the face drives 0.3 · 2/9 · 9 = 0.6 mm. */
    @ParameterizedTest
    @CsvSource({"90, 0, 0.6, 0", "0, 0, 1, 0", "60, 0, 1.0196, 0", "90, 5, 5.6, 0", "180, 0, 0, 1"})
    void rainFollowsTheTiltAndTheRoof(int tiltDeg, int runoff, double frontMm, double backMm) {
        Loads loads = last(
                        PLACE + "tilt_deg = " + tiltDeg + "\nroof_runoff = " + runoff
                                + "\n[inside]\nclimate = \"outdoors\"",
                        1,
                        hour -> Map.of(RAIN, 1.0, WIND_SPEED, 9.0, WIND_DIRECTION, 180.0))
                .end();

        assertEquals(frontMm, 3600 * air(loads.outside()).rainKgM2S(), 1e-4);
        assertEquals(backMm, 3600 * air(loads.inside()).rainKgM2S(), 1e-4);
    }

    /** At the equinox's noon the sun stands 40° high, so a beam of 500 W/m² on the ground is 778 across it. */
    @ParameterizedTest
    @CsvSource({"0, 500", "50, 796", "90, 646"})
    void theSunFollowsTheTilt(int tiltDeg, double onFaceWm2) {
        Loads loads = last(
                        PLACE + "solar_absorptance = 1\ntilt_deg = " + tiltDeg,
                        13,
                        hour -> Map.of(SOLAR_GLOBAL, 500.0, SOLAR_DIFFUSE, 0.0))
                .end();

        assertEquals(onFaceWm2, air(loads.outside()).absorbedSunWm2(), 5);
    }

    @ParameterizedTest
    @CsvSource({"-20, 20, 30", "5, 20, 45", "15, 22.5, 55", "30, 25, 60"})
    void aHeatedRoomFollowsTheDailyMeanAsInEn15026(double meanC, double roomC, double roomPct) {
        FaceLoad.Air room = air(last(
                        "[inside]\nclimate = \"heated\"",
                        55,
                        hour -> Map.of(AIR_TEMPERATURE, meanC + 8 * Math.sin(hour * Math.PI / 12)))
                .end()
                .inside());

        assertEquals(roomC, room.temperatureC(), 1e-9);
        assertEquals(roomPct, 100 * room.humidity(), 1e-9);
    }

    @Test
    void anUnheatedRoomLagsByThreeDaysUnlessItIsMeasured() {
        String site = "[inside]\nclimate = \"unheated\"";

        assertEquals(
                10 / Math.E,
                air(last(site, 312, hour -> Map.of(AIR_TEMPERATURE, hour < 240 ? 10.0 : 0))
                                .end()
                                .inside())
                        .temperatureC(),
                0.05);
        assertEquals(
                7,
                air(last(site, 5, hour -> Map.of(INSIDE_TEMPERATURE, 7.0)).end().inside())
                        .temperatureC());
    }

    private static FaceLoad.Air air(FaceLoad load) {
        return (FaceLoad.Air) load;
    }

    private static Site site(String text) {
        return SiteFile.parse(TomlDocument.of("test", text));
    }

    private static StretchLoads last(String text, int hours, IntFunction<Map<Channel, Double>> weather) {
        Site site = site(text);
        var loading = new Loading(site.wall().shape(), site.exposure());
        return stretches(hours, weather).stream()
                .map(loading::of)
                .toList()
                .get(hours)
                .loads(false, LoadFactors.NONE);
    }

    private static List<WeatherStretch.Known> stretches(int hours, IntFunction<Map<Channel, Double>> weather) {
        var timeline = new WeatherTimeline();
        return IntStream.rangeClosed(0, hours)
                .mapToObj(hour -> {
                    Reading.Builder reading = Reading.at(START.plusSeconds(3600L * hour))
                            .put(AIR_TEMPERATURE, 5)
                            .put(RELATIVE_HUMIDITY, 80);
                    weather.apply(hour).forEach(reading::put);
                    timeline.add(reading.build());
                    return (WeatherStretch.Known) timeline.nextFinal().orElseThrow();
                })
                .toList();
    }
}
