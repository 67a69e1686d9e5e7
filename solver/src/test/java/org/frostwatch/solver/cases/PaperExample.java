package org.frostwatch.solver.cases;

import java.nio.file.Path;
import org.frostwatch.solver.Materials;
import org.frostwatch.solver.Section;
import org.frostwatch.solver.Wall;
import org.frostwatch.solver.load.FaceLoad.Air;
import org.frostwatch.solver.material.Elasticity;
import org.frostwatch.solver.material.Fracture;
import org.frostwatch.solver.material.IcePressure;
import org.frostwatch.solver.material.Material;

/** The paper's example with its first mortar, as examples/paper has it. */
public final class PaperExample {
    private PaperExample() {}

    public static Weather weather() {
        return Weather.of(
                Shared.read(Path.of("../examples/paper/weather.csv")), Weather.PAPER, new Air(24, 0.6, Weather.PAPER));
    }

    public static Section section() {
        var fracture = new Fracture(2.5e6, 2.5e-3, 1e-3);
        var mortar = new Material(
                Materials.mortar(0.82, fracture).transport(),
                Materials.PORES,
                new Elasticity(1e10, 0.2, 1.2e-5),
                fracture,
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
