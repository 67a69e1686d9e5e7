package org.frostwatch.agent.model.assess;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.model.assess.Assessment.Basis;
import org.frostwatch.agent.model.assess.RecordTotals.Count;
import org.frostwatch.agent.model.load.Exposure;
import org.frostwatch.agent.model.load.Loading;
import org.frostwatch.agent.model.load.RainSource;
import org.frostwatch.agent.model.load.Straightener;
import org.frostwatch.agent.model.load.StretchClimate;
import org.frostwatch.agent.model.wall.WallSpec;
import org.frostwatch.agent.model.weather.WeatherPoint;
import org.frostwatch.agent.model.weather.WeatherStretch;

/** A record on its way to the walls: what it holds, what it rests on, and what their faces meet. */
public final class Course {
    private final WallSpec spec;
    private final Exposure exposure;
    private final Loading loading;
    private final RecordTotals totals;
    private final List<WallSpec.Renewal> renewals;
    private boolean measuring;

    public Course(WallSpec spec, Exposure exposure) {
        this(spec, exposure, new RecordTotals());
    }

    private Course(WallSpec spec, Exposure exposure, RecordTotals totals) {
        this.spec = spec;
        this.exposure = exposure;
        this.totals = totals;
        loading = new Loading(spec.shape(), exposure);
        renewals = spec.renewals();
    }

    public RecordTotals totals() {
        return totals;
    }

    /** Takes the stretches up to a full hour, or any single one. */
    public Hour next(List<WeatherStretch> stretches, List<Event> events) {
        List<Passage> samples = new ArrayList<>(stretches.size());
        for (WeatherStretch stretch : stretches) {
            next(stretch).ifPresent(samples::add);
        }
        List<Passage> legs = samples;
        if (samples.size() > 1 && samples.size() == stretches.size() && isUniform(samples, events)) {
            List<StretchClimate> climates = new ArrayList<>(samples.size());
            samples.forEach(sample -> climates.add(sample.climate()));
            if (!Straightener.isShowery(climates)) {
                legs = new ArrayList<>();
                join(samples, climates, legs);
            }
        }
        return new Hour(stretches, samples, legs);
    }

    /** None where the air is unknown, for there the wall stands still. */
    public Optional<Passage> next(WeatherStretch stretch) {
        totals.note(stretch.reading());
        if (stretch instanceof WeatherStretch.Known known) {
            Basis basis = measuring ? Basis.READINGS : Basis.WARM_UP;
            measuring |= endsWarmUp(stretch, known.to());
            if (!totals.hasBegun()) {
                totals.noteGuess(known.to().time());
                basis = measuring ? Basis.READINGS : basis;
            }
            if (basis == Basis.WARM_UP) {
                totals.add(Count.WARM_UP_MS, known.from().msUntil(known.to()));
            } else {
                totals.noteInputs(exposure, known.to(), known.from().msUntil(known.to()));
            }
            return passage(known.from(), known.to(), basis, loading.of(known));
        }
        if (stretch instanceof WeatherStretch.AcrossGap gap) {
            measuring |= endsWarmUp(stretch, gap.to());
            totals.add(Count.GAPS, 1);
            totals.add(Count.GAP_MS, gap.from().msUntil(gap.to()));
            totals.noteGuess(gap.to().time());
            return passage(gap.from(), gap.to(), Basis.BRIDGE, loading.across(gap));
        }
        return Optional.empty();
    }

    public Course copy() {
        var copy = new Course(spec, exposure, totals.copy());
        copy.loading.recent().copyFrom(loading.recent());
        copy.measuring = measuring;
        return copy;
    }

    public void save(DataOutput out) throws IOException {
        totals.save(out);
        loading.recent().save(out);
        out.writeBoolean(measuring);
    }

    public void load(DataInput in) throws IOException {
        totals.load(in);
        loading.recent().load(in);
        measuring = in.readBoolean();
    }

    private boolean isUniform(List<Passage> samples, List<Event> events) {
        Passage first = samples.get(0);
        Instant end = samples.get(samples.size() - 1).to();
        for (Passage sample : samples) {
            if (sample.basis() != Basis.READINGS || sample.rainSource() != first.rainSource()) {
                return false;
            }
        }
        Predicate<Instant> within = time -> time.isAfter(first.from()) && !time.isAfter(end);
        return first.from().isBefore(first.to())
                && events.stream().noneMatch(event -> event.kind().actsOnWall() && within.test(event.time()))
                && renewals.stream().noneMatch(renewal -> within.test(renewal.at()));
    }

    /** Halves a run until each part is as good as straight, and no longer than the site file's longest step. */
    private void join(List<Passage> run, List<StretchClimate> climates, List<Passage> legs) {
        Passage first = run.get(0);
        int size = run.size();
        long spanMs = run.get(size - 1).to().toEpochMilli() - first.from().toEpochMilli();
        Optional<StretchClimate> line = Optional.of(first.climate());
        if (size > 1) {
            line = (double) spanMs > 1000 * spec.solver().maxStepS().orElse(Double.POSITIVE_INFINITY)
                    ? Optional.empty()
                    : Straightener.line(climates);
        }
        if (line.isPresent()) {
            legs.add(new Passage(first.from(), run.get(size - 1).to(), first.basis(), first.rainSource(), line.get()));
        } else {
            join(run.subList(0, size / 2), climates.subList(0, size / 2), legs);
            join(run.subList(size / 2, size), climates.subList(size / 2, size), legs);
        }
    }

    private static Optional<Passage> passage(WeatherPoint from, WeatherPoint to, Basis basis, StretchClimate climate) {
        return Optional.of(new Passage(from.time(), to.time(), basis, RainSource.at(to), climate));
    }

    /** The feed's past only settles the wall for the site's own air, whereas an archive was fetched to be judged. */
    private static boolean endsWarmUp(WeatherStretch stretch, WeatherPoint to) {
        return !to.isFromFeed(Channel.AIR_TEMPERATURE)
                || stretch.reading().mark(Channel.AIR_TEMPERATURE).origin() == Origin.ARCHIVE;
    }
}
