package org.frostwatch.agent.adapter.openmeteo;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.frostwatch.agent.core.reading.Channel;
import org.jspecify.annotations.Nullable;

/** An hourly variable of Open-Meteo, with the units in which it may come. */
enum HourlyVariable {
    TEMPERATURE_2M(Channel.AIR_TEMPERATURE),
    RELATIVE_HUMIDITY_2M(Channel.RELATIVE_HUMIDITY),
    PRECIPITATION(Channel.RAIN),
    WIND_SPEED_10M(Channel.WIND_SPEED),
    WIND_DIRECTION_10M(Channel.WIND_DIRECTION),
    SHORTWAVE_RADIATION(Channel.SOLAR_GLOBAL),
    DIFFUSE_RADIATION(Channel.SOLAR_DIFFUSE);

    final Channel channel;

    HourlyVariable(Channel channel) {
        this.channel = channel;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The reply's own word for the unit is believed, not our request: a proxy or a user's URL may have changed it. */
    DoubleUnaryOperator from(@Nullable String unit) throws FeedException {
        if (unit == null) {
            return DoubleUnaryOperator.identity();
        }
        return switch (channel.key() + " " + unit) {
            case "air_temperature_c °C",
                    "relative_humidity_pct %",
                    "rain_mm mm",
                    "wind_speed_m_s m/s",
                    "wind_speed_m_s ms",
                    "wind_direction_deg °",
                    "solar_global_w_m2 W/m²",
                    "solar_diffuse_w_m2 W/m²" -> DoubleUnaryOperator.identity();
            case "air_temperature_c °F" -> value -> (value - 32) / 1.8;
            case "rain_mm inch" -> value -> value * 25.4;
            case "wind_speed_m_s km/h" -> value -> value / 3.6;
            case "wind_speed_m_s mp/h", "wind_speed_m_s mph" -> value -> value * 0.44704;
            case "wind_speed_m_s kn" -> value -> value * 1852 / 3600;
            // The service's word for a variable that its model lacks.
            case "solar_global_w_m2 undefined", "solar_diffuse_w_m2 undefined" -> value -> Double.NaN;
            default -> throw new FeedException("it gives " + key() + " in a unit that is not known");
        };
    }
}
