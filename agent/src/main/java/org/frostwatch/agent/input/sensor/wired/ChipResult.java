package org.frostwatch.agent.input.sensor.wired;

import java.util.Map;
import org.frostwatch.agent.core.units.Quantity;
import org.frostwatch.agent.input.sensor.source.ValueHint;

/** What came of asking a chip. */
sealed interface ChipResult {
    /** One value for each quantity that was asked for, or more. */
    record Measured(Map<Quantity, Double> values, ValueHint hint) implements ChipResult {
        public static Measured of(double temperatureC, double humidityPct, ValueHint hint) {
            return new Measured(Map.of(Quantity.TEMPERATURE, temperatureC, Quantity.HUMIDITY, humidityPct), hint);
        }
    }

    /** The chip works, but is still warm from its heater. */
    record Cooling() implements ChipResult {}

    /** The text is whole sentences. */
    record Failed(String text) implements ChipResult {}
}
