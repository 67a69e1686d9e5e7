package org.frostwatch.agent.input.sensor.gauge;

import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.core.toml.Section;
import org.frostwatch.agent.input.sensor.source.Context;
import org.frostwatch.agent.input.sensor.source.Device;
import org.frostwatch.agent.input.sensor.source.Feed;
import org.frostwatch.agent.input.sensor.source.Place;
import org.frostwatch.agent.input.sensor.source.Quantity;
import org.frostwatch.agent.input.sensor.source.Source;

/** A {@code type = "rain-gauge"} table. */
public record GaugeDevice(List<Feed> feeds, int gpio, double mmPerTip, boolean normallyClosed) implements Device {
    public static GaugeDevice read(Section table) {
        List<Quantity> measured = List.of(Quantity.RAIN);
        return new GaugeDevice(
                Feed.ofQuantities(table, measured, measured),
                table.integer("gpio", 2, 27).orElseThrow(() -> table.missing("gpio")),
                table.number("mm_per_tip", 0.001, 5).orElseThrow(() -> table.missing("mm_per_tip")),
                table.flag("normally_closed", false));
    }

    @Override
    public Optional<Place> place() {
        return Optional.of(new Place("GPIO " + gpio, Optional.empty(), "Give each its own gpio"));
    }

    @Override
    public Source open(Context context) {
        return new GaugeSource(this, context);
    }
}
