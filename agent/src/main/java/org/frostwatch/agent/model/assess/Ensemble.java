package org.frostwatch.agent.model.assess;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.jspecify.annotations.Nullable;

/** Walls that differ from the site file's within its stated spreads, and go through the same weather. */
public final class Ensemble {
    /** One wall, and how it differs. */
    public record Member(EnsembleSpec.Draw draw, Assessor assessor) {}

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

    public void advance(WeatherStretch stretch, List<Event> events) {
        for (Member member : members) {
            if (member.assessor.advance(stretch, events).isPresent() && since == null) {
                since = stretch.reading().time();
            }
        }
    }

    /** The range around the central wall's assessment of the same stretch. */
    public Optional<EnsembleRange> spread(Assessment central) {
        if (since == null || members.isEmpty()) {
            return Optional.empty();
        }
        var damage = new DoubleSummaryStatistics();
        var utilisation = new DoubleSummaryStatistics();
        damage.accept(central.figures().damageMax());
        utilisation.accept(central.peakUtilisation());
        double cracked = 0;
        for (Member member : members) {
            Assessment now = member.assessor.latest().orElseThrow();
            damage.accept(now.figures().damageMax());
            utilisation.accept(now.peakUtilisation());
            cracked += now.figures().damageMax() > 0 ? 1 : 0;
        }
        return Optional.of(new EnsembleRange(
                members.size(),
                since,
                damage.getMin(),
                damage.getMax(),
                utilisation.getMin(),
                utilisation.getMax(),
                cracked / members.size()));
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
