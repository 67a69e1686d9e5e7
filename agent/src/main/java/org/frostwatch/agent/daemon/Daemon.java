package org.frostwatch.agent.daemon;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.frostwatch.agent.alert.Alert;
import org.frostwatch.agent.alert.Level;
import org.frostwatch.agent.mqtt.Topics;
import org.frostwatch.agent.output.StateJson;
import org.frostwatch.agent.pipeline.Condition;
import org.frostwatch.agent.pipeline.Monitor;
import org.frostwatch.agent.sensor.Sample;
import org.frostwatch.agent.sensor.Sampler;
import org.frostwatch.agent.sensor.SensorNews;
import org.frostwatch.agent.site.Site;
import org.frostwatch.agent.store.Outbox;
import org.frostwatch.agent.store.Store;

/** One turn of the agent: sample, commit, solve, publish. It reads no clock, so any clock can drive it. */
public final class Daemon {
    private static final Duration BETWEEN_CHECKPOINTS = Duration.ofMinutes(30);

    /** A record that must be solved afresh is worked off in such pieces, so that sampling goes on meanwhile. */
    private static final int READINGS_PER_PIECE = 200;

    private final Site site;
    private final Monitor monitor;
    private final Sampler sampler;
    private final BiConsumer<String, String> retain;
    private final LatestValues latest = new LatestValues();
    private Instant lastCheckpoint = Instant.MIN;
    private boolean caughtUp;

    /** {@code retain} takes a topic and its payload, and must not wait. */
    public Daemon(Site site, Monitor monitor, Sampler sampler, BiConsumer<String, String> retain) {
        this.site = site;
        this.monitor = monitor;
        this.sampler = sampler;
        this.retain = retain;
    }

    /** The sensors whose last news in a database was a fault. */
    public static Set<String> faultySensors(Store store) {
        Set<String> faulty = new HashSet<>();
        for (Alert alert : store.alerts().notDerived()) {
            for (Alert.Detail detail : alert.details()) {
                if (detail instanceof Alert.Detail.Text text && text.name().equals("sensor")) {
                    faulty.remove(text.value());
                    if (alert.kind() == Alert.Kind.SENSOR_FAULT) {
                        faulty.add(text.value());
                    }
                }
            }
        }
        return faulty;
    }

    public void tick(Instant now) {
        Sample sample = sampler.sample(now);
        if (!sample.reading().isEmpty()) {
            monitor.add(List.of(sample.reading()));
        }
        sample.news().forEach(news -> monitor.announce(alert(news, now)));
        caughtUp = false;
        workOff();
        if (!now.isBefore(lastCheckpoint.plus(BETWEEN_CHECKPOINTS))) {
            monitor.checkpoint();
            lastCheckpoint = now;
        }
        Condition condition = monitor.condition();
        Level level = caughtUp ? condition.levelAt(now) : Level.UNKNOWN;
        JsonObject state = StateJson.of(site, now, level, condition, latest.with(sample.reading()));
        retain.accept(Topics.of(site.id(), Outbox.Lane.LIVE).state(), state.toString());
    }

    /** Solves one piece of any backlog, and tells whether none is left. */
    public boolean workOff() {
        caughtUp = caughtUp || monitor.catchUp(READINGS_PER_PIECE);
        return caughtUp;
    }

    private Alert alert(SensorNews news, Instant now) {
        Alert.Kind kind = news.fault() ? Alert.Kind.SENSOR_FAULT : Alert.Kind.SENSOR_RECOVERED;
        return new Alert(
                Alert.id(site.id(), kind, news.sensor(), now),
                now,
                kind,
                news.fault() ? Alert.Severity.WARNING : Alert.Severity.INFO,
                news.message(),
                List.of(new Alert.Detail.Text("sensor", news.sensor())));
    }
}
