package org.frostwatch.agent.core.text;

/** Users' text. */
public final class Texts {
    private Texts() {}

    /** Cut to so many characters, with a mark if any are missing. */
    public static String clipped(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
    }
}
