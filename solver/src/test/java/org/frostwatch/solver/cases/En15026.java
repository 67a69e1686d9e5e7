package org.frostwatch.solver.cases;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.frostwatch.solver.Wall;
import org.frostwatch.solver.WallBuilder;
import org.frostwatch.solver.load.FaceLoad;
import org.frostwatch.solver.load.Loads;
import org.frostwatch.solver.material.Kuenzel;
import org.frostwatch.solver.material.Material;

/** EN 15026:2007 Annex A: a half-space at 20 °C and 50 % whose face is held at 30 °C and 95 %. */
public final class En15026 {
    private static final List<Integer> DAYS = List.of(7, 30, 365);
    private static final Loads LOADS = new Loads(new FaceLoad.Surface(30, 0.95), FaceLoad.sealed());
    private static final int NODES = 200;

    private En15026() {}

    /** The exponent of the liquid permeability, less its constant term. HAMSTAD 4 uses it too. */
    static double exponent(double y) {
        return SuctionLaws.polynomial(y, 0, 0.0704, -1.7420e-4, -2.7953e-6, -1.1566e-7, 2.5969e-9);
    }

    public static WallBuilder wall() {
        Material material = new SuctionLaws(
                        146,
                        List.of(new SuctionLaws.Mode(1, 8e-8, 1.6)),
                        (s, w) -> Math.exp(-39.2619 + exponent(w - 73)))
                .tabulated(200, 0.497, Kuenzel.conductivity(1.5, 0.0158, 1.5), 1.824e6);
        return Wall.builder().layer(material, 30).nodes(NODES).initial(20, 0.5);
    }

    /** Copies of the wall after 7, 30 and 365 days. */
    public static Map<Integer, Wall> run(Wall wall) {
        Map<Integer, Wall> byDay = new TreeMap<>();
        int reached = 0;
        for (int day : DAYS) {
            wall.advance(86_400.0 * (day - reached), LOADS, LOADS);
            byDay.put(day, wall.copy());
            reached = day;
        }
        return byDay;
    }
}
