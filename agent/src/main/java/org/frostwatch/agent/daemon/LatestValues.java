package org.frostwatch.agent.daemon;

import java.util.HashMap;
import java.util.Map;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Mark;
import org.frostwatch.agent.core.reading.Measurand;
import org.frostwatch.agent.core.reading.Reading;

/** The last usable value of each channel and probe, for dashboards. One that is older than a long gap is dropped. */
final class LatestValues {
    private static final long FRESH_NANOS = Mark.PLAIN.longestShortGap().toNanos();

    private record Seen(double value, Mark mark, long nanos) {}

    private final Map<Measurand, Seen> seen = new HashMap<>();

    /** Notes a reading, and gives the latest values at its time. Rain is an amount, so it is never repeated. */
    Reading with(Reading reading, long nanos) {
        for (Channel channel : Channel.ALL) {
            if (reading.has(channel) || channel.isTotal()) {
                seen.put(channel, new Seen(reading.value(channel), reading.mark(channel), nanos));
            }
        }
        reading.usableProbes().forEach(each -> seen.put(each.probe(), new Seen(each.value(), Mark.PLAIN, nanos)));
        seen.values().removeIf(last -> nanos - last.nanos > FRESH_NANOS);
        Reading.Builder latest = Reading.at(reading.time());
        seen.forEach((measurand, last) -> latest.put(measurand, last.value, last.mark));
        return latest.build();
    }
}
