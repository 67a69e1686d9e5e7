package org.frostwatch.agent.output.report.history;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.core.reading.QualityFlag;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.output.format.StateFigures;
import org.frostwatch.solver.Structure;

/** Sensors in the wall against the model. A surface sensor counts as one, unless it drives the model. */
public final class ProbeFits {
    /** The first so many are drawn, and the first {@link #MOST} compared. */
    private static final int DRAWN = 3;

    private static final int MOST = 64;

    /** One probe. Differences are measured less modelled. */
    public final class Fit {
        private final Probe probe;
        private final DoubleSummaryStatistics differences = new DoubleSummaryStatistics();
        private final int firstColumn;
        private double squares;

        private Fit(Probe probe, boolean drawn) {
            this.probe = probe;
            firstColumn = drawn ? bins.addColumn(Aggregation.SUM) : -1;
            if (drawn) {
                bins.addColumn(Aggregation.SUM);
                bins.addColumn(Aggregation.SUM);
            }
        }

        public Probe probe() {
            return probe;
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
    private final boolean surfaceIsFree;
    private final Map<Probe, Fit> fits = new LinkedHashMap<>();

    ProbeFits(TimeBins bins, boolean surfaceIsFree) {
        this.bins = bins;
        this.surfaceIsFree = surfaceIsFree;
    }

    public List<Fit> all() {
        return List.copyOf(fits.values());
    }

    boolean compares(Reading reading) {
        return !reading.probes().isEmpty()
                || (surfaceIsFree
                        && (reading.isMeasured(Channel.SURFACE_TEMPERATURE)
                                || reading.isMeasured(Channel.SURFACE_HUMIDITY)));
    }

    void add(Reading reading, Structure wall) {
        for (Probe.Kind kind : Probe.Kind.values()) {
            var surface = new Probe(kind, 0);
            if (surfaceIsFree && reading.isMeasured(surface.like())) {
                add(new Probe.Value(surface, reading.value(surface.like()), QualityFlag.GOOD), wall);
            }
        }
        reading.probes().forEach(value -> add(value, wall));
    }

    private void add(Probe.Value value, Structure wall) {
        Probe probe = value.probe();
        if (value.flag().usable()
                && probe.depthMm() / 1000 <= wall.thicknessM() * (1 + 1e-9)
                && (fits.size() < MOST || fits.containsKey(probe))) {
            boolean drawn = fits.size() < DRAWN;
            fits.computeIfAbsent(probe, unused -> new Fit(probe, drawn))
                    .add(value.value(), StateFigures.difference(value, wall));
        }
    }
}
