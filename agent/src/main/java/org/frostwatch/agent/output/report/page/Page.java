package org.frostwatch.agent.output.report.page;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.frostwatch.agent.core.text.Resources;
import org.frostwatch.agent.monitor.pipeline.Release;

/** A whole page. As a file it holds all that it needs, and its policy forbids every request and every other script. */
public final class Page {
    public static final String LIVE_SCRIPT = "/page.js";
    public static final String LIVE_STYLE = "/page.css";

    private static final List<String> SCRIPTS = List.of("clock.js", "paint.js", "frame.js", "charts.js", "main.js");

    private final String title;
    private final JsonObject data = new JsonObject();
    private final JsonArray charts = new JsonArray();

    public Page(String title) {
        this.title = title;
        data.add("charts", charts);
    }

    /** Charts on one time axis, under the controls that zoom them. A page has one such group. */
    public Html inTime(TimeAxis axis, List<Chart> group) {
        data.add("time", axis.json());
        return Html.of(
                "div#in-time",
                Html.of("noscript", Html.note("The charts need JavaScript. The text and tables do not.")),
                Html.each(group, this::place));
    }

    /** The markup that puts a chart on this page. */
    public Html place(Chart chart) {
        charts.add(chart.json());
        return chart.figure();
    }

    public void write(Html body, PrintWriter out) {
        String script = script(List.of());
        head(out);
        out.print("<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:;"
                + " style-src 'unsafe-inline'; script-src 'sha256-" + Sha256.base64(script) + "'\">\n<style>\n"
                + style() + "</style>\n");
        body(Stream.of(body), out);
        out.print("<script>" + script + "</script>\n</body>\n</html>\n");
    }

    /**
     * Writes it for a server, which has {@link #liveScript} and {@link #liveStyle} beside it. The script fetches the
     * page again and again, and puts each part that has changed in its place.
     *
     * @param parts one element each
     * @param source who serves it, as in "the agent"
     */
    public void writeLive(Stream<Html> parts, String source, Duration refresh, PrintWriter out) {
        data.addProperty("source", source);
        data.addProperty("refreshMs", refresh.toMillis());
        data.addProperty("release", Release.version());
        head(out);
        out.print("<noscript><meta http-equiv=\"refresh\" content=\"60\"></noscript>\n"
                + "<link rel=\"stylesheet\" href=\"." + LIVE_STYLE + "\">\n");
        body(parts, out);
        out.print("<script src=\"." + LIVE_SCRIPT + "\"></script>\n</body>\n</html>\n");
    }

    public static String liveScript() {
        return script(List.of("live.js"));
    }

    public static String liveStyle() {
        return style() + resource("live.css");
    }

    private void head(PrintWriter out) {
        out.print("<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<link rel=\"icon\" href=\"data:,\">\n" + Html.of("title", title) + "\n");
    }

    private void body(Stream<Html> parts, PrintWriter out) {
        out.print("</head>\n<body>\n<main>");
        parts.forEach(out::print);
        out.print("</main>\n<script type=\"application/json\" id=\"data\">");
        // Gson escapes angle brackets, so no text can close the element.
        new Gson().toJson(data, out);
        out.print("</script>\n");
    }

    private static String script(List<String> more) {
        return "/*\nuPlot\n" + resource("uplot/LICENSE") + "*/\n" + resource("sharp.js")
                + resource("uplot/uPlot.iife.min.js")
                + Stream.concat(SCRIPTS.stream(), more.stream())
                        .map(Page::resource)
                        .collect(Collectors.joining("\n", "\n(() => {\n\"use strict\";\n", "})();\n"));
    }

    private static String style() {
        return resource("uplot/uPlot.min.css") + "\n" + resource("page.css");
    }

    /** A browser hashes a script after it has made all line ends alike. */
    private static String resource(String name) {
        return Resources.text(Page.class, name).replace("\r\n", "\n");
    }
}
