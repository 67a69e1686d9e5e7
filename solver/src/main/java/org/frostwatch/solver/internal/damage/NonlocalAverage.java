package org.frostwatch.solver.internal.damage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.frostwatch.solver.internal.mesh.Network;

/** The mean over nearby cells of the same material, weighted by volume and by (1 − r² / l²)², zero beyond l. */
public final class NonlocalAverage {
    /** 60 MB of weights. */
    private static final int MAX_PAIRS = 5_000_000;

    private final int[][] neighbours;
    private final double[][] weights;

    public NonlocalAverage(Network network) {
        List<Network.Cell> cells = network.cells();
        int[] byX = IntStream.range(0, cells.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> cells.get(i).xM()))
                .mapToInt(Integer::intValue)
                .toArray();
        neighbours = new int[byX.length][];
        weights = new double[byX.length][];
        int[] near = new int[byX.length];
        double[] raw = new double[byX.length];
        int pairs = 0;
        for (int place = 0; place < byX.length; place++) {
            Network.Cell centre = cells.get(byX[place]);
            double lengthM = network.materialOf(byX[place]).fracture().internalLengthM();
            int other = place;
            while (other > 0 && cells.get(byX[other - 1]).xM() > centre.xM() - lengthM) {
                other--;
            }
            int count = 0;
            double sum = 0;
            for (; other < byX.length && cells.get(byX[other]).xM() <= centre.xM() + lengthM; other++) {
                near[count] = byX[other];
                raw[count] = weight(centre, cells.get(byX[other]), lengthM);
                sum += raw[count];
                count += raw[count] > 0 ? 1 : 0;
            }
            pairs += count;
            if (pairs > MAX_PAIRS) {
                throw new IllegalArgumentException("more than " + MAX_PAIRS + " pairs of nodes lie within the internal "
                        + "length of each other: use fewer nodes or a shorter internal length");
            }
            for (int k = 0; k < count; k++) {
                raw[k] /= sum;
            }
            neighbours[byX[place]] = Arrays.copyOf(near, count);
            weights[byX[place]] = Arrays.copyOf(raw, count);
        }
    }

    double at(int cell, double[] values) {
        int[] near = neighbours[cell];
        double[] weight = weights[cell];
        double sum = 0;
        for (int k = 0; k < near.length; k++) {
            sum += weight[k] * values[near[k]];
        }
        return sum;
    }

    private static double weight(Network.Cell centre, Network.Cell other, double lengthM) {
        if (other.material() != centre.material()) {
            return 0;
        }
        double dx = other.xM() - centre.xM();
        double dy = other.yM() - centre.yM();
        double bell = other.node() == centre.node() ? 1 : 1 - (dx * dx + dy * dy) / (lengthM * lengthM);
        return bell > 0 ? bell * bell * other.volume() : 0;
    }
}
