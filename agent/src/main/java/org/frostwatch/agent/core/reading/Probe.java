package org.frostwatch.agent.core.reading;

import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.text.Keyed;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.units.Quantity;

/** A sensor at a depth in the wall, or a drill sample. It loads nothing: it is there to be compared with the model. */
public record Probe(Kind kind, double depthMm) implements Measurand {
    public static final Comparator<Probe> IN_ORDER =
            Comparator.comparing(Probe::kind).thenComparingDouble(Probe::depthMm);

    private static final Pattern KEY = Pattern.compile("probe_(\\w+)_(\\d{1,5}(?:\\.\\d{1,3})?)mm");

    /** What a probe measures, and the values that can be true. */
    public enum Kind implements Keyed {
        TEMPERATURE("temperature_c", Quantity.TEMPERATURE, -90, 100, Figure.PROBE_TEMPERATURE_DIFFERENCE),
        HUMIDITY("humidity_pct", Quantity.HUMIDITY, 0, 110, Figure.PROBE_HUMIDITY_DIFFERENCE),
        WATER("water_kg_m3", Quantity.WATER, 0, 1000, Figure.PROBE_WATER_DIFFERENCE),
        /** By dry mass. */
        MOISTURE("moisture_pct", Quantity.MOISTURE, 0, 200, Figure.PROBE_MOISTURE_DIFFERENCE);

        private final String inKey;
        private final Quantity quantity;
        private final double min;
        private final double max;
        private final Figure difference;

        Kind(String inKey, Quantity quantity, double min, double max, Figure difference) {
            this.inKey = inKey;
            this.quantity = quantity;
            this.min = min;
            this.max = max;
            this.difference = difference;
        }
    }

    /** One measurement by a probe. */
    public record Value(Probe probe, double value, QualityFlag flag) {
        /** Rejects what cannot be true, as for a channel. */
        public static Value checked(Probe probe, double value, QualityFlag flag) {
            return probe.canBeTrue(value)
                    ? new Value(probe, probe.asUsed(value), flag)
                    : new Value(probe, value, flag.usable() ? QualityFlag.OUT_OF_RANGE : flag);
        }
    }

    /** Reads a name such as {@code probe_temperature_c_30mm}. */
    public static Optional<Probe> byKey(String key) {
        Matcher name = KEY.matcher(key);
        return Stream.of(Kind.values())
                .filter(kind -> name.matches() && kind.inKey.equals(name.group(1)))
                .map(kind -> new Probe(kind, Double.parseDouble(name.group(2))))
                .findFirst();
    }

    /** The figure for the probe's value less the model's. */
    public Figure difference() {
        return kind.difference;
    }

    @Override
    public String words() {
        return quantity().key() + (depthMm == 0 ? " at the surface" : " at " + Numbers.plain(depthMm) + " mm");
    }

    @Override
    public String key() {
        return "probe_" + kind.inKey + "_" + Numbers.plain(depthMm) + "mm";
    }

    @Override
    public Quantity quantity() {
        return kind.quantity;
    }

    @Override
    public boolean canBeTrue(double value) {
        return value >= kind.min && value <= kind.max;
    }

    @Override
    public Channel.Between between() {
        return Channel.Between.LINEAR;
    }

    @Override
    public boolean isWallTemperature() {
        return kind == Kind.TEMPERATURE;
    }
}
