package org.frostwatch.agent.model.trust;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Reading;
import org.jspecify.annotations.Nullable;

/** How far each input is trusted. It follows from the readings so far, so a replay finds what the agent found. */
public final class Trust {
    /** Long before any record, and yet safe to take from a time. */
    static final long NEVER = Long.MIN_VALUE / 4;

    /** Each missed hour leaves the wall's water unknown for so many, up to the month in which a wall forgets a rain. */
    private static final int UNKNOWN_FACTOR = 30;

    private static final long LONGEST_UNKNOWN_MS = Duration.ofDays(30).toMillis();

    /** With air this cold at either end of a gap, it may have frozen in between. That matters for three days. */
    private static final double COLD_C = 5;

    private static final long UNSEEN_MS = Duration.ofDays(3).toMillis();

    /** Ground rain comes before the rain on the face, which is held against it. A room's air may well be constant. */
    private static final List<Channel> WATCHED = List.of(
            Channel.AIR_TEMPERATURE,
            Channel.RELATIVE_HUMIDITY,
            Channel.SURFACE_TEMPERATURE,
            Channel.SURFACE_HUMIDITY,
            Channel.WIND_SPEED,
            Channel.WIND_DIRECTION,
            Channel.SOLAR_GLOBAL,
            Channel.SOLAR_FACADE,
            Channel.RAIN,
            Channel.DRIVING_RAIN);

    /** A doubt about a lying input has begun or, if there is none, has ended. */
    public record DoubtChange(Instant time, Channel channel, Optional<Doubt> doubt) {}

    private final List<InputWatch> watches =
            WATCHED.stream().map(InputWatch::new).toList();
    /** Null for the channels that are not watched. */
    private final @Nullable InputWatch[] byChannel = new InputWatch[Channel.ALL.size()];

    private final Surroundings around;
    private long firstMs = NEVER;
    private long timeMs = NEVER;
    private long wetMs = NEVER;
    private long waterUnknownUntilMs = NEVER;
    private long unseenMs = NEVER;
    private long airDoubtedMs;

    Trust() {
        watches.forEach(watch -> byChannel[watch.channel().index()] = watch);
        around = new Surroundings(
                watch(Channel.AIR_TEMPERATURE),
                watch(Channel.RELATIVE_HUMIDITY),
                watch(Channel.WIND_SPEED),
                watch(Channel.RAIN));
    }

    /** Whether rain is being missed or lately was, so that the wall may be wetter than the model. */
    public boolean hasMissedRain() {
        return timeMs < waterUnknownUntilMs || longGapMs(rainGivenMs(), timeMs, rainReachMs()) > 0;
    }

    /** Whether a frost may lately have come and gone while the air was unknown or false. */
    public boolean mayHaveMissedFrost() {
        return unseenMs != NEVER && timeMs - unseenMs < UNSEEN_MS;
    }

    /** Whether any input has lied or dropped out so lately that the model may still be a little off. */
    public boolean wasLatelyTroubled() {
        return watches.stream().anyMatch(watch -> timeMs - watch.troubledMs() < LONGEST_UNKNOWN_MS);
    }

    /** For how long of the record the air was found lying, with nothing to stand in. */
    public Duration airDoubted() {
        return Duration.ofMillis(airDoubtedMs);
    }

    /** Until when the air counts as known, given the silence that each channel's sensors are allowed. */
    public Instant airKnownUntil(Function<Channel, Optional<Duration>> patience) {
        return Instant.ofEpochMilli(Stream.of(Channel.AIR_TEMPERATURE, Channel.RELATIVE_HUMIDITY)
                .map(this::watch)
                .mapToLong(watch -> watch.knownUntilMs(allowed(watch, patience)))
                .min()
                .orElseThrow());
    }

    /** What has changed for someone who holds these inputs to be lying. */
    public List<DoubtChange> changesSince(Set<Channel> lying) {
        return watches.stream()
                .filter(watch ->
                        timeMs != NEVER && (lying.contains(watch.channel()) ? watch.isCleared() : watch.isLying()))
                .map(this::change)
                .toList();
    }

