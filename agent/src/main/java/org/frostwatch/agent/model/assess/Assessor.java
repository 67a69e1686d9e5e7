package org.frostwatch.agent.model.assess;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.frostwatch.agent.core.error.FailureException;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.model.assess.Assessment.Basis;
import org.frostwatch.agent.model.load.LoadFactors;
import org.frostwatch.agent.model.load.RainSource;
import org.frostwatch.agent.model.load.StretchLoads;
import org.frostwatch.agent.model.material.MaterialSpec;
import org.frostwatch.agent.model.wall.WallSpec;
import org.frostwatch.solver.Advance;
import org.frostwatch.solver.ConvergenceException;
import org.frostwatch.solver.Figures;
import org.frostwatch.solver.Structure;
import org.frostwatch.solver.WallState;
import org.frostwatch.solver.load.Loads;
import org.frostwatch.solver.material.Material;
import org.jspecify.annotations.Nullable;

/** One wall on its way through a record. */
public final class Assessor {
    /** A wall forgets its state within a year, so more of a gap is not worth solving. */
    private static final double LONGEST_BRIDGE_S = 365 * 86_400.0;

    private final WallSpec spec;
    private final LoadFactors factors;

    private final Function<MaterialSpec, Material> maker;
    private final List<WallSpec.Renewal> renewals;

    private Structure wall;
    private boolean covered;
    private FrostPeaks peaks = FrostPeaks.NONE;
    private @Nullable Assessment latest;

    /** A state to come back to, as long as nothing has been done to the wall since. */
    public record Bookmark(
            WallState wall, FrostPeaks peaks, @Nullable Assessment latest) {}

    /** Something that people did to the wall. */
    private record Change(Instant time, Consumer<StretchTotals> act) {}

    /** What the parts of one stretch add up to. */
    private static final class StretchTotals {
        double peakUtilisation;
        double rainMm;
        boolean criticalIce;
        Optional<DamageProfile> mended = Optional.empty();
    }

    public Assessor(WallSpec spec) {
        this(spec, LoadFactors.NONE, MaterialSpec::toMaterial);
    }

    /** A wall under other loads, whose materials are made in another way. */
    public Assessor(WallSpec spec, LoadFactors factors, Function<MaterialSpec, Material> maker) {
        this(spec, factors, maker, spec.build(maker, Instant.MIN));
    }

    private Assessor(WallSpec spec, LoadFactors factors, Function<MaterialSpec, Material> maker, Structure wall) {
        this.spec = spec;
        this.factors = factors;
        this.maker = maker;
        this.wall = wall;
        renewals = spec.renewals();
    }

    /** The wall as it stands. Callers only read it. */
    public Structure wall() {
        return wall;
    }

    public FrostPeaks peaks() {
        return peaks;
    }

    public boolean isCovered() {
        return covered;
    }

    public Optional<Assessment> latest() {
        return Optional.ofNullable(latest);
    }

    /** Damage and cycles are 0 before the first sample. */
    public Figures figures() {
        return latest == null ? wall.figures() : latest.figures();
    }

    /** Takes the wall through a passage and the events within it. */
    public Assessment advance(Passage passage, List<Event> events) {
        var within = new StretchTotals();
        Basis basis = passage.basis();
        long fromMs = passage.from().toEpochMilli();
        long totalMs = passage.to().toEpochMilli() - fromMs;
        double seconds = basis == Basis.BRIDGE ? Math.min(totalMs / 1000.0, LONGEST_BRIDGE_S) : totalMs / 1000.0;
        double done = 0;
        try {
            for (Change change : changes(events, latest == null ? Instant.MIN : passage.from(), passage.to())) {
                double share = totalMs == 0 ? 0 : (double) (change.time.toEpochMilli() - fromMs) / (double) totalMs;
                solve(passage, seconds, done, share, within);
                change.act.accept(within);
                done = share;
            }
            solve(passage, seconds, done, 1, within);
        } catch (ConvergenceException e) {
            throw new FailureException(
                    "the solver does not converge between " + passage.from() + " and " + passage.to()
                            + "; check the material tables and surface coefficients (" + e.getMessage() + ")",
                    e);
        }
        Assessment now = assess(passage.to(), basis, passage.rainSource(), within);
        peaks = basis == Basis.READINGS ? peaks.after(now, wall) : peaks;
        return now;
    }

    /** Takes the wall through an hour by its legs, and assesses it as a whole; not at all if its air is unknown. */
    public Optional<Assessment> advance(Hour hour, List<Event> events) {
        Assessment whole = null;
        for (Passage leg : hour.legs()) {
            whole = whole == null ? advance(leg, events) : advance(leg, events).including(whole);
        }
        return Optional.ofNullable(whole);
    }

    public Bookmark bookmark() {
        return new Bookmark(wall.state(), peaks, latest);
    }

    public void returnTo(Bookmark bookmark) {
        wall.restore(bookmark.wall);
        peaks = bookmark.peaks;
        latest = bookmark.latest;
    }

    /** This assessor or, if events come after its last assessment, a copy on which they have acted. */
    public Assessor afterEvents(List<Event> events) {
        List<Event> later = events.stream()
                .filter(event -> event.kind().actsOnWall()
                        && (latest == null || event.time().isAfter(latest.time())))
                .toList();
        if (later.isEmpty()) {
            return this;
        }
        Assessor copy = copy();
        var within = new StretchTotals();
        later.forEach(event -> copy.apply(event, within));
        if (latest != null && within.mended.isPresent()) {
            within.criticalIce = latest.criticalIce();
            within.peakUtilisation = latest.peakUtilisation();
            copy.assess(latest.time(), latest.basis(), latest.rainSource(), within);
        }
        return copy;
    }

