package org.frostwatch.agent.output.report.history;

import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.QualityFlag;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.load.RainSource;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.solver.Structure;

/** What the record holds in each channel, and where its rain came from. */
public final class DataQuality implements Observer {
    /** The values of one channel. A doubtful one was flagged by a check, and used all the same. */
    public record Counts(long used, double lowest, double highest, long fromFeed, long doubtful, long rejected) {}

    private static final class Tally {
        long used;
        double lowest = Double.NaN;
        double highest = Double.NaN;
        long fromFeed;
        long doubtful;
        long rejected;
    }

    private final Tally[] tallies =
            Stream.generate(Tally::new).limit(Channel.ALL.size()).toArray(Tally[]::new);
    private final Map<RainSource, Duration> rain = new EnumMap<>(RainSource.class);

    public Map<Channel, Counts> channels() {
        Map<Channel, Counts> channels = new EnumMap<>(Channel.class);
        for (Channel channel : Channel.ALL) {
            Tally own = tallies[channel.index()];
            if (own.used + own.rejected > 0) {
                channels.put(
                        channel,
                        new Counts(own.used, own.lowest, own.highest, own.fromFeed, own.doubtful, own.rejected));
            }
        }
        return channels;
    }

    /** For how long each source served, outside warm-up and long gaps. */
    public Map<RainSource, Duration> rain() {
        return Collections.unmodifiableMap(rain);
    }

    @Override
    public void assessed(WeatherStretch stretch, Assessment now, Structure wall) {
        stretch.parts().forEach(part -> count(part.reading()));
        stretch.knownSince()
                .filter(since ->
                        now.basis() == Assessment.Basis.READINGS && now.time().isAfter(since))
                .ifPresent(since -> rain.merge(now.rainSource(), Duration.between(since, now.time()), Duration::plus));
    }

    @Override
    public void airUnknown(Reading reading) {
        count(reading);
    }

    private void count(Reading reading) {
        for (int rest = reading.heldBits(); rest != 0; rest &= rest - 1) {
            Channel channel = Channel.ALL.get(Integer.numberOfTrailingZeros(rest));
            Tally own = tallies[channel.index()];
            if (reading.has(channel)) {
                double value = reading.value(channel);
                own.used++;
                own.lowest = value >= own.lowest ? own.lowest : value;
                own.highest = value <= own.highest ? own.highest : value;
                own.fromFeed += reading.mark(channel).origin().isWeatherService() ? 1 : 0;
                own.doubtful += reading.mark(channel).flag() == QualityFlag.GOOD ? 0 : 1;
            } else {
                own.rejected++;
            }
        }
    }
}
