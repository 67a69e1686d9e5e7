package org.frostwatch.agent.output.report.page;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.frostwatch.agent.core.text.Numbers;

/** A piece of markup. Text gets in only through escaping, so what users wrote stays text. */
public final class Html {
    public static final Html NOTHING = new Html("");

    private final String markup;

    private Html(String markup) {
        this.markup = markup;
    }

    /** Controls, halves of characters and marks that turn the direction of writing become spaces. */
    public static Html text(String text) {
        int plain = 0;
        while (plain < text.length() && isPlain(text.charAt(plain))) {
            plain++;
        }
        if (plain == text.length()) {
            return new Html(text);
        }
        var markup = new StringBuilder(text.length() + 16).append(text, 0, plain);
        for (int i = plain; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            switch (c) {
                case '&' -> markup.append("&amp;");
                case '<' -> markup.append("&lt;");
                case '>' -> markup.append("&gt;");
                case '"' -> markup.append("&quot;");
                default -> markup.appendCodePoint(isHarmless(c) ? c : ' ');
            }
        }
        return new Html(markup.toString());
    }

    private static boolean isPlain(char c) {
        return c >= ' ' && c < 0x7f && c != '&' && c != '<' && c != '>' && c != '"';
    }

    private static boolean isHarmless(int c) {
        boolean turns = (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
        return !turns && !Character.isISOControl(c) && Character.getType(c) != Character.SURROGATE;
    }

    /** A link to a file beside the page. Its name is never a user's text. */
    public static Html link(String file, String text) {
        return new Html("<a href=\"./" + text(file) + "\">" + text(text) + "</a>");
    }

    /** An element, named as in a style sheet: {@code p}, {@code p.note} or {@code section#winters}. */
    public static Html of(String selector, Html... children) {
        return of(selector, List.of(children));
    }

    public static Html of(String selector, String text) {
        return of(selector, text(text));
    }

    public static Html of(String selector, List<Html> children) {
        int hash = selector.indexOf('#');
        int end = hash >= 0 ? hash : selector.indexOf('.');
        String name = end < 0 ? selector : selector.substring(0, end);
        var markup = new StringBuilder(2 * selector.length() + 16 + length(children))
                .append('<')
                .append(name);
        if (end >= 0) {
            markup.append(hash >= 0 ? " id=\"" : " class=\"")
                    .append(text(selector.substring(end + 1).replace('.', ' ')))
                    .append('"');
        }
        markup.append('>');
        children.forEach(child -> markup.append(child.markup));
        return new Html(markup.append("</").append(name).append('>').toString());
    }

    public static Html join(List<Html> pieces) {
        var markup = new StringBuilder(length(pieces));
        pieces.forEach(piece -> markup.append(piece.markup));
        return new Html(markup.toString());
    }

    public static Html join(Html... pieces) {
        return join(List.of(pieces));
    }

    public static <T> Html each(List<T> items, Function<T, Html> form) {
        return join(items.stream().map(form).toList());
    }

    /** Small print, or nothing for an empty text. */
    public static Html note(String text) {
        return text.isEmpty() ? NOTHING : of("p.note", text);
    }

    public static Html section(String id, String heading, Html... content) {
        return new Html("\n" + of("section#" + id, of("h2", heading), join(content)));
    }

    /** Text that keeps its lines. */
    public static Html preformatted(String text) {
        return new Html(
                text.lines().map(line -> text(line).markup).collect(Collectors.joining("\n", "<pre>", "</pre>")));
    }

    public static Html list(List<String> items) {
        return items.isEmpty() ? NOTHING : of("ul", each(items, item -> of("li", item)));
    }

    /** A large figure, with what it is and how to read it. */
    public static Html tile(String figure, String label, String scale) {
        return of("div", of("b", figure), of("span", label), of("small", scale));
    }

    /** A bar that fills the given share of its track. */
    public static Html bar(double share) {
        return new Html("<span class=\"bar\"><i style=\"width:" + Math.round(100 * share) + "%\"></i></span>");
    }

    /** A span on a track, with a dot and a limit. All four are shares of the track. */
    public static Html range(double from, double to, double dot, double limit) {
        return new Html("<span class=\"range\"><i style=\"left:" + along(from) + ";width:" + along(to - from)
                + "\"></i><u style=\"left:" + along(limit) + "\"></u><b style=\"left:" + along(dot) + "\"></b></span>");
    }

    private static int length(List<Html> pieces) {
        int length = 0;
        for (Html piece : pieces) {
            length += piece.markup.length();
        }
        return length;
    }

    private static String along(double share) {
        return Numbers.fixed(100 * share, 1) + "%";
    }

    @Override
    public String toString() {
        return markup;
    }
}
