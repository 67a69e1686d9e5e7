package org.frostwatch.agent.daemon.homeassistant;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.frostwatch.agent.adapter.mqtt.Topics;
import org.frostwatch.agent.adapter.store.Outbox;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Keyed;
import org.frostwatch.agent.core.reading.Numbers;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.daemon.clock.AgentClock;
import org.frostwatch.agent.model.alert.Level;
import org.frostwatch.agent.model.load.RainSource;
import org.frostwatch.agent.monitor.pipeline.Release;
import org.frostwatch.agent.monitor.site.Site;

/** The one message that makes a site a device in Home Assistant, with an entity for each key worth a dashboard. */
public final class Discovery {
    private static final String MEASUREMENT = "measurement";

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
        discovery.wall();
        boolean ensemble = site.withEnsemble().carriesEnsemble();
        if (ensemble) {
            discovery.ensemble();
        }
        if (forecast) {
            discovery.forecast(ensemble);
        }
        discovery.measurements();
        discovery.health();

        var device = new JsonObject();
        device.add("identifiers", texts(List.of("frostwatch-" + site.id())));
        device.addProperty("name", site.name());
        device.addProperty("model", "Frostwatch");
        device.addProperty("sw_version", Release.version());
        var origin = new JsonObject();
        origin.addProperty("name", "Frostwatch");
        origin.addProperty("sw_version", Release.version());
        var config = new JsonObject();
        config.add("device", device);
        config.add("origin", origin);
        config.addProperty("state_topic", discovery.topics.state());
        config.addProperty("availability_topic", discovery.topics.availability());
        config.add("components", discovery.components);
        return config;
    }

    private void wall() {
        choice(
                        "level",
                        "Level",
                        Keyed.keys(Level.class).stream()
                                .filter(key -> !key.equals(Level.UNKNOWN.key()))
                                .toList())
                // Home Assistant has its own state for this, and takes None to mean it.
                .addProperty("value_template", "{{ None if value_json.level == 'unknown' else value_json.level }}");
        flag(
                "frost_risk",
                "Frost risk",
                "problem",
                "None if value_json.level == 'unknown'"
                        + " else 'ON' if value_json.level in ['warning', 'damage'] else 'OFF'");
        number("damage_max", "Damage", "", "", MEASUREMENT);
        number("utilisation", "Utilisation", "", "", MEASUREMENT);
        number("soaked_utilisation", "Utilisation if soaked", "", "", MEASUREMENT);
        number("model_surface_temperature_c", "Modelled surface temperature", "temperature", "°C", MEASUREMENT);
        number("ice_depth_mm", "Ice depth", "distance", "mm", MEASUREMENT);
        number("water_kg_m2", "Water in the wall", "", "kg/m²", MEASUREMENT);
        number("freeze_thaw_cycles", "Freeze-thaw cycles", "", "", "total");
        number("critical_cycles", "Critical cycles", "", "", "total");
        choice("rain_source", "Rain source", Keyed.keys(RainSource.class));
        flag("covered", "Covered", "", onIf("covered", true));
    }

    private void ensemble() {
        number("damage_max_low", "Damage, low end", "", "", MEASUREMENT);
        number("damage_max_high", "Damage, high end", "", "", MEASUREMENT);
        number("crack_share", "Share of walls that have cracked", "", "", MEASUREMENT);
    }

    /** A forecast is no measurement, so these have no state class. */
    private void forecast(boolean ensemble) {
        figure("forecast_utilisation", "Forecast peak utilisation");
        sensor("forecast_time", "Forecast peak").addProperty("device_class", "timestamp");
        figure("forecast_damage_added", "Forecast added damage");
        figure("forecast_covered_damage_added", "Forecast added damage if covered");
        number("forecast_lowest_air_c", "Forecast lowest air temperature", "temperature", "°C", "");
        if (ensemble) {
            figure("forecast_utilisation_low", "Forecast peak utilisation, low end");
            figure("forecast_utilisation_high", "Forecast peak utilisation, high end");
            figure("forecast_crack_share", "Forecast share of walls that crack");
        }
        // Home Assistant refuses a state of over 255 characters, so the sentences are an attribute.
        JsonObject peak = components.getAsJsonObject("forecast_utilisation");
        peak.addProperty("json_attributes_topic", topics.state());
        peak.addProperty("json_attributes_template", "{{ {'summary': " + value("forecast_summary") + "} | to_json }}");
        diagnostic(number("forecast_age_s", "Forecast age", "duration", "s", ""));
        // The licence of the weather data asks for credit wherever they are shown.
        diagnostic(sensor("weather_credit", "Forecast source"));
    }

    private void measurements() {
        for (Channel channel : site.sensors().channels()) {
            String key = channel.key();
            String name = Character.toUpperCase(key.charAt(0))
                    + key.substring(1)
                            .replaceFirst("_(c|pct|mm|m_s|deg|w_m2)$", "")
                            .replace('_', ' ');
            switch (channel.kind()) {
                case HUMIDITY -> number(key, name, "humidity", "%", MEASUREMENT);
                case RADIATION -> number(key, name, "irradiance", "W/m²", MEASUREMENT);
                case ANGLE -> number(key, name, "", "°", "");
                case TOTAL -> number(key, name + " in the last interval", "precipitation", "mm", "");
                case LEVEL ->
                    number(
                            key,
                            name,
                            channel == Channel.WIND_SPEED ? "wind_speed" : "temperature",
                            channel == Channel.WIND_SPEED ? "m/s" : "°C",
                            MEASUREMENT);
            }
        }
        for (Probe probe : site.sensors().probes()) {
            boolean temperature = probe.quantity() == Probe.Quantity.TEMPERATURE;
            String name = (temperature ? "Temperature" : "Humidity") + " at " + Numbers.plain(probe.depthMm()) + " mm";
            number(probe.key(), name, temperature ? "temperature" : "humidity", temperature ? "°C" : "%", MEASUREMENT);
            number(probe.differenceKey(), name + " less the model's", "", temperature ? "K" : "%", MEASUREMENT);
        }
    }

    private void health() {
        diagnostic(flag("agent_fault", "Agent fault", "problem", "'ON' if value_json.fault_count else 'OFF'"));
        diagnostic(flag("undervoltage", "Undervoltage", "problem", onIf("undervoltage", true)));
        diagnostic(choice("clock", "Clock", Keyed.keys(AgentClock.State.class)));
        diagnostic(flag("generated", "Generated weather", "", onIf("generated", true)));
        diagnostic(number("outbox_depth", "Alerts waiting", "", "", MEASUREMENT));
        diagnostic(number("step_ms", "Step time", "duration", "ms", MEASUREMENT));
        diagnostic(number("disk_free_mb", "Free disk space", "data_size", "MB", MEASUREMENT));
        diagnostic(number("backup_age_s", "Backup age", "duration", "s", ""));
        for (String name : site.sensors().names()) {
            String prefix = SensorKeys.prefix(name);
            diagnostic(flag(prefix + "ok", "Sensor " + name, "problem", onIf(prefix + "ok", false)));
            diagnostic(number(prefix + "age_s", "Sensor " + name + " age", "duration", "s", ""));
            if (site.sensors().isWireless(name)) {
                diagnostic(number(
                        prefix + "battery_pct", "Sensor " + name + " battery level", "battery", "%", MEASUREMENT));
                diagnostic(flag(
                        prefix + "battery_low",
                        "Sensor " + name + " battery",
                        "battery",
                        onIf(prefix + "battery_low", true)));
            }
        }
    }

    private JsonObject number(String key, String name, String deviceClass, String unit, String stateClass) {
        JsonObject entity = sensor(key, name);
        addIfAny(entity, "device_class", deviceClass);
        addIfAny(entity, "unit_of_measurement", unit);
        addIfAny(entity, "state_class", stateClass);
        return entity;
    }

    /** With neither unit nor state class, only a precision tells Home Assistant that it is a number. */
    private void figure(String key, String name) {
        sensor(key, name).addProperty("suggested_display_precision", 3);
    }

    private JsonObject choice(String key, String name, List<String> options) {
        JsonObject entity = sensor(key, name);
        entity.addProperty("device_class", "enum");
        entity.add("options", texts(options));
        return entity;
    }

    /** A key that is null or absent gives None, which shows as unknown. */
    private JsonObject sensor(String key, String name) {
        return entity("sensor", key, name, value(key));
    }

    private static String value(String key) {
        return (key.contains(".") ? "value_json['" + key + "']" : "value_json." + key) + " | default(None)";
    }

    private JsonObject flag(String key, String name, String deviceClass, String expression) {
        JsonObject entity = entity("binary_sensor", key, name, expression);
        addIfAny(entity, "device_class", deviceClass);
        return entity;
    }

    private JsonObject entity(String platform, String key, String name, String expression) {
        String id = key.replace('.', '_');
        var entity = new JsonObject();
        entity.addProperty("platform", platform);
        entity.addProperty("unique_id", "frostwatch-" + site.id() + "-" + id);
        entity.addProperty("name", name);
        entity.addProperty("value_template", "{{ " + expression + " }}");
        // A stalled agent stays connected, so its values must run out by themselves.
        entity.addProperty("expire_after", Math.max(600, 3 * site.interval().toSeconds()));
        components.add(id, entity);
        return entity;
    }

    private static String onIf(String key, boolean value) {
        return (value ? "{true: 'ON', false: 'OFF'}" : "{true: 'OFF', false: 'ON'}") + ".get(" + value(key) + ")";
    }

    private static void diagnostic(JsonObject entity) {
        entity.addProperty("entity_category", "diagnostic");
    }

    private static void addIfAny(JsonObject entity, String key, String value) {
        if (!value.isEmpty()) {
            entity.addProperty(key, value);
        }
    }

    private static JsonArray texts(List<String> texts) {
        var array = new JsonArray();
        texts.forEach(array::add);
        return array;
    }
}
