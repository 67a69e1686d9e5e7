package org.frostwatch.agent.input.logfile.column;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Measurand;
import org.frostwatch.agent.core.units.Quantity;
import org.jspecify.annotations.Nullable;

/** The use of a column: a channel, a probe, or a helper from which a channel is derived or its unit proved. */
public record ColumnRole(
        String key, Quantity quantity, @Nullable Measurand target) {
    public static final ColumnRole AIR = of(Channel.AIR_TEMPERATURE);
    public static final ColumnRole HUMIDITY = of(Channel.RELATIVE_HUMIDITY);
    public static final ColumnRole DEW_POINT = new ColumnRole("dew_point_c", Quantity.TEMPERATURE, null);

    /** The beam on a horizontal plane. */
    public static final ColumnRole DIRECT_SUN = new ColumnRole("solar_direct_w_m2", Quantity.SOLAR, null);

    /** The wind's components, towards the east and towards the north. */
    public static final ColumnRole WIND_U = new ColumnRole("wind_u_m_s", Quantity.WIND_SPEED, null);

    public static final ColumnRole WIND_V = new ColumnRole("wind_v_m_s", Quantity.WIND_SPEED, null);
    /** The helpers that users may name. */
    public static final List<ColumnRole> PARTS = List.of(DEW_POINT, DIRECT_SUN, WIND_U, WIND_V);

    /** The distance that the wind has blown in an interval. */
    public static final ColumnRole WIND_RUN = new ColumnRole("wind_run", Quantity.WIND_SPEED, null);

    public static ColumnRole of(Measurand target) {
        return new ColumnRole(target.key(), target.quantity(), target);
    }

    /** The role of a name that users may give: a channel, a probe, or what a channel is derived from. */
    public static Optional<ColumnRole> byKey(String key) {
        return PARTS.stream()
                .filter(part -> part.key.equals(key))
                .findFirst()
                .or(() -> Measurand.byKey(key).map(ColumnRole::of));
    }

    /** All but those of probes. */
    public static List<String> keys() {
        return Stream.concat(Channel.KEYS.stream(), PARTS.stream().map(ColumnRole::key))
                .toList();
    }

    public boolean isHelper() {
        return target == null;
    }

    public boolean isInside() {
        return target == Channel.INSIDE_TEMPERATURE || target == Channel.INSIDE_HUMIDITY;
    }

    public boolean isOutsideAir() {
        return target == Channel.AIR_TEMPERATURE || target == Channel.RELATIVE_HUMIDITY;
    }

    /** Whether a value is the sum or the mean of an interval. */
    public boolean isOfInterval() {
        return target == null ? equals(DIRECT_SUN) : target.isTotal() || target.between() == Channel.Between.MEAN;
    }

    public boolean canBeTrue(double value) {
        return target == null || target.canBeTrue(value);
    }
}
