package org.frostwatch.agent.input.sensor.wireless;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonReader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** The content of a message: JSON, or a bare value, which stands at the empty path. */
record Payload(JsonElement root) {
    private static final int MAX_DEPTH = 32;
    private static final int PATHS_SHOWN = 20;
    private static final int CHARACTERS_SHOWN = 80;
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,20}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][-+]?\\d{1,3})?");
    private static final Pattern UNPRINTABLE = Pattern.compile("\\p{C}");

    /** Lenient, since firmware writes {@code nan} where a reading failed, and the rest of the message is still good. */
    static Optional<Payload> parse(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8).strip();
        if (!text.startsWith("{") && !text.startsWith("[") && !text.startsWith("\"")) {
            return Optional.of(new Payload(new JsonPrimitive(text)));
        }
        var reader = new JsonReader(new StringReader(text));
        reader.setNestingLimit(MAX_DEPTH);
        try {
            return Optional.of(new Payload(JsonParser.parseReader(reader)));
        } catch (JsonParseException e) {
            return Optional.empty();
        }
    }

    /** A sender's text, cut and cleaned so that it can stand in a sentence. */
    static String shown(String text) {
        String cut = text.length() > CHARACTERS_SHOWN ? text.substring(0, CHARACTERS_SHOWN) + "..." : text;
        return UNPRINTABLE.matcher(cut).replaceAll("?");
    }

    boolean isBare() {
        return root.isJsonPrimitive();
    }

    /** Steps are parted by dots. A key may itself hold dots; an array's index is written {@code .0} or {@code [0]}. */
    Optional<String> text(String path) {
        return find(root, path).filter(JsonElement::isJsonPrimitive).map(JsonElement::getAsString);
    }

    boolean has(String path) {
        return find(root, path).isPresent();
    }

    /** Numbers in quotes count, as some senders write them so. */
    OptionalDouble number(String path) {
        return text(path).map(Payload::asNumber).orElse(OptionalDouble.empty());
    }

    static OptionalDouble asNumber(String text) {
        String plain = text.strip();
        double value = NUMBER.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
        return Math.abs(value) < 1e30 ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** The first paths that lead to numbers. */
    List<String> numberPaths() {
        List<String> paths = new ArrayList<>();
        // The Things Stack puts dozens of radio figures around the values.
        String decoded = "uplink_message.decoded_payload";
        find(root, decoded).ifPresentOrElse(part -> list(part, decoded, paths), () -> list(root, "", paths));
        return paths;
    }

    private static void list(JsonElement element, String path, List<String> paths) {
        String prefix = path.isEmpty() ? "" : path + ".";
        if (paths.size() >= PATHS_SHOWN) {
            return;
        }
        if (element instanceof JsonObject object) {
            object.asMap().forEach((key, child) -> list(child, shown(prefix + key), paths));
        } else if (element instanceof JsonArray array) {
            for (int i = 0; i < array.size(); i++) {
                list(array.get(i), prefix + i, paths);
            }
        } else if (element.isJsonPrimitive() && asNumber(element.getAsString()).isPresent()) {
            paths.add(shown(path));
        }
    }

    private static Optional<JsonElement> find(JsonElement element, String path) {
        if (path.isEmpty()) {
            return Optional.of(element);
        }
        for (int end = path.length(); end > 0; end--) {
            if (end == path.length() || path.charAt(end) == '.' || path.charAt(end) == '[') {
                String rest = path.substring(path.startsWith(".", end) ? end + 1 : end);
                Optional<JsonElement> found =
                        child(element, path.substring(0, end)).flatMap(child -> find(child, rest));
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<JsonElement> child(JsonElement element, String step) {
        if (element instanceof JsonArray array && step.matches("\\d{1,4}|\\[\\d{1,4}]")) {
            int index = Integer.parseInt(step.replace("[", "").replace("]", ""));
            return index < array.size() ? Optional.of(array.get(index)) : Optional.empty();
        }
        return element instanceof JsonObject object ? Optional.ofNullable(object.get(step)) : Optional.empty();
    }
}
