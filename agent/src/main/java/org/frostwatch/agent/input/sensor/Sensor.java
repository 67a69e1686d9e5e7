package org.frostwatch.agent.input.sensor;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.input.sensor.source.Context;
import org.frostwatch.agent.input.sensor.source.Feed;
import org.frostwatch.agent.input.sensor.source.Measurement;
import org.frostwatch.agent.input.sensor.source.SensorStatus;
import org.frostwatch.agent.input.sensor.source.Source;
import org.frostwatch.agent.input.sensor.source.Spans;
import org.frostwatch.agent.input.sensor.source.Trouble;

/** One sensor at work: its source, a track for each channel, and what has been said about its health. */
final class Sensor {
    private final SensorSetup.Entry entry;
    private final Source source;
    private final Context context;
    private final Map<Feed, Track> tracks = new LinkedHashMap<>();
    private final FaultLatch latch;

    Sensor(SensorSetup.Entry entry, Source source, Context context, boolean alreadyFaulty) {
        this.entry = entry;
        this.source = source;
        this.context = context;
        latch = new FaultLatch(alreadyFaulty);
        for (Feed feed : entry.device().feeds()) {
            tracks.put(feed, new Track(feed, entry, context));
        }
    }

    String name() {
        return entry.name();
    }

    Source source() {
        return source;
    }

    Collection<Track> tracks() {
        return tracks.values();
    }

    boolean isWireless() {
        return !entry.device().topics().isEmpty();
    }

    void collect(Instant now, long waitNanos) {
        tracks().forEach(Track::clear);
        for (Measurement measurement : source.collect(now, waitNanos)) {
            Objects.requireNonNull(tracks.get(measurement.feed())).take(measurement);
        }
    }

    Optional<SensorNews> news() {
        long now = context.nanos();
        List<Track> failed =
                tracks().stream().filter(track -> track.hasFailed(now)).toList();
        boolean working = tracks().stream().allMatch(track -> track.isWorking(now));
        if (!latch.turns(!failed.isEmpty(), working, now)) {
            return Optional.empty();
        }
        String message = latch.isFaulty()
                ? fault(failed, now)
                : "Sensor \"" + name() + "\" works again, and its values are being used. Nothing needs doing.";
        return Optional.of(new SensorNews(name(), latch.isFaulty(), message));
    }

    SensorHealth health() {
        long now = context.nanos();
        OptionalDouble ageS = tracks().stream()
                .flatMapToDouble(track -> track.ageS(now).stream())
                .min();
        SensorStatus vitals = source.vitals();
        return new SensorHealth(
                name(), !latch.isFaulty(), ageS, vitals.batteryPct(), vitals.batteryLow(), vitals.droppedMessages());
    }

    Checkup checkup() {
        List<String> sentences = new ArrayList<>();
        String values = tracks().stream()
                .flatMap(track -> track.describeFresh().stream())
                .collect(Collectors.joining(", "));
        if (!values.isEmpty()) {
            sentences.add(values + (entry.device().origin() == Origin.GENERATED ? " (generated weather)." : "."));
        }
        boolean rejected = tracks().stream().anyMatch(Track::wasRejected);
        if (rejected) {
            sentences.add(adviceOnFalseValues());
        }
        Optional<Trouble> trouble = source.trouble();
        trouble.ifPresent(each -> sentences.add(each.text()));
        boolean batteryLow = source.vitals().batteryLow();
        if (batteryLow) {
            sentences.add("Its battery is low: replace it before the winter.");
        }
        Checkup.Verdict verdict = Checkup.Verdict.OK;
        if (rejected || trouble.filter(Trouble::certain).isPresent()) {
            verdict = Checkup.Verdict.FAILED;
        } else if (batteryLow || trouble.isPresent()) {
            verdict = Checkup.Verdict.DOUBTFUL;
        }
        return new Checkup(name(), verdict, String.join(" ", sentences));
    }

    private String fault(List<Track> failed, long now) {
        Track first = failed.get(0);
        Optional<Track> lying = failed.stream().filter(Track::wasRejected).findFirst();
        String keys = failed.stream().map(track -> track.target().key()).collect(Collectors.joining(" or "));
        String what = lying.map(track -> "gives values that cannot be true, such as " + track.describeLast()
                        + ". They are kept from the model. " + adviceOnFalseValues())
                .orElseGet(() -> "has given no " + keys + " for " + Spans.words(first.silenceNanos(now)) + ". "
                        + source.trouble().map(Trouble::text).orElse("Check its power and its connection."));
        String battery = source.vitals().batteryLow() ? " Its battery was low." : "";
        return "Sensor \"" + name() + "\" " + what + battery;
    }

    private String adviceOnFalseValues() {
        String advice = isWireless()
                ? "Check its battery, look for water in it, and compare the unit that it sends with the site file."
                : "Look for water in it and for a loose wire, and replace it if this goes on.";
        boolean cold = tracks().stream().anyMatch(track -> track.wasRejectedBelow(entry.coldestC()));
        return cold ? advice + " If it really is that cold, lower this sensor's coldest_c." : advice;
    }
}
