package org.frostwatch.agent.daemon.homeassistant;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.frostwatch.agent.adapter.mqtt.Topics;
import org.frostwatch.agent.adapter.store.Outbox;
import org.frostwatch.agent.core.figure.Entity;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.Format;
import org.frostwatch.agent.core.figure.Output;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Measurand;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.core.text.Json;
import org.frostwatch.agent.core.text.Keyed;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.daemon.clock.AgentClock;
import org.frostwatch.agent.model.alert.Level;
import org.frostwatch.agent.model.load.RainSource;
import org.frostwatch.agent.monitor.pipeline.Release;
import org.frostwatch.agent.monitor.site.Site;

/** The one message that makes a site a device in Home Assistant, with an entity for each figure that declares one. */
public final class Discovery {
    private static final Map<String, String> CLASS_BY_UNIT =
            Map.of("°C", "temperature", "mm", "distance", "s", "duration", "ms", "duration", "MB", "data_size");

    /** Home Assistant has its own state for an unknown level, and takes None to mean it. */
    private static final String KNOWN_LEVEL = "None if value_json.level == 'unknown' else ";

    private static final Map<Figure, List<String>> CHOICES = Map.of(
            Figure.LEVEL,
                    Keyed.keys(Level.class).stream()
                            .filter(key -> !key.equals("unknown"))
                            .toList(),
            Figure.RAIN_SOURCE, Keyed.keys(RainSource.class),
            Figure.CLOCK, Keyed.keys(AgentClock.State.class));

    private final Site site;
    private final Topics topics;
    private final JsonObject components = new JsonObject();

    private Discovery(Site site) {
        this.site = site;
        topics = Topics.of(site.id(), Outbox.Lane.LIVE);
    }

    public static String topic(String prefix, Site site) {
        return prefix + "/device/frostwatch-" + site.id() + "/config";
    }

    /** Where Home Assistant says {@code online} when it starts. */
    public static String statusTopic(String prefix) {
        return prefix + "/status";
    }

    /** {@code forecast} adds the entities of the look-ahead. */
    public static JsonObject config(Site site, boolean forecast) {
        var discovery = new Discovery(site);
        Figure.of(Output.STATE)
                .forEach(figure -> figure.entity()
                        .ifPresent(entity -> discovery
                                .subjects(figure, forecast)
                                .forEach(subject -> discovery.figure(figure, subject, entity))));
        site.sensors().channels().forEach(discovery::channel);
        site.sensors().probes().forEach(discovery::probe);
        discovery.problem(
                "frost_risk",
                "Frost risk",
                false,
                KNOWN_LEVEL + "'ON' if value_json.level in ['warning', 'damage'] else 'OFF'");
        discovery.attach(
                discovery.problem("doubts", "Inputs in doubt", false, "'ON' if value_json.doubts else 'OFF'"),
                "doubts",
                Figure.DOUBTS_TEXT);
        discovery.problem("agent_fault", "Agent fault", true, "'ON' if value_json.fault_count else 'OFF'");

        JsonObject device = Json.pair("name", site.name(), "sw_version", Release.version());
        device.add("identifiers", Json.texts(List.of("frostwatch-" + site.id())));
        device.addProperty("model", "Frostwatch");
        JsonObject config = Json.pair(
                "state_topic", discovery.topics.state(), "availability_topic", discovery.topics.availability());
        config.add("device", device);
        config.add("origin", Json.pair("name", "Frostwatch", "sw_version", Release.version()));
        config.add("components", discovery.components);
        return config;
    }

    /** No entity is offered that could never have a value. */
    private Stream<String> subjects(Figure figure, boolean forecast) {
        boolean ensemble = site.withEnsemble().carriesEnsemble();
        return switch (figure.scope()) {
            case ALWAYS, RECORD, NOW -> Stream.of("");
            case SECTION -> Stream.ofNullable(site.wall().isFlat() ? null : "");
            case ENSEMBLE, ENSEMBLE_NOW -> Stream.ofNullable(ensemble ? "" : null);
            case FORECAST -> Stream.ofNullable(forecast ? "" : null);
            case FORECAST_ENSEMBLE -> Stream.ofNullable(forecast && ensemble ? "" : null);
            case DEPTH -> site.probesMm().stream().map(Numbers::plain);
            case PROBE ->
                site.sensors().probes().stream()
                        .filter(probe -> probe.difference() == figure)
                        .map(probe -> Numbers.plain(probe.depthMm()));
            case SENSOR -> site.sensors().names().stream();
            case WIRELESS -> site.sensors().names().stream().filter(site.sensors()::isWireless);
        };
    }

