package org.frostwatch.agent.core.units;

import static org.frostwatch.agent.core.units.Quantity.CLOUD;
import static org.frostwatch.agent.core.units.Quantity.HUMIDITY;
import static org.frostwatch.agent.core.units.Quantity.LONGWAVE;
import static org.frostwatch.agent.core.units.Quantity.RAIN;
import static org.frostwatch.agent.core.units.Quantity.SOLAR;
import static org.frostwatch.agent.core.units.Quantity.TEMPERATURE;
import static org.frostwatch.agent.core.units.Quantity.WIND_DIRECTION;
import static org.frostwatch.agent.core.units.Quantity.WIND_SPEED;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The units of logs, wireless sensors and the weather feed. A row has the symbol, the factor to the channel's unit,
 * other spellings (with _, the end of a key as rtl_433 or weewx-mqtt writes it), and the words that state the unit in a
 * log's heading. Where a heading fits several units of one quantity, the earlier holds.
 */
public enum Unit {
    TENTHS_CELSIUS(TEMPERATURE, "0.1 °C", 0.1, "", " 0 1 deg c | 0 1 c | tenths "),
    CELSIUS(TEMPERATURE, "°C", 1, "_C", " deg c | degc |celsius|celcius| grad c | degrees c | oc |centigr"),
    FAHRENHEIT(TEMPERATURE, "°F", 1 / 1.8, "_F", " deg f | degf |fahrenheit| grad f | degrees f "),
    KELVIN(TEMPERATURE, "K", 1, "_K", "kelvin| deg k | degk "),

    PERCENT(HUMIDITY, "%", 1, "_pct", " pct |percent|prozent|procent"),
    FRACTION(HUMIDITY, "fraction", 100, "_fraction", " frac| 0 1 "),

    TENTHS_MM(RAIN, "0.1 mm", 0.1, "", " 0 1 mm | tenths "),
    MM(RAIN, "mm", 1, "_mm", " mm | mmh |millimet| l m 2 | ltr m 2 | kg m 2 "),
    CM(RAIN, "cm", 10, "_cm", " cm "),
    HUNDREDTHS_INCH(RAIN, "0.01 in", 0.254, "", " 0 01 in| hundredths of in| hundredths of an in"),
    METRE(RAIN, "m", 1000, "_m", " m of water| metres | meters "),
    INCH(RAIN, "in", 25.4, "inch _in", " in | inch|rainin "),

    TENTHS_M_S(WIND_SPEED, "0.1 m/s", 0.1, "", " 0 1 m s "),
    KM_H(WIND_SPEED, "km/h", 1 / 3.6, "_km_h _kph", " km h|kmh | kph | kmph | km u |kilomet"),
    MPH(WIND_SPEED, "mph", 0.44704, "mp/h _mi_h _mph", "mph | mp h | mi h|miles"),
    KNOTS(WIND_SPEED, "kn", 1852.0 / 3600, "_kn _knot _knot2", " kn | kt | kts | knot|noeud| nodi | nudos | knopen "),
    FEET_S(WIND_SPEED, "ft/s", 0.3048, "", " ft s | fps "),
    BEAUFORT(WIND_SPEED, "Bft", 0.836, "", " bft |beaufort"),
    M_S(
            WIND_SPEED,
            "m/s",
            1,
            "ms _m_s _mps",
            " m s | ms | mps | m sec| meters second| meter second| metres second|meters per sec|metres per sec"),

    TENS_OF_DEGREES(WIND_DIRECTION, "10 deg", 10, "10sdeg 10°", " tens of deg| 10 s of deg"),
    RADIANS(WIND_DIRECTION, "rad", 180 / Math.PI, "", " rad |radian"),
    DEGREES(WIND_DIRECTION, "°", 1, "_deg", " deg| grad|astetta"),

    KW_M2(SOLAR, "kW/m²", 1000, "", " kw m"),
    W_M2(SOLAR, "W/m²", 1, "_w_m2 _Wpm2", " w m | wm 2 | watt| w qm "),
    // From here on, the energy of an interval, in J/m².
    J_CM2(SOLAR, "J/cm²", 1e4, "", " j cm | jcm "),
    MJ_M2(SOLAR, "MJ/m²", 1e6, "", " mj "),
    KJ_M2(SOLAR, "kJ/m²", 1e3, "", " kj "),
    J_M2(SOLAR, "J/m²", 1, "", " j m | jm 2 "),
    KWH_M2(SOLAR, "kWh/m²", 3.6e6, "", " kwh | kw hr "),
    WH_M2(SOLAR, "Wh/m²", 3600, "", " wh m | whm "),
    LANGLEY(SOLAR, "Ly", 41_840, "", " ly |langley"),

