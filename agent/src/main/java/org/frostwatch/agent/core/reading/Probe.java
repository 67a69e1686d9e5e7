package org.frostwatch.agent.core.reading;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.text.Keyed;
import org.frostwatch.agent.core.text.Numbers;

/** A sensor at a depth in the wall. It loads nothing: it is there to be compared with the model. */
public record Probe(Kind kind, double depthMm) implements Measurand {
    private static final Pattern KEY = Pattern.compile("probe_(\\w+)_(\\d{1,5}(?:\\.\\d{1,3})?)mm");

    /** What a probe measures. */
    public enum Kind implements Keyed {
        TEMPERATURE("temperature_c", Channel.SURFACE_TEMPERATURE, Figure.PROBE_TEMPERATURE_DIFFERENCE),
        HUMIDITY("humidity_pct", Channel.SURFACE_HUMIDITY, Figure.PROBE_HUMIDITY_DIFFERENCE);

        private final String inKey;
        private final Channel like;
        private final Figure difference;

        Kind(String inKey, Channel like, Figure difference) {
            this.inKey = inKey;
            this.like = like;
            this.difference = difference;
        }
    }

    /** One measurement by a probe. */
    public record Value(Probe probe, double value, QualityFlag flag) {
        /** Rejects what cannot be true, as for a channel. */
        public static Value checked(Probe probe, double value, QualityFlag flag) {
            return probe.like().canBeTrue(value)
                    ? new Value(probe, probe.like().asUsed(value), flag)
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
    public String key() {
        return "probe_" + kind.inKey + "_" + Numbers.plain(depthMm) + "mm";
    }

    @Override
    public Channel like() {
        return kind.like;
    }
}
