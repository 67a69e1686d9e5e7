package org.frostwatch.agent.model.load;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import net.e175.klaus.solarpositioning.Grena3;
import net.e175.klaus.solarpositioning.SolarPosition;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.model.weather.WeatherPoint;

/** Sun on a vertical face: the beam, an isotropic sky, and what the ground reflects. */
final class Sun {
    private static final double SOLAR_CONSTANT_W_M2 = 1367;

    /** TT − UT. An error of a minute in it moves the sun by a thousandth of a degree. */
    private static final double DELTA_T_S = 69;

    /** Below 3° a horizontal measurement says too little about the beam, and the light counts as diffuse. */
    private static final double LOWEST_SINE = 0.052;

    /** A mean over more than this has no one position of the sun, and counts as diffuse too. */
    private static final double LONGEST_MEAN_S = 3 * 3600;

    private Sun() {}

    /** The irradiance that arrives, before absorptance. */
    static double onFaceWm2(Exposure exposure, WeatherPoint point) {
        if (point.has(Channel.SOLAR_FACADE)) {
            return point.value(Channel.SOLAR_FACADE);
        }
        double global = point.valueOr(Channel.SOLAR_GLOBAL, point.valueOr(Channel.SOLAR_DIFFUSE, 0));
        double allDiffuse = global * (1 + exposure.groundReflectance()) / 2;
        double meanOverS = point.sourceIntervalS(Channel.SOLAR_GLOBAL);
        if (global == 0
                || meanOverS > LONGEST_MEAN_S
                || exposure.location().isEmpty()
                || exposure.azimuthDeg().isEmpty()) {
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
        double aboveAir = SOLAR_CONSTANT_W_M2 * (1 + 0.033 * Math.cos(2 * Math.PI * middle.getDayOfYear() / 365));
        double diffuse = point.valueOr(Channel.SOLAR_DIFFUSE, global * diffuseShare(global / (aboveAir * sine)));
        double beam = Math.min(aboveAir, Math.max(0, global - diffuse) / sine);
        double incidence = Math.sin(Math.toRadians(sun.zenithAngle()))
                * Math.cos(Math.toRadians(sun.azimuth() - exposure.azimuthDeg().getAsDouble()));
        return allDiffuse + beam * (Math.max(0, incidence) - sine / 2);
    }

    /** The correlation of Erbs, Klein and Duffie (1982), by the clearness index. */
    static double diffuseShare(double k) {
        if (k <= 0.22) {
            return 1 - 0.09 * k;
        }
        return k <= 0.8 ? 0.9511 + k * (-0.1604 + k * (4.388 + k * (-16.638 + k * 12.336))) : 0.165;
    }
}
