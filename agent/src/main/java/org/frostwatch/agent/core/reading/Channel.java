package org.frostwatch.agent.core.reading;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.frostwatch.agent.core.units.Quantity;

/** What loads the wall. Each states its key, its quantity, what can be true anywhere on earth, and its way in time. */
public enum Channel implements Measurand {
    AIR_TEMPERATURE("air_temperature_c", Quantity.TEMPERATURE, -90, 70, Between.LINEAR),
    RELATIVE_HUMIDITY("relative_humidity_pct", Quantity.HUMIDITY, 0, 110, Between.LINEAR),
    INSIDE_TEMPERATURE("inside_temperature_c", Quantity.TEMPERATURE, -90, 70, Between.LINEAR),
    INSIDE_HUMIDITY("inside_humidity_pct", Quantity.HUMIDITY, 0, 110, Between.LINEAR),
    SURFACE_TEMPERATURE("surface_temperature_c", Quantity.TEMPERATURE, -90, 100, Between.LINEAR),
    SURFACE_HUMIDITY("surface_humidity_pct", Quantity.HUMIDITY, 0, 110, Between.LINEAR),
    RAIN("rain_mm", Quantity.RAIN, 0, 2000, Between.TOTAL),
    WIND_SPEED("wind_speed_m_s", Quantity.WIND_SPEED, 0, 120, Between.LINEAR),
    WIND_DIRECTION("wind_direction_deg", Quantity.WIND_DIRECTION, 0, 360, Between.ANGLE),
    SOLAR_GLOBAL("solar_global_w_m2", Quantity.SOLAR, -50, 2000, Between.MEAN),
    SOLAR_DIFFUSE("solar_diffuse_w_m2", Quantity.SOLAR, -50, 2000, Between.MEAN),
    DRIVING_RAIN("driving_rain_mm", Quantity.RAIN, 0, 2000, Between.TOTAL),
    SOLAR_FACADE("solar_facade_w_m2", Quantity.SOLAR, -50, 2000, Between.MEAN),
    LONGWAVE_DOWN("longwave_down_w_m2", Quantity.LONGWAVE, 40, 700, Between.LINEAR),
    CLOUD_COVER("cloud_cover_pct", Quantity.CLOUD, 0, 100, Between.LINEAR),
    // What the weather service gave for an hour that the site measured itself. See secondOpinion().
    FEED_AIR_TEMPERATURE(AIR_TEMPERATURE),
    FEED_RELATIVE_HUMIDITY(RELATIVE_HUMIDITY),
    FEED_RAIN(RAIN),
    FEED_WIND_SPEED(WIND_SPEED),
    FEED_WIND_DIRECTION(WIND_DIRECTION);

    /** What a channel does between two of its values. */
    public enum Between {
        LINEAR,
        /** Linear, and the short way round. */
        ANGLE,
        /** Linear, although each value is the mean of the interval that ends at its stamp. */
        MEAN,
        /** Each value is the sum of the interval that ends at its stamp, and is spread evenly over it. */
        TOTAL
    }

    public static final List<Channel> ALL = List.of(values());
    public static final List<String> KEYS = ALL.stream().map(Channel::key).toList();

    private static final String FEED_PREFIX = "feed_";

    private final String key;
    private final Quantity quantity;
    private final double min;
    private final double max;
    private final Between between;

    Channel(String key, Quantity quantity, double min, double max, Between between) {
        this.key = key;
        this.quantity = quantity;
        this.min = min;
        this.max = max;
        this.between = between;
    }

    Channel(Channel own) {
        this(FEED_PREFIX + own.key, own.quantity, own.min, own.max, own.between);
    }

    public static Optional<Channel> byKey(String key) {
        return ALL.stream().filter(channel -> channel.key.equals(key)).findFirst();
    }

    /** The keys of the outside air that these channels lack. Nothing can be solved without either. */
    public static List<String> airLackingIn(Set<Channel> channels) {
        return Stream.of(AIR_TEMPERATURE, RELATIVE_HUMIDITY)
                .filter(each -> !channels.contains(each))
                .map(Channel::key)
                .toList();
    }

    /** Where a sensor's value goes unless the site file says otherwise: the first channel of its quantity. */
    public static Channel usualFor(Quantity quantity) {
        return ALL.stream()
                .filter(channel -> channel.quantity == quantity)
                .findFirst()
                .orElseThrow();
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public String words() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    @Override
    public boolean isWallTemperature() {
        return this == SURFACE_TEMPERATURE;
    }

    @Override
    public Quantity quantity() {
        return quantity;
    }

    /** The place in {@link #ALL}, for arrays in memory. No stored reading may depend on it. */
    @SuppressWarnings("EnumOrdinal")
    public int index() {
        return ordinal();
    }

    /** Where the weather service's values are kept beside the site's own, to check them and to stand in for them. */
    public Optional<Channel> secondOpinion() {
        return byKey(FEED_PREFIX + key);
    }

    public boolean isSecondOpinion() {
        return key.startsWith(FEED_PREFIX);
    }

    public boolean isAir() {
        return this == AIR_TEMPERATURE || this == RELATIVE_HUMIDITY;
    }

    @Override
    public Between between() {
        return between;
    }

    @Override
    public boolean canBeTrue(double value) {
        return value >= min && value <= max;
    }
}
