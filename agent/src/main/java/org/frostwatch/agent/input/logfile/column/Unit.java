package org.frostwatch.agent.input.logfile.column;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The units that are read. Where a heading fits several of one quantity, the earlier holds. */
public enum Unit {
    TENTHS_CELSIUS(Quantity.TEMPERATURE, "0.1 °C", 0.1, " 0 1 deg c | 0 1 c | tenths "),
    CELSIUS(Quantity.TEMPERATURE, "°C", 1, " deg c | degc |celsius|celcius| grad c | degrees c | oc |centigr"),
    FAHRENHEIT(Quantity.TEMPERATURE, "°F", 1 / 1.8, " deg f | degf |fahrenheit| grad f | degrees f "),
    KELVIN(Quantity.TEMPERATURE, "K", 1, "kelvin| deg k | degk "),
    PERCENT(Quantity.HUMIDITY, "%", 1, " pct |percent|prozent|procent"),
    FRACTION(Quantity.HUMIDITY, "fraction", 100, " frac| 0 1 "),
    TENTHS_MM(Quantity.RAIN, "0.1 mm", 0.1, " 0 1 mm | tenths "),
    MM(Quantity.RAIN, "mm", 1, " mm | mmh |millimet| l m 2 | ltr m 2 | kg m 2 "),
    CM(Quantity.RAIN, "cm", 10, " cm "),
    INCH(Quantity.RAIN, "in", 25.4, " in | inch|rainin "),
    TENTHS_M_S(Quantity.WIND_SPEED, "0.1 m/s", 0.1, " 0 1 m s "),
    KM_H(Quantity.WIND_SPEED, "km/h", 1 / 3.6, " km h|kmh | kph | kmph | km u |kilomet"),
    MPH(Quantity.WIND_SPEED, "mph", 0.44704, "mph | mp h | mi h|miles"),
    KNOTS(Quantity.WIND_SPEED, "kn", 1852.0 / 3600, " kn | kt | kts | knot|noeud| nodi | nudos | knopen "),
    FEET_S(Quantity.WIND_SPEED, "ft/s", 0.3048, " ft s | fps "),
    BEAUFORT(Quantity.WIND_SPEED, "Bft", 0.836, " bft |beaufort"),
    M_S(Quantity.WIND_SPEED, "m/s", 1, " m s | ms | mps | m sec| meters second| meter second| metres second"),
    DEGREES(Quantity.WIND_DIRECTION, "°", 1, " deg| grad"),
    KW_M2(Quantity.SUN, "kW/m²", 1000, " kw m"),
    W_M2(Quantity.SUN, "W/m²", 1, " w m | wm 2 | watt| w qm "),
    // From here on, the energy of an interval, in J/m².
    J_CM2(Quantity.SUN, "J/cm²", 1e4, " j cm | jcm "),
    MJ_M2(Quantity.SUN, "MJ/m²", 1e6, " mj "),
    KJ_M2(Quantity.SUN, "kJ/m²", 1e3, " kj "),
    J_M2(Quantity.SUN, "J/m²", 1, " j m | jm 2 "),
    KWH_M2(Quantity.SUN, "kWh/m²", 3.6e6, " kwh "),
    WH_M2(Quantity.SUN, "Wh/m²", 3600, " wh m | whm "),
    LANGLEY(Quantity.SUN, "Ly", 41_840, " ly |langley");

    private final Quantity quantity;
    private final String symbol;
    private final double factor;
    private final String fragments;

    Unit(Quantity quantity, String symbol, double factor, String fragments) {
        this.quantity = quantity;
        this.symbol = symbol;
        this.factor = factor;
        this.fragments = fragments;
    }

    public static Optional<Unit> statedIn(HeadingWords heading, Quantity quantity) {
        for (Unit unit : values()) {
            if (unit.quantity == quantity && heading.has(unit.fragments)) {
                return Optional.of(unit);
            }
        }
        return Optional.empty();
    }

    /** The scale that a lone letter suggests, as in "temp_f". It might also be the name of a sensor. */
    public static Optional<Unit> byLetter(HeadingWords heading) {
        if (heading.has(" c | tc | tempc | tmpc ")) {
            return Optional.of(CELSIUS);
        }
        if (heading.has(" f | tf |tempf | tmpf | tempinf |dewptf | dwpf ")) {
            return Optional.of(FAHRENHEIT);
        }
        return heading.has(" k ") ? Optional.of(KELVIN) : Optional.empty();
    }

    /** The unit that a user has typed. */
    public static Optional<Unit> named(String text, Quantity quantity) {
        HeadingWords words = HeadingWords.of(text);
        return statedIn(words, quantity)
                .or(() -> quantity == Quantity.TEMPERATURE ? byLetter(words) : Optional.empty());
    }

    /** The unit of the channels. */
    public static Unit standard(Quantity quantity) {
        return switch (quantity) {
            case TEMPERATURE -> CELSIUS;
            case HUMIDITY -> PERCENT;
            case RAIN -> MM;
            case WIND_SPEED -> M_S;
            case WIND_DIRECTION -> DEGREES;
            case SUN -> W_M2;
        };
    }

    public static List<String> symbols(Quantity quantity) {
        return Arrays.stream(values())
                .filter(unit -> unit.quantity == quantity)
                .map(unit -> unit.symbol
                        .replace("°C", "C")
                        .replace("°F", "F")
                        .replace("°", "deg")
                        .replace('²', '2'))
                .toList();
    }

    public String symbol() {
        return symbol;
    }

    public boolean isEnergy() {
        return quantity == Quantity.SUN && this != W_M2 && this != KW_M2;
    }

    /** In the channel's unit. An energy is spread over the interval. */
    public double convert(double value, double intervalS) {
        return switch (this) {
            case CELSIUS, PERCENT, MM, M_S, DEGREES, W_M2 -> value;
            case FAHRENHEIT -> tidy((value - 32) * factor);
            case KELVIN -> tidy(value - 273.15);
            case BEAUFORT -> tidy(factor * value * Math.sqrt(Math.abs(value)));
            default -> tidy(value * factor / (isEnergy() ? intervalS : 1));
        };
    }

    /** Without the noise of binary fractions, so that 28.76 °F is exported as -1.8. */
    public static double tidy(double value) {
        return Math.abs(value) < 1e9 ? Math.rint(value * 1e6) / 1e6 : value;
    }
}
