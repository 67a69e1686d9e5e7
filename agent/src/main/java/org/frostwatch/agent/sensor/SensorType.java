package org.frostwatch.agent.sensor;

import org.frostwatch.agent.reading.Keyed;
import org.frostwatch.agent.sensor.source.Device;
import org.frostwatch.agent.sensor.wireless.WirelessDevice;
import org.frostwatch.agent.toml.Section;

/** The values of a sensor's {@code type}. */
enum SensorType implements Keyed {
    MQTT,
    SIMULATED;

    Device read(Section table) {
        return switch (this) {
            case MQTT -> WirelessDevice.read(table);
            case SIMULATED -> SimulatedDevice.read(table);
        };
    }
}
