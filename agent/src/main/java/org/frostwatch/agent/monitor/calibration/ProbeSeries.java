package org.frostwatch.agent.monitor.calibration;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.core.units.Magnus;
import org.frostwatch.agent.model.probe.ProbeScale;

/** One probe as the fit sees it: the means of its values over blocks of time, and how far to trust them. */
public final class ProbeSeries {
    final ProbeScale scale;
    final Aspect aspect;
    final long[] timesS;
    final double[] measured;

    /** The error that even a right model has, as a standard deviation. The next is that of a probe's offset. */
    final double floor;

    final double offsetSpread;
    final double largestOffset;

    private final boolean spot;
    private final List<ProbeValues.Sighting> sightings;
    private final int[] blocks;

    /** The most that counts, by value and by block. Beside ice a humidity tells only the temperature. */
    private final double[] ceilings;

    private final double[] blockCeilings;

    ProbeSeries(ProbeValues values) {
        scale = values.scale;
        aspect = Aspect.of(scale.probe());
        spot = values.isSpot();
        sightings = values.comparable();
        blocks = new int[sightings.size()];
        for (int i = 1; i < blocks.length; i++) {
            blocks[i] = blocks[i - 1] + (blockOf(i) == blockOf(i - 1) ? 0 : 1);
        }
        timesS = DoubleStream.of(means(i -> (double) sightings.get(i).timeS()))
                .mapToLong(Math::round)
                .toArray();
        ceilings = sightings.stream()
                .mapToDouble(each -> probe().kind() == Probe.Kind.HUMIDITY
                        ? Magnus.overIcePct(each.wallC())
                        : Double.POSITIVE_INFINITY)
                .toArray();
        blockCeilings = means(i -> ceilings[i]);
        measured = means(i -> Math.min(ceilings[i], sightings.get(i).measured()));
        // Data sheets give 0.3 K and 1.5 %. A water probe, or the dust of a drill, is much coarser.
        boolean coarse = scale.measuresWater();
        floor = scale.limit() * (spot ? 0.3 : coarse ? 0.15 : 0.1);
        offsetSpread = scale.limit() * (coarse ? 0.25 : 0.15);
        largestOffset = spot ? 0 : scale.limit() * (aspect == Aspect.TEMPERATURE ? 0.75 : 0.5);
    }

    public Probe probe() {
        return scale.probe();
    }

    /** Whether these are drill samples or readings by hand. */
    public boolean isSpot() {
        return spot;
    }

    public int size() {
        return timesS.length;
    }

    public Instant time(int block) {
        return Instant.ofEpochSecond(timesS[block]);
    }

    public Duration blockLength() {
        return aspect.block;
    }

    public double measured(int block) {
        return measured[block];
    }

    /** Whether a wall fits: its mean error could be a sensor's offset, and little is left beside that. */
    boolean isFittedBy(double[] modelled, double offset) {
        double bias = IntStream.range(0, size())
                .mapToDouble(block -> residual(block, modelled[block], 0))
                .average()
                .orElseThrow();

        return (spot || Math.abs(bias) <= largestOffset)
                && error(modelled, offset) <= scale.limit() * (probe().kind() == Probe.Kind.HUMIDITY ? 0.5 : 1);
    }

    /** The root mean square of what is left beside an offset. */
    double error(double[] modelled, double offset) {
        return Math.sqrt(IntStream.range(0, size())
                .mapToDouble(block -> Math.pow(residual(block, modelled[block], offset), 2))
                .average()
                .orElseThrow());
    }

    /** How many separate pieces of evidence so many blocks are. */
    double evidence(int count) {
        return spot
                ? count
                : (double) count * (double) aspect.block.toSeconds() / (double) aspect.persistence.toSeconds();
    }

    /** The same means of a wall's values, which are given at the end of each hour. */
    double[] meansOf(float[] byHour) {
        return means(i -> {
            ProbeValues.Sighting each = sightings.get(i);
            return Math.min(
                    ceilings[i],
                    byHour[each.hour() - 1] + each.share() * (byHour[each.hour()] - byHour[each.hour() - 1]));
        });
    }

    /** Measured less modelled, where the probe adds an offset to what is true. */
    double residual(int block, double modelled, double offset) {
        return measured[block] - Math.min(blockCeilings[block], modelled + offset);
    }

    /** How fast that falls as the modelled value or the offset rises. */
    double slope(int block, double modelled, double offset) {
        return modelled + offset > blockCeilings[block] ? 0 : 1;
    }

    private long blockOf(int sighting) {
        return Math.floorDiv(sightings.get(sighting).timeS(), aspect.block.toSeconds());
    }

    private double[] means(IntToDoubleFunction value) {
        double[] sums = new double[blocks[blocks.length - 1] + 1];
        int[] counts = new int[sums.length];
        for (int i = 0; i < blocks.length; i++) {
            sums[blocks[i]] += value.applyAsDouble(i);
            counts[blocks[i]]++;
        }
        Arrays.setAll(sums, block -> sums[block] / counts[block]);
        return sums;
    }
}