    public Assessor copy() {
        return continuing(factors, maker, wall.copy());
    }

    /** A wall of other materials under other rain, in this one's state. */
    Assessor varied(Function<MaterialSpec, Material> otherMaker, double rainFactor) {
        Structure other = spec.build(otherMaker, latest == null ? Instant.MIN : latest.time());
        Assessor varied = continuing(factors.timesRain(rainFactor), otherMaker, other);
        if (latest != null) {
            other.restore(wall.state());
            varied.latest = null;
            varied.assess(latest.time(), latest.basis(), latest.rainSource(), new StretchTotals());
        }
        return varied;
    }

    private Assessor continuing(LoadFactors loads, Function<MaterialSpec, Material> made, Structure other) {
        var copy = new Assessor(spec, loads, made, other);
        copy.covered = covered;
        copy.peaks = peaks;
        copy.latest = latest;
        return copy;
    }

    public void save(DataOutput out) throws IOException {
        byte[] state = wall.state().toBytes();
        out.writeInt(state.length);
        out.write(state);
        peaks.save(out);
        out.writeBoolean(covered);

        out.writeBoolean(latest != null);
        if (latest != null) {
            out.writeBoolean(latest.criticalIce());
            out.writeDouble(latest.peakUtilisation());
            out.writeLong(latest.time().toEpochMilli());
            out.writeUTF(latest.basis().name());
            out.writeUTF(latest.rainSource().name());
        }
    }

    /** Takes on a saved state of the same wall. */
    public void load(DataInput in) throws IOException {
        byte[] state = new byte[in.readInt()];
        in.readFully(state);
        wall.restore(WallState.fromBytes(state));
        peaks = FrostPeaks.load(in);
        covered = in.readBoolean();

        latest = null;
        if (in.readBoolean()) {
            var within = new StretchTotals();
            within.criticalIce = in.readBoolean();
            within.peakUtilisation = in.readDouble();
            Instant time = Instant.ofEpochMilli(in.readLong());
            if (!renewals.isEmpty()) {
                rebuildAt(time);
            }
            assess(time, Basis.valueOf(in.readUTF()), RainSource.valueOf(in.readUTF()), within);
        }
    }

    /** The events and replacements after one time, up to and including another. */
    private List<Change> changes(List<Event> events, Instant after, Instant until) {
        if (events.isEmpty() && renewals.isEmpty()) {
            return List.of();
        }
        List<Change> due = new ArrayList<>(0);
        for (Event event : events) {
            if (event.kind().actsOnWall()
                    && event.time().isAfter(after)
                    && !event.time().isAfter(until)) {
                due.add(new Change(event.time(), within -> apply(event, within)));
            }
        }
        for (WallSpec.Renewal renewal : renewals) {
            if (renewal.at().isAfter(after) && !renewal.at().isAfter(until)) {
                due.add(new Change(renewal.at(), within -> replace(renewal, within)));
            }
        }
        due.sort(Comparator.comparing(Change::time));
        return due;
    }

    /** The new layer takes on the old one's temperature and humidity, and has its full strength at once. */
    private void replace(WallSpec.Renewal renewal, StretchTotals within) {
        rebuildAt(renewal.at());
        wall.renew(renewal.part());
        within.mended = Optional.of(DamageProfile.of(wall, spec, null));
    }

    private void rebuildAt(Instant time) {
        WallState state = wall.state();
        wall = spec.build(maker, time);
        wall.restore(state);
    }

    private void solve(Passage passage, double seconds, double fromShare, double toShare, StretchTotals within) {
        double partS = seconds * (toShare - fromShare);
        if (partS > 0) {
            StretchLoads span = passage.climate().loads(covered, factors);
            Loads start = fromShare == 0 ? span.start() : span.start().towards(span.end(), fromShare);
            Loads end = toShare == 1 ? span.end() : span.start().towards(span.end(), toShare);
            Advance advance = passage.basis() == Basis.READINGS
                    ? wall.advance(partS, start, end)
                    : wall.settle(partS, start, end);
            within.peakUtilisation = Math.max(within.peakUtilisation, advance.peakUtilisation());
            within.criticalIce |= advance.criticalIce();
            within.rainMm += span.drivingRainMm() * (toShare - fromShare);
        }
    }

    private void apply(Event event, StretchTotals within) {
        if (event.kind() == Event.Kind.REPAIR) {
            wall.repair();
            within.mended = Optional.of(DamageProfile.of(wall, spec, null));
        } else {
            covered = event.kind() == Event.Kind.COVER;
        }
    }

    private Assessment assess(Instant time, Basis basis, RainSource rain, StretchTotals within) {
        boolean mayHaveChanged = within.mended.isPresent()
                || within.peakUtilisation > 0
                || spec.solver().thermalStrain();
        latest = new Assessment(
                time,
                basis,
                wall.figures(),
                latest == null || mayHaveChanged
                        ? DamageProfile.of(wall, spec, latest == null ? null : latest.damage())
                        : latest.damage(),
                wall.iceDose(),
                wall.at(0).temperatureC(),
                within.peakUtilisation,
                within.criticalIce,
                rain,
                within.rainMm,
                within.mended,
                Optional.empty());
        return latest;
    }
}
