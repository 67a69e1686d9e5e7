package org.frostwatch.agent.core.toml;

import java.util.List;
import java.util.stream.Stream;

/** What reading a document had to assume, and what it found odd but could use. */
public record TomlNotes(List<Default> defaults, List<String> remarks) {
    /** A key that was left out, with its table, and what stood in for it. */
    public record Default(String key, String value) {}

    public TomlNotes and(TomlNotes more) {
        return new TomlNotes(
                Stream.concat(defaults.stream(), more.defaults.stream())
                        .distinct()
                        .toList(),
                Stream.concat(remarks.stream(), more.remarks.stream()).toList());
    }
}
