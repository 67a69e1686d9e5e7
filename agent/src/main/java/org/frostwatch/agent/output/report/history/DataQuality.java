package org.frostwatch.agent.output.report.history;

import java.time.Duration;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.Map;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.core.reading.QualityFlag;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.load.RainSource;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.solver.Structure;

/** What the record holds in each channel, and where its rain came from. */
public final class DataQuality implements Observer {
    /** The values of one channel. */
    public static final class Counts {
        private final DoubleSummaryStatistics used = new DoubleSummaryStatistics();
        private long fromFeed;
        private long doubtful;
        private long rejected;

        public long used() {
            return used.getCount();
        }

        public double lowest() {
            return used() == 0 ? Double.NaN : used.getMin();
        }

        public double highest() {
            return used() == 0 ? Double.NaN : used.getMax();
        }

        public long fromFeed() {
            return fromFeed;
        }

        /** Flagged by a check, and used all the same. */
        public long doubtful() {
            return doubtful;
        }

        public long rejected() {
            return rejected;
        }
    }

    private final Map<Channel, Counts> channels = new EnumMap<>(Channel.class);
    private final Map<RainSource, Duration> rain = new EnumMap<>(RainSource.class);

    public Map<Channel, Counts> channels() {
        return Collections.unmodifiableMap(channels);
    }

    /** For how long each source served, outside warm-up and long gaps. */
    public Map<RainSource, Duration> rain() {
        return Collections.unmodifiableMap(rain);
    }

    @Override
    public void assessed(WeatherStretch stretch, Assessment now, Structure wall) {
        count(stretch.reading());
        if (now.basis() == Assessment.Basis.READINGS
                && stretch instanceof WeatherStretch.Known known
                && now.time().isAfter(known.from().time())) {
            rain.merge(now.rainSource(), Duration.between(known.from().time(), now.time()), Duration::plus);
        }
    }

    @Override
    public void airUnknown(Reading reading) {
        count(reading);
    }

    private void count(Reading reading) {
        for (Channel channel : Channel.ALL) {
            if (reading.has(channel)) {
                Counts counts = channels.computeIfAbsent(channel, unused -> new Counts());
                counts.used.accept(reading.value(channel));
                counts.fromFeed += reading.mark(channel).origin() == Origin.FEED ? 1 : 0;
                counts.doubtful += reading.mark(channel).flag() == QualityFlag.GOOD ? 0 : 1;
            } else if (reading.holds(channel)) {
                channels.computeIfAbsent(channel, unused -> new Counts()).rejected++;
            }
        }
    }
}
