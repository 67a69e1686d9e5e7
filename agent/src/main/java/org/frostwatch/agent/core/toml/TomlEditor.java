package org.frostwatch.agent.core.toml;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tomlj.MutableTomlTable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;
import org.tomlj.TomlVersion;
import org.tomlj.TomlWriteOptions;

/** A copy of a document that has been read, to be changed and written elsewhere. It keeps comments and layout. */
public final class TomlEditor {
    private static final TomlWriteOptions LAYOUT =
            TomlWriteOptions.defaults().withVersion(TomlVersion.V1_0_0).withMaxLineWidth(1000);

    private final TomlDocument original;
    private final MutableTomlTable root;

    /** Each file that the document names gets its full path, so that the copy works from any folder. */
    public TomlEditor(TomlDocument original) {
        this.original = original;
        root = Toml.parse(original.editableText());
        forEachTable(root, this::anchorFiles);
    }

    public boolean has(List<String> key) {
        return root.contains(key);
    }

    public void put(List<String> key, String text) {
        root.set(key, text);
    }

    /** Sets a number in a table, and records its source and what stood there. */
    public void putFitted(List<String> table, String key, double value, String source) {
        MutableTomlTable section = root.getOrCreateTable(table);
        MutableTomlTable entry = MutableTomlTable.createInline().set("value", value);
        if (section.get(List.of(key)) instanceof Number guess) {
            entry.set("guess", guess);
        }
        section.set(List.of(key), value);
        section.getOrCreateTable(FittedValue.TABLE).set(List.of(key), entry.set("source", source));
    }

    /** Puts a table's guesses back in place of its fitted numbers, and tells whether there were any. */
    public boolean removeFitted(List<String> table) {
        MutableTomlTable section = root.getTable(table);
        if (section == null || !(section.remove(FittedValue.TABLE) instanceof TomlTable entries)) {
            return false;
        }
        for (String key : entries.keySet()) {
            if (entries.get(List.of(key, "value")) instanceof Number fitted
                    && section.get(List.of(key)) instanceof Number present
                    && fitted.doubleValue() == present.doubleValue()) {
                if (entries.get(List.of(key, "guess")) instanceof Number guess) {
                    section.set(List.of(key), guess);
                } else {
                    section.remove(List.of(key));
                }
            }
        }
        return true;
    }

    /** The names of the tables within a table of the top level. */
    public List<String> namesIn(String table) {
        return List.copyOf(root.getTableOrEmpty(table).keySet());
    }

    public String text() {
        return root.toToml(LAYOUT);
    }

    private void anchorFiles(MutableTomlTable table) {
        for (String key : List.copyOf(table.keySet())) {
            if (table.get(List.of(key)) instanceof String name && original.namesFile(key, name)) {
                table.set(
                        List.of(key),
                        original.resolve(key, name).toAbsolutePath().toString());
            }
        }
    }

    private static void forEachTable(@Nullable Object value, Consumer<MutableTomlTable> action) {
        if (value instanceof MutableTomlTable table) {
            action.accept(table);
            table.keySet().forEach(key -> forEachTable(table.get(List.of(key)), action));
        } else if (value instanceof TomlArray array) {
            IntStream.range(0, array.size()).forEach(i -> forEachTable(array.get(i), action));
        }
    }
}
