package org.frostwatch.agent.daemon.forecast;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.StreamSupport;
import org.frostwatch.agent.adapter.openmeteo.FeedResponse;
import org.frostwatch.agent.adapter.store.FeedValues;
import org.frostwatch.agent.adapter.store.Settings;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.monitor.pipeline.Monitor;
import org.frostwatch.agent.monitor.site.Site;
import org.jspecify.annotations.Nullable;

/** Stores the feed's values: where the site's own sensors leave an hour open, and elsewhere as a second opinion. */
final class FeedGapFiller {
    /** A response's next hour or so is as good as its past. Beyond that it is a forecast, and is never stored. */
    private static final Duration AS_GOOD_AS_PAST = Duration.ofMinutes(90);

    private static final Duration PATIENCE = Duration.ofHours(2);

    /** A long record is looked through in such pieces, so that no sample waits for it. */
    private static final int READINGS_PER_TURN = 20_000;

    private final Store store;
    private final Monitor monitor;
    private final Set<Channel> sensed;
    private final Duration warmUp;

    /** A measurement holds its channel for this long on either side. */
    private final Duration near;

    FeedGapFiller(Site site, Duration warmUp, Store store, Monitor monitor) {
        this.store = store;
        this.monitor = monitor;
        this.warmUp = warmUp;
        sensed = site.sensors().channels();
        near = Collections.max(
                List.of(FeedValues.YIELD_WITHIN, site.interval().multipliedBy(3).dividedBy(2)));
    }

    /** The time up to which the feed has been used. At a first start that is the beginning of the warm-up. */
    Instant doneUntil(Instant now) {
        Optional<Instant> done = store.settings().get(Settings.Watermark.FED);
        // A mark in the future was left by a wrong clock, and so was one from before the record.
        if (done.filter(now::isBefore).isPresent()) {
            return now.minus(Duration.ofDays(1));
        }
        Optional<Instant> first = store.readingTable().first().map(Reading::time);
        return done.filter(time -> first.filter(time::isBefore).isEmpty()).orElseGet(() -> {
            Instant start = StreamSupport.stream(store.readings().spliterator(), false)
                    .filter(reading -> Channel.ALL.stream().anyMatch(reading::isMeasured))
                    .findFirst()
                    .map(Reading::time)
                    .filter(now::isAfter)
                    .orElse(now)
                    .minus(warmUp);
            return done.filter(start::isBefore).orElse(start);
        });
    }

    /** Whether hours have long been due, and not come. */
    boolean isOverdue(Instant now) {
        return doneUntil(now).plus(near).plus(PATIENCE).isBefore(now);
    }

    /** Stores what has become due, and tells whether that was all of it. */
    boolean fill(FeedResponse response, Instant now) {
        if (response.between(response.fetched().minus(Duration.ofDays(1)), Instant.MAX)
                .isEmpty()) {
            return true; // The clock is days ahead of the service's, so its forecast would pass for the past.
        }
        Instant until = Collections.min(List.of(now, response.fetched().plus(AS_GOOD_AS_PAST)));
        List<Reading> due = response.between(doneUntil(now), until);
        List<Reading> used = new ArrayList<>();
        Optional<Instant> settled = Optional.empty();
        var measured =
                new Measurements(store, due.isEmpty() ? now : due.get(0).time().minus(near));
        int looked = 0;
        while (looked < due.size() && measured.count < READINGS_PER_TURN) {
            Reading hour = due.get(looked++);
            measured.readUntil(hour.time().plus(near));
            // Whether a sensor has failed at this hour is only known once its next value is overdue.
            boolean known = !hour.time().plus(near).isAfter(now);
            Optional.of(placed(hour, measured, known))
                    .filter(part -> !part.isEmpty())
                    .ifPresent(used::add);
            settled = known ? Optional.of(hour.time()) : settled;
        }
        if (!used.isEmpty()) {
            monitor.add(used);
        }
        settled.ifPresent(time -> store.settings().raise(Settings.Watermark.FED, time));
        return looked == due.size() || settled.isEmpty();
    }

    private Reading placed(Reading hour, Measurements measured, boolean known) {
        Reading.Builder part = Reading.at(hour.time());
        for (Channel channel : FeedResponse.CHANNELS) {
            // The feed's diffuse sun is a part of its own global sun, and not of a measured one.
            Set<Channel> rivals =
                    channel == Channel.SOLAR_DIFFUSE ? Set.of(channel, Channel.SOLAR_GLOBAL) : Set.of(channel);
            if (rivals.stream()
                    .noneMatch(each ->
                            measured.hasAfter(each, hour.time().minus(near)) || (sensed.contains(each) && !known))) {
                part.put(channel, hour.value(channel), hour.mark(channel));
            } else {
                channel.secondOpinion().ifPresent(aside -> part.put(aside, hour.value(channel), hour.mark(channel)));
            }
        }
        return part.build();
    }

    /** Walks through the stored readings, and remembers when each channel was last measured. */
    private static final class Measurements {
        private final Iterator<Reading> readings;
        private final Map<Channel, Instant> last = new EnumMap<>(Channel.class);
        private @Nullable Reading next;
        private int count;

        Measurements(Store store, Instant after) {
            readings = store.readingTable().after(Optional.of(after)).iterator();
            next = readings.hasNext() ? readings.next() : null;
        }

        void readUntil(Instant end) {
            while (next != null && next.time().isBefore(end)) {
                for (Channel channel : FeedResponse.CHANNELS) {
                    if (next.isMeasured(channel)) {
                        last.put(channel, next.time());
                    }
                }
                count++;
                next = readings.hasNext() ? readings.next() : null;
            }
        }

        boolean hasAfter(Channel channel, Instant time) {
            return last.getOrDefault(channel, Instant.MIN).isAfter(time);
        }
    }
}
