package org.frostwatch.agent.input.sensor;

import java.time.Duration;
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
import org.frostwatch.agent.core.text.Times;
import org.frostwatch.agent.core.units.Quantity;
import org.frostwatch.agent.input.sensor.source.ChannelMapping;
import org.frostwatch.agent.input.sensor.source.Measurement;
import org.frostwatch.agent.input.sensor.source.SensorContext;
import org.frostwatch.agent.input.sensor.source.SensorProblem;
import org.frostwatch.agent.input.sensor.source.SensorSource;

/** One sensor at work: its source, the state of each channel, and what has been said about its health. */
final class Sensor {
    private final SensorSetup.NamedDevice entry;
    private final SensorSource source;
    private final SensorContext context;
    private final Map<ChannelMapping, SensorChannel> channels = new LinkedHashMap<>();
    private final FaultLatch latch;
    private Optional<String> toldCaveat = Optional.empty();

    Sensor(SensorSetup.NamedDevice entry, SensorSource source, SensorContext context, boolean alreadyFaulty) {
        this.entry = entry;
        this.source = source;
        this.context = context;
        latch = new FaultLatch(alreadyFaulty);
        for (ChannelMapping mapping : entry.device().mappings()) {
            channels.put(mapping, new SensorChannel(mapping, entry, context));
        }
    }

    String name() {
        return entry.name();
    }

    SensorSource source() {
        return source;
    }

    Collection<SensorChannel> channels() {
        return channels.values();
    }

    boolean isWireless() {
        return !entry.device().topics().isEmpty();
    }

    void collect(Instant now, long waitNanos) {
        channels().forEach(SensorChannel::clear);
        for (Measurement measurement : source.collect(now, waitNanos)) {
            Objects.requireNonNull(channels.get(measurement.mapping())).take(measurement);
        }
        if (source.isCooling()) {
            channels().forEach(channel -> channel.excuse(entry.device().coolDown()));
        }
    }

    Optional<HealthChange> change() {
        long now = context.nanos();
        List<SensorChannel> failed =
                channels().stream().filter(channel -> channel.hasFailed(now)).toList();
        boolean working = channels().stream().allMatch(channel -> channel.isWorking(now));
        if (!latch.turns(!failed.isEmpty(), working, now)) {
            return Optional.empty();
        }
        String message = latch.isFaulty()
                ? fault(failed, now)
                : "Sensor \"" + name() + "\" works again, and its values are being used. "
                        + (isGauge()
                                ? "Unless the weather service stood in, the rain that it missed"
                                        + " may have soaked the wall, and frosts are judged so for up to a month."
                                : "Nothing needs doing.");
        return Optional.of(new HealthChange(name(), latch.isFaulty(), message));
    }

    /** The source's caveat, unless it is the one that was last given. */
    Optional<String> newCaveat() {
        Optional<String> caveat = source.caveat().filter(text -> !toldCaveat.equals(Optional.of(text)));
        toldCaveat = caveat.or(() -> toldCaveat);
        return caveat.map(text -> "Sensor \"" + name() + "\": " + text);
    }

    SensorHealth health() {
        long now = context.nanos();
        OptionalDouble ageS = channels().stream()
                .flatMapToDouble(channel -> channel.ageS(now).stream())
                .min();

        return new SensorHealth(name(), !latch.isFaulty(), ageS, source.status());
    }

    SensorView view() {
        return new SensorView(
                health(),
                channels().stream()
                        .flatMap(channel -> channel.lastValue(context.nanos()).stream())
                        .toList());
    }

    SensorCheck check() {
        List<String> sentences = new ArrayList<>();
        String values = channels().stream()
                .flatMap(channel -> channel.describeFresh().stream())
                .collect(Collectors.joining(", "));
        if (!values.isEmpty()) {
            sentences.add(values + (entry.device().origin() == Origin.GENERATED ? " (generated weather)." : "."));
        }
        boolean rejected = channels().stream().anyMatch(SensorChannel::wasRejected);
        if (rejected) {
            sentences.add(adviceOnFalseValues());
        }
        Optional<SensorProblem> problem = source.problem();
        problem.ifPresent(each -> sentences.add(each.text()));
        source.caveat().ifPresent(sentences::add);
        boolean batteryLow = source.status().batteryLow();
        if (batteryLow) {
            sentences.add("Its battery is low: replace it before the winter.");
        }
        SensorCheck.Verdict verdict = SensorCheck.Verdict.OK;
        if (rejected || problem.filter(SensorProblem::certain).isPresent()) {
            verdict = SensorCheck.Verdict.FAILED;
        } else if (batteryLow || problem.isPresent() || source.caveat().isPresent()) {
            verdict = SensorCheck.Verdict.DOUBTFUL;
        }
        return new SensorCheck(name(), verdict, String.join(" ", sentences));
    }

    private boolean isGauge() {
        return channels().stream().anyMatch(channel -> channel.target().quantity() == Quantity.RAIN);
    }

    private String fault(List<SensorChannel> failed, long now) {
        SensorChannel first = failed.get(0);
        Optional<SensorChannel> lying =
                failed.stream().filter(SensorChannel::wasRejected).findFirst();
        String keys = failed.stream().map(channel -> channel.target().key()).collect(Collectors.joining(" or "));
        String what = lying.map(channel -> "gives values that cannot be true, such as " + channel.describeLast()
                        + ". They are kept from the model. " + adviceOnFalseValues())
                .orElseGet(() -> "has given no " + keys + " for "
                        + Times.span(Duration.ofNanos(first.silenceNanos(now))) + ". "
                        + source.problem().map(SensorProblem::text).orElse("Check its power and its connection."));
        String battery = source.status().batteryLow() ? " Its battery was low." : "";
        return "Sensor \"" + name() + "\" " + what + battery;
    }

    private String adviceOnFalseValues() {
        String advice = isWireless()
                ? "Check its battery, look for water in it, and compare the unit that it sends with the site file."
                : "Look for water in it and for a loose wire, and replace it if this goes on.";
        boolean cold = channels().stream().anyMatch(channel -> channel.wasRejectedBelow(entry.coldestC()));
        return cold ? advice + " If it really is that cold, lower this sensor's coldest_c." : advice;
    }
}
