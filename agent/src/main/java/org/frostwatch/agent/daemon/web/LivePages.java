package org.frostwatch.agent.daemon.web;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.frostwatch.agent.adapter.http.Rendering;
import org.frostwatch.agent.adapter.http.Reply;
import org.frostwatch.agent.output.live.Metrics;
import org.frostwatch.agent.output.report.page.Page;

/** The paths that both servers have. */
public final class LivePages {
    private LivePages() {}

    public static Map<String, Supplier<Reply>> paths(
            LongSupplier nanos, Consumer<PrintWriter> page, Supplier<Metrics> metrics) {
        Map<String, Supplier<Reply>> paths = new HashMap<>();
        paths.put("/", new Rendering(Reply.HTML, nanos, page));
        paths.put(
                "/metrics",
                new Rendering(Metrics.TYPE, nanos, out -> metrics.get().write(out)));
        // A clock that stands still has these written once.
        paths.put(
                Page.LIVE_SCRIPT,
                new Rendering("text/javascript; charset=utf-8", () -> 0, out -> out.print(Page.liveScript())));
        paths.put(
                Page.LIVE_STYLE, new Rendering("text/css; charset=utf-8", () -> 0, out -> out.print(Page.liveStyle())));
        return paths;
    }
}