    private void figure(Figure figure, String subject, Entity declared) {
        String key = figure.key(subject);
        Format format = figure.format();
        boolean flag = format.type() == Format.Type.FLAG;
        String expression = figure == Figure.LEVEL ? KNOWN_LEVEL + "value_json.level" : value(key);
        if (flag) {
            String states = figure == Figure.SENSOR_OK ? "{true: 'OFF', false: 'ON'}" : "{true: 'ON', false: 'OFF'}";
            expression = states + ".get(" + expression + ")";
        }
        String implied = format.type() == Format.Type.TIME
                ? "timestamp"
                : CHOICES.containsKey(figure) ? "enum" : CLASS_BY_UNIT.getOrDefault(format.unit(), "");
        var shown = new Entity(
                declared.name().replaceFirst("NAME|DEPTH", subject),
                declared.stateClass(),
                declared.deviceClass().isEmpty() ? implied : declared.deviceClass(),
                declared.isDiagnostic());
        JsonObject entity = entity(flag ? "binary_sensor" : "sensor", key, shown, format.unit(), expression);
        Optional.ofNullable(CHOICES.get(figure)).ifPresent(options -> entity.add("options", Json.texts(options)));
        // With neither unit nor state class, only a precision tells Home Assistant that it is a number.
        if (format.type() == Format.Type.NUMBER
                && format.unit().isEmpty()
                && shown.stateClass().isEmpty()) {
            entity.addProperty("suggested_display_precision", 3);
        }
        if (figure == Figure.FORECAST_UTILISATION) {
            attach(entity, "summary", Figure.FORECAST_SUMMARY);
        }
    }

    /** Home Assistant refuses a state of over 255 characters, so sentences are an attribute. */
    private void attach(JsonObject entity, String name, Figure sentences) {
        entity.addProperty("json_attributes_topic", topics.state());
        entity.addProperty(
                "json_attributes_template", "{{ {'" + name + "': " + value(sentences.key("")) + "} | to_json }}");
    }

    private void channel(Channel channel) {
        String name =
                channel.key().replaceFirst("_(c|pct|mm|m_s|deg|w_m2)$", "").replace('_', ' ');
        measurement(channel, name + (channel.isTotal() ? " in the last interval" : ""));
    }

    private void probe(Probe probe) {
        measurement(probe, probe.quantity().key() + " at " + Numbers.plain(probe.depthMm()) + " mm");
    }

    /** The mean of an amount or of an angle would mislead, so those get no statistics. */
    private void measurement(Measurand what, String words) {
        boolean hasMean = !what.isTotal() && what.between() != Channel.Between.ANGLE;
        String name = Character.toUpperCase(words.charAt(0)) + words.substring(1);
        var shown =
                new Entity(name, hasMean ? "measurement" : "", what.quantity().deviceClass(), false);
        entity("sensor", what.key(), shown, what.quantity().unit().symbol(), value(what.key()));
    }

    private JsonObject problem(String key, String name, boolean diagnostic, String expression) {
        return entity("binary_sensor", key, new Entity(name, "", "problem", diagnostic), "", expression);
    }

    private JsonObject entity(String platform, String key, Entity shown, String unit, String expression) {
        String id = key.replace('.', '_');
        JsonObject entity = Json.pair("platform", platform, "unique_id", "frostwatch-" + site.id() + "-" + id);
        entity.addProperty("name", shown.name());
        entity.addProperty("value_template", "{{ " + expression + " }}");
        // A stalled agent stays connected, so its values must run out by themselves.
        entity.addProperty("expire_after", site.stateLifetime().toSeconds());
        addIfAny(entity, "device_class", shown.deviceClass());
        addIfAny(entity, "unit_of_measurement", unit);
        addIfAny(entity, "state_class", shown.stateClass());
        addIfAny(entity, "entity_category", shown.isDiagnostic() ? "diagnostic" : "");
        components.add(id, entity);
        return entity;
    }

    /** A key that is null or absent gives None, which shows as unknown. */
    private static String value(String key) {
        return (key.contains(".") ? "value_json['" + key + "']" : "value_json." + key) + " | default(None)";
    }

    private static void addIfAny(JsonObject entity, String key, String value) {
        if (!value.isEmpty()) {
            entity.addProperty(key, value);
        }
    }
}
