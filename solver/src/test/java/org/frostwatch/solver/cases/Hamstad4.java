package org.frostwatch.solver.cases;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.frostwatch.solver.Point;
import org.frostwatch.solver.Wall;
import org.frostwatch.solver.WallBuilder;
import org.frostwatch.solver.load.FaceLoad.Air;
import org.frostwatch.solver.load.FaceLoad.Transfer;
import org.frostwatch.solver.load.Loads;
import org.frostwatch.solver.material.Curve;
import org.frostwatch.solver.material.Kuenzel;
import org.frostwatch.solver.material.Material;

/** HAMSTAD benchmark 4: 120 hours of condensation, rain and sun on a thin wall, whose face saturates. */
public final class Hamstad4 {
    private Hamstad4() {}

    /**
     * The water that crossed the faces, booked outside the solver from the surface states, and the water stored.
     *
     * @param surfaceKgM3 the water at the outer face after each advance
     */
    public record Ledger(
            double rainKgM2, double runOffKgM2, double vapourKgM2, double storedKgM2, List<Double> surfaceKgM3) {
        /** What the balance lacks, as a share of the rain that was absorbed. */
        public double gap() {
            return (rainKgM2 - runOffKgM2 + vapourKgM2 - storedKgM2) / (rainKgM2 - runOffKgM2);
        }
    }

    public static WallBuilder wall() {
        List<double[]> rows = new ArrayList<>(Shared.rows("benchmarks/hamstad4/load_bearing_liquid_permeability.csv"));
        Collections.reverse(rows);
        Curve logK = Curve.table(Shared.column(rows, 0), Shared.column(rows, 1));
        Material bearing = new SuctionLaws(
                        157,
                        List.of(new SuctionLaws.Mode(0.3, 1.25e-5, 1.65), new SuctionLaws.Mode(0.7, 1.8e-5, 6)),
                        (s, w) -> Math.pow(10, logK.at(Math.log10(s))))
                .tabulated(30, 0.497, Kuenzel.conductivity(0.5, 0.0045, 0.5), 2005 * 840);
        Material finish = new SuctionLaws(
                        209,
                        List.of(new SuctionLaws.Mode(1, 2e-6, 1.27)),
                        (s, w) -> Math.exp(-33 + En15026.exponent(w - 120)))
                .tabulated(3, 0.497, Kuenzel.conductivity(0.2, 0.0045, 0.2), 790 * 870);
        return Wall.builder().layer(bearing, 0.1).layer(finish, 0.02).initial(20, 0.41);
    }

    /** Runs the 120 hours, each in the given number of advances. */
    public static Ledger run(Wall wall, int advancesPerHour) {
        List<double[]> climate = Shared.rows("benchmarks/hamstad4/climate.csv");
        double spanS = 3600.0 / advancesPerHour;
        double before = wall.figures().waterKgM2();
        double rain = 0;
        double runOff = 0;
        double vapour = 0;
        List<Double> surface = new ArrayList<>();
        for (int hour = 1; hour < climate.size(); hour++) {
            Loads first = loads(climate.get(hour - 1));
            Loads last = loads(climate.get(hour));
            rain += 1800 * (climate.get(hour - 1)[6] + climate.get(hour)[6]);
            for (int k = 0; k < advancesPerHour; k++) {
                Loads start = first.towards(last, (double) k / advancesPerHour);
                Loads end = first.towards(last, (k + 1.0) / advancesPerHour);
                vapour += spanS / 2 * vapourInflow(wall, start);
                runOff += wall.advance(spanS, start, end).runOffKgM2();
                vapour += spanS / 2 * vapourInflow(wall, end);
                surface.add(wall.at(0).waterKgM3());
            }
        }
        return new Ledger(rain, runOff, vapour, wall.figures().waterKgM2() - before, surface);
    }

    /** The outside has one temperature for vapour and an equivalent one for heat. Their difference acts as sun. */
    private static Loads loads(double[] row) {
        return new Loads(
                new Air(row[1], row[4] / saturationPa(row[1]), new Transfer(25, 2e-7), 25 * (row[2] - row[1]), row[6]),
                new Air(row[3], row[5] / saturationPa(row[3]), new Transfer(8, 3e-8)));
    }

    private static double vapourInflow(Wall wall, Loads loads) {
        return vapourInflow((Air) loads.outside(), wall.at(0))
                + vapourInflow((Air) loads.inside(), wall.at(wall.thicknessM()));
    }

    private static double vapourInflow(Air air, Point face) {
        return air.transfer().vapourSm()
                * (air.humidity() * saturationPa(air.temperatureC())
                        - face.humidity() * saturationPa(face.temperatureC()));
    }

    private static double saturationPa(double c) {
        return 611 * Math.exp(c < 0 ? 22.44 * c / (272.44 + c) : 17.08 * c / (234.18 + c));
    }
}
