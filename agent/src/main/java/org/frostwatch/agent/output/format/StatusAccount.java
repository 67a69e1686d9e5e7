package org.frostwatch.agent.output.format;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Mark;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.core.text.Json;
import org.frostwatch.agent.core.text.Times;
import org.frostwatch.agent.monitor.pipeline.AgentStatus;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.monitor.site.Site;

/** What {@code status} adds to a record's figures: the agent, the latest readings and the sensors. */
public record StatusAccount(RecordSummary summary, AgentStatus status, Instant now) {
    /** As long as a value stays in the state. */
    private static final Duration LATEST = Mark.PLAIN.longestShortGap();

    public FigureValues figures() {
        var values = new FigureValues()
                .put(Figure.AGENT_RUNNING, status.running().orElse(null))
                .put(Figure.LATEST_READINGS, Json.array(status.latest(), StatusAccount::json));
        status.latest().stream()
                .filter(each -> age(each.time()).compareTo(LATEST) <= 0)
                .forEach(each -> values.about(each.measurand().key()).put(Figure.MEASURED, each.value()));
        for (AgentStatus.StoredSensor sensor : status.sensors()) {
            values.about(sensor.name())
                    .put(
                            Figure.SENSOR_OK,
                            (isVouchedFor(sensor) || sensor.failed()) ? Boolean.valueOf(!sensor.failed()) : null)
                    .put(
                            Figure.SENSOR_AGE_S,
                            sensor.lastValue()
                                    .map(time -> Math.max(0, age(time).toSeconds()))
                                    .orElse(null))
                    .put(Figure.SENSOR_BATTERY_LOW, sensor.batteryLow());
        }
        return values.put(
                Figure.SENSORS_FAULTY,
                status.sensors().stream()
                        .filter(AgentStatus.StoredSensor::failed)
                        .count());
    }

    String agent() {
        if (status.running().isEmpty()) {
            return "this user may not read the database's lock, and cannot tell whether one is running";
        }
        if (!isRunning()) {
            return "not running, so nothing watches the wall";
        }
        return "running"
                + status.latest().stream()
                        .map(each -> age(each.time()))
                        .min(Duration::compareTo)
                        .filter(age -> age.compareTo(summary.site().stateLifetime()) > 0)
                        .map(age -> ", but it has stored no value for " + Times.span(age))
                        .orElse("");
    }

    List<String> readings() {
        return status.latest().stream()
                .map(each -> each.measurand().words() + " " + each.measurand().amount(each.value()) + ", "
                        + Times.ago(age(each.time()))
                        + each.origin()
                                .filter(origin -> origin != Origin.MEASURED)
                                .map(origin -> origin.isWeatherService() ? " (weather service)" : " (generated)")
                                .orElse(""))
                .toList();
    }

    List<String> sensors() {
        Set<Channel> lying = summary.condition().lyingAt(summary.site(), now);
        return status.sensors().stream()
                .map(sensor -> sensor.name() + ": " + health(sensor, lying)
                        + sensor.lastValue()
                                .map(time -> "; last value " + Times.ago(age(time)))
                                .orElse(""))
                .toList();
    }

    private String health(AgentStatus.StoredSensor sensor, Set<Channel> lying) {
        SensorWord word = SensorWord.of(
                sensor.failed(),
                sensor.measures().stream().anyMatch(lying::contains),
                sensor.lastValue().isPresent(),
                sensor.batteryLow());
        if (word != SensorWord.WORKS || isVouchedFor(sensor)) {
            return word.text();
        }
        return isRunning() ? "silent" : "not watched";
    }

    /** An agent that has just started, or has stalled, has not yet found a silent sensor to have failed. */
    private boolean isVouchedFor(AgentStatus.StoredSensor sensor) {
        Site site = summary.site();
        Duration longest = site.sensors()
                .patience(sensor.name(), site.interval())
                .orElseThrow()
                .plus(site.interval());
        return isRunning()
                && sensor.lastValue()
                        .filter(time -> age(time).compareTo(longest) <= 0)
                        .isPresent();
    }

    private boolean isRunning() {
        return status.running().orElse(false);
    }

    private Duration age(Instant time) {
        return Duration.between(time, now);
    }

    private static JsonElement json(AgentStatus.StoredValue stored) {
        JsonObject json = Json.pair(
                "channel", stored.measurand().key(), "time", stored.time().toString());
        json.addProperty("value", stored.value());
        json.addProperty("origin", stored.origin().map(Origin::key).orElse(null));
        return json;
    }
}
