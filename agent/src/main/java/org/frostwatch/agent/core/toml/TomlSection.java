package org.frostwatch.agent.core.toml;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.text.Keyed;
import org.frostwatch.agent.core.text.Numbers;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** One table of a document. It notes each key that is asked for, so that any other can be refused as unknown. */
public final class TomlSection {
    private final TomlDocument document;
    private final @Nullable TomlTable table;
    private final String name;
    private final int line;
    private final Set<String> asked = new LinkedHashSet<>();
    private final Map<String, List<TomlSection>> children = new LinkedHashMap<>();
    private final Set<TomlNotes.Default> defaults = new LinkedHashSet<>();
    private final List<String> remarks = new ArrayList<>();
    private final Map<String, OptionalDouble> standIns = new HashMap<>();

    TomlSection(TomlDocument document, @Nullable TomlTable table, String name, int line) {
        this.document = document;
        this.table = table;
        this.name = name;
        this.line = line;
    }

    /** One that gives every default, without the cost of starting the parser. */
    public static TomlSection absent() {
        return new TomlSection(TomlDocument.of("", ""), null, "", 0);
    }

    /** Whether the document has this table at all. An absent one gives every default. */
    public boolean isPresent() {
        return table != null;
    }

    /** The keys that the user wrote, for tables whose keys are names. */
    public List<String> keys() {
        return table == null ? List.of() : List.copyOf(table.keySet());
    }

    public boolean has(String key) {
        return value(key) != null;
    }

    public boolean isText(String key) {
        return value(key) instanceof String;
    }

    public boolean isTable(String key) {
        return value(key) instanceof TomlTable;
    }

    /** From now on a key reads as this number, or as absent. */
    public void readAs(String key, OptionalDouble number) {
        standIns.put(key, number);
    }

    public double number(String key, double fallback, double min, double max) {
        defaultIs(key, brief(fallback));
        return number(key, min, max).orElse(fallback);
    }

    public OptionalDouble number(String key, double min, double max) {
        Object value = value(key);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(checked(key, value, min, max));
    }

    public int integer(String key, int fallback, int min, int max) {
        return integer(key, min, max).orElse(fallback);
    }

    public OptionalInt integer(String key, int min, int max) {
        OptionalDouble value = number(key, min, max);
        if (value.isPresent() && value.getAsDouble() % 1 != 0) {
            throw problem(key, "must be a whole number");
        }
        return value.isPresent() ? OptionalInt.of((int) value.getAsDouble()) : OptionalInt.empty();
    }

    public boolean flag(String key, boolean fallback) {
        return typed(key, Boolean.class, "true or false, without quotes").orElse(fallback);
    }

    public Optional<String> text(String key) {
        return typed(key, String.class, "text in quotes");
    }

    /** Text, a whole number or a truth value, as the text that a command-line option would have. */
    public Optional<String> scalar(String key) {
        Object value = value(key);
        return value instanceof Long || value instanceof Boolean ? Optional.of(value.toString()) : text(key);
    }

    public String requiredText(String key) {
        return text(key).orElseThrow(() -> missing(key));
    }

    public <E extends Enum<E> & Keyed> E choice(String key, Class<E> type, E fallback) {
        return text(key)
                .map(text -> Keyed.find(type, text).orElseThrow(() -> unknownValue(key, text, Keyed.keys(type))))
                .orElse(fallback);
    }

    /** The parts of a text between its commas. */
    public List<String> list(String key) {
        return scalar(key).stream()
                .flatMap(text -> Stream.of(text.split(",", -1)))
                .map(String::strip)
                .toList();
    }

    /** Text, made into something by code that knows nothing of files. */
    public <T> Optional<T> parsed(String key, Function<String, T> parser) {
        return scalar(key).map(text -> explained(key, () -> parser.apply(text)));
    }

