package org.frostwatch.agent.model.trust;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.text.Times;

/** The longest run of one value that weather cannot keep for long, in one channel. It is a code, or a dead sensor. */
final class ValueRun {
    private static final int FEWEST = 12;

    private final Channel channel;
    private final DoublePredicate isOdd;
    private final long longestTrueMs;
    private double value = Double.NaN;
    private long since;
    private long count;
    private double worstValue;
    private long worstSince;
    private long worstMs;

    private ValueRun(Channel channel, DoublePredicate isOdd, int longestTrueH) {
        this.channel = channel;
        this.isOdd = isOdd;
        longestTrueMs = Duration.ofHours(longestTrueH).toMillis();
    }

    static List<ValueRun> ofEachChannel() {
        return List.of(
                new ValueRun(Channel.AIR_TEMPERATURE, celsius -> celsius <= -39 || celsius >= 45, 10),
                new ValueRun(Channel.RELATIVE_HUMIDITY, pct -> pct <= 2, 10),
                new ValueRun(Channel.RAIN, mm -> mm >= 9, 10),
                new ValueRun(Channel.WIND_SPEED, speed -> speed >= 20, 10),
                new ValueRun(Channel.WIND_SPEED, speed -> speed == 0, 7 * 24),
                new ValueRun(Channel.WIND_DIRECTION, degrees -> degrees == 0 || degrees == 360, 7 * 24),
                new ValueRun(Channel.SOLAR_GLOBAL, sun -> sun > 20, 20));
    }

    void see(Reading reading, long time) {
        if (!reading.has(channel)) {
            return;
        }
        if (reading.value(channel) != value) {
            value = reading.value(channel);
            since = time;
            count = 0;
        }
        if (++count >= FEWEST && time - since > worstMs && isOdd.test(value)) {
            worstValue = value;
            worstSince = since;
            worstMs = time - since;
        }
    }

    Optional<String> warning(ZoneId zone) {
        if (worstMs <= longestTrueMs) {
            return Optional.empty();
        }
        return Optional.of(channel.key() + " stays at " + Numbers.plain(Numbers.round(worstValue, 2)) + " for "
                + Times.span(Duration.ofMillis(worstMs)) + " from "
                + Times.local(Instant.ofEpochMilli(worstSince), zone)
                + ", which weather does not do. It is likely a dead sensor, or a code for no value:"
                + (worstValue == 0
                        ? " leave the channel out with --column " + channel.key() + "=none."
                        : " give the number as the file has it with --missing."));
    }
}
