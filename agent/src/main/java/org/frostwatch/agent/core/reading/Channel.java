package org.frostwatch.agent.core.reading;

import java.util.List;
import java.util.Optional;

/** A quantity that loads the wall. The limits are those of what can be true anywhere on earth. */
public enum Channel {
    AIR_TEMPERATURE("air_temperature_c", Kind.LEVEL, -90, 70),
    RELATIVE_HUMIDITY("relative_humidity_pct", Kind.HUMIDITY, 0, 110),
    INSIDE_TEMPERATURE("inside_temperature_c", Kind.LEVEL, -90, 70),
    INSIDE_HUMIDITY("inside_humidity_pct", Kind.HUMIDITY, 0, 110),
    SURFACE_TEMPERATURE("surface_temperature_c", Kind.LEVEL, -90, 100),
    SURFACE_HUMIDITY("surface_humidity_pct", Kind.HUMIDITY, 0, 110),
    RAIN("rain_mm", Kind.TOTAL, 0, 2000),
    WIND_SPEED("wind_speed_m_s", Kind.LEVEL, 0, 120),
    WIND_DIRECTION("wind_direction_deg", Kind.ANGLE, 0, 360),
    SOLAR_GLOBAL("solar_global_w_m2", Kind.RADIATION, -50, 2000),
    SOLAR_DIFFUSE("solar_diffuse_w_m2", Kind.RADIATION, -50, 2000),
    DRIVING_RAIN("driving_rain_mm", Kind.TOTAL, 0, 2000),
    SOLAR_FACADE("solar_facade_w_m2", Kind.RADIATION, -50, 2000);

    /** How a channel behaves between its values, and at its limits. */
    public enum Kind {
        LEVEL,
        /** A wet sensor reads a little over 100, which is used as 100. */
        HUMIDITY,
        /** A pyranometer reads a little under 0 at night, which is used as 0. */
        RADIATION,
        ANGLE,
        /** The sum over the interval that ends at the time stamp. */
        TOTAL
    }

    public static final List<Channel> ALL = List.of(values());

    private final String key;
    private final Kind kind;
    private final double min;
    private final double max;

    Channel(String key, Kind kind, double min, double max) {
        this.key = key;
        this.kind = kind;
        this.min = min;
        this.max = max;
    }

    public static Optional<Channel> byKey(String key) {
        return ALL.stream().filter(channel -> channel.key.equals(key)).findFirst();
    }

    /** The name in logs, site files, MQTT and the database. */
    public String key() {
        return key;
    }

    /** The place in {@link #ALL}, for arrays in memory. Nothing that is stored may depend on it. */
    @SuppressWarnings("EnumOrdinal")
    public int index() {
        return ordinal();
    }

    public Kind kind() {
        return kind;
    }

    public boolean canBeTrue(double value) {
        return value >= min && value <= max;
    }

    /** A value that can be true, as the model uses it. Adding 0 turns −0 into 0, as a database does. */
    public double asUsed(double value) {
        return switch (kind) {
            case HUMIDITY -> Math.min(value, 100) + 0.0;
            case RADIATION -> Math.max(value, 0);
            default -> value + 0.0;
        };
    }
}