    /** A date, which begins at midnight, or a time. One with no offset is in the given zone. */
    public Optional<Instant> time(String key, ZoneId zone) {
        Object value = value(key);
        if (value instanceof LocalDate date) {
            return Optional.of(date.atStartOfDay(zone).toInstant());
        }
        if (value instanceof LocalDateTime local) {
            return Optional.of(local.atZone(zone).toInstant());
        }
        return typed(key, OffsetDateTime.class, "a date such as 2026-04-12, without quotes")
                .map(OffsetDateTime::toInstant);
    }

    /** Notes what stands in for a key, if the user has left it out. */
    public void defaultIs(String key, String value) {
        if (!has(key)) {
            defaults.add(new TomlNotes.Default(qualified(key), value));
        }
    }

    /** A warning that goes on from the key's name, if the user has written that key. */
    public void remark(String key, String text) {
        if (has(key)) {
            remarks.add(qualified(key) + " " + text);
        }
    }

    /** The defaults and remarks of this table and of those below it. */
    public TomlNotes notes() {
        return children.values().stream()
                .flatMap(List::stream)
                .map(TomlSection::notes)
                .reduce(new TomlNotes(List.copyOf(defaults), List.copyOf(remarks)), TomlNotes::and);
    }

    /** A path, relative to the document. */
    public Optional<Path> path(String key) {
        return text(key).map(text -> explained(key, () -> document.resolve(key, text)));
    }

    /** The content of a data file, which becomes part of the document. */
    public Optional<byte[]> attachment(String key) {
        return text(key).map(text -> explained(key, () -> document.attachment(key, text)));
    }

    public Optional<List<Double>> numbers(String key, double min, double max) {
        return items(key, "a list of numbers, such as [0, 10]")
                .map(items ->
                        items.stream().map(item -> checked(key, item, min, max)).toList());
    }

    /** A list of words, each of which must be an allowed one. */
    public List<String> words(String key, List<String> allowed) {
        List<String> words = texts(key, "a list of names in quotes, such as [\"" + allowed.get(0) + "\"]");
        for (String word : words) {
            if (!allowed.contains(word)) {
                throw unknownValue(key, word, allowed);
            }
        }
        return words;
    }

    public List<String> texts(String key, String expected) {
        List<Object> items = items(key, expected).orElse(List.of());
        if (!items.stream().allMatch(String.class::isInstance)) {
            throw problem(key, "must be " + expected);
        }
        return items.stream().map(String.class::cast).toList();
    }

    /** A table of at least one row, whose first column rises strictly. */
    public Optional<List<Row>> rows(String key, Row min, Row max) {
        String expected = "a list of pairs, such as [[0, 1.5], [100, 2]]";
        return items(key, expected).map(items -> {
            List<Row> rows = new ArrayList<>();
            for (Object item : items) {
                if (!(item instanceof TomlArray pair) || pair.size() != 2) {
                    throw problem(key, "must be " + expected + "; see row " + (rows.size() + 1));
                }
                var row = new Row(
                        checked(key, pair.get(0), min.x(), max.x()), checked(key, pair.get(1), min.y(), max.y()));
                if (!rows.isEmpty() && row.x() <= rows.get(rows.size() - 1).x()) {
                    throw problem(key, "must rise in its first column; see row " + (rows.size() + 1));
                }
                rows.add(row);
            }
            if (rows.isEmpty()) {
                throw problem(key, "must be " + expected);
            }
            return List.copyOf(rows);
        });
    }

    public TomlSection table(String key) {
        TomlTable child = typed(key, TomlTable.class, "a table, written [" + qualified(key) + "]")
                .orElse(null);
        return children.computeIfAbsent(
                        key, unused -> List.of(new TomlSection(document, child, qualified(key), lineOf(key))))
                .get(0);
    }

    public List<TomlSection> tables(String key, int limit) {
        String expected = "a list of tables, each written [[" + qualified(key) + "]]";
        TomlArray array = typed(key, TomlArray.class, expected).orElse(null);
        if (array != null && array.size() > limit) {
            throw problem(key, "has " + array.size() + " entries, and the limit is " + limit);
        }
        List<TomlSection> sections = new ArrayList<>();
        for (int i = 0; array != null && i < array.size(); i++) {
            if (!(array.get(i) instanceof TomlTable child)) {
                throw problem(key, "must be " + expected);
            }
            TomlPosition at = array.inputPositionOf(i);
            sections.add(
                    new TomlSection(document, child, qualified(key), at == null ? lineOf(key) : document.lineOf(at)));
        }
        return children.computeIfAbsent(key, unused -> sections);
    }

