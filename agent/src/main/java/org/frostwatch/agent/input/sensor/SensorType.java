package org.frostwatch.agent.input.sensor;

import org.frostwatch.agent.core.text.Keyed;
import org.frostwatch.agent.core.toml.TomlSection;
import org.frostwatch.agent.input.sensor.source.Device;
import org.frostwatch.agent.input.sensor.wired.Ds18b20;
import org.frostwatch.agent.input.sensor.wired.GaugeDevice;
import org.frostwatch.agent.input.sensor.wired.I2cDevices;
import org.frostwatch.agent.input.sensor.wired.KernelChip;
import org.frostwatch.agent.input.sensor.wireless.WirelessDevice;

/** The values of a sensor's {@code type}. */
enum SensorType implements Keyed {
    SHT3X,
    SHT85,
    SHT4X,
    BME280,
    DS18B20,
    HWMON,
    IIO,
    RAIN_GAUGE,
    MQTT,
    SIMULATED;

    Device read(TomlSection table) {
        return switch (this) {
            case SHT3X -> I2cDevices.sht3x(table);
            case SHT85 -> I2cDevices.sht85(table);
            case SHT4X -> I2cDevices.sht4x(table);
            case BME280 -> I2cDevices.bme280(table);
            case DS18B20 -> Ds18b20.read(table);
            case HWMON -> KernelChip.hwmon(table);
            case IIO -> KernelChip.iio(table);
            case RAIN_GAUGE -> GaugeDevice.read(table);
            case MQTT -> WirelessDevice.read(table);
            case SIMULATED -> SimulatedDevice.read(table);
        };
    }
}
