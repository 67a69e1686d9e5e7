package org.frostwatch.agent.daemon.homeassistant;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import org.frostwatch.agent.input.sensor.SensorHealth;

/** The health of each sensor, as flat keys of the {@code state} topic. */
public final class SensorKeys {
    private SensorKeys() {}

    public static void describe(List<SensorHealth> sensors, JsonObject state) {
        state.addProperty(
                "sensors_faulty",
                sensors.stream().filter(sensor -> !sensor.ok()).count());
        for (SensorHealth sensor : sensors) {
            String prefix = prefix(sensor.sensor());
            state.addProperty(prefix + "ok", sensor.ok());
            state.addProperty(
                    prefix + "age_s",
                    sensor.ageS().isPresent() ? Math.round(sensor.ageS().getAsDouble()) : null);
            sensor.batteryPct().ifPresent(pct -> state.addProperty(prefix + "battery_pct", pct));
            state.addProperty(prefix + "battery_low", sensor.batteryLow());
            state.addProperty(prefix + "dropped", sensor.droppedMessages());
        }
    }

    static String prefix(String sensor) {
        return "sensor_" + sensor.toLowerCase(Locale.ROOT).replace('-', '_') + "_";
    }
}
