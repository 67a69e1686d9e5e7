package org.frostwatch.agent.input.sensor.source;

import java.util.Optional;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Mark;
import org.frostwatch.agent.core.reading.Numbers;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.core.reading.Reading;

/**
 * Where a value goes: a channel, or a probe in the wall.
 *
 * @param like the channel itself, or the one whose limits apply to the probe
 */
public record ChannelOrProbe(Channel like, Optional<Probe> probe) {
    static ChannelOrProbe of(Channel channel) {
        return new ChannelOrProbe(channel, Optional.empty());
    }

    static Optional<ChannelOrProbe> byKey(String key) {
        return Channel.byKey(key)
                .map(ChannelOrProbe::of)
                .or(() -> Probe.byKey(key)
                        .map(probe -> new ChannelOrProbe(probe.quantity().like(), Optional.of(probe))));
    }

    public String key() {
        return probe.map(Probe::key).orElse(like.key());
    }

    public Quantity quantity() {
        return Quantity.of(like);
    }

    public String describe(double value) {
        return key() + " = " + (Math.abs(value) < 1e9 ? Numbers.plain(Numbers.round(value, 2)) : value);
    }

    public void put(Reading.Builder reading, double value, Mark mark) {
        if (probe.isPresent()) {
            reading.put(Probe.Value.checked(probe.get(), value, mark.flag()));
        } else {
            reading.put(like, value, mark);
        }
    }
}
