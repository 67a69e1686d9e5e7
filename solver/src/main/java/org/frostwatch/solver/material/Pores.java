package org.frostwatch.solver.material;

import java.util.List;
import org.frostwatch.solver.internal.check.Require;

/**
 * The pore space. Between rows the share is linear in the logarithm of the radius, and outside them it is constant.
 *
 * @param porosity pore volume by total volume
 * @param sizes the cumulative distribution, by rising radius
 */
public record Pores(double porosity, List<Size> sizes) {
    /** One row of the distribution: the share of the pore volume that lies in pores finer than the radius. */
    public record Size(double radiusM, double finerShare) {
        public Size {
            Require.positive("pore radius", radiusM);
            Require.within("share of finer pores", finerShare, 0, 1);
        }
    }

    public Pores {
        Require.within("porosity", Require.positive("porosity", porosity), 0, 1);
        sizes = List.copyOf(sizes);
        if (sizes.size() < 2) {
            throw new IllegalArgumentException("a pore size distribution needs at least two rows");
        }
        for (int i = 1; i < sizes.size(); i++) {
            Size finer = sizes.get(i - 1);
            if (sizes.get(i).radiusM() <= finer.radiusM() || sizes.get(i).finerShare() < finer.finerShare()) {
                throw new IllegalArgumentException("pore radii must rise and shares must not fall; see row " + (i + 1));
            }
        }
    }

    /** Biot's coefficient b = 2n / (n + 1), after Sun and Scherer (2010). */
    public double biotCoefficient() {
        return 2 * porosity / (porosity + 1);
    }
}
