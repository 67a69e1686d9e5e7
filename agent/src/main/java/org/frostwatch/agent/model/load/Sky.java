package org.frostwatch.agent.model.load;

import java.util.Optional;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.units.Magnus;
import org.frostwatch.agent.model.weather.WeatherPoint;

/** The long-wave radiation that comes down from the sky. */
final class Sky {
    private static final double STEFAN_BOLTZMANN = 5.670_374e-8;
    private static final double ZERO_C_IN_K = 273.15;

    /** With less sun above the air than this daily mean, as near the polar night, its clearness says nothing. */
    private static final double LEAST_SUN_W_M2 = 10;

    private Sky() {}

    static double blackBodyWm2(double temperatureC) {
        double kelvin = temperatureC + ZERO_C_IN_K;
        return STEFAN_BOLTZMANN * kelvin * kelvin * kelvin * kelvin;
    }

    /** How much more a black body radiates for each kelvin. */
    static double slopeWm2K(double temperatureC) {
        return 4 * blackBodyWm2(temperatureC) / (temperatureC + ZERO_C_IN_K);
    }

    /** As measured, or else the clear sky of Dilley and O'Brien under the cloud of Unsworth and Monteith. */
    static double downWm2(WeatherPoint point, Optional<Location> place, RecentWeather.Means recent) {
        if (point.has(Channel.LONGWAVE_DOWN)) {
            return point.value(Channel.LONGWAVE_DOWN);
        }
        double airC = point.value(Channel.AIR_TEMPERATURE);
        double kelvin = airC + ZERO_C_IN_K;
        // A sensor's humidity is over water, also in frost.
        double vapourKpa = point.value(Channel.RELATIVE_HUMIDITY) / 100 * Magnus.saturationKpa(airC);
        double clear =
                59.38 + 113.7 * Math.pow(kelvin / 273.16, 6) + 96.96 * Math.sqrt(4650 * vapourKpa / (25 * kelvin));
        return clear + 0.84 * cloud(point, place, recent) * (blackBodyWm2(airC) - clear);
    }

    /** As measured, or else from the humidity and, where it is known, from the clearness of the last day. */
    private static double cloud(WeatherPoint point, Optional<Location> place, RecentWeather.Means recent) {
        if (point.has(Channel.CLOUD_COVER)) {
            return point.value(Channel.CLOUD_COVER) / 100;
        }
        double byHumidity = Numbers.share(point.value(Channel.RELATIVE_HUMIDITY), 50, 95);
        double aboveAir = place.isEmpty() || Double.isNaN(recent.dailySunWm2())
                ? 0
                : Sun.dailyAboveAirWm2(place.get(), point.time());
        return aboveAir < LEAST_SUN_W_M2
                ? byHumidity
                : (byHumidity + Numbers.share(recent.dailySunWm2() / aboveAir, 0.7, 0.2)) / 2;
    }
}
