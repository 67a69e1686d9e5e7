package org.frostwatch.solver.cases;

import java.util.stream.IntStream;
import org.frostwatch.solver.Advance;
import org.frostwatch.solver.Point;
import org.frostwatch.solver.Structure;

/** Temperature and water at 10 mm after each hour of a run, and the worst that the run did. */
public record History(double[] temperatureC, double[] waterKgM3, double damage, double utilisation, int steps) {
    public static History of(Structure structure, Weather weather) {
        double[] temperatureC = new double[weather.hours().size()];
        double[] waterKgM3 = new double[temperatureC.length];
        double utilisation = 0;
        int steps = 0;
        for (int hour = 0; hour < temperatureC.length; hour++) {
            Advance advance = weather.hours().get(hour).drive(structure);
            Point probe = structure.at(0.01);
            temperatureC[hour] = probe.temperatureC();
            waterKgM3[hour] = probe.waterKgM3();
            utilisation = Math.max(utilisation, advance.peakUtilisation());
            steps += advance.steps();
        }
        return new History(temperatureC, waterKgM3, structure.figures().damageMax(), utilisation, steps);
    }

    public static double rms(double[] a, double[] b) {
        return Math.sqrt(IntStream.range(0, a.length)
                .mapToDouble(i -> Math.pow(a[i] - b[i], 2))
                .average()
                .orElseThrow());
    }
}
