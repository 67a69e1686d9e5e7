package org.frostwatch.agent.output.report.page;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import org.frostwatch.agent.core.text.Resources;

/** A whole page. Its policy forbids every request, and every script but its own. */
public final class Page {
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
        String script = "/*\nuPlot\n" + resource("uplot/LICENSE") + "*/\n" + resource("sharp.js")
                + resource("uplot/uPlot.iife.min.js")
                + SCRIPTS.stream()
                        .map(Page::resource)
                        .collect(Collectors.joining("\n", "\n(() => {\n\"use strict\";\n", "})();\n"));
        out.print("<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:;"
                + " style-src 'unsafe-inline'; script-src 'sha256-" + Sha256.base64(script) + "'\">\n"
                + "<link rel=\"icon\" href=\"data:,\">\n"
                + Html.of("title", title)
                + "\n<style>\n" + resource("uplot/uPlot.min.css") + "\n" + resource("page.css")
                + "</style>\n</head>\n");
        out.print("<body>\n" + Html.of("main", body) + "\n<script type=\"application/json\" id=\"data\">");
        // Gson escapes angle brackets, so no text can close the element.
        new Gson().toJson(data, out);
        out.print("</script>\n<script>" + script + "</script>\n</body>\n</html>\n");
    }

    /** A browser hashes a script after it has made all line ends alike. */
    private static String resource(String name) {
        return Resources.text(Page.class, name).replace("\r\n", "\n");
    }
}