    /** After when the site's own values of a channel have all been believed; absent while they are not. */
    public Optional<Instant> believedAfter(Channel channel) {
        InputWatch watch = watch(channel);
        return watch.isLying() ? Optional.empty() : Optional.of(Instant.ofEpochMilli(watch.withheldMs()));
    }

    /**
     * The inputs that are not trusted at a time, which is that of the last reading or later.
     *
     * @param expectsFeed whether the site has the weather service
     */
    public List<Doubt> doubts(Instant now, Function<Channel, Optional<Duration>> patience, boolean expectsFeed) {
        long nowMs = now.toEpochMilli();
        List<Doubt> all = new ArrayList<>();
        for (InputWatch watch : watches) {
            if (!isRetired(watch, patience)) {
                watch.lie(nowMs)
                        .or(() ->
                                isSilent(watch, nowMs, patience) ? Optional.of(watch.silence(nowMs)) : Optional.empty())
                        .ifPresent(all::add);
            }
        }
        if (mayHaveMissedFrost()
                && all.stream().noneMatch(doubt -> doubt.channel().isAir())) {
            all.add(new Doubt(Channel.AIR_TEMPERATURE, Doubt.Reason.UNSEEN, Instant.ofEpochMilli(unseenMs), 0, false));
        }
        if (timeMs < waterUnknownUntilMs
                && all.stream().noneMatch(doubt -> doubt.channel().isTotal() && !doubt.feedStandsIn())) {
            all.add(new Doubt(Channel.RAIN, Doubt.Reason.MISSED, Instant.ofEpochMilli(waterUnknownUntilMs), 0, false));
        }
        long feedMs = watches.stream().mapToLong(InputWatch::feedMs).max().orElseThrow();
        if (expectsFeed && feedMs != NEVER && timeMs - feedMs > InputWatch.FEED_FRESH_MS) {
            all.add(new Doubt(Channel.FEED_RAIN, Doubt.Reason.FEED_SILENT, Instant.ofEpochMilli(feedMs), 0, false));
        }
        return all;
    }

    /** The reading that the model is to get in place of this one. */
    Reading take(Reading reading, List<DoubtChange> changes) {
        long beforeMs = timeMs;
        timeMs = reading.time().toEpochMilli();
        firstMs = firstMs == NEVER ? timeMs : firstMs;
        InputWatch air = watch(Channel.AIR_TEMPERATURE);
        InputWatch humidity = watch(Channel.RELATIVE_HUMIDITY);
        if (isBlind(air, beforeMs) || isBlind(humidity, beforeMs)) {
            airDoubtedMs += timeMs - beforeMs;
        }
        long rainBeforeMs = rainGivenMs();
        long rainReachMs = rainReachMs();
        long airBeforeMs = airGivenMs();
        long airReachMs = air.reachMs();
        double airBeforeC = air.given();
        Reading.Builder out = reading.movedTo(reading.time());
        for (InputWatch watch : watches) {
            if (!watch.isConcernedBy(reading)) {
                continue;
            }
            boolean wasLying = watch.isLying();
            double before = watch.given();
            watch.take(reading, around, out);
            if (wasLying != watch.isLying()) {
                noteAftermath(watch, before);
                changes.add(change(watch));
            }
        }
        Reading trusted = out.build();
        wetMs = trusted.has(Channel.RAIN) && trusted.value(Channel.RAIN) > 0 ? timeMs : wetMs;
        long airGapMs = longGapMs(airBeforeMs, airGivenMs(), airReachMs);
        if (airGapMs > 0 && Math.min(airBeforeC, air.given()) < COLD_C) {
            unseenMs = timeMs;
        }
        // No rain falls on the model where the air is unknown, whatever the gauge says.
        long missedMs = rainBeforeMs == NEVER
                ? longGapMs(firstMs, rainGivenMs(), rainReachMs())
                : Math.max(airGapMs, longGapMs(rainBeforeMs, rainGivenMs(), rainReachMs));
        if (missedMs > 0) {
            miss(UNKNOWN_FACTOR * missedMs);
        }
        return trusted;
    }

