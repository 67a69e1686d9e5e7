package org.frostwatch.agent.model.assess;

import java.time.Instant;
import java.util.Optional;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.core.text.Keyed;
import org.frostwatch.agent.model.load.RainSource;
import org.frostwatch.solver.Figures;

/**
 * The wall at the end of one stretch of weather.
 *
 * @param peakUtilisation the highest within the stretch
 * @param criticalIce whether ice stood in critically wet material within the stretch
 * @param drivingRainMm the rain that reached the face within the stretch
 * @param mended the damage that was left, if the wall was repaired or a layer replaced within the stretch
 * @param spread the range over the ensemble, if one is carried
 */
public record Assessment(
        Instant time,
        Basis basis,
        Figures figures,
        DamageProfile damage,
        double iceDose,
        double surfaceTemperatureC,
        double peakUtilisation,
        boolean criticalIce,
        RainSource rainSource,
        double drivingRainMm,
        Optional<DamageProfile> mended,
        Optional<EnsembleRange> spread) {

    /** What the stretch rests on. Damage, cycles and alerts come only from the first. */
    public enum Basis implements Keyed {
        READINGS,
        /** The weather service's past, from before the first measurement. */
        WARM_UP,
        /** Assumed weather across a long gap. */
        BRIDGE
    }

    /** Whether frost is wearing the wall. The law has no fatigue, so that need not show as new damage. */
    public boolean isThreat() {
        return criticalIce || isOverloaded();
    }

    /** Whether any figure that only ever grows has grown. */
    public boolean isMarkedSince(Assessment earlier) {
        return iceDose > earlier.iceDose
                || figures.freezeThawCycles() > earlier.figures.freezeThawCycles()
                || figures.criticalCycles() > earlier.figures.criticalCycles()
                || figures.damageMax() > earlier.figures.damageMax()
                || (figures.damageMax() > 0 && damage.growthSince(earlier.damage) > 0);
    }

    public boolean isOverloaded() {
        return peakUtilisation >= 1;
    }

    public boolean repaired() {
        return mended.isPresent();
    }

    public double iceDepthMm() {
        return 1000 * figures.iceDepthM();
    }

    public Assessment with(Optional<EnsembleRange> range) {
        return range.isEmpty() ? this : with(peakUtilisation, criticalIce, drivingRainMm, range);
    }

    /** This state, as the end of a stretch that began with an earlier one. */
    public Assessment including(Assessment earlier) {
        return with(
                Math.max(peakUtilisation, earlier.peakUtilisation),
                criticalIce || earlier.criticalIce,
                earlier.drivingRainMm + drivingRainMm,
                spread);
    }

    /** This state, as the end of another stretch in which this much rain fell. */
    public Assessment withRain(double mm) {
        return with(peakUtilisation, criticalIce, mm, spread);
    }

    private Assessment with(double peak, boolean critical, double rainMm, Optional<EnsembleRange> range) {
        return new Assessment(
                time,
                basis,
                figures,
                damage,
                iceDose,
                surfaceTemperatureC,
                peak,
                critical,
                rainSource,
                rainMm,
                mended,
                range);
    }

    public FigureValues describe() {
        return describe(figures)
                .put(Figure.TIME, Optional.of(time))
                .put(Figure.ICE_DOSE, iceDose)
                .put(Figure.MODEL_SURFACE_TEMPERATURE_C, surfaceTemperatureC)
                .put(Figure.SURFACE_TEMPERATURE_C, surfaceTemperatureC)
                .put(Figure.RAIN_SOURCE, rainSource.key());
    }

    /** Those that a wall has even before its first sample. */
    public static FigureValues describe(Figures figures) {
        return new FigureValues()
                .put(Figure.DAMAGE_MAX, figures.damageMax())
                .put(Figure.DAMAGE_DEPTH_MM, 1000 * figures.damageDepthM())
                .put(Figure.UTILISATION, figures.utilisation())
                .put(Figure.SOAKED_UTILISATION, figures.soakedUtilisation())
                .put(Figure.ICE_PRESSURE_MAX_PA, figures.icePressureMaxPa())
                .put(Figure.WATER_KG_M2, figures.waterKgM2())
                .put(Figure.ICE_DEPTH_MM, 1000 * figures.iceDepthM())
                .put(Figure.FREEZE_THAW_CYCLES, figures.freezeThawCycles())
                .put(Figure.CRITICAL_CYCLES, figures.criticalCycles())
                .put(Figure.ICE_DOSE, 0)
                .put(Figure.RAIN_SOURCE, RainSource.NONE.key());
    }
}
