package org.frostwatch.agent.output.report.history;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.frostwatch.solver.Point;

/** The wall by depth and time. Bands widen with depth, as the mesh does, and each keeps the extreme of its nodes. */
public final class DepthMaps {
    public static final int BANDS = 20;

    /** Weather hardly reaches further, and a benchmark's wall is 20 m thick. */
    private static final double DEEPEST_MM = 1000;

    /** What is mapped. */
    public enum MapQuantity {
        TEMPERATURE(Aggregation.LOWEST),
        SATURATION(Aggregation.HIGHEST),
        ICE(Aggregation.HIGHEST);

        private final Aggregation fold;

        MapQuantity(Aggregation fold) {
            this.fold = fold;
        }

        public double at(Point point) {
            return switch (this) {
                case TEMPERATURE -> point.temperatureC();
                case SATURATION -> 100 * point.saturation();
                case ICE -> point.iceKgM3();
            };
        }
    }

    private final TimeBins bins;
    private final double depthMm;
    private final Map<MapQuantity, Integer> firstColumns = new EnumMap<>(MapQuantity.class);
    private final int[] firstNode = new int[BANDS];
    private final int[] lastNode = new int[BANDS];
    private boolean placed;

    DepthMaps(TimeBins bins, double thicknessMm) {
        this.bins = bins;
        depthMm = Math.min(thicknessMm, DEEPEST_MM);
        for (MapQuantity field : MapQuantity.values()) {
            for (int band = 0; band < BANDS; band++) {
                firstColumns.putIfAbsent(field, bins.addColumn(field.fold));
            }
        }
    }

    /** The depth at which the last band ends. The edges lie evenly in the square root of depth. */
    public double depthMm() {
        return depthMm;
    }

    /** Band after band from the outside in, each with a value for every bin. */
    public double[] of(MapQuantity field) {
        int first = requireNonNull(firstColumns.get(field));
        return IntStream.range(0, BANDS)
                .mapToObj(band -> bins.column(first + band))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    void add(List<Point> profile) {
        if (!placed) {
            Arrays.setAll(firstNode, band -> nearest(profile, band + 1e-6));
            Arrays.setAll(lastNode, band -> nearest(profile, band + 1 - 1e-6));
            placed = true;
        }
        firstColumns.forEach((field, first) -> {
            for (int band = 0; band < BANDS; band++) {
                for (int node = firstNode[band]; node <= lastNode[band]; node++) {
                    bins.put(first + band, field.at(profile.get(node)));
                }
            }
        });
    }

    private int nearest(List<Point> profile, double band) {
        double depthM = depthMm / 1000 * Math.pow(band / BANDS, 2);
        int node = 0;
        while (node < profile.size() - 1
                && (profile.get(node).depthM() + profile.get(node + 1).depthM()) / 2 < depthM) {
            node++;
        }
        return node;
    }
}
