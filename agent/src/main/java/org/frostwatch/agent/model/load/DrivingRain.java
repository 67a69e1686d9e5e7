package org.frostwatch.agent.model.load;

import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.model.weather.WeatherPoint;
import org.frostwatch.agent.model.weather.WeatherStretch;

/**
 * The rain that reaches a face within a stretch, in mm, which is kg/m².
 *
 * @param drivenMm by the wind, after ISO 15927-3
 * @param fallingMm on a tilted face; negative for what an overhang keeps off
 * @param otherMm what is given for the face itself, and what runs off a roof
 */
public record DrivingRain(double drivenMm, double fallingMm, double otherMm) {
    static final DrivingRain NONE = new DrivingRain(0, 0, 0);

    static DrivingRain of(Exposure exposure, WeatherStretch.Known stretch) {
        OuterFace face = exposure.face();
        double groundMm = stretch.to().valueOr(Channel.RAIN, 0);
        double roofMm = face.roofRunoff() * groundMm;
        if (isGiven(face, stretch.to())) {
            return new DrivingRain(0, 0, stretch.to().value(Channel.DRIVING_RAIN) + roofMm);
        }
        if (stretch.lawRain() == 0) {
            return NONE;
        }
        double windMs = (windOntoFaceMs(exposure, stretch.from()) + windOntoFaceMs(exposure, stretch.to())) / 2;
        double drivenMm = exposure.rainExposure() * 2 / 9 * windMs * stretch.lawRain();
        return new DrivingRain(drivenMm * face.sideways(), groundMm * face.upward(), roofMm);
    }

    /** All of it, on a wall whose rain exposure is a multiple of the site file's. */
    double mm(double exposureFactor) {
        double windAndFallMm = exposureFactor * drivenMm + fallingMm;
        return windAndFallMm > 0 ? windAndFallMm + otherMm : otherMm;
    }

    boolean isNone() {
        return drivenMm == 0 && fallingMm == 0 && otherMm == 0;
    }

    /** Not for an overhang, where the rain of two stretches is more than that of their sums. */
    DrivingRain plus(DrivingRain more) {
        return new DrivingRain(drivenMm + more.drivenMm, fallingMm + more.fallingMm, otherMm + more.otherMm);
    }

    /** Whether it rains at this point with the wind's speed or direction assumed. */
    public static boolean assumesWind(Exposure exposure, WeatherPoint point) {
        return (!point.has(Channel.DRIVING_RAIN) || exposure.behind().isOutdoors())
                && !exposure.face().isLevel()
                && point.valueOr(Channel.RAIN, 0) > 0
                && !(point.has(Channel.WIND_SPEED) && exposure.face().knowsWind(point));
    }

    private static boolean isGiven(OuterFace face, WeatherPoint point) {
        return point.has(Channel.DRIVING_RAIN) && !face.back();
    }

    private static double windOntoFaceMs(Exposure exposure, WeatherPoint point) {
        return exposure.windMs(point) * Math.max(0, exposure.face().intoWind(point));
    }
}
