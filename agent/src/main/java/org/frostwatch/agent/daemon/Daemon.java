package org.frostwatch.agent.daemon;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.frostwatch.agent.alert.Alert;
import org.frostwatch.agent.alert.Level;
import org.frostwatch.agent.backup.Database;
import org.frostwatch.agent.dashboard.SensorKeys;
import org.frostwatch.agent.host.Host;
import org.frostwatch.agent.output.StateJson;
import org.frostwatch.agent.output.Times;
import org.frostwatch.agent.pipeline.Condition;
import org.frostwatch.agent.pipeline.Monitor;
import org.frostwatch.agent.reading.Numbers;
import org.frostwatch.agent.reading.Reading;
import org.frostwatch.agent.sensor.Sample;
import org.frostwatch.agent.sensor.Sampler;
import org.frostwatch.agent.sensor.SensorNews;
import org.frostwatch.agent.sensor.Subscriptions;
import org.frostwatch.agent.site.Site;
import org.frostwatch.agent.store.Settings;

/** One turn of the agent: sample, commit, solve, publish. Clocks and broker come from outside, for tests. */
final class Daemon implements AutoCloseable {
    private static final long BETWEEN_CHECKPOINTS_NANOS = TimeUnit.MINUTES.toNanos(30);

    /** A record that must be solved afresh is worked off in such pieces, so that sampling goes on meanwhile. */
    private static final int READINGS_PER_PIECE = 200;

    /** A turn solves for so long at most before it publishes that the level is unknown. */
    private static final Duration LONGEST_SOLVING = Duration.ofSeconds(10);

    private static final long LOW_DISK_BYTES = 50_000_000;

    private final Site site;
    private final Host host;
    private final Path folder;
    private final Consumer<String> log;
    private final Recorder recorder;
    private final Sampler sampler;
    private final Set<String> faultySensors = new TreeSet<>();
    private final long startNanos;
    private final LatestValues latest = new LatestValues();
    private long lastCheckpointNanos;
    private boolean solving;

    Daemon(Site site, Database database, Host host, Post post, Subscriptions subscriptions, Consumer<String> log) {
        this.site = site;
        this.host = host;
        this.log = log;
        folder = requireNonNull(database.file().toAbsolutePath().getParent());
        startNanos = host.nanos();
        lastCheckpointNanos = startNanos;
        recorder = new Recorder(site, database, host, post, log);
        recorder.begin();
        faultySensors.addAll(
                List.of(recorder.recall(Settings.Memo.FAULTY_SENSORS).split(" ", -1)));
        faultySensors.retainAll(site.sensors().names());
        sampler = Sampler.open(site.sensors(), subscriptions, site.interval(), host::nanos, faultySensors);
        sampler.recall(recorder.recall(Settings.Memo.RAIN_TOTALS));
    }

    /** Takes a turn, and gives the payload of the {@code state} topic. */
    JsonObject tick() {
        Instant now = recorder.begin();
        Sample sample = sampler.sample(now);
        long turnNanos = host.nanos();
        sample.news().forEach(news -> announce(news, now));
        recorder.file(
                sample.reading(),
                Map.of(
                        Settings.Memo.RAIN_TOTALS,
                        sampler.memory(),
                        Settings.Memo.FAULTY_SENSORS,
                        String.join(" ", faultySensors)));

        long budgetNanos = Math.min(LONGEST_SOLVING.toNanos(), site.interval().toNanos() / 2);
        solving = true;
        boolean done;
        do {
            done = workOff();
        } while (!done && host.nanos() - turnNanos < budgetNanos);
        if (host.nanos() - lastCheckpointNanos >= BETWEEN_CHECKPOINTS_NANOS) {
            checkpoint();
        }
        Optional<Condition> condition = done ? recorder.solve(Monitor::condition) : Optional.empty();

        long freeBytes = host.freeBytes(folder);
        Optional<Boolean> undervoltage = host.undervoltage();
        noteHost(freeBytes, undervoltage);
        recorder.end();

        JsonObject state = wallState(now, condition, latest.with(sample.reading(), turnNanos));
        recorder.describe(state);
        state.addProperty("step_ms", Numbers.round((host.nanos() - turnNanos) / 1e6, 1));
        state.addProperty("uptime_s", TimeUnit.NANOSECONDS.toSeconds(host.nanos() - startNanos));
        state.addProperty("disk_free_mb", freeBytes / 1_000_000);
        state.addProperty("undervoltage", undervoltage.orElse(null));
        SensorKeys.describe(sample.health(), state);
        return state;
    }

    /** Solves one piece of any backlog, and tells whether there is nothing more to do before the next turn. */
    boolean workOff() {
        host.alive();
        solving = solving
                && !recorder.solve(monitor -> monitor.catchUp(READINGS_PER_PIECE))
                        .orElse(true);
        return !solving;
    }

    /** Makes a last try at storing what waits, and saves the wall's state. */
    @Override
    public void close() {
        try (sampler) {
            recorder.begin();
            recorder.file(Reading.at(recorder.now()).build(), Map.of(Settings.Memo.RAIN_TOTALS, sampler.memory()));
            checkpoint();
            if (recorder.readingsWaiting() > 0) {
                log.accept("warning: " + Times.count(recorder.readingsWaiting(), "reading") + " could not be stored");
            }
        }
    }

    private void checkpoint() {
        recorder.solve(monitor -> {
            monitor.checkpoint();
            return true;
        });
        lastCheckpointNanos = host.nanos();
    }

    /** Until the record is solved to its end, even the totals are unknown: an old figure would look like healing. */
    private JsonObject wallState(Instant now, Optional<Condition> condition, Reading values) {
        if (condition.isPresent()) {
            return StateJson.of(site, now, condition.get().levelAt(now), condition.get(), values);
        }
        Condition nothing = Condition.before(site);
        JsonObject state = StateJson.of(site, now, Level.UNKNOWN, nothing, values);
        for (String key :
                List.of("damage_max", "freeze_thaw_cycles", "critical_cycles", "covered", "settling", "generated")) {
            state.add(key, JsonNull.INSTANCE);
        }
        return state;
    }

    private void noteHost(long freeBytes, Optional<Boolean> undervoltage) {
        recorder.note(
                Faults.Cause.DISK_SPACE,
                Optional.of(freeBytes)
                        .filter(free -> free < LOW_DISK_BYTES)
                        .map(free -> "Only " + free / 1_000_000 + " MB are free in " + folder
                                + ". Make room before readings can no longer be stored."));
        recorder.note(
                Faults.Cause.POWER,
                undervoltage
                        .filter(low -> low)
                        .map(low -> "The supply voltage is too low, which damages memory cards."
                                + " Use a stronger supply or a shorter cable."));
    }

    private void announce(SensorNews news, Instant now) {
        faultySensors.remove(news.sensor());
        if (news.fault()) {
            faultySensors.add(news.sensor());
        }
        Alert.Kind kind = news.fault() ? Alert.Kind.SENSOR_FAULT : Alert.Kind.SENSOR_RECOVERED;
        recorder.announce(new Alert(
                Alert.id(site.id(), kind, news.sensor(), now),
                now,
                kind,
                news.fault() ? Alert.Severity.WARNING : Alert.Severity.INFO,
                news.message(),
                List.of(new Alert.Detail.Text("sensor", news.sensor()))));
    }
}
