package org.frostwatch.agent.output.format;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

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

    static @Nullable String time(Optional<Instant> time) {
        return time.map(Instant::toString).orElse(null);
    }
}
