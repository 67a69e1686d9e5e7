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

    public static Html text(String text) {
        return new Html(text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cc}\\p{Cs}\\u202a-\\u202e\\u2066-\\u2069]", " "));
    }

    /** An element, named as in a style sheet: {@code p}, {@code p.note} or {@code section#winters}. */
    public static Html of(String selector, Html... children) {
        return of(selector, List.of(children));
    }

    public static Html of(String selector, String text) {
        return of(selector, text(text));
    }

    public static Html of(String selector, List<Html> children) {
        String[] parts = selector.split("[.#]", 2);
        String attribute = parts.length == 1
                ? ""
                : (selector.contains("#") ? " id=\"" : " class=\"") + text(parts[1].replace('.', ' ')) + "\"";
        return new Html("<" + parts[0] + attribute + ">" + join(children) + "</" + parts[0] + ">");
    }

    public static Html join(List<Html> pieces) {
        return new Html(pieces.stream().map(Html::toString).collect(Collectors.joining()));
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

    /** A bar that fills the given share of its track. */
    public static Html bar(double share) {
        return new Html("<span class=\"bar\"><i style=\"width:" + Math.round(100 * share) + "%\"></i></span>");
    }

    /** A span on a track, with a dot and a limit. All four are shares of the track. */
    public static Html range(double from, double to, double dot, double limit) {
        return new Html("<span class=\"range\"><i style=\"left:" + along(from) + ";width:" + along(to - from)
                + "\"></i><u style=\"left:" + along(limit) + "\"></u><b style=\"left:" + along(dot) + "\"></b></span>");
    }

    private static String along(double share) {
        return Numbers.fixed(100 * share, 1) + "%";
    }

    @Override
    public String toString() {
        return markup;
    }
}
