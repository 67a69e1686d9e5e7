package org.frostwatch.agent.model.assess;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.frostwatch.agent.core.reading.Event;
import org.jspecify.annotations.Nullable;

/** Walls that differ from the site file's within its stated spreads, and go through the same weather. */
public final class Ensemble {
    /** One wall, and how it differs. */
    public record Member(EnsembleSpec.Draw draw, Assessor assessor) {}

    /** The range of the members' damage at the end of some time, and of their peak loads within it. */
    public static final class Extremes {
        private final DoubleSummaryStatistics damage = new DoubleSummaryStatistics();
        private final DoubleSummaryStatistics utilisation = new DoubleSummaryStatistics();
        private double cracked;

        /** Members report from their own threads. No figure that is used depends on their order. */
        private synchronized void add(Assessment member) {
            damage.accept(member.figures().damageMax());
            utilisation.accept(member.peakUtilisation());
            cracked += member.figures().damageMax() > 0 ? 1 : 0;
        }
    }

    private final List<Member> members;
    private @Nullable Instant since;

    private Ensemble(List<Member> members, @Nullable Instant since) {
        this.members = members;
        this.since = since;
    }

    public static Ensemble none() {
        return new Ensemble(List.of(), null);
    }

    /** Members in the central wall's present state, which is the initial one if it is new. */
    public static Ensemble branching(Assessor central, EnsembleSpec spec) {
        return new Ensemble(
                spec.draws().stream()
                        .map(draw -> new Member(
                                draw,
                                central.varied(
                                        material -> material.toMaterial(draw.strength(), draw.absorption()),
                                        draw.rainExposure())))
                        .toList(),
                central.latest().map(Assessment::time).orElse(null));
    }

    public List<Member> members() {
        return members;
    }

    /** Starts each member on its way through some hours, and gives each hour's extremes once all have arrived. */
    public CompletableFuture<List<Extremes>> advance(List<Hour> hours, List<Event> events, Executor cores) {
        List<Extremes> extremes = new ArrayList<>();
        for (Hour hour : hours) {
            extremes.add(new Extremes());
            since = since == null && !members.isEmpty() && !hour.samples().isEmpty()
                    ? hour.samples().get(0).to()
                    : since;
        }
        CompletableFuture<?>[] ways = new CompletableFuture<?>[members.size()];
        Arrays.setAll(
                ways,
                member -> CompletableFuture.runAsync(
                        () -> {
                            for (int i = 0; i < hours.size(); i++) {
                                members.get(member)
                                        .assessor
                                        .advance(hours.get(i), events)
                                        .ifPresent(extremes.get(i)::add);
                            }
                        },
                        cores));
        return CompletableFuture.allOf(ways).thenApply(unused -> extremes);
    }

    /** The range around the central wall's latest assessment. */
    public Optional<EnsembleRange> spread(Assessment central) {
        var extremes = new Extremes();
        members.forEach(member -> member.assessor.latest().ifPresent(extremes::add));
        return spread(central, extremes);
    }

    /** The range around an assessment of the central wall from the same time as the extremes. */
    public Optional<EnsembleRange> spread(Assessment central, Extremes extremes) {
        if (since == null || members.isEmpty()) {
            return Optional.empty();
        }
        double damage = central.figures().damageMax();
        return Optional.of(new EnsembleRange(
                members.size(),
                since,
                Math.min(damage, extremes.damage.getMin()),
                Math.max(damage, extremes.damage.getMax()),
                Math.min(central.peakUtilisation(), extremes.utilisation.getMin()),
                Math.max(central.peakUtilisation(), extremes.utilisation.getMax()),
                extremes.cracked / members.size()));
    }

    /** How a figure is spread over the members and the central wall. */
    public Quantiles quantiles(Assessor central, ToDoubleFunction<Assessor> figure) {
        return Quantiles.of(Stream.concat(Stream.of(central), members.stream().map(Member::assessor))
                .mapToDouble(figure)
                .toArray());
    }

    public Ensemble afterEvents(List<Event> events) {
        return mapped(assessor -> assessor.afterEvents(events));
    }

    public Ensemble copy() {
        return mapped(Assessor::copy);
    }

    public void save(DataOutput out) throws IOException {
        out.writeLong(since == null ? Long.MIN_VALUE : since.toEpochMilli());
        for (Member member : members) {
            member.assessor.save(out);
        }
    }

    /** Takes on the saved state of an ensemble of the same spec. */
    public void load(DataInput in) throws IOException {
        long sinceMs = in.readLong();
        since = sinceMs == Long.MIN_VALUE ? null : Instant.ofEpochMilli(sinceMs);
        for (Member member : members) {
            member.assessor.load(in);
        }
    }

    private Ensemble mapped(UnaryOperator<Assessor> change) {
        return new Ensemble(
                members.stream()
                        .map(each -> new Member(each.draw, change.apply(each.assessor)))
                        .toList(),
                since);
    }
}
