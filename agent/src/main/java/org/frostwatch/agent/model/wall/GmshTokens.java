package org.frostwatch.agent.model.wall;

/** The words of a mesh file, one after another, with the line that each stands on. */
final class GmshTokens {
    private static final int LONGEST_QUOTED = 40;

    private final String text;
    private int position;
    private int line = 1;

    GmshTokens(String text) {
        this.text = text;
        position = text.startsWith("\uFEFF") ? 1 : 0;
    }

    boolean hasNext() {
        while (position < text.length() && text.charAt(position) <= ' ') {
            line += text.charAt(position++) == '\n' ? 1 : 0;
        }
        return position < text.length();
    }

    /** The next word, or the next name in double quotes without them. */
    String next() {
        if (!hasNext()) {
            throw problem("the file ends too early");
        }
        int start = position;
        int closing = text.charAt(start) == '"' ? text.indexOf('"', start + 1) : -1;
        if (closing > 0) {
            position = closing + 1;
            return text.substring(start + 1, closing);
        }
        while (position < text.length() && text.charAt(position) > ' ') {
            position++;
        }
        return text.substring(start, position);
    }

    double number() {
        String word = next();
        try {
            return Double.parseDouble(word);
        } catch (NumberFormatException e) {
            throw unexpected("a number", word);
        }
    }

    long whole() {
        String word = next();
        try {
            return Long.parseLong(word);
        } catch (NumberFormatException e) {
            throw unexpected("a whole number", word);
        }
    }

    void skip(long count) {
        for (long i = 0; i < count; i++) {
            next();
        }
    }

    void expect(String word) {
        String found = next();
        if (!found.equals(word)) {
            throw unexpected(word, found);
        }
    }

    IllegalArgumentException unexpected(String expected, String found) {
        return problem("expected " + expected + ", not \""
                + found.substring(0, Math.min(found.length(), LONGEST_QUOTED)) + "\"");
    }

    IllegalArgumentException problem(String cause) {
        return new IllegalArgumentException("at its line " + line + ", " + cause);
    }
}
