package org.frostwatch.solver.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.frostwatch.solver.Advance;
import org.frostwatch.solver.Structure;
import org.frostwatch.solver.load.FaceLoad.Air;
import org.frostwatch.solver.load.FaceLoad.Transfer;
import org.frostwatch.solver.load.Loads;

/** Hourly weather on a face, as the loads at the start and the end of each hour. */
public record Weather(List<Hour> hours) {
    public static final Transfer PAPER = new Transfer(8, 5.6e-8);
    public static final Transfer EXPOSED = new Transfer(17, 7.5e-8);
    public static final Air TOWER = new Air(10, 0.6, PAPER);

    /** The loads of one hour. Its rain is spread evenly. */
    public record Hour(Loads start, Loads end) {
        public Advance drive(Structure structure) {
            return structure.advance(3600, start, end);
        }
    }

    /** 19 months measured at Espoo, with the surface coefficients and the inside of the reference case. */
    public static Weather espoo() {
        return of(Shared.rows("reference/espoo-facade.csv"), PAPER, TOWER);
    }

    /**
     * Generated weather that starts mild, and then swings between wet thaws and clear frosts about every nine days.
     *
     * @param meanC the mean air temperature; frosts are some 12 K colder
     */
    public static Weather generated(long seed, int days, double meanC, Transfer transfer, Air inside) {
        var random = new SplittableRandom(seed);
        List<double[]> rows = new ArrayList<>();
        double noise = 0;
        boolean raining = false;
        for (int hour = 0; hour <= 24 * days; hour++) {
            noise = 0.97 * noise + 0.4 * random.nextGaussian();
            double mild = Math.cos(2 * Math.PI * hour / 220);
            double noon = -Math.cos(2 * Math.PI * hour / 24);
            raining = mild > 0 && random.nextDouble() < (raining ? 0.85 : 0.08);
            rows.add(new double[] {
                hour,
                meanC + 8 * mild + 2 * noon + noise,
                raining ? 99 : 84 + 6 * mild - 8 * noon,
                raining ? 0.8 * random.nextExponential() : 0,
                raining ? 0 : Math.max(0, noon - 0.4) * (1.2 - mild) * random.nextDouble(100, 400)
            });
        }
        return of(rows, transfer, inside);
    }

    /** From rows of time, °C, per cent, driving rain in mm and sun in W/m², of which the face absorbs 0.6. */
    public static Weather of(List<double[]> rows, Transfer transfer, Air inside) {
        List<Hour> hours = new ArrayList<>();
        for (int i = 1; i < rows.size(); i++) {
            double rain = rows.get(i)[3] / 3600;
            hours.add(new Hour(
                    new Loads(air(rows.get(i - 1), transfer, rain), inside),
                    new Loads(air(rows.get(i), transfer, rain), inside)));
        }
        return new Weather(hours);
    }

    /** Runs a structure through all hours, and gives it back. */
    public <S extends Structure> S drive(S structure) {
        for (Hour hour : hours) {
            hour.drive(structure);
        }
        return structure;
    }

    private static Air air(double[] row, Transfer transfer, double rainKgM2S) {
        return new Air(row[1], Math.min(1, row[2] / 100), transfer, 0.6 * row[4], rainKgM2S);
    }
}
