package org.frostwatch.agent.input.sensor.source;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Measurand;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.toml.NameSuggester;
import org.frostwatch.agent.core.toml.TomlSection;
import org.frostwatch.agent.core.units.Quantity;

/**
 * One entry of a sensor's {@code channels}.
 *
 * @param key the target as the site file spells it
 * @param field what the sensor calls the value: a quantity, or a path in a message
 * @param offset added to each usable value, in the target's unit
 */
public record ChannelMapping(Measurand target, String key, String field, double offset) {
    private static final int MAX_MAPPINGS = 32;

    /** The entries as they are written, or the defaults if there is no {@code channels} key. */
    public static List<ChannelMapping> read(TomlSection table, List<Quantity> defaults) {
        TomlSection channels = table.table("channels");
        TomlSection offsets = table.table("offsets");
        if (!channels.isPresent() && !defaults.isEmpty()) {
            return defaults.stream()
                    .map(each ->
                            of(Channel.usualFor(each), Channel.usualFor(each).key(), each.key(), offsets))
                    .toList();
        }
        if (channels.keys().isEmpty() || channels.keys().size() > MAX_MAPPINGS) {
            throw table.problem(
                    "channels",
                    "must name 1 to " + MAX_MAPPINGS + " channels, as in channels = { air_temperature_c ="
                            + " \"temperature\" }");
        }
        Map<Measurand, ChannelMapping> mappings = new LinkedHashMap<>();
        for (String key : channels.keys()) {
            Measurand target =
                    Measurand.byKey(key).orElseThrow(() -> channels.problem(key, "is no channel. " + hint(key)));
            if (mappings.put(target, of(target, key, channels.requiredText(key), offsets)) != null) {
                throw channels.problem(key, "is named twice");
            }
        }
        return List.copyOf(mappings.values());
    }

    /** For a sensor whose fields are the quantities that it measures. */
    public static List<ChannelMapping> ofQuantities(
            TomlSection table, List<Quantity> measured, List<Quantity> defaults) {
        List<ChannelMapping> mappings = read(table, defaults);
        for (ChannelMapping mapping : mappings) {
            Quantity wanted = mapping.target.quantity();
            if (!measured.contains(wanted)) {
                throw table.table("channels")
                        .problem(mapping.key, "needs " + wanted.key() + ", which this type of sensor does not measure");
            }
            if (!mapping.field.equals(wanted.key())) {
                throw table.table("channels").problem(mapping.key, "must be \"" + wanted.key() + "\"");
            }
        }
        return mappings;
    }

    /** An offset never carries a value out of its range. */
    public double calibrated(double value) {
        if (offset == 0) {
            return target.asUsed(value);
        }
        double moved = Numbers.round(value + offset, 6);
        return switch (target.quantity()) {
            case TEMPERATURE -> moved;
            case WIND_DIRECTION -> (moved + 360) % 360;
            default -> target.asUsed(Math.max(0, moved));
        };
    }

    private static ChannelMapping of(Measurand target, String key, String field, TomlSection offsets) {
        double limit = target.quantity().largestOffset();
        if (limit == 0 && offsets.has(key)) {
            throw offsets.problem(key, "would make rain out of nothing. Calibrate with mm_per_tip or scales instead.");
        }
        return new ChannelMapping(target, key, field, offsets.number(key, 0, -limit, limit));
    }

    private static String hint(String key) {
        if (key.startsWith("probe")) {
            return "A probe is written probe_temperature_c_30mm or probe_humidity_pct_30mm, and in quotes if its depth"
                    + " has a decimal point.";
        }
        return NameSuggester.hint(key, Channel.KEYS);
    }
}
