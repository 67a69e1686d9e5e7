package org.frostwatch.agent.input.logfile.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.frostwatch.agent.core.error.BadInputException;

/** What the steps found out about one file, and the wording of its refusal. */
public final class FileNotes {
    private static final int LISTED_DROPS = 1000;
    private static final int QUOTED_CHARS = 80;

    /** Consecutive lines that were left out, wholly or in part, for one reason. */
    public record Dropped(int firstLine, int lastLine, String reason) {}

    private final String file;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<Dropped> dropped = new ArrayList<>();
    private long unlistedDrops;

    public FileNotes(String file) {
        this.file = file;
    }

    /** Text from a file, made safe to print: short, and without control characters. */
    public static String printable(String text) {
        var safe = new StringBuilder();
        text.codePoints().limit(QUOTED_CHARS).forEach(c -> safe.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return safe.length() < text.length() ? safe + "..." : safe.toString();
    }

    public static String quote(String text) {
        return '"' + printable(text) + '"';
    }

    /** The first few texts, quoted. */
    public static String list(Collection<String> texts) {
        String shown = texts.stream().limit(12).map(FileNotes::quote).collect(Collectors.joining(", "));
        return texts.size() > 12 ? shown + " and " + (texts.size() - 12) + " more" : shown;
    }

    public String file() {
        return file;
    }

    public void warn(String assumption) {
        warnings.add(assumption);
    }

    public void drop(int line, String reason) {
        Dropped last = dropped.isEmpty() ? null : dropped.get(dropped.size() - 1);
        if (last != null && last.lastLine + 1 == line && last.reason.equals(reason)) {
            dropped.set(dropped.size() - 1, new Dropped(last.firstLine, line, reason));
        } else if (dropped.size() < LISTED_DROPS) {
            dropped.add(new Dropped(line, line, reason));
        } else {
            unlistedDrops++;
        }
    }

    void countUnlisted(long drops) {
        unlistedDrops += drops;
    }

    public BadInputException refusal(String cause) {
        return new BadInputException(file + ": " + cause);
    }

    public BadInputException refusal(int line, String cause) {
        return new BadInputException(file + ", line " + line + ": " + cause);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** By line. The list is bounded; {@link #unlistedDrops} counts the rest. */
    public List<Dropped> dropped() {
        return dropped.stream()
                .sorted(Comparator.comparingInt(Dropped::firstLine))
                .toList();
    }

    public long unlistedDrops() {
        return unlistedDrops;
    }
}
