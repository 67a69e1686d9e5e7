package org.frostwatch.agent.daemon;

import java.time.Instant;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.frostwatch.agent.reading.Channel;
import org.frostwatch.agent.reading.Mark;
import org.frostwatch.agent.reading.Probe;
import org.frostwatch.agent.reading.Reading;

/** The last usable value of each channel and probe, for dashboards. One that is older than a long gap is dropped. */
final class LatestValues {
    private final Map<Channel, Reading> channels = new EnumMap<>(Channel.class);
    private final Map<Probe.Value, Instant> probes = new HashMap<>();

    /** Notes a reading, and gives the latest values at its time. Rain is an amount, so it is never repeated. */
    Reading with(Reading reading) {
        Reading.Builder latest = Reading.at(reading.time());
        for (Channel channel : Channel.ALL) {
            if (reading.has(channel) || channel.kind() == Channel.Kind.TOTAL) {
                channels.put(channel, reading);
            }
            Reading last = channels.get(channel);
            if (last != null && isFresh(last.time(), reading.time())) {
                latest.put(channel, last.value(channel), last.mark(channel));
            }
        }
        for (Probe.Value value : reading.probes()) {
            if (value.flag().usable()) {
                probes.keySet().removeIf(old -> old.probe().equals(value.probe()));
                probes.put(value, reading.time());
            }
        }
        probes.values().removeIf(time -> !isFresh(time, reading.time()));
        probes.keySet().forEach(latest::put);
        return latest.build();
    }

    private static boolean isFresh(Instant time, Instant now) {
        return !time.plus(Mark.PLAIN.longestShortGap()).isBefore(now);
    }
}
