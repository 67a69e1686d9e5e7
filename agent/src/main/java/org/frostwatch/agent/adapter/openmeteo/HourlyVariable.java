package org.frostwatch.agent.adapter.openmeteo;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.units.Quantity;
import org.frostwatch.agent.core.units.Unit;
import org.jspecify.annotations.Nullable;

/** An hourly variable of Open-Meteo, with the units in which it may come. */
enum HourlyVariable {
    TEMPERATURE_2M(Channel.AIR_TEMPERATURE),
    RELATIVE_HUMIDITY_2M(Channel.RELATIVE_HUMIDITY),
    /** With snow, and so used only where a service does not give the next two, whose sum is all that is liquid. */
    PRECIPITATION(Channel.RAIN),
    RAIN(Channel.RAIN),
    SHOWERS(Channel.RAIN),
    WIND_SPEED_10M(Channel.WIND_SPEED),
    WIND_DIRECTION_10M(Channel.WIND_DIRECTION),
    SHORTWAVE_RADIATION(Channel.SOLAR_GLOBAL),
    DIFFUSE_RADIATION(Channel.SOLAR_DIFFUSE),
    CLOUD_COVER(Channel.CLOUD_COVER);

    final Channel channel;

    HourlyVariable(Channel channel) {
        this.channel = channel;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The reply's own word for the unit is believed, not our request: a proxy or a user's URL may have changed it. */
    DoubleUnaryOperator from(@Nullable String symbol) throws FeedException {
        if (symbol == null) {
            return DoubleUnaryOperator.identity();
        }
        // The service's word for what a model lacks.
        if (symbol.equals("undefined")
                && (channel.quantity() == Quantity.SOLAR || this == RAIN || this == SHOWERS || this == CLOUD_COVER)) {
            return value -> Double.NaN;
        }
        Unit unit = Unit.bySymbol(channel.quantity(), symbol)
                .orElseThrow(() -> new FeedException("it gives " + key() + " in a unit that is not known"));
        return unit::convert;
    }
}