    InputWatch watch(Channel channel) {
        return requireNonNull(byChannel[channel.index()]);
    }

    void keep(Ledger state) {
        watches.forEach(watch -> watch.keep(state));
        firstMs = state.whole(firstMs);
        timeMs = state.whole(timeMs);
        wetMs = state.whole(wetMs);
        waterUnknownUntilMs = state.whole(waterUnknownUntilMs);
        unseenMs = state.whole(unseenMs);
        airDoubtedMs = state.whole(airDoubtedMs);
    }

    /** A lie is found late. By then a dry gauge has kept rain off the model, as has a dead wind if it rained. */
    private void noteAftermath(InputWatch watch, double givenBefore) {
        Channel channel = watch.channel();
        boolean wind = channel == Channel.WIND_SPEED || channel == Channel.WIND_DIRECTION;
        if (watch.lie(timeMs)
                .filter(doubt ->
                        channel.isTotal() || (wind && wetMs >= doubt.time().toEpochMilli()))
                .isPresent()) {
            miss(LONGEST_UNKNOWN_MS);
        }
        boolean unwatched = watch.isLying() || timeMs - watch.feedMs() > InputWatch.FEED_FRESH_MS;
        if (channel == Channel.AIR_TEMPERATURE && unwatched && Math.min(givenBefore, watch.given()) < COLD_C) {
            unseenMs = timeMs;
        }
    }

    private DoubtChange change(InputWatch watch) {
        return new DoubtChange(Instant.ofEpochMilli(timeMs), watch.channel(), watch.lie(timeMs));
    }

    private void miss(long unknownMs) {
        waterUnknownUntilMs = Math.min(timeMs + LONGEST_UNKNOWN_MS, Math.max(timeMs, waterUnknownUntilMs) + unknownMs);
    }

    /** An input that has been silent for a month is forgotten, unless it is the air or still has a sensor. */
    private boolean isRetired(InputWatch watch, Function<Channel, Optional<Duration>> patience) {
        return !watch.channel().isAir()
                && timeMs - watch.ownMs() >= LONGEST_UNKNOWN_MS
                && patience.apply(watch.channel()).isEmpty();
    }

    /** The air is missed at once, and another input once the record has gone on without it for a long gap. */
    private boolean isSilent(InputWatch watch, long nowMs, Function<Channel, Optional<Duration>> patience) {
        if (watch.channel().isAir()) {
            Duration allowed = allowed(watch, patience);
            return watch.givenMs() != NEVER
                    && nowMs > (watch.usedMs() == NEVER ? watch.knownUntilMs(allowed) : watch.ownDueMs(allowed));
        }
        return longGapMs(watch.usedMs(), timeMs, watch.reachMs()) > 0;
    }

    private long rainGivenMs() {
        return Math.max(
                watch(Channel.RAIN).givenMs(), watch(Channel.DRIVING_RAIN).givenMs());
    }

    private long rainReachMs() {
        return Math.max(
                watch(Channel.RAIN).reachMs(), watch(Channel.DRIVING_RAIN).reachMs());
    }

    private long airGivenMs() {
        return Math.min(
                watch(Channel.AIR_TEMPERATURE).givenMs(),
                watch(Channel.RELATIVE_HUMIDITY).givenMs());
    }

    private static boolean isBlind(InputWatch watch, long atMs) {
        return watch.isLying() && atMs - watch.feedMs() > InputWatch.FEED_FRESH_MS;
    }

    private static Duration allowed(InputWatch watch, Function<Channel, Optional<Duration>> patience) {
        return patience.apply(watch.channel()).orElse(Duration.ofMillis(watch.reachMs()));
    }

    private static long longGapMs(long fromMs, long toMs, long reachMs) {
        return fromMs != NEVER && toMs - fromMs > reachMs ? toMs - fromMs : 0;
    }
}
