package org.frostwatch.agent.input.sensor;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Measurand;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.core.text.Keyed;
import org.frostwatch.agent.core.toml.TomlSection;
import org.frostwatch.agent.input.sensor.source.ChannelMapping;
import org.frostwatch.agent.input.sensor.source.Device;
import org.frostwatch.agent.input.sensor.source.DeviceAddress;

/** The {@code [[sensor]]} tables of a site file. Immutable; reading them touches no hardware. */
public final class SensorSetup {
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,39}");

    /** One table. */
    record NamedDevice(String name, Device device, double coldestC) {}

    private final List<NamedDevice> entries;

    private SensorSetup(List<NamedDevice> entries) {
        this.entries = List.copyOf(entries);
    }

    public static SensorSetup read(List<TomlSection> sensorTables) {
        Set<String> taken = givenNames(sensorTables);
        List<NamedDevice> entries = new ArrayList<>();

        for (TomlSection table : sensorTables) {
            String typeKey = table.requiredText("type");
            SensorType type = Keyed.find(SensorType.class, typeKey)
                    .orElseThrow(() -> table.unknownValue("type", typeKey, Keyed.keys(SensorType.class)));
            String name = table.text("name").orElseGet(() -> freeName(typeKey, taken));
            Device device = type.read(table);
            device.place().ifPresent(place -> requireFree(place, entries, table));
            entries.add(new NamedDevice(name, device, table.number("coldest_c", TemperatureCheck.COLDEST_C, -70, 0)));
        }
        return new SensorSetup(entries);
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    /** Whether any of them makes its weather up. */
    public boolean generates() {
        return entries.stream().anyMatch(entry -> entry.device() instanceof SimulatedDevice);
    }

    public Set<Channel> channels() {
        Set<Channel> channels = EnumSet.noneOf(Channel.class);
        targets().filter(Channel.class::isInstance).forEach(target -> channels.add((Channel) target));
        return Collections.unmodifiableSet(channels);
    }

    /** The longest silence that is no fault in any sensor of a channel; absent if it has none. */
    public Optional<Duration> patience(Channel channel, Duration interval) {
        return entries.stream()
                .map(NamedDevice::device)
                .filter(device -> device.mappings().stream().anyMatch(each -> channel.equals(each.target())))
                .map(device -> longestSilence(device, interval))
                .max(Duration::compareTo);
    }

    /** The same for the sensor of this name. */
    public Optional<Duration> patience(String name, Duration interval) {
        return entries.stream()
                .filter(entry -> entry.name().equals(name))
                .map(entry -> longestSilence(entry.device(), interval))
                .findFirst();
    }

    public List<Probe> probes() {
        return targets()
                .filter(Probe.class::isInstance)
                .map(Probe.class::cast)
                .distinct()
                .toList();
    }

    /** What the sensor of this name measures. */
    public List<Measurand> measuredBy(String name) {
        return entries.stream()
                .filter(entry -> entry.name().equals(name))
                .flatMap(entry -> entry.device().mappings().stream())
                .map(ChannelMapping::target)
                .toList();
    }

    public boolean needsBroker() {
        return !topics().isEmpty();
    }

    public boolean isWireless(String name) {
        return entries.stream()
                .anyMatch(entry ->
                        entry.name().equals(name) && !entry.device().topics().isEmpty());
    }

    /** Unique even without regard to case or to the difference between - and _, and safe in topics and JSON keys. */
    public List<String> names() {
        return entries.stream().map(NamedDevice::name).toList();
    }

    /** The topic filters that the sensors subscribe to, each once. */
    public List<String> topics() {
        return entries.stream()
                .flatMap(entry -> entry.device().topics().stream())
                .distinct()
                .toList();
    }

    List<NamedDevice> entries() {
        return entries;
    }

    private static Duration longestSilence(Device device, Duration interval) {
        return device.patience(interval).plus(device.coolDown());
    }

    private Stream<Measurand> targets() {
        return entries.stream()
                .flatMap(entry -> entry.device().mappings().stream())
                .map(ChannelMapping::target);
    }

    private static void requireFree(DeviceAddress place, List<NamedDevice> earlier, TomlSection table) {
        for (NamedDevice entry : earlier) {
            if (entry.device().place().filter(place::overlaps).isPresent()) {
                throw table.problem(
                        "type",
                        "describes a second sensor at " + place.address() + ", where \"" + entry.name()
                                + "\" already is. " + place.advice()
                                + ". If they are one sensor, list all its channels in one" + " table.");
            }
        }
    }

    private static Set<String> givenNames(List<TomlSection> tables) {
        Set<String> taken = new HashSet<>();
        for (TomlSection table : tables) {
            table.text("name").ifPresent(name -> {
                if (!NAME.matcher(name).matches()) {
                    throw table.problem("name", "must be 1 to 40 letters, digits, - or _, such as \"north-wall\"");
                }
                if (!taken.add(folded(name))) {
                    throw table.problem("name", "\"" + name + "\" is taken by another sensor. Give each its own.");
                }
            });
        }
        return taken;
    }

    private static String freeName(String type, Set<String> taken) {
        String name = type;
        for (int n = 2; !taken.add(folded(name)); n++) {
            name = type + "-" + n;
        }
        return name;
    }

    /** Dashboards make ids from names in this way. */
    private static String folded(String name) {
        return name.toLowerCase(Locale.ROOT).replace('-', '_');
    }
}
