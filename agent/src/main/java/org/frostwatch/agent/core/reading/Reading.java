package org.frostwatch.agent.core.reading;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values of any set of channels at one instant, which is kept to the millisecond. Immutable. */
public final class Reading {
    private static final Reading EMPTY = new Reading();

    private final Instant time;
    private final double[] values;
    private final Mark[] marks;
    private final List<Probe.Value> probes;

    /** One bit for each of at most 32 channels that it holds, and one for each whose flag is not good. */
    private final int held;

    private final int flagged;

    private Reading() {
        time = Instant.EPOCH;
        values = new double[Channel.ALL.size()];
        marks = new Mark[values.length];
        probes = List.of();
        held = 0;
        flagged = 0;
        Arrays.fill(values, Double.NaN);
        Arrays.fill(marks, Mark.PLAIN);
    }

    private Reading(Builder builder) {
        held = builder.held;
        flagged = builder.flagged;
        time = builder.time;
        values = builder.values;
        marks = builder.marks;
        builder.shared = true;
        probes = builder.probes;
    }

    public static Builder at(Instant time) {
        return new Builder(time, EMPTY);
    }

    public Instant time() {
        return time;
    }

    /** Whether the channel has a value that the model may use. */
    public boolean has(Channel channel) {
        return holds(channel)
                && ((flagged & 1 << channel.index()) == 0
                        || mark(channel).flag().usable());
    }

    /** Whether it has such a value of the site's own, and not the weather service's. */
    public boolean isMeasured(Channel channel) {
        return has(channel) && !mark(channel).origin().isWeatherService();
    }

    /** Whether the channel has a value at all, even a rejected one. */
    public boolean holds(Channel channel) {
        return (held & 1 << channel.index()) != 0;
    }

    /** The value that the reading {@link #holds}, or else NaN. */
    public double value(Channel channel) {
        return values[channel.index()];
    }

    /** The same for a channel or a probe. */
    double valueOf(Measurand measurand) {
        Stream<Probe.Value> own = probes.stream().filter(each -> each.probe().equals(measurand));
        return measurand instanceof Channel channel
                ? value(channel)
                : own.findAny().map(Probe.Value::value).orElse(Double.NaN);
    }

    public Mark mark(Channel channel) {
        return marks[channel.index()];
    }

    /** Whether any channel's flag is not good. */
    public boolean isFlagged() {
        return flagged != 0;
    }

    /** The channels that it holds, as the bits of their indices. */
    public int heldBits() {
        return held;
    }

    public List<Probe.Value> probes() {
        return probes;
    }

    /** The values of probes that the checks have not rejected. */
    public Stream<Probe.Value> usableProbes() {
        return probes.stream().filter(each -> each.flag().usable());
    }

    /** A sample is a reading of the outside air. Other readings only add rain, sun or the like between samples. */
    public boolean isSample() {
        return has(Channel.AIR_TEMPERATURE)
                || has(Channel.RELATIVE_HUMIDITY)
                || mark(Channel.AIR_TEMPERATURE).flag() == QualityFlag.DOUBTED
                || mark(Channel.RELATIVE_HUMIDITY).flag() == QualityFlag.DOUBTED;
    }

    public boolean isEmpty() {
        return probes.isEmpty() && held == 0;
    }

    /** This reading, with the other's value in each channel where this one has none, a rejected one, or the feed's. */
    public Reading filledFrom(Reading other) {
        Builder merged = movedTo(time);
        for (Channel channel : Channel.ALL) {
            if (other.rank(channel) > rank(channel)) {
                merged.put(channel, other.value(channel), other.mark(channel));
            }
        }
        for (Probe.Value value : other.probes) {
            if (probes.stream().noneMatch(own -> own.probe().equals(value.probe()))) {
                merged.put(value);
            }
        }
        return merged.build();
    }

    /** This reading with the feed's values in some channels moved to their second opinions, or else left out. */
    public Reading withFeedAside(Predicate<Channel> taken) {
        Builder rest = movedTo(time);
        for (Channel channel : Channel.ALL) {
            if (holds(channel)
                    && mark(channel).origin().isWeatherService()
                    && !channel.isSecondOpinion()
                    && taken.test(channel)) {
                rest.put(channel, Double.NaN);
                channel.secondOpinion().ifPresent(aside -> rest.put(aside, value(channel), mark(channel)));
            }
        }
        return rest.build();
    }

