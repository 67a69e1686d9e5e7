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
import java.util.OptionalInt;
import org.frostwatch.agent.core.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Values of figures, gathered from those who know them and written once. Null says that a value is unknown. */
public final class FigureValues {
    private final Map<Figure, Map<String, JsonElement>> values;
    private final String subject;

    public FigureValues() {
        this(new EnumMap<>(Figure.class), "");
    }

    private FigureValues(Map<Figure, Map<String, JsonElement>> values, String subject) {
        this.values = values;
        this.subject = subject;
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

    public Optional<String> text(Figure figure) {
        return get(figure).map(JsonPrimitive::getAsString);
    }

    /** The figures of these outputs, one output after the other. An alert leaves out what is unknown. */
    public JsonObject json(Output... outputs) {
        var json = new JsonObject();
        for (Output output : outputs) {
            Figure.of(output)
                    .forEach(figure -> values.getOrDefault(figure, Map.of()).forEach((each, value) -> {
                        OptionalInt decimals = figure.format().decimals();
                        if ((output == Output.STATE || output == Output.ALERT)
                                && decimals.isPresent()
                                && !value.isJsonNull()) {
                            json.addProperty(figure.key(each), Numbers.round(value.getAsDouble(), decimals.getAsInt()));
                        } else if (output != Output.ALERT || !value.isJsonNull()) {
                            json.add(figure.key(each), value);
                        }
                    }));
        }
        return json;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FigureValues that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.keySet().hashCode();
    }
}
