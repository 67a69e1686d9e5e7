package org.frostwatch.agent.output.report.history;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Rows of values in time, of which neighbours are folded together whenever there are too many. */
public final class TimeBins {
    /** Hourly for a long winter, and daily for sixteen years. It is what keeps a report under 2 MB. */
    public static final int MOST = 6144;

    /** Each divides the next, so that bins are only ever joined. Whole days follow, doubling. */
    private static final List<Integer> WIDTHS_MIN = List.of(1, 5, 15, 30, 60, 180, 360, 720, 1440);

    private static final long HOUR_MS = 3_600_000;

    private final List<Aggregation> folds = new ArrayList<>();
    private List<Bin> bins = new ArrayList<>();
    private long widthMs = 1;
    private boolean begun;

    private static final class Bin {
        final long startMs;
        /** A time that tells which wider bin it belongs to. */
        final long withinMs;

        long endMs;
        double[] values = new double[0];

        Bin(long startMs, long withinMs, long endMs) {
            this.withinMs = withinMs;
            this.startMs = startMs;
            this.endMs = endMs;
        }
    }

    TimeBins() {}

    public int size() {
        return bins.size();
    }

    /** Absent while each sample has a bin of its own. */
    public Optional<Duration> width() {
        return widthMs == 1 ? Optional.empty() : Optional.of(Duration.ofMillis(widthMs));
    }

    /** Where the bin's known weather begins: at the end of the bin before, or of a long gap. */
    public Instant start(int bin) {
        return Instant.ofEpochMilli(bins.get(bin).startMs);
    }

    public Instant end(int bin) {
        return Instant.ofEpochMilli(bins.get(bin).endMs);
    }

    /** Adds a column, which is empty in the bins so far, and gives its place. */
    int addColumn(Aggregation fold) {
        folds.add(fold);
        return folds.size() - 1;
    }

    /**
     * Moves on to a stretch, whose values {@link #put} then takes. One that ends on the hour belongs to the hour
     * before.
     *
     * @param joined whether it is an hour of samples. That belongs to the hour in which it began, and fits no narrower
     *     bin
     */
    void moveTo(Instant start, Instant end, boolean joined) {
        var next = new Bin(
                start.toEpochMilli(), joined ? start.toEpochMilli() : end.toEpochMilli() - 1, end.toEpochMilli());
        while (joined && widthMs < HOUR_MS) {
            widen();
        }
        while (bins.size() >= MOST && !together(bins.get(bins.size() - 1), next)) {
            widen();
        }
        int before = bins.size();
        append(next);
        begun = bins.size() > before;
    }

    /** Whether the last stretch began a bin. */
    boolean isNew() {
        return begun;
    }

    void put(int column, double value) {
        fold(bins.get(bins.size() - 1), column, value);
    }

    /** NaN in each bin that has no value. */
    double[] column(int column) {
        return bins.stream()
                .mapToDouble(bin -> column < bin.values.length ? bin.values[column] : Double.NaN)
                .toArray();
    }

    private void widen() {
        widthMs = WIDTHS_MIN.stream()
                .mapToLong(minutes -> minutes * 60_000L)
                .filter(ms -> ms > widthMs)
                .findFirst()
                .orElse(2 * widthMs);
        List<Bin> narrow = bins;
        bins = new ArrayList<>();
        narrow.forEach(this::append);
    }

    private void append(Bin next) {
        if (bins.isEmpty() || !together(bins.get(bins.size() - 1), next)) {
            bins.add(next);
            return;
        }
        Bin last = bins.get(bins.size() - 1);
        last.endMs = next.endMs;
        for (int column = 0; column < next.values.length; column++) {
            fold(last, column, next.values[column]);
        }
    }

    private boolean together(Bin a, Bin b) {
        return Math.floorDiv(a.withinMs, widthMs) == Math.floorDiv(b.withinMs, widthMs);
    }

    private void fold(Bin bin, int column, double value) {
        int known = bin.values.length;
        if (column >= known) {
            bin.values = Arrays.copyOf(bin.values, folds.size());
            Arrays.fill(bin.values, known, folds.size(), Double.NaN);
        }
        bin.values[column] = folds.get(column).of(bin.values[column], value);
    }
}
