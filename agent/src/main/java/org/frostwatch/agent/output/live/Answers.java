package org.frostwatch.agent.output.live;

import static org.frostwatch.agent.output.report.page.Wording.percent;
import static org.frostwatch.agent.output.report.page.Wording.quantity;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.adapter.openmeteo.FeedResponse;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.model.alert.DamageGrade;
import org.frostwatch.agent.model.alert.Level;
import org.frostwatch.agent.model.load.RainSource;
import org.frostwatch.agent.output.live.Urgency.Tone;
import org.frostwatch.agent.output.report.page.Wording;

/** The questions of a person at the wall, each answered in a few words. */
record Answers(Standpoint site, Wording words) {
    /** What is left of three days when a forecast expires, less the hour that it is rounded to. */
    private static final Duration SHORTEST_OUTLOOK = Duration.ofHours(71).minus(FeedResponse.LIFETIME);

    record ShortAnswer(String text, Tone tone) {}

    ShortAnswer now() {
        PublishedState state = site.current().orElse(null);
        if (state == null || state.level() == Level.UNKNOWN) {
            return new ShortAnswer("Not known", Tone.BLIND);
        }
        double load = state.number(Figure.UTILISATION).orElse(0.0);
        double soaked = state.number(Figure.SOAKED_UTILISATION).orElse(0.0);
        boolean ice = state.isPositive(Figure.ICE_DEPTH_MM) || load > 0;
        String text = ice
                ? "Ice"
                        + state.number(Figure.ICE_DEPTH_MM)
                                .filter(mm -> mm >= 1)
                                .map(mm -> " to " + quantity(mm, 0, "mm"))
                                .orElse("")
                        + ", at " + percent(load) + " of the strength"
                : "No ice in the model";
        if (mayBeWetter(state) && soaked > load) {
            text += "; " + (ice ? "" : "a load of ") + percent(soaked) + " if soaked";
        }
        return switch (state.level()) {
            case DAMAGE -> new ShortAnswer("Damage has lately grown. " + text, Tone.HARM);
            case WARNING ->
                new ShortAnswer(ice && !mayBeWetter(state) ? "Freezing while wet. " + text : text, Tone.RISK);
            case WATCH -> new ShortAnswer(ice || soaked > 0 ? text : "Ice cannot be ruled out", Tone.MIND);
            default -> new ShortAnswer(text, Standpoint.troubles(state).isEmpty() ? Tone.CALM : Tone.MIND);
        };
    }

    ShortAnswer ahead() {
        PublishedState state = site.current().orElse(null);
        if (state == null || !state.hasForecast()) {
            boolean none = state != null && !state.hasFeed();
            return new ShortAnswer(none ? "Not known: no forecast is set up" : "Not known", Tone.BLIND);
        }
        double load = state.number(Figure.FORECAST_UTILISATION).orElseThrow();
        Optional<Instant> onset = state.time(Figure.FORECAST_ONSET);
        if (onset.isPresent()) {
            boolean begun = state.time(Figure.TIME)
                    .filter(now -> onset.get().isBefore(now.plus(Duration.ofHours(1))))
                    .isPresent();
            return new ShortAnswer(
                    "Frost threatens from " + (begun ? "now on" : words.weekday(onset.get())) + "; load up to "
                            + percent(load),
                    Tone.RISK);
        }
        if (state.level() == Level.UNKNOWN) {
            return new ShortAnswer("Not known", Tone.BLIND);
        }
        String text = load > 0 ? "Ice but no harm expected; load up to " + percent(load) : "No ice expected";
        boolean unsure = mayBeWetter(state)
                || state.number(Figure.FORECAST_UTILISATION_HIGH).orElse(0.0) >= 1;
        Optional<Instant> early = state.time(Figure.FORECAST_UNTIL)
                .filter(until -> state.time(Figure.TIME)
                        .filter(now -> until.isBefore(now.plus(SHORTEST_OUTLOOK)))
                        .isPresent());
        return new ShortAnswer(
                text
                        + (unsure ? ", but that is not sure" : "")
                        + early.map(until -> ". The forecast ends " + words.weekday(until))
                                .orElse(""),
                unsure || early.isPresent() ? Tone.MIND : Tone.CALM);
    }

    ShortAnswer trust() {
        PublishedState state = site.current().orElse(null);
        if (state == null) {
            return new ShortAnswer(
                    site.last().isEmpty() ? "No: there are no data" : "No: the data are old", Tone.BLIND);
        }
        if (state.level() == Level.UNKNOWN) {
            return new ShortAnswer("No: there is no trusted weather to judge by", Tone.BLIND);
        }
        if (!Standpoint.troubles(state).isEmpty()) {
            return new ShortAnswer("Only in part: see the doubts", Tone.MIND);
        }
        if (state.isTrue(Figure.GENERATED)) {
            return new ShortAnswer("Not for a real wall: the weather is generated", Tone.MIND);
        }
        if (lacksRain(state)) {
            return new ShortAnswer("Only in part: nothing measures the rain", Tone.MIND);
        }
        return state.isTrue(Figure.SETTLING)
                ? new ShortAnswer("Only in part: the wall's moisture is still a guess", Tone.MIND)
                : new ShortAnswer("No input is in doubt. The damage model is not validated", Tone.CALM);
    }

    /** In the words of the alerts, the most pressing first. */
    List<String> advice() {
        PublishedState state = site.current().orElse(null);
        List<String> all = new ArrayList<>();
        Level level = state == null ? Level.UNKNOWN : state.level();
        if (level == Level.UNKNOWN) {
            all.add("Judge the wall by eye and by the weather, and take it for wet. Check the "
                    + (state == null ? "agent." : "sensors and the agent."));
        }
        site.last().flatMap(last -> damageAdvice(last, level)).ifPresent(all::add);
        if (state == null) {
            return all;
        }
        if (level == Level.WARNING) {
            all.add("Shelter the wall from rain and cold if you can, check gutters"
                    + " and flashings above it, and inspect it after the thaw.");
        }
        if (state.time(Figure.FORECAST_ONSET).isPresent()) {
            all.add(state.text(Figure.FORECAST_SUMMARY));
        } else if (level == Level.WATCH && !state.isTrue(Figure.NEEDS_INSPECTION)) {
            all.add("Keep water off the wall while it may hold ice.");
        }
        if (level != Level.UNKNOWN && !Standpoint.troubles(state).isEmpty()) {
            all.add("See to what is in doubt. Until then, do not take this page for an all-clear.");
        }
        if (all.isEmpty()) {
            all.add(
                    state.hasFeed()
                            ? "Nothing for now."
                            : "Nothing for now, but watch the weather: frost after rain is the danger.");
        }
        return all;
    }

    static boolean mayBeWetter(PublishedState state) {
        return lacksRain(state) || state.hasDoubts();
    }

    static boolean lacksRain(PublishedState state) {
        return state.text(Figure.RAIN_SOURCE).equals(RainSource.NONE.key());
    }

    private static Optional<String> damageAdvice(PublishedState last, Level level) {
        if (level == Level.DAMAGE || last.isTrue(Figure.NEEDS_INSPECTION)) {
            return Optional.of(
                    DamageGrade.of(last.number(Figure.DAMAGE_MAX).orElse(0.0)).advice() + " Keep rain off the wall.");
        }
        if (last.isTrue(Figure.FOUND_DAMAGED)) {
            return Optional.of(
                    "Keep rain off the damage that was found: the model does not know the water that it lets in.");
        }
        return Optional.empty();
    }
}
