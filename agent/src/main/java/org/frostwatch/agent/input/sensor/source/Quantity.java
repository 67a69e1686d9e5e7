package org.frostwatch.agent.input.sensor.source;

import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Keyed;

/** What a sensor can measure, wherever it is placed. */
public enum Quantity implements Keyed {
    TEMPERATURE(Channel.AIR_TEMPERATURE, 10),
    HUMIDITY(Channel.RELATIVE_HUMIDITY, 20),
    RAIN(Channel.RAIN, 0),
    WIND_SPEED(Channel.WIND_SPEED, 5),
    WIND_DIRECTION(Channel.WIND_DIRECTION, 360),
    SOLAR(Channel.SOLAR_GLOBAL, 100);

    private final Channel usualChannel;
    private final double largestOffset;

    Quantity(Channel usualChannel, double largestOffset) {
        this.usualChannel = usualChannel;
        this.largestOffset = largestOffset;
    }

    public static Quantity of(Channel channel) {
        return switch (channel) {
            case AIR_TEMPERATURE, INSIDE_TEMPERATURE, SURFACE_TEMPERATURE -> TEMPERATURE;
            case RELATIVE_HUMIDITY, INSIDE_HUMIDITY, SURFACE_HUMIDITY -> HUMIDITY;
            case RAIN, DRIVING_RAIN -> RAIN;
            case WIND_SPEED -> WIND_SPEED;
            case WIND_DIRECTION -> WIND_DIRECTION;
            case SOLAR_GLOBAL, SOLAR_DIFFUSE, SOLAR_FACADE -> SOLAR;
        };
    }

    /** Where it goes unless the site file says otherwise. */
    public Channel usualChannel() {
        return usualChannel;
    }

    double largestOffset() {
        return largestOffset;
    }
}
