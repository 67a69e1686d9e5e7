package org.frostwatch.agent.daemon.forecast;

import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.frostwatch.agent.adapter.openmeteo.Bulletin;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.model.alert.Thresholds;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.assess.Assessor;
import org.frostwatch.agent.model.assess.DamageProfile;
import org.frostwatch.agent.model.assess.Ensemble;
import org.frostwatch.agent.model.assess.EnsembleSpec;
import org.frostwatch.agent.model.weather.Stretch;
import org.frostwatch.agent.monitor.pipeline.Condition;

/** Runs copies of the present walls through a forecast. Once made it shares nothing with them, so any thread may. */
public final class LookAhead {
    /** What one wall would go through. */
    private record Course(
            double utilisation, Optional<Instant> peakTime, double damageAdded, Optional<Instant> onset) {}

    private final Ensemble.Member central;
    private final List<Ensemble.Member> members;
    private final Future future;
    private final Thresholds thresholds;
    private final Instant fetched;
    private final Bias bias;

    private LookAhead(Condition present, Future future, Thresholds thresholds, Instant fetched, Bias bias) {
        central = new Ensemble.Member(
                EnsembleSpec.Draw.CENTRAL, present.assessor().copy());
        members = present.ensemble().copy().members();
        this.future = future;
        this.thresholds = thresholds;
        this.fetched = fetched;
        this.bias = bias;
    }

    /** None if the wall's present state is unknown, or the forecast has no air for the hours to come. */
    public static Optional<LookAhead> of(
            Condition present, Bulletin bulletin, Bias bias, Thresholds thresholds, Instant now) {
        return present.weather()
                .filter(unused -> present.knownUntil()
                        .filter(until -> !now.isAfter(until))
                        .isPresent())
                .flatMap(start -> Future.of(start, bulletin, bias, now))
                .map(future -> new LookAhead(present, future, thresholds, bulletin.fetched(), bias));
    }

    public Outlook solve() {
        Course own = course(central, false);
        List<Course> others =
                members.stream().map(member -> course(member, false)).toList();
        return new Outlook(
                fetched,
                future.end(),
                own.utilisation(),
                own.peakTime(),
                own.damageAdded(),
                own.onset().or(() -> onset(others)),
                others.isEmpty() ? Optional.empty() : Optional.of(range(own, others)),
                covered(own, others),
                future.lowestAirC(),
                bias.temperatureK(),
                future.hasRain());
    }

    /** A cover also keeps off the sun, so any wall that would see ice is solved again under it. */
    private Outlook.Covered covered(Course own, List<Course> others) {
        if (central.assessor().isCovered()) {
            return new Outlook.Covered(true, own.utilisation(), own.damageAdded(), crackShare(others));
        }
        Course sheltered = course(central, true);
        boolean ice = sheltered.utilisation() > 0 || others.stream().anyMatch(course -> course.utilisation() > 0);
        List<Course> rest =
                ice ? members.stream().map(member -> course(member, true)).toList() : others;
        return new Outlook.Covered(false, sheltered.utilisation(), sheltered.damageAdded(), crackShare(rest));
    }

    private Course course(Ensemble.Member member, boolean cover) {
        Assessor wall = member.assessor().copy();
        DamageProfile before = wall.latest().orElseThrow().damage();
        List<Event> events = cover ? List.of(new Event(future.start().plusMillis(1), Event.Kind.COVER, "")) : List.of();
        double peak = 0;
        double added = 0;
        Optional<Instant> peakTime = Optional.empty();
        Optional<Instant> onset = Optional.empty();
        for (Stretch stretch : future.stretches(member.draw())) {
            for (Assessment then : wall.advance(stretch, events).stream().toList()) {
                peakTime = then.peakUtilisation() > peak ? Optional.of(then.time()) : peakTime;
                peak = Math.max(peak, then.peakUtilisation());
                added = then.damage().growthSince(before);
                onset = onset.isEmpty() && added >= thresholds.damageStep() ? Optional.of(then.time()) : onset;
            }
        }
        return new Course(peak, peakTime, added, onset);
    }

    /** When the share of members that makes a threat would have cracked, if it ever would. */
    private Optional<Instant> onset(List<Course> courses) {
        long needed = Math.max(1, (long) Math.ceil(thresholds.forecastShare() * courses.size() - 1e-9));
        return courses.stream()
                .flatMap(course -> course.onset().stream())
                .sorted()
                .skip(needed - 1)
                .findFirst();
    }

    private static Outlook.Range range(Course own, List<Course> others) {
        List<Course> all = Stream.concat(Stream.of(own), others.stream()).toList();
        DoubleSummaryStatistics load =
                all.stream().mapToDouble(Course::utilisation).summaryStatistics();
        DoubleSummaryStatistics damage =
                all.stream().mapToDouble(Course::damageAdded).summaryStatistics();
        return new Outlook.Range(
                others.size(), load.getMin(), load.getMax(), damage.getMin(), damage.getMax(), crackShare(others));
    }

    private static double crackShare(List<Course> courses) {
        return courses.stream()
                .mapToDouble(course -> course.onset().isPresent() ? 1 : 0)
                .average()
                .orElse(0);
    }
}
