package org.frostwatch.agent.monitor.pipeline;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.frostwatch.agent.adapter.store.AgentLock;
import org.frostwatch.agent.adapter.store.ReadingTable;
import org.frostwatch.agent.adapter.store.Settings;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Measurand;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.monitor.site.Site;

/**
 * What a database tells of the agent and its sensors.
 *
 * @param running absent if that cannot be told
 * @param latest the last usable value of each channel and probe
 */
public record AgentStatus(Optional<Boolean> running, List<StoredValue> latest, List<StoredSensor> sensors) {
    /** One value of the record, which keeps no origin for a probe's. */
    public record StoredValue(Measurand measurand, double value, Instant time, Optional<Origin> origin) {}

    /**
     * A sensor as the agent last judged it.
     *
     * @param lastValue the time of the newest value in its channels that is not the weather service's
     */
    public record StoredSensor(
            String name, List<Measurand> measures, boolean failed, boolean batteryLow, Optional<Instant> lastValue) {}

    public static AgentStatus of(Site site, Store store) {
        ReadingTable table = store.readingTable();
        List<StoredValue> latest = new ArrayList<>();
        Map<Measurand, Instant> measured = new HashMap<>();
        for (Channel channel : Channel.ALL) {
            if (!channel.isSecondOpinion()) {
                table.before(Instant.ofEpochMilli(Long.MAX_VALUE), channel)
                        .ifPresent(reading -> latest.add(new StoredValue(
                                channel,
                                reading.value(channel),
                                reading.time(),
                                Optional.of(reading.mark(channel).origin()))));
            }
        }
        // Only for channels that have a sensor: one that the feed alone fills would be searched to its start.
        for (Channel channel : site.sensors().channels()) {
            table.lastOwn(channel).ifPresent(reading -> measured.put(channel, reading.time()));
        }
        Set<Probe> probes = new TreeSet<>(Probe.IN_ORDER);
        probes.addAll(site.sensors().probes());
        table.last().ifPresent(last -> last.usableProbes().forEach(value -> probes.add(value.probe())));
        for (Probe probe : probes) {
            table.lastOf(probe).ifPresent(reading -> {
                measured.put(probe, reading.time());
                reading.usableProbes()
                        .filter(value -> value.probe().equals(probe))
                        .forEach(value ->
                                latest.add(new StoredValue(probe, value.value(), reading.time(), Optional.empty())));
            });
        }
        List<String> failed = store.settings().words(Settings.Memo.FAULTY_SENSORS);
        List<String> low = store.settings().words(Settings.Memo.LOW_BATTERIES);
        List<StoredSensor> sensors = site.sensors().names().stream()
                .map(name -> {
                    List<Measurand> measures = site.sensors().measuredBy(name);
                    Optional<Instant> last = measures.stream()
                            .filter(measured::containsKey)
                            .map(measured::get)
                            .max(Instant::compareTo);
                    return new StoredSensor(name, measures, failed.contains(name), low.contains(name), last);
                })
                .toList();
        return new AgentStatus(AgentLock.isWatched(store.file()), List.copyOf(latest), sensors);
    }
}
