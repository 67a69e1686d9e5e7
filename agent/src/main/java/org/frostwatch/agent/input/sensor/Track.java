package org.frostwatch.agent.input.sensor;

import java.util.Optional;
import java.util.OptionalDouble;
import org.frostwatch.agent.core.reading.Flag;
import org.frostwatch.agent.core.reading.Mark;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.input.sensor.screen.Screen;
import org.frostwatch.agent.input.sensor.source.Context;
import org.frostwatch.agent.input.sensor.source.Device;
import org.frostwatch.agent.input.sensor.source.Feed;
import org.frostwatch.agent.input.sensor.source.Measurement;
import org.frostwatch.agent.input.sensor.source.Quantity;
import org.frostwatch.agent.input.sensor.source.Target;

/** One channel of one sensor: its checks, its calibration, and how long it has been without a usable value. */
final class Track {
    /** More than the checks ever hold back of a real change. */
    private static final int REJECTIONS_IN_FAULT = 5;

    /** A calibrated value. */
    record Value(double value, Mark mark) {
        boolean usable() {
            return mark.flag().usable();
        }
    }

    private final Feed feed;
    private final Screen screen;
    private final Mark mark;
    private final long patienceNanos;
    private long usableAt;
    private boolean everUsable;
    private int rejections;
    private Value last = new Value(0, Mark.PLAIN);
    private Optional<Value> fresh = Optional.empty();

    Track(Feed feed, SensorSetup.Entry entry, Context context) {
        this.feed = feed;
        Device device = entry.device();
        screen = new Screen(feed.target().like(), entry.coldestC());
        mark = new Mark(Flag.GOOD, device.origin(), context.interval().toSeconds());
        patienceNanos = device.patience(context.interval()).toNanos();
        usableAt = context.nanos();
    }

    Target target() {
        return feed.target();
    }

    /** What stands for this interval: the sum of the rain, or else the latest usable value, or else a rejected one. */
    Optional<Value> fresh() {
        return fresh;
    }

    void clear() {
        fresh = Optional.empty();
    }

    void take(Measurement measurement) {
        // Generated weather follows the wall clock through its jumps, which the checks would take for faults.
        Flag flag = mark.origin() == Origin.GENERATED ? Flag.GOOD : screen.judge(measurement);
        double value = flag.usable() ? feed.calibrated(measurement.value()) : measurement.value();
        last = new Value(value, mark.with(flag));
        Optional<Value> usable = fresh.filter(Value::usable);
        if (flag.usable()) {
            usableAt = measurement.nanos();
            everUsable = true;
            rejections = 0;
            boolean adds = usable.isPresent() && target().quantity() == Quantity.RAIN;
            fresh = Optional.of(adds ? new Value(usable.get().value() + value, last.mark()) : last);
        } else {
            rejections = Math.min(rejections + 1, REJECTIONS_IN_FAULT);
            fresh = Optional.of(usable.orElse(last));
        }
    }

    boolean hasFailed(long nanos) {
        return rejections >= REJECTIONS_IN_FAULT || silenceNanos(nanos) > patienceNanos;
    }

    boolean isWorking(long nanos) {
        return everUsable && !hasFailed(nanos);
    }

    boolean wasRejected() {
        return rejections > 0;
    }

    boolean wasRejectedBelow(double temperatureC) {
        return last.mark().flag() == Flag.SPIKE && last.value() < temperatureC;
    }

    long silenceNanos(long nanos) {
        return nanos - usableAt;
    }

    OptionalDouble ageS(long nanos) {
        return everUsable ? OptionalDouble.of(Math.max(0, silenceNanos(nanos)) / 1e9) : OptionalDouble.empty();
    }

    String describeLast() {
        return describe(last);
    }

    Optional<String> describeFresh() {
        return fresh.map(this::describe);
    }

    private String describe(Value value) {
        String why = switch (value.mark().flag()) {
            case OUT_OF_RANGE -> " (out of range)";
            case SPIKE -> " (not borne out by other values)";
            case POWER_ON -> " (what a sensor reports when it has not measured)";
            default -> "";
        };
        return target().describe(value.value()) + why;
    }
}
