package org.frostwatch.agent.model.probe;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.core.reading.QualityFlag;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.model.material.MaterialSpec;
import org.frostwatch.agent.model.material.Property;
import org.frostwatch.agent.model.wall.WallSpec;
import org.frostwatch.solver.Point;
import org.frostwatch.solver.Structure;

/**
 * How a probe's values relate to the wall.
 *
 * @param densityKgM3 of the dry material at its depth, like the free saturation
 */
public record ProbeScale(Probe probe, double densityKgM3, double freeSaturationKgM3) {
    /** Probes beyond this many are stored and published, and not judged. */
    public static final int MOST_PROBES = 64;

    /** Above this a humidity probe says that the wall is wet, and little about how wet. */
    private static final double WET_HUMIDITY_PCT = 97;

    private static final List<Channel> SURFACE = List.of(Channel.SURFACE_TEMPERATURE, Channel.SURFACE_HUMIDITY);

    public static ProbeScale of(Probe probe, WallSpec spec, Structure wall, Instant time) {
        MaterialSpec material = spec.materialAt(probe.depthMm(), wall, time);
        return new ProbeScale(probe, material.get(Property.DENSITY), material.get(Property.FREE_SATURATION));
    }

    /** A reading's usable probes. A surface sensor counts as one at no depth, unless it drives the model. */
    public static List<Probe.Value> valuesIn(Reading reading, boolean surfaceIsFree) {
        boolean surface = surfaceIsFree
                && (reading.isMeasured(Channel.SURFACE_TEMPERATURE) || reading.isMeasured(Channel.SURFACE_HUMIDITY));
        if (!surface && reading.probes().isEmpty()) {
            return List.of();
        }
        List<Probe.Value> values = new ArrayList<>();
        for (Channel channel : SURFACE) {
            if (surface && reading.isMeasured(channel)) {
                var kind = channel.isWallTemperature() ? Probe.Kind.TEMPERATURE : Probe.Kind.HUMIDITY;
                values.add(new Probe.Value(new Probe(kind, 0), reading.value(channel), QualityFlag.GOOD));
            }
        }
        reading.usableProbes().forEach(values::add);
        return values;
    }

    public static boolean liesIn(Probe probe, Structure wall) {
        return probe.depthMm() / 1000 <= wall.thicknessM() * (1 + 1e-9);
    }

    public Point pointIn(Structure wall) {
        return wall.at(probe.depthMm() / 1000);
    }

    /** What a true probe would read. */
    public double modelled(Point point) {
        return switch (probe.kind()) {
            case TEMPERATURE -> point.temperatureC();
            case HUMIDITY -> 100 * Math.min(1, point.humidity());
            case WATER -> point.waterKgM3();
            case MOISTURE -> 100 * point.waterKgM3() / densityKgM3;
        };
    }

    /** By volume or by mass. */
    public boolean measuresWater() {
        return probe.kind() == Probe.Kind.WATER || probe.kind() == Probe.Kind.MOISTURE;
    }

    /** Whether a value is that of a wet wall, at which the probe may rest. */
    public boolean isSaturated(double value) {
        return probe.kind() == Probe.Kind.HUMIDITY && value >= WET_HUMIDITY_PCT;
    }

    /**
     * Whether a value says that the wall is wet, and the model that it is not. Dew and rain on the surface do not
     * count, and nor does the low humidity over the ice of a wet model.
     */
    public boolean saysWet(double value, Point point) {
        return switch (probe.kind()) {
            case TEMPERATURE -> false;
            case HUMIDITY ->
                probe.depthMm() > 0
                        && isSaturated(value)
                        && point.iceKgM3() == 0
                        && value - modelled(point) >= limit() / 2;
            case WATER, MOISTURE -> value - modelled(point) >= 1.2 * limit();
        };
    }

    /**
     * The difference that counts as a lot, in the probe's unit. It is judgement: several times a sensor's own error.
     */
    public double limit() {
        return switch (probe.kind()) {
            case TEMPERATURE -> 2;
            case HUMIDITY -> 10;
            case WATER -> freeSaturationKgM3 / 4;
            case MOISTURE -> 100 * freeSaturationKgM3 / 4 / densityKgM3;
        };
    }

    /**
     * Whether frost makes the probe's value meaningless. Over ice the humidity follows the temperature alone, and a
     * probe of water takes ice for air.
     */
    public boolean isFrozenAt(Point point) {
        return !probe.isWallTemperature() && point.temperatureC() < 0;
    }
}
