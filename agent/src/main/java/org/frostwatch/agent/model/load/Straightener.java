package org.frostwatch.agent.model.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.core.units.Magnus;

/**
 * Replaces a run of stretches by one straight stretch, where the wall would hardly feel the difference. The line has
 * the run's mean, so it brings the same heat, vapour and rain. What matters is how far the run gets ahead of it or
 * falls behind it on the way: a sensor's noise cancels, and a short frost, a gleam of sun or a burst of rain adds up.
 */
public final class Straightener {
    /** This much heat warms the face of a mortar by about 0.1 K if it comes in ten minutes, and by 0.3 K in one. */
    private static final double HEAT_J_M2 = 2000;

    /** A twentieth of one tip of a gauge. */
    private static final double RAIN_MM = 0.01;
    /** A change of the rain on a face, from one stretch to the next, that is no gust. */
    private static final double BURST_MM_H = 2;
    /** Rain is absorbed only above 0 °C, so no line may move it across that. */
    private static final double SLEET_K = 0.5;

    private static final double SURFACE_K = 0.1;
    private static final double SURFACE_HUMIDITY = 0.003;
    // A change of the two coefficients is weighed with these usual differences between the face and the air.
    private static final double USUAL_K = 3;
    private static final double USUAL_PA = 200;
    private static final double EVAPORATION_J_KG = 2.5e6;

    private final List<StretchClimate> run;
    /** When each stretch begins, and the last one ends. */
    private final double[] timesS;

    private final double seconds;

    private Straightener(List<StretchClimate> run) {
        this.run = run;
        timesS = new double[run.size() + 1];
        for (int k = 0; k < run.size(); k++) {
            timesS[k + 1] = timesS[k] + run.get(k).seconds;
        }
        seconds = timesS[run.size()];
    }

