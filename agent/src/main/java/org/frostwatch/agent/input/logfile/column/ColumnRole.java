package org.frostwatch.agent.input.logfile.column;

import java.util.Optional;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Probe;
import org.jspecify.annotations.Nullable;

/** The use of a column: a channel, a probe, or a helper from which a channel is derived or its unit proved. */
public record ColumnRole(
        String key,
        Quantity quantity,
        @Nullable Channel channel,
        @Nullable Probe probe) {
    public static final ColumnRole AIR = of(Channel.AIR_TEMPERATURE);
    public static final ColumnRole HUMIDITY = of(Channel.RELATIVE_HUMIDITY);
    public static final ColumnRole DEW_POINT = new ColumnRole("dew_point_c", Quantity.TEMPERATURE, null, null);

    /** The beam on a horizontal plane. */
    public static final ColumnRole DIRECT_SUN = new ColumnRole("solar_direct_w_m2", Quantity.SUN, null, null);

    /** The distance that the wind has blown in an interval. */
    public static final ColumnRole WIND_RUN = new ColumnRole("wind_run", Quantity.WIND_SPEED, null, null);

    public static ColumnRole of(Channel channel) {
        return new ColumnRole(channel.key(), quantityOf(channel), channel, null);
    }

    /** The role of a name that users may give: a channel, a probe or the dew point. */
    public static Optional<ColumnRole> byKey(String key) {
        if (key.startsWith("probe_")) {
            return Probe.byKey(key)
                    .map(probe -> new ColumnRole(
                            probe.key(), quantityOf(probe.quantity().like()), null, probe));
        }
        return DEW_POINT.key.equals(key)
                ? Optional.of(DEW_POINT)
                : Channel.byKey(key).map(ColumnRole::of);
    }

    public boolean isHelper() {
        return channel == null && probe == null;
    }

    public boolean isInside() {
        return channel == Channel.INSIDE_TEMPERATURE || channel == Channel.INSIDE_HUMIDITY;
    }

    public boolean isOutsideAir() {
        return channel == Channel.AIR_TEMPERATURE || channel == Channel.RELATIVE_HUMIDITY;
    }

    public boolean canBeTrue(double value) {
        Channel limits = probe == null ? channel : probe.quantity().like();
        return limits == null || limits.canBeTrue(value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ColumnRole role && key.equals(role.key);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }

    private static Quantity quantityOf(Channel channel) {
        return switch (channel.kind()) {
            case HUMIDITY -> Quantity.HUMIDITY;
            case RADIATION -> Quantity.SUN;
            case ANGLE -> Quantity.WIND_DIRECTION;
            case TOTAL -> Quantity.RAIN;
            case LEVEL -> channel == Channel.WIND_SPEED ? Quantity.WIND_SPEED : Quantity.TEMPERATURE;
        };
    }
}
