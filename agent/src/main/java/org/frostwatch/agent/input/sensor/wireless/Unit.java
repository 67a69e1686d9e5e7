package org.frostwatch.agent.input.sensor.wireless;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.frostwatch.agent.input.sensor.source.Quantity;

/** A unit that senders use, as a linear map to the unit of the channel. */
enum Unit {
    CELSIUS(Quantity.TEMPERATURE, "C", "_C", 1, 0),
    FAHRENHEIT(Quantity.TEMPERATURE, "F", "_F", 5.0 / 9, 32),
    KELVIN(Quantity.TEMPERATURE, "K", "_K", 1, 273.15),
    PERCENT(Quantity.HUMIDITY, "%", "_pct", 1, 0),
    FRACTION(Quantity.HUMIDITY, "fraction", "_fraction", 100, 0),
    MILLIMETRE(Quantity.RAIN, "mm", "_mm", 1, 0),
    INCH(Quantity.RAIN, "in", "_in", 25.4, 0),
    METRE_PER_SECOND(Quantity.WIND_SPEED, "m/s", "_m_s", 1, 0),
    KILOMETRE_PER_HOUR(Quantity.WIND_SPEED, "km/h", "_km_h", 1 / 3.6, 0),
    MILE_PER_HOUR(Quantity.WIND_SPEED, "mph", "_mi_h", 0.44704, 0),
    KNOT(Quantity.WIND_SPEED, "kn", "_kn", 1852.0 / 3600, 0),
    DEGREE(Quantity.WIND_DIRECTION, "deg", "_deg", 1, 0),
    WATT_PER_SQUARE_METRE(Quantity.SOLAR, "W/m2", "_w_m2", 1, 0);

    private final Quantity quantity;
    private final String symbol;
    private final String suffix;
    private final double factor;
    private final double zero;

    Unit(Quantity quantity, String symbol, String suffix, double factor, double zero) {
        this.quantity = quantity;
        this.symbol = symbol;
        this.suffix = suffix;
        this.factor = factor;
        this.zero = zero;
    }

    static List<String> symbols(Quantity quantity) {
        return of(quantity).map(unit -> unit.symbol).toList();
    }

    static Optional<Unit> bySymbol(Quantity quantity, String symbol) {
        String plain = symbol.replace("°", "").replace('²', '2');
        return of(quantity).filter(unit -> unit.symbol.equalsIgnoreCase(plain)).findFirst();
    }

    /** rtl_433 names the unit in the key, as in {@code temperature_F} and {@code wind_avg_km_h}. Case matters. */
    static Optional<Unit> bySuffix(Quantity quantity, String path) {
        return of(quantity).filter(unit -> path.endsWith(unit.suffix)).findFirst();
    }

    double convert(double value) {
        return (value - zero) * factor;
    }

    private static Stream<Unit> of(Quantity quantity) {
        return Arrays.stream(values()).filter(unit -> unit.quantity == quantity);
    }
}
