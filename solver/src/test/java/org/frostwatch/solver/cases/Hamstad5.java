package org.frostwatch.solver.cases;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.frostwatch.solver.Wall;
import org.frostwatch.solver.WallBuilder;
import org.frostwatch.solver.load.FaceLoad.Air;
import org.frostwatch.solver.load.FaceLoad.Transfer;
import org.frostwatch.solver.load.Loads;
import org.frostwatch.solver.material.Curve;
import org.frostwatch.solver.material.Kuenzel;
import org.frostwatch.solver.material.Material;

/** HAMSTAD benchmark 5: a brick wall with capillary-active insulation on its inside, after 60 days of winter. */
public final class Hamstad5 {
    private static final int NODES = 200;

    private static final Loads LOADS =
            new Loads(new Air(0, 0.8, new Transfer(25, 1.8382e-7)), new Air(20, 0.6, new Transfer(8, 5.8823e-8)));

    private Hamstad5() {}

    public static WallBuilder wall() {
        Material brick = new SuctionLaws(
                        373.5,
                        List.of(mode(0.46, 0.47, 1.5), mode(0.54, 0.2, 3.8)),
                        permeability(-36.484, 461.325, -5240, 2.907e4, -7.41e4, 6.997e4))
                .tabulated(7.5, 0.2, Curve.constant(0.682), 1600 * 1000);
        Material mortar = new SuctionLaws(
                        700,
                        List.of(mode(0.2, 0.5, 1.5), mode(0.8, 0.004, 3.8)),
                        permeability(-40.425, 83.319, -175.961, 123.863))
                .tabulated(50, 0.2, Kuenzel.conductivity(0.6, 0.00056, 0.6), 230 * 920);
        Material insulation = new SuctionLaws(
                        871,
                        List.of(mode(0.41, 0.006, 2.5), mode(0.59, 0.012, 2.4)),
                        permeability(-46.245, 294.506, -1439, 3249, -3370, 1305))
                .tabulated(5.6, 0.2, Kuenzel.conductivity(0.06, 0.00056, 0.06), 212 * 1000);
        return Wall.builder()
                .layer(brick, 0.365)
                .layer(mortar, 0.015)
                .layer(insulation, 0.04)
                .nodes(NODES)
                .initial(25, 0.6);
    }

    public static Wall run(Wall wall) {
        wall.advance(60 * 86_400, LOADS, LOADS);
        return wall;
    }

    private static SuctionLaws.Mode mode(double k, double perMetreOfWater, double n) {
        return new SuctionLaws.Mode(k, perMetreOfWater / 9810, n);
    }

    private static DoubleBinaryOperator permeability(double... b) {
        return (s, w) -> Math.exp(SuctionLaws.polynomial(w / 1000, b));
    }
}
