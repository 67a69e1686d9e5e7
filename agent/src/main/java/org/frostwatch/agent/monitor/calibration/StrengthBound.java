package org.frostwatch.agent.monitor.calibration;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;
import org.frostwatch.agent.core.text.Keyed;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.model.material.MaterialSpec;
import org.frostwatch.agent.model.material.Property;

/**
 * What inspections say of one material's tensile strength, by the loads that the model had reached at the time.
 *
 * @param sound the highest load that it had borne when it was found sound
 * @param damaged the lowest load that it had borne when it was found damaged
 */
public record StrengthBound(MaterialSpec material, Optional<Borne> sound, Optional<Borne> damaged) {
    /** A load under this share of the strength explains no damage. Salt, or a frost before the record, is likelier. */
    private static final double LEAST_CAUSE = 0.1;

    /** Damage shows only some way past the strength. */
    private static final double UNDER_LOAD = 0.9;

    /** The strength that the peak load needed, up to a finding. */
    public record Borne(Instant found, double loadPa) {}

    /** How the findings stand to the site file's strength. */
    public enum Kind implements Keyed {
        AGREES,
        STRONGER,
        WEAKER,
        /** It was found damaged after no more load than it had borne unharmed, or after hardly any. */
        NOT_FROST
    }

    public double strengthPa() {
        return material.get(Property.TENSILE_STRENGTH);
    }

    public boolean isMeasured() {
        return material.source(Property.TENSILE_STRENGTH).isMeasuredHere();
    }

    public Kind kind() {
        if (leastPa() >= mostPa() || mostPa() < LEAST_CAUSE * strengthPa()) {
            return Kind.NOT_FROST;
        }
        return strengthPa() < leastPa() ? Kind.STRONGER : strengthPa() >= mostPa() ? Kind.WEAKER : Kind.AGREES;
    }

    /** The nearest strength that suits the findings, if the site file's does not and was not measured. */
    public OptionalDouble correctedPa() {
        double least = new BigDecimal(leastPa())
                .round(new MathContext(3, RoundingMode.UP))
                .doubleValue();
        return switch (isMeasured() ? Kind.AGREES : kind()) {
            case STRONGER -> OptionalDouble.of(least);
            case WEAKER ->
                OptionalDouble.of(Property.TENSILE_STRENGTH.clamp(
                        Math.max(least, Numbers.significant(UNDER_LOAD * mostPa(), 3))));
            case AGREES, NOT_FROST -> OptionalDouble.empty();
        };
    }

    /** With one more finding, if that narrows it. So is the next. */
    StrengthBound foundSound(Borne borne) {
        return borne.loadPa > leastPa() ? new StrengthBound(material, Optional.of(borne), damaged) : this;
    }

    StrengthBound foundDamaged(Borne borne) {
        return borne.loadPa < mostPa() ? new StrengthBound(material, sound, Optional.of(borne)) : this;
    }

    private double leastPa() {
        return sound.map(Borne::loadPa).orElse(0.0);
    }

    private double mostPa() {
        return damaged.map(Borne::loadPa).orElse(Double.POSITIVE_INFINITY);
    }
}
