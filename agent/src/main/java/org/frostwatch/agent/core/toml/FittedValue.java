package org.frostwatch.agent.core.toml;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A number of a site file that calibration put there, as its table's {@code fitted} table records it.
 *
 * @param guess what stood there before; absent if the key was left out
 * @param source what it was fitted to, and over which period
 */
public record FittedValue(String key, double value, OptionalDouble guess, String source) {
    public static final String TABLE = "fitted";

    /** The records of a table's keys. One whose number has since been changed by hand no longer counts. */
    public static List<FittedValue> in(TomlSection section, Collection<String> keys) {
        List<FittedValue> found = new ArrayList<>();
        for (String key : keys) {
            TomlSection entry = section.table(TABLE).table(key);
            if (entry.isPresent()) {
                var fitted = new FittedValue(
                        key,
                        anyNumber(entry, "value").orElseThrow(() -> entry.missing("value")),
                        anyNumber(entry, "guess"),
                        entry.requiredText("source"));
                if (anyNumber(section, key).equals(OptionalDouble.of(fitted.value))) {
                    found.add(fitted);
                }
            }
        }
        return List.copyOf(found);
    }

    private static OptionalDouble anyNumber(TomlSection section, String key) {
        return section.number(key, 0, 1e12);
    }
}
