package org.frostwatch.agent.input.sensor;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import org.frostwatch.agent.core.reading.Mark;
import org.frostwatch.agent.core.reading.Measurand;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.core.reading.QualityFlag;
import org.frostwatch.agent.core.units.Quantity;
import org.frostwatch.agent.input.sensor.source.ChannelMapping;
import org.frostwatch.agent.input.sensor.source.Device;
import org.frostwatch.agent.input.sensor.source.Measurement;
import org.frostwatch.agent.input.sensor.source.SensorContext;

/** One channel of one sensor: its checks, its calibration, and how long it has been without a usable value. */
final class SensorChannel {
    /** More than the checks ever hold back of a real change. */
    private static final int REJECTIONS_IN_FAULT = 5;

    /** A calibrated value. */
    record Calibrated(double value, Mark mark) {
        boolean usable() {
            return mark.flag().usable();
        }
    }

    private final ChannelMapping mapping;
    private final QualityCheck quality;
    private final Mark mark;
    private final long patienceNanos;
    private long excusedNanos;
    private long usableAt;
    private boolean everUsable;
    private int rejections;
    private Calibrated last = new Calibrated(0, Mark.PLAIN);
    private Optional<Calibrated> fresh = Optional.empty();
    private double lastUsable;

    SensorChannel(ChannelMapping mapping, SensorSetup.NamedDevice entry, SensorContext context) {
        this.mapping = mapping;
        Device device = entry.device();
        quality = new QualityCheck(mapping.target(), entry.coldestC());
        mark = new Mark(QualityFlag.GOOD, device.origin(), context.interval().toSeconds());
        patienceNanos = device.patience(context.interval()).toNanos();
        usableAt = context.nanos();
    }

    Measurand target() {
        return mapping.target();
    }

    /** What stands for this interval: the sum of the rain, or else the latest usable value, or else a rejected one. */
    Optional<Calibrated> fresh() {
        return fresh;
    }

    void clear() {
        fresh = Optional.empty();
    }

    void take(Measurement measurement) {
        // Generated weather follows the wall clock through its jumps, which the checks would take for faults.
        QualityFlag flag = mark.origin() == Origin.GENERATED ? QualityFlag.GOOD : quality.judge(measurement);
        double value = flag.usable() ? mapping.calibrated(measurement.value()) : measurement.value();
        last = new Calibrated(value, mark.with(flag));
        Optional<Calibrated> usable = fresh.filter(Calibrated::usable);
        if (flag.usable()) {
            usableAt = measurement.nanos();
            excusedNanos = 0;
            everUsable = true;
            rejections = 0;
            boolean adds = usable.isPresent() && target().quantity() == Quantity.RAIN;
            fresh = Optional.of(adds ? new Calibrated(usable.get().value() + value, last.mark()) : last);
            lastUsable = fresh.get().value();
        } else {
            rejections = Math.min(rejections + 1, REJECTIONS_IN_FAULT);
            fresh = Optional.of(usable.orElse(last));
        }
    }

    /** Lets the present silence last so much longer. */
    void excuse(Duration span) {
        excusedNanos = span.toNanos();
    }

    boolean hasFailed(long nanos) {
        return rejections >= REJECTIONS_IN_FAULT || silenceNanos(nanos) > patienceNanos + excusedNanos;
    }

    boolean isWorking(long nanos) {
        return everUsable && !hasFailed(nanos);
    }

    boolean wasRejected() {
        return rejections > 0;
    }

    boolean wasRejectedBelow(double temperatureC) {
        return last.mark().flag() == QualityFlag.SPIKE && last.value() < temperatureC;
    }

    long silenceNanos(long nanos) {
        return nanos - usableAt;
    }

    OptionalDouble ageS(long nanos) {
        return everUsable ? OptionalDouble.of(Math.max(0, silenceNanos(nanos)) / 1e9) : OptionalDouble.empty();
    }

    Optional<SensorView.LastValue> lastValue(long nanos) {
        return ageS(nanos).stream()
                .mapToObj(ageS -> new SensorView.LastValue(target(), lastUsable, ageS))
                .findFirst();
    }

    String describeLast() {
        return describe(last);
    }

    Optional<String> describeFresh() {
        return fresh.map(this::describe);
    }

    private String describe(Calibrated value) {
        String why = switch (value.mark().flag()) {
            case OUT_OF_RANGE -> " (out of range)";
            case SPIKE -> " (not borne out by other values)";
            case POWER_ON -> " (what a sensor reports when it has not measured)";
            default -> "";
        };
        return target().describe(value.value()) + why;
    }
}
