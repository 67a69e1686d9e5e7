package org.frostwatch.agent.daemon.forecast;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.frostwatch.agent.adapter.openmeteo.FeedResponse;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.daemon.forecast.Prospect.WallForecast;
import org.frostwatch.agent.model.alert.Thresholds;
import org.frostwatch.agent.model.alert.Wetness;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.assess.Assessor;
import org.frostwatch.agent.model.assess.Course;
import org.frostwatch.agent.model.assess.DamageProfile;
import org.frostwatch.agent.model.assess.Ensemble;
import org.frostwatch.agent.model.assess.EnsembleSpec;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.agent.monitor.pipeline.WallCondition;
import org.frostwatch.agent.output.report.history.Slice;

/** Runs copies of the present walls through a forecast. Once made it shares nothing with them, so any thread may. */
public final class LookAhead {

    private final Course course;
    private final Ensemble.Member central;
    private final List<Ensemble.Member> members;
    private final ForecastWeather weather;
    private final Thresholds thresholds;
    private final Instant fetched;
    private final ForecastBias bias;
    private final Wetness wetness;

    private LookAhead(
            WallCondition present, ForecastWeather weather, Thresholds thresholds, Instant fetched, ForecastBias bias) {
        course = present.course().copy();
        central = new Ensemble.Member(
                EnsembleSpec.Draw.CENTRAL, present.assessor().copy());
        members = present.ensemble().copy().members();
        this.weather = weather;
        this.thresholds = thresholds;
        this.fetched = fetched;
        this.bias = bias;
        wetness = present.wetness();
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

    Outlook solve() {
        Map<Instant, Slice> hours = new TreeMap<>();
        WallForecast own =
                solveWall(central, false, (stretch, then) -> hours.put(then.time(), Slice.of(stretch, then)));
        List<WallForecast> varied = solveMembers(
                false, (stretch, then) -> hours.computeIfPresent(then.time(), (time, slice) -> slice.spanning(then)));
        var open = new Prospect(own, varied, thresholds.forecastShare());
        Optional<Prospect> covered = central.assessor().isCovered() ? Optional.empty() : Optional.of(covered(open));
        return new Outlook(
                fetched,
                weather.end(),
                open,
                covered,
                weather.lowestAirC(),
                bias.temperatureK(),
                weather.hasRain(),
                wetness,
                List.copyOf(hours.values()));
    }

    /** A cover also keeps off the sun, so any wall that would see ice is solved again under it. */
    private Prospect covered(Prospect open) {
        WallForecast own = solveWall(central, true, (stretch, then) -> {});
        boolean ice = own.utilisation() > 0 || open.members().stream().anyMatch(wall -> wall.utilisation() > 0);
        return new Prospect(own, ice ? solveMembers(true, (stretch, then) -> {}) : open.members(), open.share());
    }

    private List<WallForecast> solveMembers(boolean cover, BiConsumer<WeatherStretch, Assessment> listener) {
        return members.stream()
                .map(member -> solveWall(member, cover, listener))
                .toList();
    }

    private WallForecast solveWall(
            Ensemble.Member member, boolean cover, BiConsumer<WeatherStretch, Assessment> listener) {
        Assessor wall = member.assessor().copy();
        DamageProfile before = wall.latest().orElseThrow().damage();
        List<Event> events =
                cover ? List.of(new Event(weather.start().plusMillis(1), Event.Kind.COVER, "")) : List.of();
        List<Assessment> hours = new ArrayList<>();
        Course own = course.copy();
        weather.stretches(member.draw())
                .forEach(stretch -> own.next(stretch).ifPresent(passage -> {
                    Assessment then = wall.advance(passage, events);
                    hours.add(then);
                    listener.accept(stretch, then);
                }));
        Predicate<Assessment> damaged = then -> then.damage().growthSince(before) >= thresholds.damageStep();
        Optional<Assessment> peak = hours.stream()
                .filter(then -> then.peakUtilisation() > 0)
                .max(Comparator.comparingDouble(Assessment::peakUtilisation));
        return new WallForecast(
                peak.map(Assessment::peakUtilisation).orElse(0.0),
                peak.map(Assessment::time),
                hours.stream()
                        .mapToDouble(then -> then.figures().soakedUtilisation())
                        .max()
                        .orElse(0),
                wall.latest().orElseThrow().damage().growthSince(before),
                first(hours, damaged),
                first(hours, damaged.or(Assessment::isOverloaded)),
                first(hours, damaged.or(Assessment::isThreat)));
    }

    private static Optional<Instant> first(List<Assessment> hours, Predicate<Assessment> test) {
        return hours.stream().filter(test).map(Assessment::time).findFirst();
    }
}
