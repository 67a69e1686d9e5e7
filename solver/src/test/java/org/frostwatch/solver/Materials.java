package org.frostwatch.solver;

import java.util.List;
import org.frostwatch.solver.material.Curve;
import org.frostwatch.solver.material.Elasticity;
import org.frostwatch.solver.material.Fracture;
import org.frostwatch.solver.material.Kuenzel;
import org.frostwatch.solver.material.Material;
import org.frostwatch.solver.material.Pores;
import org.frostwatch.solver.material.TransportLaws;
import org.frostwatch.solver.material.VapourPermeability;

/** Materials for tests. Strengths and pore tables are assumed. */
public final class Materials {
    public static final Pores PORES = new Pores(
            0.35,
            List.of(
                    new Pores.Size(1e-9, 0),
                    new Pores.Size(1e-8, 0.02),
                    new Pores.Size(1e-7, 0.15),
                    new Pores.Size(5e-7, 0.55),
                    new Pores.Size(1e-6, 0.65),
                    new Pores.Size(1e-5, 0.8),
                    new Pores.Size(1e-4, 1)));

    private Materials() {}

    public static Material weakMortar() {
        return mortar(0.1, new Fracture(4e5, 2e-3, 1e-3));
    }

    public static Material mortar(double absorptionKgM2S05, Fracture fracture) {
        var laws = new TransportLaws(
                Kuenzel.retention(160, 23),
                Kuenzel.diffusivity(160, absorptionKgM2S05),
                Kuenzel.vapourPermeability(9.63),
                Kuenzel.conductivity(0.45, 9, 1670),
                1670 * 1000);
        return new Material(laws, PORES, new Elasticity(2e9, 0.2, 1.2e-5), fracture, 0.8);
    }

    public static Material brick() {
        var laws = new TransportLaws(
                Kuenzel.retention(166, 4.4),
                Kuenzel.diffusivity(166, 0.068),
                Kuenzel.vapourPermeability(46),
                Kuenzel.conductivity(0.84, 8, 1882),
                1882 * 827);
        return new Material(
                laws,
                new Pores(0.29, PORES.sizes()),
                new Elasticity(5e9, 0.2, 6e-6),
                new Fracture(1e6, 2e-3, 1e-3),
                0.8);
    }

    /** Passes no water, so that heat conduction is linear: λ = 1 W/(m K) and ρc = 2 MJ/(m³ K). */
    public static Material conductor() {
        var laws = new TransportLaws(
                Curve.table(new double[] {0, 1}, new double[] {0, 1}),
                Curve.constant(0),
                VapourPermeability.ofWater(Curve.constant(0)),
                Curve.constant(1),
                2e6);
        return new Material(laws, PORES, new Elasticity(2e9, 0.2, 1e-5), new Fracture(4e5, 2e-3, 0), 0.8);
    }
}
