package org.frostwatch.agent.output.report.history;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.model.probe.ProbeScale;
import org.frostwatch.agent.model.wall.WallSpec;
import org.frostwatch.solver.Structure;

/** Sensors in the wall against the model. A surface sensor counts as one, unless it drives the model. */
public final class ProbeFits {
    /** The first so many are drawn. */
    private static final int DRAWN = 3;

    /** One probe. Differences are measured less modelled. */
    public final class Fit {
        private final ProbeScale scale;
        private final DoubleSummaryStatistics differences = new DoubleSummaryStatistics();
        private final int firstColumn;
        private double squares;

        private Fit(ProbeScale scale, boolean drawn) {
            this.scale = scale;
            firstColumn = drawn ? bins.addColumn(Aggregation.SUM) : -1;
            if (drawn) {
                bins.addColumn(Aggregation.SUM);
                bins.addColumn(Aggregation.SUM);
            }
        }

        public Probe probe() {
            return scale.probe();
        }

        public boolean differsALot() {
            return rms() > scale.limit();
        }

        public long count() {
            return differences.getCount();
        }

        public double bias() {
            return differences.getAverage();
        }

        public double rms() {
            return Math.sqrt(squares / (double) count());
        }

        public double largest() {
            return -differences.getMin() > differences.getMax() ? differences.getMin() : differences.getMax();
        }

        public boolean isDrawn() {
            return firstColumn >= 0;
        }

        /** The mean in each bin, as is the next. */
        public double[] measured() {
            return means(firstColumn + 1);
        }

        public double[] modelled() {
            return means(firstColumn + 2);
        }

        private double[] means(int column) {
            double[] counts = bins.column(firstColumn);
            double[] sums = bins.column(column);
            return IntStream.range(0, sums.length)
                    .mapToDouble(i -> sums[i] / counts[i])
                    .toArray();
        }

        private void add(double measured, double difference) {
            differences.accept(difference);
            squares += difference * difference;
            if (isDrawn()) {
                bins.put(firstColumn, 1);
                bins.put(firstColumn + 1, measured);
                bins.put(firstColumn + 2, measured - difference);
            }
        }
    }

    private final TimeBins bins;
    private final WallSpec spec;
    private final boolean surfaceIsFree;
    private final Map<Probe, Fit> fits = new LinkedHashMap<>();

    ProbeFits(TimeBins bins, WallSpec spec, boolean surfaceIsFree) {
        this.spec = spec;
        this.bins = bins;
        this.surfaceIsFree = surfaceIsFree;
    }

    public List<Fit> all() {
        return List.copyOf(fits.values());
    }

    boolean compares(Reading reading) {
        return !ProbeScale.valuesIn(reading, surfaceIsFree).isEmpty();
    }

    void add(Reading reading, Structure wall) {
        for (Probe.Value value : ProbeScale.valuesIn(reading, surfaceIsFree)) {
            Probe probe = value.probe();
            if (ProbeScale.liesIn(probe, wall) && (fits.size() < ProbeScale.MOST_PROBES || fits.containsKey(probe))) {
                ProbeScale scale = ProbeScale.of(probe, spec, wall, reading.time());
                boolean drawn = fits.size() < DRAWN;
                fits.computeIfAbsent(probe, unused -> new Fit(scale, drawn))
                        .add(value.value(), value.value() - scale.modelled(scale.pointIn(wall)));
            }
        }
    }
}
