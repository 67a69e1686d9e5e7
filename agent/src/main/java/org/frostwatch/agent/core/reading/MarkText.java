package org.frostwatch.agent.core.reading;

import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.frostwatch.agent.core.text.Keyed;

/**
 * A reading's marks as three texts, for the database and for exported logs. Each is a list of {@code channel=mark}
 * with spaces between, and is empty where there is nothing to say. A mark alone holds for every channel. A rejected
 * value stands in its flag, as in {@code air_temperature_c=spike(-40)}, so that its own column can stay empty.
 */
public record MarkText(String flags, String origins, String intervalsS) {
    public static final MarkText NONE = new MarkText("", "", "");

    private static final Pattern FLAG = Pattern.compile("([a-z-]+)(?:\\((-?[0-9.]+(?:E-?[0-9]+)?)\\))?");

    /** Rows in a run have the same origins and intervals, so the last ones that were parsed are kept. */
    private static volatile Sources lastSources = new Sources("", "");

    private static final class Sources {
        final String origins;
        final String intervalsS;
        final Mark[] marks = new Mark[Channel.ALL.size()];

        Sources(String origins, String intervalsS) {
            this.origins = origins;
            this.intervalsS = intervalsS;
            Map<String, String> origin = entries(origins);
            Map<String, String> interval = entries(intervalsS);
            for (Channel channel : Channel.ALL) {
                String name = origin.getOrDefault(channel.key(), origin.getOrDefault("", Origin.MEASURED.key()));
                marks[channel.index()] = new Mark(
                        QualityFlag.GOOD,
                        Keyed.find(Origin.class, name).orElseThrow(() -> unknown(name)),
                        Integer.parseInt(interval.getOrDefault(channel.key(), interval.getOrDefault("", "0"))));
            }
        }
    }

    public static MarkText of(Reading reading) {
        var flags = new StringJoiner(" ");
        for (Channel channel : Channel.ALL) {
            addFlag(flags, channel.key(), reading.mark(channel).flag(), reading.value(channel));
        }
        reading.probes().forEach(each -> addFlag(flags, each.probe().key(), each.flag(), each.value()));
        String origins = list(
                reading,
                mark -> mark.origin() == Origin.MEASURED ? "" : mark.origin().key());
        String intervalsS = list(reading, mark -> mark.intervalS() == 0 ? "" : Long.toString(mark.intervalS()));
        return new MarkText(flags.toString(), origins, intervalsS);
    }

    /**
     * Puts these marks on a reading of the usable values.
     *
     * @throws IllegalArgumentException for a text that {@link #of} would not have written
     */
    public Reading applyTo(Reading.Builder reading) {
        if (!flags.isEmpty()) {
            Reading bare = reading.build();
            entries(flags).forEach((key, text) -> applyFlag(bare, reading, key, text));
        }
        if (!origins.isEmpty() || !intervalsS.isEmpty()) {
            reading.from(sources().marks);
        }
        return reading.build();
    }

    public Origin originOf(Channel channel) {
        return origins.isEmpty()
                ? Origin.MEASURED
                : sources().marks[channel.index()].origin();
    }

    private Sources sources() {
        Sources sources = lastSources;
        if (!sources.origins.equals(origins) || !sources.intervalsS.equals(intervalsS)) {
            sources = new Sources(origins, intervalsS);
            lastSources = sources;
        }
        return sources;
    }

    private static void addFlag(StringJoiner flags, String key, QualityFlag flag, double value) {
        if (flag != QualityFlag.GOOD) {
            flags.add(key + "=" + flag.key() + (flag.usable() ? "" : "(" + value + ")"));
        }
    }

    private static void applyFlag(Reading bare, Reading.Builder out, String key, String text) {
        Matcher parts = FLAG.matcher(text);
        QualityFlag flag = Keyed.find(QualityFlag.class, parts.matches() ? parts.group(1) : "")
                .orElseThrow(() -> unknown(text));
        Measurand measurand = Measurand.byKey(key).orElseThrow(() -> unknown(key));
        String rejected = parts.group(2);
        out.put(
                measurand,
                rejected == null ? bare.valueOf(measurand) : Double.parseDouble(rejected),
                Mark.PLAIN.with(flag));
    }

    private static String list(Reading reading, Function<Mark, String> text) {
        var each = new StringJoiner(" ");
        String shared = null;
        boolean uniform = true;
        for (Channel channel : Channel.ALL) {
            if (reading.holds(channel)) {
                String own = text.apply(reading.mark(channel));
                uniform &= shared == null || shared.equals(own);
                shared = own;
                if (!own.isEmpty()) {
                    each.add(channel.key() + "=" + own);
                }
            }
        }
        return uniform && shared != null ? shared : each.toString();
    }

    /** Marks by channel name. A mark for every channel has the empty name. */
    private static Map<String, String> entries(String text) {
        Map<String, String> entries = new HashMap<>();
        for (String entry : text.isBlank() ? new String[0] : text.strip().split(" +", -1)) {
            int equals = entry.indexOf('=');
            entries.put(entry.substring(0, Math.max(0, equals)), entry.substring(equals + 1));
        }
        return entries;
    }

    private static IllegalArgumentException unknown(String text) {
        return new IllegalArgumentException("unknown mark \"" + text + "\"");
    }
}
