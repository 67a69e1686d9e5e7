package org.frostwatch.agent.core.reading;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A sensor at a depth in the wall. It loads nothing: it is there to be compared with the model. */
public record Probe(Quantity quantity, double depthMm) {
    private static final Pattern KEY =
            Pattern.compile("probe_(temperature_c|humidity_pct)_(\\d{1,5}(?:\\.\\d{1,3})?)mm");

    /** What a probe measures. */
    public enum Quantity {
        TEMPERATURE("temperature_c", Channel.SURFACE_TEMPERATURE),
        HUMIDITY("humidity_pct", Channel.SURFACE_HUMIDITY);

        private final String key;
        private final Channel like;

        Quantity(String key, Channel like) {
            this.key = key;
            this.like = like;
        }

        /** The channel whose limits apply. */
        public Channel like() {
            return like;
        }
    }

    /** One measurement by a probe. */
    public record Value(Probe probe, double value, QualityFlag flag) {
        /** Rejects what cannot be true, as for a channel. */
        public static Value checked(Probe probe, double value, QualityFlag flag) {
            Channel like = probe.quantity.like;
            return like.canBeTrue(value)
                    ? new Value(probe, like.asUsed(value), flag)
                    : new Value(probe, value, flag.usable() ? QualityFlag.OUT_OF_RANGE : flag);
        }
    }

    /** Reads a name such as {@code probe_temperature_c_30mm}. */
    public static Optional<Probe> byKey(String key) {
        Matcher name = KEY.matcher(key);
        if (!name.matches()) {
            return Optional.empty();
        }
        Quantity quantity = Quantity.TEMPERATURE.key.equals(name.group(1)) ? Quantity.TEMPERATURE : Quantity.HUMIDITY;
        return Optional.of(new Probe(quantity, Double.parseDouble(name.group(2))));
    }

    /** The name of the probe's value less the model's. */
    public String differenceKey() {
        String name = quantity == Quantity.TEMPERATURE ? "temperature_difference_k" : "humidity_difference_pct";
        return "probe_" + name + "_" + Numbers.plain(depthMm) + "mm";
    }

    public String key() {
        return "probe_" + quantity.key + "_" + Numbers.plain(depthMm) + "mm";
    }
}
