package org.frostwatch.agent.model.load;

import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.model.weather.WeatherPoint;
import org.frostwatch.agent.model.weather.WeatherStretch;

/** Rain on a vertical face, after ISO 15927-3. */
public final class DrivingRain {
    private DrivingRain() {}

    /** The rain that reaches the face within a stretch, in mm, which is kg/m². */
    static double amountMm(Exposure exposure, WeatherStretch.Known stretch) {
        if (stretch.to().has(Channel.DRIVING_RAIN)) {
            return stretch.to().value(Channel.DRIVING_RAIN);
        }
        if (stretch.lawRain() == 0) {
            return 0;
        }
        double windMs = (windOntoFaceMs(exposure, stretch.from()) + windOntoFaceMs(exposure, stretch.to())) / 2;
        return exposure.rainExposure() * 2 / 9 * windMs * stretch.lawRain();
    }

    /** Whether it rains at this point with the wind's speed or direction assumed. */
    public static boolean assumesWind(Exposure exposure, WeatherPoint point) {
        return !point.has(Channel.DRIVING_RAIN)
                && point.valueOr(Channel.RAIN, 0) > 0
                && !(point.has(Channel.WIND_SPEED) && knowsDirection(exposure, point));
    }

    private static boolean knowsDirection(Exposure exposure, WeatherPoint point) {
        return point.has(Channel.WIND_DIRECTION) && exposure.azimuthDeg().isPresent();
    }

    private static double windOntoFaceMs(Exposure exposure, WeatherPoint point) {
        double offDeg = knowsDirection(exposure, point)
                ? point.value(Channel.WIND_DIRECTION) - exposure.azimuthDeg().getAsDouble()
                : 0;
        return point.valueOr(Channel.WIND_SPEED, exposure.assumedWindMs())
                * Math.max(0, Math.cos(Math.toRadians(offDeg)));
    }
}
