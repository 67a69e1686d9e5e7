package org.frostwatch.agent.output.live;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.Output;
import org.frostwatch.agent.core.reading.Measurand;
import org.frostwatch.agent.core.text.Keyed;
import org.frostwatch.agent.model.alert.Level;

/**
 * A payload of {@code state}, read by the table of figures. It may come from any release, or from anybody who can reach
 * the broker, so an unknown key or a value of the wrong type counts as absent.
 */
public final class PublishedState {
    private static final Map<String, Figure> PLAIN = Figure.of(Output.STATE)
            .filter(figure -> figure.subjectIn(figure.key("")).equals(Optional.of("")))
            .collect(Collectors.toUnmodifiableMap(figure -> figure.key(""), figure -> figure));
    private static final List<Figure> WITH_SUBJECT = Figure.of(Output.STATE)
            .filter(figure -> !PLAIN.containsValue(figure) && figure != Figure.MEASURED)
            .toList();
    private static final Pattern SUBJECT = Pattern.compile("[a-z0-9_.]{1,64}");

    /** No figure comes near it, and a larger number would only fill the page with digits. */
    private static final double LARGEST = 1e15;

    /** A figure's value, which is JSON's null if the agent cannot tell it. */
    record Reported(Figure figure, String subject, JsonElement value) {}

    private final List<Reported> reported = new ArrayList<>();

    /** Those with no subject once more, as a page of a thousand sites looks each of them up many times. */
    private final Map<Figure, JsonElement> plain = new EnumMap<>(Figure.class);

    private final Level level;

    public PublishedState(JsonObject payload) {
        payload.asMap()
                .forEach((key, value) ->
                        named(key, value).flatMap(PublishedState::typed).ifPresent(reported::add));
        reported.stream().filter(each -> each.subject.isEmpty()).forEach(each -> plain.put(each.figure, each.value));
        level = Keyed.find(Level.class, text(Figure.LEVEL)).orElse(Level.UNKNOWN);
    }

    /** About what its figures take in memory, with their share of a scrape. A subject is text in both. */
    public long bytes() {
        return reported.stream()
                .mapToLong(each -> each.subject.isEmpty() ? 100 : 220 + 2L * each.subject.length())
                .sum();
    }

    public Optional<Instant> time(Figure figure) {
        return value(figure).map(seconds -> Instant.ofEpochSecond(seconds.getAsLong()));
    }

    List<Reported> all() {
        return reported;
    }

    Optional<Double> number(Figure figure) {
        return value(figure).map(JsonElement::getAsDouble);
    }

    boolean isPositive(Figure figure) {
        return number(figure).orElse(0.0) > 0;
    }

    boolean isTrue(Figure figure) {
        return value(figure).map(JsonElement::getAsBoolean).orElse(false);
    }

    /** Empty if there is none. */
    String text(Figure figure) {
        return value(figure).map(JsonElement::getAsString).orElse("");
    }

    /** The sensors of which a flag has this value. */
    List<String> subjects(Figure figure, boolean flag) {
        List<String> names = new ArrayList<>(0);
        for (Reported each : reported) {
            if (each.figure == figure && !each.value.isJsonNull() && each.value.getAsBoolean() == flag) {
                names.add(each.subject);
            }
        }
        return names;
    }

    boolean hasDoubts() {
        return !text(Figure.DOUBTS_TEXT).isBlank();
    }

    /** An agent with a feed sends this key even with no forecast, as null. */
    boolean hasFeed() {
        return plain.containsKey(Figure.FORECAST_AGE_S);
    }

    boolean hasForecast() {
        return number(Figure.FORECAST_UTILISATION).isPresent();
    }

    Level level() {
        return level;
    }

    private Optional<JsonElement> value(Figure figure) {
        return Optional.ofNullable(plain.get(figure)).filter(JsonElement::isJsonPrimitive);
    }

    private static Optional<Reported> named(String key, JsonElement value) {
        Figure whole = PLAIN.get(key);
        if (whole != null) {
            return Optional.of(new Reported(whole, "", value));
        }
        for (Figure figure : WITH_SUBJECT) {
            Optional<String> subject = figure.subjectIn(key).filter(SUBJECT.asMatchPredicate());
            if (subject.isPresent()) {
                return Optional.of(new Reported(figure, subject.get(), value));
            }
        }
        return Measurand.byKey(key)
                .map(Measurand::key)
                .filter(key::equals)
                .map(own -> new Reported(Figure.MEASURED, own, value));
    }

    /** A time is kept as seconds since 1970. */
    private static Optional<Reported> typed(Reported raw) {
        if (!(raw.value instanceof JsonPrimitive value)) {
            return Optional.of(raw).filter(unused -> raw.value.isJsonNull());
        }
        Optional<JsonPrimitive> fitting = switch (raw.figure.format().type()) {
            case NUMBER ->
                Optional.of(value)
                        .filter(JsonPrimitive::isNumber)
                        .map(JsonPrimitive::getAsDouble)
                        .filter(number -> Math.abs(number) < LARGEST)
                        .map(JsonPrimitive::new);
            case FLAG -> Optional.of(value).filter(JsonPrimitive::isBoolean);
            case TEXT -> Optional.of(value).filter(JsonPrimitive::isString);
            case TIME -> instant(value.getAsString()).map(time -> new JsonPrimitive(time.getEpochSecond()));
            case LIST -> Optional.empty();
        };
        return fitting.map(own -> new Reported(raw.figure, raw.subject, own));
    }

    /** Only one with a year of four digits. */
    static Optional<Instant> instant(String text) {
        try {
            return Optional.of(text).filter(own -> own.indexOf('-') == 4).map(Instant::parse);
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }
}
