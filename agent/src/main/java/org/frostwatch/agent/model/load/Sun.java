package org.frostwatch.agent.model.load;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import net.e175.klaus.solarpositioning.Grena3;
import net.e175.klaus.solarpositioning.SolarPosition;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.model.weather.WeatherPoint;

/** Sun on a face: the beam, an isotropic sky, and what the ground reflects. */
public final class Sun {
    private static final double SOLAR_CONSTANT_W_M2 = 1367;

    /** TT − UT. An error of a minute in it moves the sun by a thousandth of a degree. */
    private static final double DELTA_T_S = 69;

    /** Below 3° a horizontal measurement says too little about the beam, and the light counts as diffuse. */
    private static final double LOWEST_SINE = 0.052;

    /** A mean over more than this has no one position of the sun, and counts as diffuse too. */
    private static final double LONGEST_MEAN_S = 3 * 3600;

    /** More than this is daylight, which cannot come from more than 3° under the horizon. */
    private static final double DAYLIGHT_W_M2 = 50;

    private Sun() {}

    /** The irradiance that arrives, before absorptance. */
    static double onFaceWm2(Exposure exposure, WeatherPoint point) {
        OuterFace face = exposure.face();
        if (point.has(Channel.SOLAR_FACADE) && !face.back()) {
            return point.value(Channel.SOLAR_FACADE);
        }
        double global = point.valueOr(Channel.SOLAR_GLOBAL, point.valueOr(Channel.SOLAR_DIFFUSE, 0));
        double allDiffuse = global * (1 + face.upward() + exposure.groundReflectance() * (1 - face.upward())) / 2;
        double meanOverS = point.sunIntervalS();
        if (global == 0
                || meanOverS > LONGEST_MEAN_S
                || exposure.location().isEmpty()
                || face.azimuthDeg().isEmpty()
                || face.isLevel()) {
            return allDiffuse;
        }
        Location place = exposure.location().get();
        ZonedDateTime middle =
                point.time().minusMillis((long) (meanOverS * 500)).atZone(ZoneOffset.UTC);
        SolarPosition sun = Grena3.calculateSolarPosition(middle, place.latitude(), place.longitude(), DELTA_T_S);
        double sine = Math.cos(Math.toRadians(sun.zenithAngle()));
        if (sine < LOWEST_SINE) {
            return allDiffuse;
        }
        double aboveAir = aboveAirWm2(middle.getDayOfYear());
        double diffuse = point.valueOr(Channel.SOLAR_DIFFUSE, global * diffuseShare(global / (aboveAir * sine)));
        double beam = Math.min(aboveAir, Math.max(0, global - diffuse) / sine);
        double incidence = Math.sin(Math.toRadians(sun.zenithAngle()))
                        * Math.cos(
                                Math.toRadians(sun.azimuth() - face.azimuthDeg().getAsDouble()))
                        * face.sideways()
                + sine * face.upward();
        return allDiffuse + beam * (Math.max(0, incidence) - sine * (1 + face.upward()) / 2);
    }

    /** Whether a station's sun says that it is day, at a time that can be told. */
    public static boolean isDaylight(WeatherPoint point) {
        return point.valueOr(Channel.SOLAR_GLOBAL, 0) > DAYLIGHT_W_M2 && point.sunIntervalS() <= LONGEST_MEAN_S;
    }

    /** Whether the sun is well under the horizon all through the interval that the point's value may stand for. */
    public static boolean isNight(Location place, WeatherPoint point) {
        Instant start = point.time().minusSeconds((long) point.sunIntervalS());
        return Math.max(roughSine(place, start), roughSine(place, point.time())) < -LOWEST_SINE;
    }

    /** For how long {@link #isNight} cannot become true. The sine of the sun's height moves by under 0.27 an hour. */
    public static long leastDayLeftMs(Location place, Instant time) {
        return (long) (roughSine(place, time) / 0.27 * 3_600_000);
    }

    /** The day's mean on a horizontal plane above the air. */
    static double dailyAboveAirWm2(Location place, Instant time) {
        int day = dayOfYear(time);
        double latitude = Math.toRadians(place.latitude());
        double sines = Math.sin(latitude) * Math.sin(declination(day));
        double cosines = Math.cos(latitude) * Math.cos(declination(day));
        double sunset = Math.acos(Math.max(-1, Math.min(1, -sines / cosines)));
        return aboveAirWm2(day) * (sunset * sines + cosines * Math.sin(sunset)) / Math.PI;
    }

    /** The sine of the sun's height by mean solar time, which is up to a quarter of an hour off. */
    private static double roughSine(Location place, Instant time) {
        double latitude = Math.toRadians(place.latitude());
        double declination = declination(dayOfYear(time));
        double hourAngle =
                Math.toRadians(Math.floorMod(time.getEpochSecond(), 86_400) / 240.0 - 180 + place.longitude());
        return Math.sin(latitude) * Math.sin(declination)
                + Math.cos(latitude) * Math.cos(declination) * Math.cos(hourAngle);
    }

    /** Cooper's formula, in radians. */
    private static double declination(int day) {
        return Math.toRadians(23.45) * Math.sin(2 * Math.PI * (284 + day) / 365);
    }

    private static double aboveAirWm2(int day) {
        return SOLAR_CONSTANT_W_M2 * (1 + 0.033 * Math.cos(2 * Math.PI * day / 365));
    }

    private static int dayOfYear(Instant time) {
        return LocalDate.ofInstant(time, ZoneOffset.UTC).getDayOfYear();
    }

    /** The correlation of Erbs, Klein and Duffie (1982), by the clearness index. */
    static double diffuseShare(double k) {
        if (k <= 0.22) {
            return 1 - 0.09 * k;
        }
        return k <= 0.8 ? 0.9511 + k * (-0.1604 + k * (4.388 + k * (-16.638 + k * 12.336))) : 0.165;
    }
}
