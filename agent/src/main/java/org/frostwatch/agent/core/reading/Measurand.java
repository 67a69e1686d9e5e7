package org.frostwatch.agent.core.reading;

import java.util.Optional;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.units.Quantity;

/** What a value is of: a channel, or a probe in the wall. */
public sealed interface Measurand permits Channel, Probe {
    static Optional<Measurand> byKey(String key) {
        return Channel.byKey(key).map(Measurand.class::cast).or(() -> Probe.byKey(key));
    }

    /** The name in logs, site files, MQTT and the database. */
    String key();

    Quantity quantity();

    boolean canBeTrue(double value);

    Channel.Between between();

    default boolean isTotal() {
        return between() == Channel.Between.TOTAL;
    }

    /** Whether it is the temperature of the wall itself, which the sun can change faster than the air's. */
    boolean isWallTemperature();

    /** A value that can be true, as the model uses it. Adding 0 turns −0 into 0, as a database does. */
    default double asUsed(double value) {
        return quantity().clipped(value) + 0.0;
    }

    /** A value of it, to quote in a message. */
    default String describe(double value) {
        return key() + " = " + (Math.abs(value) < 1e9 ? Numbers.plain(Numbers.round(value, 2)) : value);
    }

    /** What people call it, as in "air temperature" or "humidity at 80 mm". */
    String words();

    /** A value with its unit, to the decimal that matters. */
    default String amount(double value) {
        int decimals = switch (quantity()) {
            case TEMPERATURE, RAIN, WIND_SPEED, MOISTURE -> 1;
            default -> 0;
        };
        String unit = quantity().unit().symbol();
        return Numbers.fixed(value, decimals) + (unit.equals("°") ? "" : "\u00a0") + unit;
    }
}
