package org.frostwatch.agent.input.sensor;

import java.util.ArrayList;
import java.util.List;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.toml.Section;
import org.frostwatch.agent.input.sensor.source.Context;
import org.frostwatch.agent.input.sensor.source.Device;
import org.frostwatch.agent.input.sensor.source.Feed;
import org.frostwatch.agent.input.sensor.source.Hint;
import org.frostwatch.agent.input.sensor.source.Measurement;
import org.frostwatch.agent.input.sensor.source.Quantity;
import org.frostwatch.agent.input.sensor.source.Source;
import org.frostwatch.agent.input.synthetic.GeneratedWeather;

/** Generated weather in place of a sensor, to try an installation before there is one. */
record SimulatedDevice(List<Feed> feeds, GeneratedWeather weather) implements Device {
    static SimulatedDevice read(Section table) {
        // Wind and sun are left out by default, since they need the site's coordinates and the wall's azimuth.
        List<Quantity> usual = List.of(Quantity.TEMPERATURE, Quantity.HUMIDITY, Quantity.RAIN);
        return new SimulatedDevice(
                Feed.ofQuantities(table, List.of(Quantity.values()), usual),
                new GeneratedWeather(table.integer("seed", 1, 0, 1_000_000)));
    }

    @Override
    public Origin origin() {
        return Origin.GENERATED;
    }

    @Override
    public Source open(Context context) {
        return (now, waitNanos) -> {
            Reading reading = weather.at(now, context.interval());
            List<Measurement> values = new ArrayList<>();
            for (Feed feed : feeds) {
                double value = reading.value(feed.target().quantity().usualChannel());
                values.add(new Measurement(feed, value, Hint.NONE, context.nanos()));
            }
            return values;
        };
    }
}
