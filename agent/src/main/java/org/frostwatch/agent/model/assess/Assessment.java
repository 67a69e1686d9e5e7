package org.frostwatch.agent.model.assess;

import java.time.Instant;
import java.util.Optional;
import org.frostwatch.agent.core.reading.Keyed;
import org.frostwatch.agent.model.load.RainSource;
import org.frostwatch.solver.Figures;

/**
 * The wall at the end of one stretch of weather.
 *
 * @param peakUtilisation the highest within the stretch
 * @param criticalIce whether ice stood in critically wet material within the stretch
 * @param drivingRainMm the rain that reached the face within the stretch
 * @param repaired whether a repair reset the damage within the stretch
 * @param spread the range over the ensemble, if one is carried
 */
public record Assessment(
        Instant time,
        Basis basis,
        Figures figures,
        DamageProfile damage,
        double surfaceTemperatureC,
        double peakUtilisation,
        boolean criticalIce,
        RainSource rainSource,
        double drivingRainMm,
        boolean repaired,
        Optional<EnsembleRange> spread) {

    /** What the stretch rests on. Damage, cycles and alerts come only from the first. */
    public enum Basis implements Keyed {
        READINGS,
        /** The weather service's past, from before the first measurement. */
        WARM_UP,
        /** Assumed weather across a long gap. */
        BRIDGE
    }

    public double iceDepthMm() {
        return 1000 * figures.iceDepthM();
    }

    public Assessment with(Optional<EnsembleRange> range) {
        return range.isEmpty()
                ? this
                : new Assessment(
                        time,
                        basis,
                        figures,
                        damage,
                        surfaceTemperatureC,
                        peakUtilisation,
                        criticalIce,
                        rainSource,
                        drivingRainMm,
                        repaired,
                        range);
    }
}
