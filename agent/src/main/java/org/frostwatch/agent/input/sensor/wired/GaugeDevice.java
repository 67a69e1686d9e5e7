package org.frostwatch.agent.input.sensor.wired;

import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.core.toml.TomlSection;
import org.frostwatch.agent.core.units.Quantity;
import org.frostwatch.agent.input.sensor.source.ChannelMapping;
import org.frostwatch.agent.input.sensor.source.Device;
import org.frostwatch.agent.input.sensor.source.DeviceAddress;
import org.frostwatch.agent.input.sensor.source.SensorContext;
import org.frostwatch.agent.input.sensor.source.SensorSource;

/** A {@code type = "rain-gauge"} table. */
public record GaugeDevice(List<ChannelMapping> mappings, int gpio, double mmPerTip, boolean normallyClosed)
        implements Device {
    public static GaugeDevice read(TomlSection table) {
        List<Quantity> measured = List.of(Quantity.RAIN);
        return new GaugeDevice(
                ChannelMapping.ofQuantities(table, measured, measured),
                table.integer("gpio", 2, 27).orElseThrow(() -> table.missing("gpio")),
                table.number("mm_per_tip", 0.001, 5).orElseThrow(() -> table.missing("mm_per_tip")),
                table.flag("normally_closed", false));
    }

    @Override
    public Optional<DeviceAddress> place() {
        return Optional.of(new DeviceAddress("GPIO " + gpio, Optional.empty(), "Give each its own gpio"));
    }

    @Override
    public SensorSource open(SensorContext context) {
        return new GaugeSource(this, context);
    }
}
