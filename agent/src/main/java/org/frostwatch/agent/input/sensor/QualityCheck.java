package org.frostwatch.agent.input.sensor;

import java.time.Duration;
import java.util.OptionalLong;
import org.frostwatch.agent.core.reading.Measurand;
import org.frostwatch.agent.core.reading.QualityFlag;
import org.frostwatch.agent.core.units.Quantity;
import org.frostwatch.agent.input.sensor.source.Measurement;
import org.frostwatch.agent.input.sensor.source.ValueHint;

/** Flags the values of one channel of one sensor, in the order in which they were measured. */
final class QualityCheck {
    private static final double SATURATED_PCT = 99;
    private static final long SATURATED_NANOS = Duration.ofHours(24).toNanos();
    private static final long STUCK_NANOS = Duration.ofHours(6).toNanos();
    private static final int STUCK_VALUES = 12;

    private final Measurand target;
    private final Quantity quantity;
    private final TemperatureCheck temperatures;
    private final StepCheck humidities = new StepCheck(new StepCheck.StepLimits(40, 2, 100, Double.POSITIVE_INFINITY));
    private double held = Double.NaN;
    private long heldSince;
    private long repeats;
    private OptionalLong wetSince = OptionalLong.empty();

    /** Temperatures below {@code coldestC} must earn belief. */
    QualityCheck(Measurand target, double coldestC) {
        this.target = target;
        quantity = target.quantity();
        temperatures = new TemperatureCheck(target.isWallTemperature(), coldestC);
    }

    QualityFlag judge(Measurement measurement) {
        double value = measurement.value();
        long nanos = measurement.nanos();
        QualityFlag flag = gate(value, measurement.hint(), nanos);
        if (!flag.usable()) {
            return flag;
        }
        boolean stuck = isStuck(value, nanos);
        if (quantity == Quantity.HUMIDITY && value >= SATURATED_PCT) {
            wetSince = OptionalLong.of(wetSince.orElse(nanos));
            return value > 100 || nanos - wetSince.getAsLong() >= SATURATED_NANOS ? QualityFlag.SATURATED : flag;
        }
        wetSince = OptionalLong.empty();
        return stuck ? QualityFlag.STUCK : flag;
    }

    private QualityFlag gate(double value, ValueHint hint, long nanos) {
        if (quantity == Quantity.TEMPERATURE) {
            return temperatures.judge(value, target.canBeTrue(value), hint, nanos);
        }
        if (hint == ValueHint.UNMEASURED) {
            return QualityFlag.POWER_ON;
        }
        if (!target.canBeTrue(value)) {
            return QualityFlag.OUT_OF_RANGE;
        }
        if (quantity == Quantity.HUMIDITY) {
            return value == 0 ? QualityFlag.POWER_ON : humidities.judge(value, nanos);
        }
        return switch (hint) {
            case TOO_MUCH -> QualityFlag.SPIKE;
            case ASSUMED -> QualityFlag.ASSUMED;
            case CATCH_UP -> QualityFlag.CATCH_UP;
            default -> QualityFlag.GOOD;
        };
    }

    /** No rain, no wind and no sun may last for days, a vane rests while it is calm, and so does water. */
    private boolean isStuck(double value, long nanos) {
        if (value != held) {
            held = value;
            heldSince = nanos;
            repeats = 0;
        }
        repeats++;
        boolean mayRest = quantity == Quantity.WIND_DIRECTION
                || quantity == Quantity.WATER
                || quantity == Quantity.MOISTURE
                || (quantity != Quantity.TEMPERATURE && value <= 0);
        return !mayRest && repeats >= STUCK_VALUES && nanos - heldSince >= STUCK_NANOS;
    }
}
