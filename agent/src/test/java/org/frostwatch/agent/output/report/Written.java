package org.frostwatch.agent.output.report;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** A report as a test reads it, without a browser. */
record Written(String html) {
    private static final String DATA = "<script type=\"application/json\" id=\"data\">";

    static Written at(Path file) throws IOException {
        return new Written(Files.readString(file));
    }

    /** What a reader sees, with a space for every tag. */
    String text() {
        return html.substring(html.indexOf("<main>"), html.indexOf("</main>"))
                .replaceAll("<[^>]*>", " ")
                .replaceAll("[\\s\\u00a0]+", " ");
    }

    Written says(String... phrases) {
        String text = text();
        for (String phrase : phrases) {
            assertTrue(text.contains(phrase), () -> "no \"" + phrase + "\" in " + text);
        }
        assertFalse(text.matches(".*\\b(NaN|null|Infinity|Optional)\\b.*"), text);
        return this;
    }

    JsonObject data() {
        int start = html.indexOf(DATA) + DATA.length();
        return JsonParser.parseString(html.substring(start, html.indexOf("</script>", start)))
                .getAsJsonObject();
    }

    JsonObject chart(String id) {
        return find(data().getAsJsonArray("charts"), "id", id);
    }

    /** The values of a line, or with {@code low} the lower edge of a band. */
    DoubleSummaryStatistics line(String chart, String label, String edge) {
        return find(chart(chart).getAsJsonArray("series"), "label", label).getAsJsonArray(edge).asList().stream()
                .filter(value -> !value.isJsonNull())
                .mapToDouble(JsonElement::getAsDouble)
                .summaryStatistics();
    }

    /** The values in a picture's cells, as the page's script decodes them. */
    DoubleSummaryStatistics cells(String id) {
        JsonObject chart = chart(id);
        byte[] cells = Base64.getDecoder().decode(chart.get("cells").getAsString());
        return IntStream.range(0, cells.length)
                .map(i -> cells[i] & 0xff)
                .filter(level -> level > 0)
                .mapToDouble(level -> (level - chart.get("zero").getAsInt())
                        * chart.get("step").getAsDouble())
                .summaryStatistics();
    }

    private static JsonObject find(JsonArray all, String key, String value) {
        return all.asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(each -> each.get(key).getAsString().equals(value))
                .findFirst()
                .orElseThrow(() -> new AssertionError("there is no " + value));
    }
}