    /**
     * Whether the rain comes in bursts, as from a tipping bucket. How much of a burst runs off depends on how the face
     * has drained since the last, so no stretch between them may be joined either.
     */
    public static boolean isShowery(List<StretchClimate> run) {
        for (int k = 1; k < run.size(); k++) {
            for (int face = 0; face < run.get(k).faces.size(); face++) {
                if (Math.abs(run.get(k).rainMmH(face) - run.get(k - 1).rainMmH(face)) > BURST_MM_H) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The stretches must follow each other in known weather. */
    public static Optional<StretchClimate> line(List<StretchClimate> run) {
        var straightener = new Straightener(run);
        List<FaceSpan> faces = new ArrayList<>();

        for (int face = 0; face < run.get(0).faces.size(); face++) {
            Optional<FaceSpan> line = straightener.line(face);
            if (line.isEmpty()) {
                return Optional.empty();
            }
            faces.add(line.get());
        }
        return Optional.of(new StretchClimate(straightener.seconds, faces, run.get(0).named));
    }

    private Optional<FaceSpan> line(int face) {
        double[][] points = new double[timesS.length][];
        points[0] = run.get(0).faces.get(face).start().values;
        DrivingRain rain = DrivingRain.NONE;
        for (int k = 0; k < run.size(); k++) {
            FaceSpan span = run.get(k).faces.get(face);
            points[k + 1] = span.end().values;
            rain = rain.plus(span.rain());
        }
        // Prescribed values are measured ones, and stay as they are at both ends.
        double[] start = points[0].clone();
        double[] end = points[run.size()].clone();
        int varying = 0;
        for (int which = 0; which < FaceClimate.SURFACE_C; which++) {
            if (varies(points, which)) {
                fit(points, which, start, end);
                varying |= 1 << which;
            }
        }
        boolean close = (varying == 0 || heatIsClose(points, varying, start, end))
                && isNearChord(points, FaceClimate.SURFACE_C, SURFACE_K)
                && isNearChord(points, FaceClimate.SURFACE_HUMIDITY, SURFACE_HUMIDITY)
                && (rain.isNone() || rainIsEven(face, points, rain));
        return close ? Optional.of(new FaceSpan(new FaceClimate(start), new FaceClimate(end), rain)) : Optional.empty();
    }

    private static boolean varies(double[][] points, int which) {
        for (double[] point : points) {
            if (point[which] != points[0][which]) {
                return true;
            }
        }
        return false;
    }

    /** By least squares, and no steeper than keeps it within the values. */
    private void fit(double[][] points, int which, double[] start, double[] end) {
        double sum = 0;
        double moment = 0;
        double lowest = points[0][which];
        double highest = lowest;
        for (int k = 1; k < points.length; k++) {
            double a = points[k - 1][which];
            double b = points[k][which];
            double spanS = timesS[k] - timesS[k - 1];
            sum += spanS * (a + b);
            moment += spanS * (3 * (a + b) * (timesS[k] + timesS[k - 1] - seconds) + (b - a) * spanS);
            lowest = b < lowest ? b : lowest;
            highest = b > highest ? b : highest;
        }
        double mean = sum / (2 * seconds);
        double room = Math.max(0, Math.min(highest - mean, mean - lowest));
        double halfRise = Math.max(-room, Math.min(room, moment / (2 * seconds * seconds)));
        start[which] = Math.max(lowest, Math.min(highest, mean - halfRise));
        end[which] = Math.max(lowest, Math.min(highest, mean + halfRise));
    }

    /** Each value counts by itself, so that none makes up for the sun, which a cover takes away. */
    private boolean heatIsClose(double[][] points, int varying, double[] start, double[] end) {
        double airC = Math.min(start[FaceClimate.AIR_C], end[FaceClimate.AIR_C]);
        double[] weights = new double[FaceClimate.SURFACE_C];
        weights[FaceClimate.AIR_C] = start[FaceClimate.HEAT_TRANSFER];
        weights[FaceClimate.HUMIDITY] =
                EVAPORATION_J_KG * start[FaceClimate.VAPOUR_TRANSFER] * 1000 * Magnus.saturationKpa(airC);
        weights[FaceClimate.HEAT_TRANSFER] = USUAL_K;
        weights[FaceClimate.VAPOUR_TRANSFER] = EVAPORATION_J_KG * USUAL_PA;
        weights[FaceClimate.SUN_W_M2] = 1;
        weights[FaceClimate.SKY_W_M2] = 1;
        double worstJm2 = 0;
        for (int which = 0; which < weights.length; which++) {
            worstJm2 +=
                    (varying & 1 << which) == 0 ? 0 : weights[which] * lead(points, which, start[which], end[which]);
        }
        return worstJm2 <= HEAT_J_M2;
    }

    /** How far the integral of a value gets from that of its line. */
    private double lead(double[][] points, int which, double start, double end) {
        double perS = (end - start) / seconds;
        double lead = 0;
        double most = 0;
        double offBefore = points[0][which] - start;
        for (int k = 1; k < points.length; k++) {
            double off = points[k][which] - start - perS * timesS[k];
            lead += (offBefore + off) * (timesS[k] - timesS[k - 1]);
            most = Math.abs(lead) > most ? Math.abs(lead) : most;
            offBefore = off;
        }
        return most / 2;
    }

    /** A value that is absent must be so throughout. */
    private boolean isNearChord(double[][] points, int which, double tolerance) {
        double start = points[0][which];
        double perS = (points[run.size()][which] - start) / seconds;
        for (int k = 1; k < points.length; k++) {
            double value = points[k][which];
            if (Double.isNaN(start)
                    ? !Double.isNaN(value)
                    : !(Math.abs(value - start - perS * timesS[k]) <= tolerance)) {
                return false;
            }
        }
        return true;
    }

    private boolean rainIsEven(int face, double[][] points, DrivingRain all) {
        boolean mild = true;
        boolean frosty = true;
        for (double[] point : points) {
            mild &= point[FaceClimate.AIR_C] > SLEET_K;
            frosty &= point[FaceClimate.AIR_C] < -SLEET_K;
        }
        double sofarMm = 0;
        for (int k = 0; mild && k < run.size(); k++) {
            sofarMm += run.get(k).faces.get(face).rain().mm(1);
            if (Math.abs(sofarMm - all.mm(1) * timesS[k + 1] / seconds) > RAIN_MM) {
                return false;
            }
        }
        return (mild || frosty) && all.fallingMm() >= 0;
    }
}
