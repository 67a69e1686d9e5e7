package org.frostwatch.agent.input.sensor.wired;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.frostwatch.agent.input.sensor.source.Context;
import org.frostwatch.agent.input.sensor.source.Device;
import org.frostwatch.agent.input.sensor.source.Feed;
import org.frostwatch.agent.input.sensor.source.Place;
import org.frostwatch.agent.input.sensor.source.Source;

/**
 * A sensor that is asked at each sample.
 *
 * @param drivers makes a driver that has touched nothing yet
 * @param coolDown how long a healthy sensor may hold its values back
 */
public record WiredDevice(List<Feed> feeds, Place where, Function<Context, Chip> drivers, Duration coolDown)
        implements Device {
    @Override
    public Optional<Place> place() {
        return Optional.of(where);
    }

    @Override
    public Duration patience(Duration interval) {
        return Device.super.patience(interval).plus(coolDown);
    }

    @Override
    public Source open(Context context) {
        return new WiredSource(this, context);
    }
}