    /** This reading with another flag on one value, if it holds that value and its present flag passes the test. */
    public Reading flagged(Measurand measurand, Predicate<QualityFlag> from, QualityFlag to) {
        Mark mark = measurand instanceof Channel channel
                ? mark(channel)
                : probes.stream()
                        .filter(each -> each.probe().equals(measurand))
                        .findAny()
                        .map(each -> Mark.PLAIN.with(each.flag()))
                        .orElse(Mark.PLAIN);
        double value = valueOf(measurand);
        return Double.isNaN(value) || !from.test(mark.flag())
                ? this
                : movedTo(time).put(measurand, value, mark.with(to)).build();
    }

    /** Starts a reading with the same content at any time. */
    public Builder movedTo(Instant other) {
        return new Builder(other, this);
    }

    private int rank(Channel channel) {
        if (!has(channel)) {
            return holds(channel) ? 1 : 0;
        }
        return mark(channel).origin().isWeatherService() ? 2 : 3;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Reading reading
                && time.equals(reading.time)
                && Arrays.equals(values, reading.values)
                && Arrays.equals(marks, reading.marks)
                && probes.equals(reading.probes);
    }

    @Override
    public int hashCode() {
        return 31 * time.hashCode() + Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Channel.ALL.stream()
                .filter(this::holds)
                .map(channel -> channel.key() + "=" + value(channel) + " " + mark(channel))
                .collect(Collectors.joining(", ", time + " [", "] " + probes));
    }

    /** The one way in for values, so that none which cannot be true is ever marked usable. */
    public static final class Builder {
        private final Instant time;
        private double[] values;
        private Mark[] marks;
        /** Whether a reading has these arrays. They are copied only for a change. */
        private boolean shared = true;

        private int held;
        private int flagged;
        private List<Probe.Value> probes;

        private Builder(Instant time, Reading content) {
            this.time = time.truncatedTo(ChronoUnit.MILLIS);
            values = content.values;
            marks = content.marks;
            held = content.held;
            flagged = content.flagged;
            probes = content.probes;
        }

        public Builder put(Channel channel, double value) {
            return put(channel, value, Mark.PLAIN);
        }

        /** A value that is not finite empties the channel. */
        public Builder put(Measurand measurand, double value, Mark mark) {
            if (!(measurand instanceof Channel channel)) {
                return put(Probe.Value.checked((Probe) measurand, value, mark.flag()));
            }
            int i = channel.index();
            if (!Double.isFinite(value)) {
                return Double.isNaN(values[i]) ? this : set(i, Double.NaN, Mark.PLAIN);
            }
            if (channel.canBeTrue(value)) {
                return set(i, channel.asUsed(value), mark);
            }
            return set(i, value, mark.flag().usable() ? mark.with(QualityFlag.OUT_OF_RANGE) : mark);
        }

        /** Gives each value the origin and the interval of its channel's mark, and leaves it its flag. */
        void from(Mark[] sources) {
            for (int rest = held; rest != 0; rest &= rest - 1) {
                int i = Integer.numberOfTrailingZeros(rest);
                set(i, values[i], sources[i].with(marks[i].flag()));
            }
        }

        @SuppressWarnings("ReferenceEquality") // It only spares a copy.
        private Builder set(int i, double value, Mark mark) {
            if (shared) {
                if (values[i] == value && marks[i] == mark) {
                    return this;
                }
                values = values.clone();
                marks = marks.clone();
                shared = false;
            }
            values[i] = value;
            marks[i] = mark;
            held = Double.isNaN(value) ? held & ~(1 << i) : held | 1 << i;
            flagged = mark.flag() == QualityFlag.GOOD ? flagged & ~(1 << i) : flagged | 1 << i;
            return this;
        }

        /** Probes are kept in the order of their names, so that equal content makes equal readings. */
        public Builder put(Probe.Value value) {
            List<Probe.Value> all = new ArrayList<>(probes);
            all.removeIf(own -> own.probe().equals(value.probe()));
            if (Double.isFinite(value.value())) {
                all.add(value);
                all.sort(Comparator.comparing(each -> each.probe().key()));
            }
            probes = List.copyOf(all);
            return this;
        }

        public Reading build() {
            return new Reading(this);
        }
    }
}
