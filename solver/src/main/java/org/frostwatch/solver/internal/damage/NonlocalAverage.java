package org.frostwatch.solver.internal.damage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.frostwatch.solver.internal.mesh.Network;

/** The mean over nearby cells of the same material, weighted by volume and by (1 − r² / l²)², zero beyond l. */
final class NonlocalAverage {
    private final int[][] neighbours;
    private final double[][] weights;

    NonlocalAverage(Network network) {
        List<Network.Cell> cells = network.cells();
        neighbours = new int[cells.size()][];
        weights = new double[cells.size()][];
        for (int i = 0; i < cells.size(); i++) {
            Network.Cell centre = cells.get(i);
            double lengthM = network.materialOf(i).fracture().internalLengthM();
            neighbours[i] = IntStream.range(0, cells.size())
                    .filter(j -> weight(centre, cells.get(j), lengthM) > 0)
                    .toArray();
            double[] raw = Arrays.stream(neighbours[i])
                    .mapToDouble(j -> weight(centre, cells.get(j), lengthM))
                    .toArray();
            double sum = Arrays.stream(raw).sum();
            weights[i] = Arrays.stream(raw).map(weight -> weight / sum).toArray();
        }
    }

    double at(int cell, double[] values) {
        double sum = 0;
        for (int k = 0; k < neighbours[cell].length; k++) {
            sum += weights[cell][k] * values[neighbours[cell][k]];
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
