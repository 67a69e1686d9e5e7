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

    /** What stays liquid below 0 °C: the water that suction holds or that in pores too fine to freeze, if more. */
    double unfrozenKgM3(double theta) {
        double fineShare = shareByLogRadius.at(Math.log(crystalRadiusM(theta) + filmM(theta)));
        return Math.max(retention.at(Water.iceHumidity(theta)), poreWaterKgM3 * fineShare);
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
