package org.frostwatch.agent.core.toml;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.frostwatch.agent.core.error.BadInputException;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;

/**
 * A TOML text and the data files that it names. A database keeps all of them, so that it can be read without the
 * originals. Secrets are named by {@link TomlSection#path} and never become part of a document.
 */
public final class TomlDocument {
    private static final int MAX_TEXT_BYTES = 1 << 20;
    private static final int MAX_ATTACHMENT_BYTES = 16 << 20;
    private static final int MOST_IDLE_LINES = 400;

    private final Path path;
    private final String text;
    private final CondensedToml condensed;
    private final Map<String, byte[]> attachments;
    private final Set<NamedFile> namedFiles = ConcurrentHashMap.newKeySet();

    private record NamedFile(String key, String name) {}

    /** A document at hand. A file that it names and that is not among the attachments is looked for beside it. */
    public TomlDocument(Path path, String text, Map<String, byte[]> attachments) {
        this.path = path;
        this.text = text;
        this.condensed = new CondensedToml(text);
        this.attachments = new TreeMap<>(attachments);
    }

    public static TomlDocument of(String name, String text) {
        return new TomlDocument(Path.of(name), text, Map.of());
    }

    public static TomlDocument read(Path file, Function<byte[], String> decoder) {
        return new TomlDocument(file, decoder.apply(bytes(file, MAX_TEXT_BYTES)), Map.of());
    }

    public Path path() {
        return path;
    }

    public String text() {
        return text;
    }

    /** The files read so far, by their names in the text. */
    public Map<String, byte[]> attachments() {
        return Collections.unmodifiableMap(attachments);
    }

    public TomlSection parse() {
        TomlParseResult result;
        try {
            result = Toml.parse(condensed.text());
        } catch (StackOverflowError e) {
            throw new BadInputException(path + ": brackets are nested too deeply for a site file", e);
        }
        if (result.hasErrors()) {
            TomlParseError error = result.errors().get(0);
            // The parser quotes what it met, which might be a password typed in the wrong place.
            String cause = String.valueOf(error.getMessage()).replaceAll("Unexpected ['\"].*?['\"], ", "");
            String line =
                    text.lines().skip(lineOf(error.position()) - 1L).findFirst().orElse("");
            // Text pasted from a page or a word processor has these, and no editor shows them.
            if (line.chars().anyMatch(c -> c > 0x7F && Character.isSpaceChar(c))) {
                cause += "; the line has a non-breaking space, so type its spaces again";
            }
            throw new BadInputException(path + ", line " + lineOf(error.position()) + ", column "
                    + error.position().column() + ": not valid TOML (" + cause + "). Write key = value, with text in"
                    + " straight quotes, a point in decimals and / in paths.");
        }
        return new TomlSection(this, result, "", 0);
    }

    int lineOf(TomlPosition position) {
        return condensed.originalLine(position.line());
    }

    /** Whether a key with this text has been read as the name of a file. */
    boolean namesFile(String key, String name) {
        return namedFiles.contains(new NamedFile(key, name));
    }

    /** The text for an editor, which keeps the comments unless they are too many to parse in good time. */
    String editableText() {
        return text.lines().count() - condensed.text().lines().count() > MOST_IDLE_LINES ? condensed.text() : text;
    }

    Path resolve(String key, String name) {
        namedFiles.add(new NamedFile(key, name));
        return path.resolveSibling(name);
    }

    byte[] attachment(String key, String name) {
        Path file = resolve(key, name);
        return attachments.computeIfAbsent(name, unused -> bytes(file, MAX_ATTACHMENT_BYTES));
    }

    private static byte[] bytes(Path file, int limit) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] content = in.readNBytes(limit + 1);
            if (content.length > limit) {
                throw new BadInputException(
                        file + " is over the limit of " + (limit >> 20) + " MB. Is it the right file?");
            }
            return content;
        } catch (IOException e) {
            throw BadInputException.forFile("read", file, e);
        }
    }
}
