package org.frostwatch.agent.daemon.homeassistant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.toml.TomlDocument;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.monitor.site.SiteFile;
import org.junit.jupiter.api.Test;

/** The rules of Home Assistant's MQTT integration. SharedBrokerTest holds the entities against a real state. */
class DiscoveryTest {
    private static final Map<String, Set<String>> UNITS_BY_CLASS = Map.of(
            "temperature", Set.of("°C"),
            "humidity", Set.of("%"),
            "battery", Set.of("%"),
            "distance", Set.of("mm"),
            "precipitation", Set.of("mm"),
            "irradiance", Set.of("W/m²"),
            "wind_speed", Set.of("m/s"),
            "duration", Set.of("s", "ms"),
            "data_size", Set.of("MB"));

    private static final Site SITE = site("""
            [site]
            id = "north"
            name = "St Anne's {{ tower }}"
            [agent]
            interval_s = 900
            [[sensor]]
            type = "sht4x"
            [[sensor]]
            type = "mqtt"
            name = "Mast-1"
            topic = "mast"
            channels = { "probe_temperature_c_12.5mm" = "p", %s }
            """.formatted(
                    Channel.ALL.stream().map(each -> each.key() + " = \"x\"").collect(Collectors.joining(", "))));

    private static Site site(String text) {
        return SiteFile.parse(TomlDocument.of("site.toml", text));
    }

    private static JsonObject entities(Site site, boolean forecast) {
        return Discovery.config(site, forecast).getAsJsonObject("components");
    }

    private static String text(JsonObject json, String key) {
        return json.has(key) ? json.get(key).getAsString() : "";
    }

    @Test
    void oneMessageDescribesTheDevice() {
        JsonObject config = Discovery.config(SITE, true);
        assertEquals("homeassistant/device/frostwatch-north/config", Discovery.topic("homeassistant", SITE));
        // Any other key at this level makes Home Assistant refuse the whole message.
        assertEquals(Set.of("device", "origin", "state_topic", "availability_topic", "components"), config.keySet());
        assertEquals("frostwatch/north/state", text(config, "state_topic"));
        assertEquals("frostwatch/north/availability", text(config, "availability_topic"));
        assertEquals("frostwatch-north", text(config.getAsJsonObject("device"), "identifiers"));
        assertEquals("St Anne's {{ tower }}", text(config.getAsJsonObject("device"), "name"));
        assertFalse(config.get("components").toString().contains("tower"), "users' text is in no template");
    }

    @Test
    void everyEntityIsOneThatHomeAssistantAccepts() {
        Set<String> taken = new HashSet<>();
        entities(SITE, true).asMap().forEach((id, element) -> {
            JsonObject entity = element.getAsJsonObject();
            String deviceClass = text(entity, "device_class");
            assertTrue(id.matches("[a-z0-9_]+"), id);
            assertTrue(taken.add(text(entity, "unique_id")) && taken.add(text(entity, "name")), id);
            assertEquals(2700, entity.get("expire_after").getAsInt(), id);
            assertEquals(deviceClass.equals("enum"), entity.has("options"), id);
            if (text(entity, "platform").equals("binary_sensor")) {
                assertTrue(Set.of("", "problem", "battery").contains(deviceClass), id);
            } else if (deviceClass.equals("enum") || deviceClass.equals("timestamp")) {
                assertFalse(entity.has("state_class") || entity.has("unit_of_measurement"), id);
            } else if (!deviceClass.isEmpty()) {
                assertTrue(UNITS_BY_CLASS.get(deviceClass).contains(text(entity, "unit_of_measurement")), id);
            }
            assertFalse(id.startsWith("forecast") && entity.has("state_class"), id);
        });
        assertTrue(taken.size() > 100, "" + taken.size());
    }

    @Test
    void aKeyWithADotIsNotReadAsAPath() {
        assertEquals(
                "{{ value_json['probe_temperature_c_12.5mm'] | default(None) }}",
                text(entities(SITE, false).getAsJsonObject("probe_temperature_c_12_5mm"), "value_template"));
    }

    @Test
    void noEntityIsOfferedThatCouldNeverHaveAValue() {
        JsonObject plain = entities(SITE, false);
        assertTrue(plain.has("sensor_mast_1_battery_pct") && plain.has("sensor_sht4x_age_s"));
        assertFalse(plain.has("sensor_sht4x_battery_pct") || plain.has("forecast_utilisation"));

        JsonObject single = entities(site("[ensemble]\nmembers = 0"), true);
        assertTrue(single.has("forecast_utilisation"));
        assertFalse(single.has("crack_share") || single.has("forecast_crack_share"));
    }
}
