package org.frostwatch.agent.core.figure;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Instant;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Values of figures, gathered from those who know them and written once. Null says that a value is unknown. */
public record FigureValues(Map<Figure, Map<String, JsonElement>> values, String subject) {
    public FigureValues() {
        this(new EnumMap<>(Figure.class), "");
    }

    /** Reads back the figures of an output that have no subject. */
    public static FigureValues read(JsonObject json, Output output) {
        var read = new FigureValues();
        Figure.of(output)
                .filter(each -> json.has(each.key("")))
                .forEach(each -> read.put(each, json.get(each.key(""))));
        return read;
    }

    /** A view of the same values that puts and gets those of one subject. */
    public FigureValues about(String other) {
        return new FigureValues(values, other);
    }

    public FigureValues put(Figure figure, @Nullable Number value) {
        return put(figure, value == null ? JsonNull.INSTANCE : new JsonPrimitive(value));
    }

    public FigureValues put(Figure figure, @Nullable Boolean value) {
        return put(figure, value == null ? JsonNull.INSTANCE : new JsonPrimitive(value));
    }

    public FigureValues put(Figure figure, String value) {
        return put(figure, new JsonPrimitive(value));
    }

    public FigureValues put(Figure figure, Optional<Instant> time) {
        return time.isPresent() ? put(figure, time.get().toString()) : unknown(figure);
    }

    public FigureValues put(Figure figure, JsonElement value) {
        values.computeIfAbsent(figure, unused -> new LinkedHashMap<>(2)).put(subject, value);
        return this;
    }

    public FigureValues unknown(Figure figure) {
        return put(figure, JsonNull.INSTANCE);
    }

    public void remove(Figure figure) {
        values.remove(figure);
    }

    public FigureValues putAll(FigureValues other) {
        other.values.forEach(
                (figure, all) -> all.forEach((each, value) -> about(each).put(figure, value)));
        return this;
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }

    public Optional<JsonPrimitive> get(Figure figure) {
        return values.getOrDefault(figure, Map.of()).get(subject) instanceof JsonPrimitive value
                ? Optional.of(value)
                : Optional.empty();
    }

    /** A figure that is known to be there. */
    public double number(Figure figure) {
        return get(figure).orElseThrow().getAsDouble();
    }

    public Optional<String> text(Figure figure) {
        return get(figure).map(JsonPrimitive::getAsString);
    }

    /** The figures of these outputs, one output after the other. An alert leaves out what is unknown. */
    public JsonObject json(Output... outputs) {
        var json = new JsonObject();
        for (Output output : outputs) {
            boolean rounds = output == Output.STATE || output == Output.ALERT;
            for (Figure figure : Figure.of(output).toList()) {
                values.getOrDefault(figure, Map.of()).forEach((each, value) -> {
                    if (output != Output.ALERT || !value.isJsonNull()) {
                        json.add(figure.key(each), rounds ? figure.format().rounded(value) : value);
                    }
                });
            }
        }
        return json;
    }
}
