package org.frostwatch.agent.daemon.forecast;

import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.frostwatch.agent.adapter.openmeteo.FeedResponse;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.model.alert.Thresholds;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.assess.Assessor;
import org.frostwatch.agent.model.assess.DamageProfile;
import org.frostwatch.agent.model.assess.Ensemble;
import org.frostwatch.agent.model.assess.EnsembleSpec;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.agent.monitor.pipeline.WallCondition;

/** Runs copies of the present walls through a forecast. Once made it shares nothing with them, so any thread may. */
public final class LookAhead {
    /** What one wall would go through. */
    private record WallForecast(
            double utilisation, Optional<Instant> peakTime, double damageAdded, Optional<Instant> onset) {}

    private final Ensemble.Member central;
    private final List<Ensemble.Member> members;
    private final ForecastWeather weather;
    private final Thresholds thresholds;
    private final Instant fetched;
    private final ForecastBias bias;

    private LookAhead(
            WallCondition present, ForecastWeather weather, Thresholds thresholds, Instant fetched, ForecastBias bias) {
        central = new Ensemble.Member(
                EnsembleSpec.Draw.CENTRAL, present.assessor().copy());
        members = present.ensemble().copy().members();
        this.weather = weather;
        this.thresholds = thresholds;
        this.fetched = fetched;
        this.bias = bias;
    }

    /** None if the wall's present state is unknown, or the forecast has no air for the hours to come. */
    public static Optional<LookAhead> of(
            WallCondition present, FeedResponse response, ForecastBias bias, Thresholds thresholds, Instant now) {
        return present.weather()
                .filter(unused -> present.knownUntil()
                        .filter(until -> !now.isAfter(until))
                        .isPresent())
                .flatMap(start -> ForecastWeather.of(start, response, bias, now))
                .map(weather -> new LookAhead(present, weather, thresholds, response.fetched(), bias));
    }

    public Outlook solve() {
        WallForecast own = solveWall(central, false);
        List<WallForecast> others =
                members.stream().map(member -> solveWall(member, false)).toList();
        return new Outlook(
                fetched,
                weather.end(),
                own.utilisation(),
                own.peakTime(),
                own.damageAdded(),
                own.onset().or(() -> onset(others)),
                others.isEmpty() ? Optional.empty() : Optional.of(range(own, others)),
                covered(own, others),
                weather.lowestAirC(),
                bias.temperatureK(),
                weather.hasRain());
    }

    /** A cover also keeps off the sun, so any wall that would see ice is solved again under it. */
    private Outlook.Covered covered(WallForecast own, List<WallForecast> others) {
        if (central.assessor().isCovered()) {
            return new Outlook.Covered(true, own.utilisation(), own.damageAdded(), crackShare(others));
        }
        WallForecast sheltered = solveWall(central, true);
        boolean ice = sheltered.utilisation() > 0 || others.stream().anyMatch(solveWall -> solveWall.utilisation() > 0);
        List<WallForecast> rest =
                ice ? members.stream().map(member -> solveWall(member, true)).toList() : others;
        return new Outlook.Covered(false, sheltered.utilisation(), sheltered.damageAdded(), crackShare(rest));
    }

    private WallForecast solveWall(Ensemble.Member member, boolean cover) {
        Assessor wall = member.assessor().copy();
        DamageProfile before = wall.latest().orElseThrow().damage();
        List<Event> events =
                cover ? List.of(new Event(weather.start().plusMillis(1), Event.Kind.COVER, "")) : List.of();
        double peak = 0;
        double added = 0;
        Optional<Instant> peakTime = Optional.empty();
        Optional<Instant> onset = Optional.empty();
        for (WeatherStretch stretch : weather.stretches(member.draw())) {
            for (Assessment then : wall.advance(stretch, events).stream().toList()) {
                peakTime = then.peakUtilisation() > peak ? Optional.of(then.time()) : peakTime;
                peak = Math.max(peak, then.peakUtilisation());
                added = then.damage().growthSince(before);
                onset = onset.isEmpty() && added >= thresholds.damageStep() ? Optional.of(then.time()) : onset;
            }
        }
        return new WallForecast(peak, peakTime, added, onset);
    }

    /** When the share of members that makes a threat would have cracked, if it ever would. */
    private Optional<Instant> onset(List<WallForecast> series) {
        long needed = Math.max(1, (long) Math.ceil(thresholds.forecastShare() * series.size() - 1e-9));
        return series.stream()
                .flatMap(solveWall -> solveWall.onset().stream())
                .sorted()
                .skip(needed - 1)
                .findFirst();
    }

    private static Outlook.Range range(WallForecast own, List<WallForecast> others) {
        List<WallForecast> all = Stream.concat(Stream.of(own), others.stream()).toList();
        DoubleSummaryStatistics load =
                all.stream().mapToDouble(WallForecast::utilisation).summaryStatistics();
        DoubleSummaryStatistics damage =
                all.stream().mapToDouble(WallForecast::damageAdded).summaryStatistics();
        return new Outlook.Range(
                others.size(), load.getMin(), load.getMax(), damage.getMin(), damage.getMax(), crackShare(others));
    }

    private static double crackShare(List<WallForecast> series) {
        return series.stream()
                .mapToDouble(solveWall -> solveWall.onset().isPresent() ? 1 : 0)
                .average()
                .orElse(0);
    }
}
