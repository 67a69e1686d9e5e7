package org.frostwatch.agent.input.sensor.source;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Numbers;
import org.frostwatch.agent.core.toml.Nearest;
import org.frostwatch.agent.core.toml.Section;

/**
 * One entry of a sensor's {@code channels}.
 *
 * @param key the target as the site file spells it
 * @param field what the sensor calls the value: a quantity, or a path in a message
 * @param offset added to each usable value, in the target's unit
 */
public record Feed(Target target, String key, String field, double offset) {
    private static final int MAX_FEEDS = 32;

    /** The entries as they are written, or the defaults if there is no {@code channels} key. */
    public static List<Feed> read(Section table, List<Quantity> defaults) {
        Section channels = table.table("channels");
        Section offsets = table.table("offsets");
        if (!channels.isPresent() && !defaults.isEmpty()) {
            return defaults.stream()
                    .map(each -> of(
                            Target.of(each.usualChannel()), each.usualChannel().key(), each.key(), offsets))
                    .toList();
        }
        if (channels.keys().isEmpty() || channels.keys().size() > MAX_FEEDS) {
            throw table.problem(
                    "channels",
                    "must name 1 to " + MAX_FEEDS + " channels, as in channels = { air_temperature_c ="
                            + " \"temperature\" }");
        }
        Map<Target, Feed> feeds = new LinkedHashMap<>();
        for (String key : channels.keys()) {
            Target target = Target.byKey(key).orElseThrow(() -> channels.problem(key, "is no channel. " + hint(key)));
            if (feeds.put(target, of(target, key, channels.requiredText(key), offsets)) != null) {
                throw channels.problem(key, "is named twice");
            }
        }
        return List.copyOf(feeds.values());
    }

    /** For a sensor whose fields are the quantities that it measures. */
    public static List<Feed> ofQuantities(Section table, List<Quantity> measured, List<Quantity> defaults) {
        List<Feed> feeds = read(table, defaults);
        for (Feed feed : feeds) {
            Quantity wanted = feed.target.quantity();
            if (!measured.contains(wanted)) {
                throw table.table("channels")
                        .problem(feed.key, "needs " + wanted.key() + ", which this type of sensor does not measure");
            }
            if (!feed.field.equals(wanted.key())) {
                throw table.table("channels").problem(feed.key, "must be \"" + wanted.key() + "\"");
            }
        }
        return feeds;
    }

    /** An offset never carries a value out of its range. */
    public double calibrated(double value) {
        if (offset == 0) {
            return target.like().asUsed(value);
        }
        double moved = Numbers.round(value + offset, 6);
        return switch (target.quantity()) {
            case TEMPERATURE -> moved;
            case WIND_DIRECTION -> (moved + 360) % 360;
            default -> target.like().asUsed(Math.max(0, moved));
        };
    }

    private static Feed of(Target target, String key, String field, Section offsets) {
        double limit = target.quantity().largestOffset();
        if (limit == 0 && offsets.has(key)) {
            throw offsets.problem(key, "would make rain out of nothing. Calibrate with mm_per_tip or scales instead.");
        }
        return new Feed(target, key, field, offsets.number(key, 0, -limit, limit));
    }

    private static String hint(String key) {
        if (key.startsWith("probe")) {
            return "A probe is written probe_temperature_c_30mm or probe_humidity_pct_30mm, and in quotes if its depth"
                    + " has a decimal point.";
        }
        return Nearest.hint(key, Channel.ALL.stream().map(Channel::key).toList());
    }
}
