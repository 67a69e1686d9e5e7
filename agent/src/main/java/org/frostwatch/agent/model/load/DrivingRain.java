package org.frostwatch.agent.model.load;

import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.model.weather.WeatherPoint;
import org.frostwatch.agent.model.weather.WeatherStretch;

/** Rain on a face: driven by the wind after ISO 15927-3, falling on it if it is tilted, and running off a roof. */
public final class DrivingRain {
    private DrivingRain() {}

    /** The rain that reaches the face within a stretch, in mm, which is kg/m². */
    static double amountMm(Exposure exposure, WeatherStretch.Known stretch) {
        OuterFace face = exposure.face();
        double groundMm = stretch.to().valueOr(Channel.RAIN, 0);
        double roofMm = face.roofRunoff() * groundMm;
        if (isGiven(face, stretch.to())) {
            return stretch.to().value(Channel.DRIVING_RAIN) + roofMm;
        }
        if (stretch.lawRain() == 0) {
            return 0;
        }
        double windMs = (windOntoFaceMs(exposure, stretch.from()) + windOntoFaceMs(exposure, stretch.to())) / 2;
        double drivenMm = exposure.rainExposure() * 2 / 9 * windMs * stretch.lawRain();
        return Math.max(0, drivenMm * face.sideways() + groundMm * face.upward()) + roofMm;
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
