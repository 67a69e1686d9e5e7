package org.frostwatch.agent.input.sensor;

import java.util.ArrayList;
import java.util.List;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.toml.TomlSection;
import org.frostwatch.agent.core.units.Quantity;
import org.frostwatch.agent.input.sensor.source.ChannelMapping;
import org.frostwatch.agent.input.sensor.source.Device;
import org.frostwatch.agent.input.sensor.source.Measurement;
import org.frostwatch.agent.input.sensor.source.SensorContext;
import org.frostwatch.agent.input.sensor.source.SensorSource;
import org.frostwatch.agent.input.sensor.source.ValueHint;
import org.frostwatch.agent.input.synthetic.GeneratedWeather;

/** Generated weather in place of a sensor, to try an installation before there is one. */
record SimulatedDevice(List<ChannelMapping> mappings, GeneratedWeather weather) implements Device {
    static SimulatedDevice read(TomlSection table) {
        // Wind and sun are left out by default, since they need the site's coordinates and the wall's azimuth.
        List<Quantity> usual = List.of(Quantity.TEMPERATURE, Quantity.HUMIDITY, Quantity.RAIN);
        List<Quantity> all =
                GeneratedWeather.CHANNELS.stream().map(Channel::quantity).toList();
        return new SimulatedDevice(
                ChannelMapping.ofQuantities(table, all, usual),
                new GeneratedWeather(table.integer("seed", 1, 0, 1_000_000)));
    }

    @Override
    public Origin origin() {
        return Origin.GENERATED;
    }

    @Override
    public SensorSource open(SensorContext context) {
        return (now, waitNanos) -> {
            Reading reading = weather.at(now, context.interval());
            List<Measurement> values = new ArrayList<>();
            for (ChannelMapping mapping : mappings) {
                double value = reading.value(Channel.usualFor(mapping.target().quantity()));
                values.add(new Measurement(mapping, value, ValueHint.NONE, context.nanos()));
            }
            return values;
        };
    }
}
