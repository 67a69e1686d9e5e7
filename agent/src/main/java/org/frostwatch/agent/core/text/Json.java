package org.frostwatch.agent.core.text;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;

/** The project's one way of writing JSON: nulls kept, and text left as it is. */
public final class Json {
    private Json() {}

    public static String indented(JsonElement json) {
        var text = new StringWriter();
        try (var writer = new com.google.gson.stream.JsonWriter(text)) {
            writer.setIndent("  ");
            new GsonBuilder().serializeNulls().disableHtmlEscaping().create().toJson(json, writer);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    public static <T> JsonArray array(List<T> items, Function<T, JsonElement> form) {
        var array = new JsonArray();
        items.forEach(item -> array.add(form.apply(item)));
        return array;
    }

    public static JsonArray texts(List<String> texts) {
        return array(texts, JsonPrimitive::new);
    }

    public static JsonObject pair(String key, String value, String otherKey, String otherValue) {
        var json = new JsonObject();
        json.addProperty(key, value);
        json.addProperty(otherKey, otherValue);
        return json;
    }
}
