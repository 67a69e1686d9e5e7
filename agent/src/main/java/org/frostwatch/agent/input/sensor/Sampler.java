package org.frostwatch.agent.input.sensor;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import org.frostwatch.agent.core.reading.Measurand;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.input.sensor.port.Board;
import org.frostwatch.agent.input.sensor.port.PiPorts;
import org.frostwatch.agent.input.sensor.source.SensorContext;
import org.frostwatch.agent.input.sensor.source.SensorSource;

/** Reads all sensors of a site. One thread calls it; a sensor that can block has a thread of its own. */
public final class Sampler implements AutoCloseable {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(3);
    private static final Duration CHECK_WAIT_FOR_WIRED = Duration.ofSeconds(15);

    private final List<Sensor> sensors = new ArrayList<>();
    private final Map<Measurand, SensorFailover> failovers = new LinkedHashMap<>();
    private final SensorContext context;

    private Sampler(SensorContext context) {
        this.context = context;
    }

    /**
     * Subscribes and prepares. It never fails for a sensor's sake: a missing one is reported and tried again.
     *
     * @param alreadyFaulty sensors whose fault was announced before a restart, and whose recovery is still to be
     */
    public static Sampler open(
            SensorSetup setup,
            Subscriptions subscriptions,
            Duration interval,
            LongSupplier monotonicNanos,
            Set<String> alreadyFaulty) {
        var board = new Board(new PiPorts(Path.of("/dev")));
        return open(setup, subscriptions, new SensorContext(interval, monotonicNanos, board), alreadyFaulty);
    }

    static Sampler open(
            SensorSetup setup, Subscriptions subscriptions, SensorContext context, Set<String> alreadyFaulty) {
        var sampler = new Sampler(context);
        for (SensorSetup.NamedDevice entry : setup.entries()) {
            SensorSource source = entry.device().open(context);
            var sensor = new Sensor(entry, source, context, alreadyFaulty.contains(entry.name()));
            sampler.sensors.add(sensor);
            for (SensorChannel channel : sensor.channels()) {
                sampler.failovers
                        .computeIfAbsent(channel.target(), SensorFailover::new)
                        .add(channel);
            }
            for (String filter : entry.device().topics()) {
                subscriptions.subscribe(filter, new Ear(source, filter));
            }
        }
        return sampler;
    }

    /** Waits for wired sensors for at most half the interval, and at most 3 s. A later answer joins the next sample. */
    public Sample sample(Instant now) {
        long waitNanos = Math.min(LONGEST_WAIT.toNanos(), context.interval().toNanos() / 2);
        long deadline = System.nanoTime() + waitNanos;
        sensors.forEach(sensor -> sensor.source().begin());
        List<HealthChange> changes = new ArrayList<>();
        List<SensorHealth> health = new ArrayList<>();
        for (Sensor sensor : sensors) {
            sensor.collect(now, deadline - System.nanoTime());
            sensor.change().ifPresent(changes::add);
            health.add(sensor.health());
        }
        Reading.Builder reading = Reading.at(now);
        failovers.values().forEach(failover -> failover.fill(reading, context.nanos()));
        return new Sample(reading.build(), List.copyOf(changes), List.copyOf(health));
    }

    /** In the order of the site file. */
    public List<SensorView> views() {
        return sensors.stream().map(Sensor::view).toList();
    }

    /** Why values of the samples so far may mislead. Each reason is given once. */
    public List<String> newCaveats() {
        return sensors.stream().flatMap(sensor -> sensor.newCaveat().stream()).toList();
    }

    /** Reads each sensor once. It returns as soon as all have answered. Use it in place of {@link #sample}. */
    public List<SensorCheck> check(Duration waitForWireless) {
        long start = System.nanoTime();
        sensors.forEach(sensor -> sensor.source().begin());
        List<SensorCheck> checks = new ArrayList<>();
        for (Sensor sensor : sensors) {
            Duration wait = sensor.isWireless() ? waitForWireless : CHECK_WAIT_FOR_WIRED;
            sensor.source().awaitValues(start + wait.toNanos() - System.nanoTime());
            sensor.collect(Instant.now(), 0);
            checks.add(sensor.check());
        }
        return List.copyOf(checks);
    }

    /**
     * The running rain totals as of the last sample, as a short text that changes only when it rains. Stored with that
     * sample and given to {@link #recall} after a restart, it saves the rain that fell in between.
     */
    public String memory() {
        var totals = new JsonObject();
        for (Sensor sensor : sensors) {
            sensor.source().totals().forEach((key, totalMm) -> totals.addProperty(sensor.name() + " " + key, totalMm));
        }
        return totals.toString();
    }

    /** Call it before the broker is connected. Text that is no {@link #memory} of these sensors is ignored. */
    public void recall(String memory) {
        JsonElement stored;
        try {
            stored = JsonParser.parseString(memory);
        } catch (JsonParseException e) {
            return;
        }
        if (!(stored instanceof JsonObject totals)) {
            return;
        }
        for (Sensor sensor : sensors) {
            String prefix = sensor.name() + " ";
            totals.asMap().forEach((key, value) -> {
                if (key.startsWith(prefix) && value instanceof JsonPrimitive total && total.isNumber()) {
                    sensor.source().recall(key.substring(prefix.length()), total.getAsDouble());
                }
            });
        }
    }

    @Override
    public void close() {
        sensors.forEach(sensor -> sensor.source().close());
        context.board().close();
    }

    private record Ear(SensorSource source, String filter) implements Subscriptions.Handler {
        @Override
        public void accept(String topic, byte[] payload, boolean retained) {
            source.hear(filter, payload, retained);
        }

        @Override
        public void interrupted() {
            source.interrupted();
        }
    }
}
