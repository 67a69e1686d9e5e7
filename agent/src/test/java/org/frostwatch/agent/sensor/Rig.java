package org.frostwatch.agent.sensor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.frostwatch.agent.reading.Reading;
import org.frostwatch.agent.toml.Document;
import org.frostwatch.agent.toml.Section;

/** A sampler on a fake clock and a fake broker. */
final class Rig implements AutoCloseable {
    static final Instant START = Instant.parse("2027-01-05T06:00:00Z");

    final List<SensorNews> news = new ArrayList<>();
    final Sampler sampler;
    /** How far the wall clock is ahead of the truth. */
    Duration clockError = Duration.ZERO;

    private final Map<String, List<Subscriptions.Handler>> handlers = new HashMap<>();
    private final Duration interval;
    /** The origin of a monotonic clock is arbitrary, and may be negative. */
    private final AtomicLong nanos = new AtomicLong(-5_000_000_000_000L);

    private Instant time = START;

    Rig(String toml) {
        this(toml, Duration.ofMinutes(1), Set.of());
    }

    Rig(String toml, Duration interval, Set<String> alreadyFaulty) {
        this.interval = interval;
        sampler = Sampler.open(setup(toml), this::subscribe, interval, nanos::get, alreadyFaulty);
    }

    static SensorSetup setup(String toml) {
        Section root = Document.of("site.toml", toml).parse();
        SensorSetup setup = SensorSetup.read(root.tables("sensor", 64));
        root.refuseUnknownKeys();
        return setup;
    }

    Instant time() {
        return time;
    }

    void send(String topic, String payload) {
        deliver(topic, payload, false);
    }

    void sendRetained(String topic, String payload) {
        deliver(topic, payload, true);
    }

    void pass(Duration span) {
        nanos.addAndGet(span.toNanos());
        time = time.plus(span);
    }

    /** Lets an interval pass, and samples. */
    Sample sample() {
        pass(interval);
        Sample sample = sampler.sample(time.plus(clockError));
        news.addAll(sample.news());
        return sample;
    }

    Reading read() {
        return sample().reading();
    }

    Reading read(String topic, String payload) {
        send(topic, payload);
        return read();
    }

    void idle(int samples) {
        for (int i = 0; i < samples; i++) {
            sample();
        }
    }

    /** True for each fault and false for each recovery so far. */
    List<Boolean> faults() {
        return news.stream().map(SensorNews::fault).toList();
    }

    Checkup checkup() {
        return sampler.check(Duration.ZERO).get(0);
    }

    static void assertMentions(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "\"" + part + "\" is not in: " + text);
        }
    }

    @Override
    public void close() {
        sampler.close();
    }

    private void subscribe(String filter, Subscriptions.Handler handler) {
        handlers.computeIfAbsent(filter, unused -> new ArrayList<>()).add(handler);
    }

    private void deliver(String topic, String payload, boolean retained) {
        handlers.get(topic).forEach(handler -> handler.accept(topic, payload.getBytes(UTF_8), retained));
    }
}