    CLOUD_PERCENT(CLOUD, "%", 1, "_pct", " pct |percent"),
    OKTAS(CLOUD, "oktas", 12.5, "okta", " okta| octa| 1 8 "),
    CLOUD_TENTHS(CLOUD, "tenths", 10, "", " tenths "),
    CLOUD_FRACTION(CLOUD, "fraction", 100, "_fraction", " frac| 0 1 "),

    KG_M3(Quantity.WATER, "kg/m³", 1, "_kg_m3", " kg m 3 | kgm 3 "),
    // A bare per cent may be of the volume or of the mass, which differ by a factor of two.
    VOLUME_PERCENT(Quantity.WATER, "vol%", 10, "_vol_pct", " vol | vwc "),
    VOLUME_FRACTION(Quantity.WATER, "m³/m³", 1000, "_m3_m3", " m 3 m 3 "),
    MASS_PERCENT(Quantity.MOISTURE, "%", 1, "_pct", " pct |percent"),
    MASS_FRACTION(Quantity.MOISTURE, "kg/kg", 100, "_kg_kg", " kg kg ");

    private final Quantity quantity;
    private final String symbol;
    private final double factor;
    private final String spellings;
    private final String headingWords;

    Unit(Quantity quantity, String symbol, double factor, String spellings, String headingWords) {
        this.quantity = quantity;
        this.symbol = symbol;
        this.factor = factor;
        this.spellings = spellings;
        this.headingWords = headingWords;
    }

    public static Stream<Unit> of(Quantity quantity) {
        return Stream.of(values()).filter(unit -> unit.quantity == (quantity == LONGWAVE ? SOLAR : quantity));
    }

    /** The units of a value that stands alone, and so has no interval to spread an energy over. */
    public static Stream<Unit> ofSingleValue(Quantity quantity) {
        return of(quantity).filter(unit -> !unit.isEnergy());
    }

    /** The unit that a message or a site file names for a single value. */
    public static Optional<Unit> bySymbol(Quantity quantity, String text) {
        String joined = text.replace(" ", "");
        return ofSingleValue(quantity)
                .filter(unit -> typed(unit.symbol).replace(" ", "").equalsIgnoreCase(typed(joined))
                        || unit.spellings().anyMatch(joined::equals))
                .findFirst();
    }

    /** The unit at the end of a key, as in {@code temperature_F} and {@code wind_avg_km_h}. Case matters. */
    public static Optional<Unit> bySuffix(Quantity quantity, String key) {
        return of(quantity)
                .filter(unit -> unit.spellings().anyMatch(end -> end.startsWith("_") && key.endsWith(end)))
                .findFirst();
    }

    /** The symbols as any keyboard has them, to offer in a message. */
    public static List<String> symbols(Stream<Unit> units) {
        return units.map(unit -> typed(unit.symbol)).toList();
    }

    public String symbol() {
        return symbol;
    }

    public String headingWords() {
        return headingWords;
    }

    /** Whether it is a multiple of a usual unit, such as 0.1 mm. */
    public boolean hasFactor() {
        return Character.isDigit(symbol.charAt(0)) || this == CLOUD_TENTHS;
    }

    public boolean isEnergy() {
        return quantity == SOLAR && this != W_M2 && this != KW_M2;
    }

    /** In the channel's unit. An energy gives J/m², which the caller spreads over its interval. */
    public double convert(double value) {
        return switch (this) {
            case FAHRENHEIT -> (value - 32) * factor;
            case KELVIN -> value - 273.15;
            // Nine oktas is the code for a sky that fog or snow hides.
            case OKTAS -> value == 9 ? 100 : value * factor;
            case BEAUFORT -> factor * value * Math.sqrt(Math.abs(value));
            default -> value * factor;
        };
    }

    private Stream<String> spellings() {
        return Stream.of(spellings.split(" ", -1)).filter(each -> !each.isEmpty());
    }

    private static String typed(String symbol) {
        return symbol.equals("°")
                ? "deg"
                : symbol.replace("°", "").replace('²', '2').replace('³', '3');
    }
}
