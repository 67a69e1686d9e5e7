package org.frostwatch.agent.output.report.history;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.frostwatch.agent.model.wall.WallSpec;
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
    private final boolean folded;

    /** The nodes of each band, once the first profile has come. */
    private final List<int[]> nodes = new ArrayList<>();

    /** A free-standing wall is folded in the middle, so that each band has the extreme of both faces. */
    DepthMaps(TimeBins bins, WallSpec wall) {
        this.bins = bins;
        folded = wall.freeStanding();
        depthMm = Math.min(wall.thicknessMm() / (folded ? 2 : 1), DEEPEST_MM);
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
        while (nodes.size() < BANDS) {
            double fromM = edgeM(nodes.size() + 1e-6);
            double toM = edgeM(nodes.size() + 1 - 1e-6);
            double endM = profile.get(profile.size() - 1).depthM();
            nodes.add(IntStream.concat(
                            nearest(profile, fromM, toM),
                            folded ? nearest(profile, endM - toM, endM - fromM) : IntStream.empty())
                    .toArray());
        }
        firstColumns.forEach((field, first) -> {
            for (int band = 0; band < BANDS; band++) {
                for (int node : nodes.get(band)) {
                    bins.put(first + band, field.at(profile.get(node)));
                }
            }
        });
    }

    private double edgeM(double band) {
        return depthMm / 1000 * Math.pow(band / BANDS, 2);
    }

    private static IntStream nearest(List<Point> profile, double fromM, double toM) {
        return IntStream.rangeClosed(nearest(profile, fromM), nearest(profile, toM));
    }

    private static int nearest(List<Point> profile, double depthM) {
        int node = 0;
        while (node < profile.size() - 1
                && (profile.get(node).depthM() + profile.get(node + 1).depthM()) / 2 < depthM) {
            node++;
        }
        return node;
    }
}
