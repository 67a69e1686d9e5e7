package org.frostwatch.agent.core.figure;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.util.OptionalInt;
import org.frostwatch.agent.core.text.Numbers;

/**
 * How a figure is written.
 *
 * @param decimals in MQTT messages; absent for a number that is never rounded
 * @param outDecimals in {@code --out}, whose users take differences
 */
public record Format(Type type, String unit, OptionalInt decimals, int outDecimals) {
    /** The type of the value. A time is a text in ISO 8601. */
    public enum Type {
        NUMBER,
        FLAG,
        TEXT,
        TIME,
        LIST
    }

    static final Format FLAG = new Format(Type.FLAG, "", OptionalInt.empty(), 0);
    static final Format TEXT = new Format(Type.TEXT, "", OptionalInt.empty(), 0);
    static final Format INSTANT = new Format(Type.TIME, "", OptionalInt.empty(), 0);
    static final Format LIST = new Format(Type.LIST, "", OptionalInt.empty(), 0);
    static final Format COUNT = exact("");

    JsonElement rounded(JsonElement value) {
        boolean asItIs = decimals.isEmpty() || value.isJsonNull();
        return asItIs ? value : new JsonPrimitive(Numbers.round(value.getAsDouble(), decimals.getAsInt()));
    }

    static Format exact(String unit) {
        return new Format(Type.NUMBER, unit, OptionalInt.empty(), 0);
    }

    static Format number(String unit, int decimals) {
        return number(unit, decimals, decimals);
    }

    static Format number(String unit, int decimals, int outDecimals) {
        return new Format(Type.NUMBER, unit, OptionalInt.of(decimals), outDecimals);
    }
}
