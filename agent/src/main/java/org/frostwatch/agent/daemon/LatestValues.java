package org.frostwatch.agent.daemon;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Mark;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.core.reading.Reading;

/** The last usable value of each channel and probe, for dashboards. One that is older than a long gap is dropped. */
final class LatestValues {
    private static final long FRESH_NANOS = Mark.PLAIN.longestShortGap().toNanos();

    private record Seen<T>(T what, long nanos) {}

    private final Map<Channel, Seen<Reading>> channels = new EnumMap<>(Channel.class);
    private final Map<Probe, Seen<Probe.Value>> probes = new HashMap<>();

    /** Notes a reading, and gives the latest values at its time. Rain is an amount, so it is never repeated. */
    Reading with(Reading reading, long nanos) {
        for (Channel channel : Channel.ALL) {
            if (reading.has(channel) || channel.isTotal()) {
                channels.put(channel, new Seen<>(reading, nanos));
            }
        }
        for (Probe.Value value : reading.probes()) {
            if (value.flag().usable()) {
                probes.put(value.probe(), new Seen<>(value, nanos));
            }
        }
        channels.values().removeIf(seen -> nanos - seen.nanos() > FRESH_NANOS);
        probes.values().removeIf(seen -> nanos - seen.nanos() > FRESH_NANOS);
        Reading.Builder latest = Reading.at(reading.time());
        channels.forEach((channel, seen) ->
                latest.put(channel, seen.what().value(channel), seen.what().mark(channel)));
        probes.values().forEach(seen -> latest.put(seen.what()));
        return latest.build();
    }
}
