package org.frostwatch.solver.cases;

import java.util.List;
import org.frostwatch.solver.Materials;
import org.frostwatch.solver.Section;
import org.frostwatch.solver.Wall;
import org.frostwatch.solver.load.FaceLoad.Air;
import org.frostwatch.solver.material.Elasticity;
import org.frostwatch.solver.material.Fracture;
import org.frostwatch.solver.material.IcePressure;
import org.frostwatch.solver.material.Material;
import org.frostwatch.solver.material.Pores;

/**
 * The paper's example with stand-ins for its missing figures: an L of 0.5 m thick legs 1 m long, a generated month of
 * weather, and assumed pore sizes.
 */
public final class PaperExample {
    /** The oil-modified mortar is given fewer fine pores. */
    private static final Pores OILED = new Pores(
            0.13,
            List.of(
                    new Pores.Size(1e-9, 0),
                    new Pores.Size(1e-8, 0.01),
                    new Pores.Size(1e-7, 0.1),
                    new Pores.Size(1e-6, 0.45),
                    new Pores.Size(1e-5, 0.75),
                    new Pores.Size(1e-4, 1)));

    private PaperExample() {}

    public static Weather weather() {
        return Weather.generated(1, 31, -2, Weather.PAPER, new Air(24, 0.6, Weather.PAPER));
    }

    public static Section section(boolean oiled) {
        var mortar = new Material(
                Materials.mortar(0.82, new Fracture(2.5e6, 2.5e-3, 1e-3)).transport(),
                oiled ? OILED : Materials.PORES,
                new Elasticity(1e10, 0.2, 1.2e-5),
                new Fracture(2.5e6, 2.5e-3, 1e-3),
                0.8);
        return Wall.builder()
                .layer(mortar, 0.5)
                .nodes(741)
                .initial(14, 0.5)
                .gamma(0.5)
                .maxStepS(3600)
                .icePressure(IcePressure.SATURATED)
                .buildCorner(1);
    }
}