    /** Runs code that knows nothing of files, and puts the key's place in front of its complaint. */
    public <T> T explained(String key, Supplier<T> action) {
        try {
            return action.get();
        } catch (IllegalArgumentException | BadInputException e) {
            throw problem(key, "cannot be used: " + e.getMessage());
        }
    }

    /** An error whose text goes on from the key's name, as in "must be a whole number". */
    public BadInputException problem(String key, String text) {
        return new BadInputException(place(key) + ": " + qualified(key) + " " + text);
    }

    public BadInputException unknownValue(String key, String value, Collection<String> allowed) {
        return problem(key, "cannot be \"" + value + "\". " + NameSuggester.hint(value, allowed));
    }

    /** For a key with no default. If the user mistyped it, that is the more useful complaint. */
    public BadInputException missing(String key) {
        asked.add(key);
        return NameSuggester.of(
                        key,
                        keys().stream().filter(each -> !asked.contains(each)).toList())
                .map(typed -> problem(key, "is missing. Is \"" + typed + "\" meant to be \"" + key + "\"?"))
                .orElseGet(() -> problem(key, "is missing. Add it."));
    }

    /** Refuses any key, here or in a table below, that nobody has asked for. */
    public void refuseUnknownKeys() {
        for (String key : keys()) {
            if (!asked.contains(key)) {
                throw problem(key, "is an unknown key. " + hintFor(key));
            }
        }
        children.values().forEach(sections -> sections.forEach(TomlSection::refuseUnknownKeys));
    }

    private String hintFor(String key) {
        return children.values().stream()
                .flatMap(List::stream)
                .filter(child -> child.asked.contains(key))
                .findFirst()
                .map(child -> "It belongs under [" + child.name + "].")
                .orElseGet(() -> NameSuggester.hint(key, asked));
    }

    private @Nullable Object value(String key) {
        asked.add(key);
        OptionalDouble standIn = standIns.get(key);
        if (standIn != null) {
            return standIn.isPresent() ? standIn.getAsDouble() : null;
        }
        return table == null ? null : table.get(List.of(key));
    }

    private <T> Optional<T> typed(String key, Class<T> type, String expected) {
        Object value = value(key);
        if (value != null && !type.isInstance(value)) {
            throw problem(key, "must be " + expected);
        }
        return Optional.ofNullable(type.cast(value));
    }

    private Optional<List<Object>> items(String key, String expected) {
        return typed(key, TomlArray.class, expected)
                .map(array ->
                        IntStream.range(0, array.size()).mapToObj(array::get).toList());
    }

    private double checked(String key, Object value, double min, double max) {
        if (value instanceof Number number && number.doubleValue() >= min && number.doubleValue() <= max) {
            return number.doubleValue();
        }
        String found = value instanceof Number number ? ", not " + number : ", without quotes or a unit";
        throw problem(key, "must be a number from " + brief(min) + " to " + brief(max) + found);
    }

    private static String brief(double limit) {
        boolean plain = limit == 0 || (Math.abs(limit) >= 1e-3 && Math.abs(limit) <= 1e6);
        return plain
                ? Numbers.plain(limit)
                : Double.toString(limit).replace(".0E", "e").replace('E', 'e');
    }

    private String qualified(String key) {
        return name.isEmpty() ? key : name + "." + key;
    }

    private int lineOf(String key) {
        TomlPosition at = table == null ? null : table.inputPositionOf(List.of(key));
        return at == null ? line : document.lineOf(at);
    }

    private String place(String key) {
        return document.path() + (lineOf(key) > 0 ? ", line " + lineOf(key) : "");
    }
}
