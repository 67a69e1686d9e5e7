package org.frostwatch.solver.internal.ice;

import java.util.List;
import org.frostwatch.solver.material.Curve;
import org.frostwatch.solver.material.IcePressure;
import org.frostwatch.solver.material.Material;
import org.frostwatch.solver.material.Pores;

/** Ice in the pores of one material: how much of the water freezes, and the mean pressure on the pore walls. */
public final class PoreIce {
    private static final double SURFACE_TENSION_N_M = 0.0409;
    private static final double MELTING_ENTROPY_PA_K = 1.2e6;

    /** Fagerlund's unfreezable film is this thick at −1 °C and thins with the cube root of the frost. */
    private static final double FILM_M = 1.97e-9;

    /** Water beyond the pore table would freeze all at once at 0 °C. Spreading that keeps the heat balance solvable. */
    private static final double ONSET_K = 1e-3;

    /** The ice content and its derivatives. A workspace that the caller owns, so that a step allocates nothing. */
    public static final class Content {
        public double kgM3;
        public double byTemperature;
        public double byWater;
    }

    private final Curve retention;
    private final double poreWaterKgM3;
    private final double[] logRadius;
    private final double[] share;
    private final Curve shareByLogRadius;

    public PoreIce(Material material) {
        retention = material.transport().waterByHumidity();
        poreWaterKgM3 = Water.DENSITY_KG_M3 * material.pores().porosity();
        List<Pores.Size> sizes = material.pores().sizes();
        logRadius = sizes.stream().mapToDouble(size -> Math.log(size.radiusM())).toArray();
        share = sizes.stream().mapToDouble(Pores.Size::finerShare).toArray();
        shareByLogRadius = Curve.table(logRadius, share);
    }

    /** Freezes all water but that which suction keeps liquid or that in pores too fine to freeze, whichever is more. */
    public void freeze(double theta, double waterKgM3, Content out) {
        out.kgM3 = 0;
        out.byTemperature = 0;
        out.byWater = 0;
        if (theta >= 0) {
            return;
        }
        double humidity = Water.iceHumidity(theta);
        double unfrozen = retention.at(humidity);
        if (waterKgM3 <= unfrozen) {
            return;
        }
        double slope = retention.slopeAt(humidity, unfrozen) * humidity * Water.iceHumidityGrowthPerK(theta);
        double crystalM = crystalRadiusM(theta);
        double filmM = filmM(theta);
        double logCritical = Math.log(crystalM + filmM);
        double fineShare = shareByLogRadius.at(logCritical);
        if (poreWaterKgM3 * fineShare > unfrozen) {
            unfrozen = poreWaterKgM3 * fineShare;
            double logCriticalPerK = (crystalM + filmM / 3) / (-theta * (crystalM + filmM));
            slope = poreWaterKgM3 * shareByLogRadius.slopeAt(logCritical, fineShare) * logCriticalPerK;
        }
        if (waterKgM3 > unfrozen) {
            double onset = Math.min(1, -theta / ONSET_K);
            out.kgM3 = onset * (waterKgM3 - unfrozen);
            out.byTemperature = -onset * slope - (onset < 1 ? (waterKgM3 - unfrozen) / ONSET_K : 0);
            out.byWater = onset;
        }
    }

    /** The mean pore pressure p = (1/n) ∫ χ dV, with χ = γ (2 / r_ir − 1 / (r − r_ar)) and no liquid pressure. */
    public double pressurePa(IcePressure mode, double theta, double waterKgM3) {
        if (theta >= 0) {
            return 0;
        }
        double crystalM = crystalRadiusM(theta);
        double filmM = filmM(theta);
        double from = shareByLogRadius.at(Math.log(crystalM + filmM));
        double to = 1;
        if (mode == IcePressure.FILLED_PORES) {
            from = Math.max(from, retention.at(Water.iceHumidity(theta)) / poreWaterKgM3);
            to = Math.min(1, waterKgM3 / poreWaterKgM3);
        }
        if (to <= from) {
            return 0;
        }
        return SURFACE_TENSION_N_M * (2 / crystalM * (to - from) - curvature(from, to, crystalM, filmM));
    }

    /** ∫ ds / (r − film) over the volume share s, in closed form: s is linear in ln r within each row. */
    private double curvature(double from, double to, double crystalM, double filmM) {
        int last = share.length - 1;
        double sum = 0;
        for (int i = 0; i < last && share[i] < to; i++) {
            double low = Math.max(from, share[i]);
            double high = Math.min(to, share[i + 1]);
            if (high > low) {
                double logPerShare = (logRadius[i + 1] - logRadius[i]) / (share[i + 1] - share[i]);
                double lowM = Math.exp(logRadius[i] + (low - share[i]) * logPerShare);
                double highM = Math.exp(logRadius[i] + (high - share[i]) * logPerShare);
                sum += Math.log1p(filmM * (highM - lowM) / (highM * (lowM - filmM))) / (filmM * logPerShare);
            }
        }
        if (to > share[last]) { // Volume that the table leaves out has its last radius, or the least that can freeze.
            sum += (to - Math.max(from, share[last])) / Math.max(crystalM, Math.exp(logRadius[last]) - filmM);
        }
        return sum;
    }

    private static double crystalRadiusM(double theta) {
        return 2 * SURFACE_TENSION_N_M / (MELTING_ENTROPY_PA_K * -theta);
    }

    private static double filmM(double theta) {
        return FILM_M / Math.cbrt(-theta);
    }
}
