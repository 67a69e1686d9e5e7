package org.frostwatch.agent.input.logfile;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Gap;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.input.logfile.series.StepHistogram;
import org.jspecify.annotations.Nullable;

/** The extent of a series of readings, its long gaps, and the plain figures of each channel as the model gets it. */
public final class LogOverview {
    private static final int LISTED_GAPS = 1000;

    private final DoubleSummaryStatistics[] channels = new DoubleSummaryStatistics[Channel.ALL.size()];
    private final Map<String, DoubleSummaryStatistics> probes = new TreeMap<>();
    private final StepHistogram steps = new StepHistogram();
    private final List<Gap> gaps = new ArrayList<>();
    private long gapCount;
    private long readings;
    private long samples;
    private Instant first = Instant.EPOCH;
    private Instant last = Instant.EPOCH;
    private @Nullable Instant firstSample;
    private @Nullable Reading lastSample;

    LogOverview(Iterator<Reading> all, Predicate<Channel> present, Consumer<Reading> watcher) {
        Arrays.setAll(channels, i -> new DoubleSummaryStatistics());
        Channel[] each = Channel.ALL.stream().filter(present).toArray(Channel[]::new);
        while (all.hasNext()) {
            Reading reading = all.next();
            watcher.accept(reading);
            last = reading.time();
            first = readings++ == 0 ? last : first;
            for (Channel channel : each) {
                if (reading.has(channel)) {
                    channels[channel.index()].accept(reading.value(channel));
                }
            }
            for (Probe.Value value : reading.probes()) {
                if (value.flag().usable()) {
                    probes.computeIfAbsent(value.probe().key(), key -> new DoubleSummaryStatistics())
                            .accept(value.value());
                }
            }
            if (reading.isSample()) {
                addSample(reading);
            }
        }
    }

    /** The number of readings of the outside air. */
    public long samples() {
        return samples;
    }

    /** The first sample or, if there is none, the first reading. */
    public Instant from() {
        return firstSample == null ? first : firstSample;
    }

    public Instant to() {
        return lastSample == null ? last : lastSample.time();
    }

    /** The median time between samples, or zero. */
    public Duration interval() {
        return Duration.ofMillis(steps.usual());
    }

    /** The first of them; {@link #gapCount} counts all. */
    public List<Gap> gaps() {
        return Collections.unmodifiableList(gaps);
    }

    public long gapCount() {
        return gapCount;
    }

    /** Of the usable values, by the name of each channel and probe that has any. */
    public Map<String, DoubleSummaryStatistics> figures() {
        Map<String, DoubleSummaryStatistics> figures = new LinkedHashMap<>();
        channels().forEach(channel -> figures.put(channel.key(), channels[channel.index()]));
        figures.putAll(probes);
        return figures;
    }

    Set<Channel> channels() {
        Set<Channel> usable = EnumSet.allOf(Channel.class);
        usable.removeIf(channel -> channels[channel.index()].getCount() == 0);
        return usable;
    }

    long readings() {
        return readings;
    }

    Instant firstReading() {
        return first;
    }

    Instant lastReading() {
        return last;
    }

    private void addSample(Reading reading) {
        samples++;
        if (lastSample == null) {
            firstSample = reading.time();
        } else {
            long step = reading.time().toEpochMilli() - lastSample.time().toEpochMilli();
            steps.add(step);
            Channel air = lastSample.has(Channel.AIR_TEMPERATURE) ? Channel.AIR_TEMPERATURE : Channel.RELATIVE_HUMIDITY;
            if (step > lastSample.mark(air).longestShortGapMs() && gapCount++ < LISTED_GAPS) {
                gaps.add(new Gap(lastSample.time(), reading.time()));
            }
        }
        lastSample = reading;
    }
}
