package org.frostwatch.agent.core.toml;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Suggests what a mistyped name was meant to be. */
public final class NameSuggester {
    private static final int LONGEST_COMPARED = 80;

    private NameSuggester() {}

    /** A sentence that names the closest candidate, or all of them if none is close. */
    public static String hint(String typed, Collection<String> candidates) {
        return of(typed, candidates)
                .map(near -> "Did you mean \"" + near + "\"?")
                .orElseGet(() -> "Choose from: " + String.join(", ", candidates) + ".");
    }

    /** A name without its unit, such as "thickness" for "thickness_mm", counts as close. */
    static Optional<String> of(String typed, Collection<String> candidates) {
        String name =
                typed.substring(0, Math.min(typed.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
        return candidates.stream()
                .filter(each -> each.startsWith(name) || distance(name, each) <= Math.max(2, each.length() / 2))
                .min(Comparator.comparingInt(each -> each.startsWith(name) ? 1 : distance(name, each)));
    }

    /** Levenshtein's distance. */
    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
