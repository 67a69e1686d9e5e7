package org.frostwatch.agent.input.sensor.wired;

import java.util.Map;
import org.frostwatch.agent.input.sensor.source.Hint;
import org.frostwatch.agent.input.sensor.source.Quantity;

/** What came of asking a chip. */
public sealed interface Outcome {
    /** One value for each quantity that was asked for, or more. */
    record Measured(Map<Quantity, Double> values, Hint hint) implements Outcome {
        public static Measured of(double temperatureC, double humidityPct, Hint hint) {
            return new Measured(Map.of(Quantity.TEMPERATURE, temperatureC, Quantity.HUMIDITY, humidityPct), hint);
        }
    }

    /** The chip works, but is still warm from its heater. */
    record Cooling() implements Outcome {}

    /** The text is whole sentences. */
    record Failed(String text) implements Outcome {}
}
