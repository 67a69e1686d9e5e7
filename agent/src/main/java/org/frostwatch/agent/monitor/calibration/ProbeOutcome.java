package org.frostwatch.agent.monitor.calibration;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.frostwatch.agent.core.reading.Probe;

/** One probe against the guess and against the wall of the new site file. Errors are root mean squares, in its unit. */
public final class ProbeOutcome {
    /** The errors on data that a fit had not seen, each with the offset that the other data suggested. */
    public record Unseen(double guess, double fit) {}

    private final ProbeSeries series;
    private final double[] before;
    private final double[] after;
    private final double offset;
    private final boolean fits;
    private final Optional<Unseen> unseen;

    ProbeOutcome(
            ProbeSeries series, double[] before, double[] after, double offset, boolean fits, Optional<Unseen> unseen) {
        this.series = series;
        this.before = before;
        this.after = after;
        this.offset = offset;
        this.fits = fits;
        this.unseen = unseen;
    }

    public ProbeSeries series() {
        return series;
    }

    public Probe probe() {
        return series.probe();
    }

    /** What the probe is taken to read too high. */
    public double offset() {
        return offset;
    }

    /** Whether any wall that was tried comes near it. */
    public boolean fits() {
        return fits;
    }

    public Optional<Unseen> unseen() {
        return unseen;
    }

    public double before(int block) {
        return before[block];
    }

    public double after(int block) {
        return after[block];
    }

    /** Of the values as they were read, like the next. */
    public double errorBefore() {
        return Math.sqrt(mean(block -> Math.pow(series.measured(block) - before[block], 2)));
    }

    public double errorAfter() {
        return Math.sqrt(mean(block -> Math.pow(series.measured(block) - after[block], 2)));
    }

    /** The same, with the offset taken off the values. */
    public double errorLeft() {
        return series.error(after, offset);
    }

    /** Measured less modelled. */
    public double biasAfter() {
        return mean(block -> series.measured(block) - after[block]);
    }

    private double mean(IntToDoubleFunction value) {
        return IntStream.range(0, series.size()).mapToDouble(value).average().orElseThrow();
    }
}
