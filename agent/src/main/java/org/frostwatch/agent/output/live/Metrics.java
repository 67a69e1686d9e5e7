package org.frostwatch.agent.output.live;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.Format;
import org.frostwatch.agent.core.figure.Scope;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.model.alert.Level;

/**
 * Sites' figures in Prometheus's text format. Every number, flag and time of the state is a gauge, named after its key.
 * What is unknown is left out, and so is all of the present once the state no longer counts.
 */
public final class Metrics {
    public static final String TYPE = "text/plain; version=0.0.4; charset=utf-8";

    /**
     * Prometheus wants these units spelt out and unscaled, and keeps _count for its histograms. The first fit holds.
     */
    private static final List<Ending> ENDINGS = List.of(
            new Ending("_m_s", "_meters_per_second", 1),
            new Ending("_s", "_seconds", 1),
            new Ending("_ms", "_seconds", 1e-3),
            new Ending("_mb", "_bytes", 1e6),
            new Ending("_count", "s", 1));

    private static final int PIECE_CHARACTERS = 4096;

    private record Ending(String key, String name, double factor) {}

    private record MetricPoint(String site, String label, double value) {}

    private record Family(String name, String help, double factor, List<MetricPoint> points) {}

    private final Map<String, Family> byName = new TreeMap<>();

    /** Spares working a name out for each of a thousand sites. */
    private final Map<String, Family> byKey = new HashMap<>();

    /** A site's id must be a valid one, as it is not escaped. */
    public Metrics add(String id, Standpoint site) {
        put(id, Figure.ONLINE, site.isOnline() ? 1 : 0);
        put(id, Figure.STALE, site.isStale() ? 1 : 0);
        put(
                id,
                Figure.LEVEL_CODE,
                site.current().map(PublishedState::level).orElse(Level.UNKNOWN).code());
        boolean current = site.current().isPresent();
        site.last()
                .ifPresent(state -> state.all().stream()
                        .filter(each -> !each.value().isJsonNull() && each.figure() != Figure.LEVEL_CODE)
                        .filter(each ->
                                current || each.figure().scope() == Scope.RECORD || each.figure() == Figure.TIME)
                        .forEach(each -> add(id, each)));
        site.current().ifPresent(state -> {
            family("in_doubt", "Whether any input is not trusted now.")
                    .points
                    .add(new MetricPoint(id, "", state.hasDoubts() ? 1 : 0));
            if (state.hasFeed()) {
                family("forecast_missing", "Whether the site has a weather feed, and no recent forecast.")
                        .points
                        .add(new MetricPoint(id, "", state.hasForecast() ? 0 : 1));
            }
        });
        return this;
    }

    /** A figure of no site. */
    public Metrics add(String key, String help, double value) {
        family(key, help).points.add(new MetricPoint("", "", value));
        return this;
    }

    public void write(PrintWriter out) {
        var lines = new StringBuilder();
        for (Family family : byName.values()) {
            lines.append("# HELP " + family.name + " " + family.help + "\n# TYPE " + family.name + " gauge\n");
            for (MetricPoint point : family.points) {
                lines.append(family.name);
                if (!point.site.isEmpty()) {
                    lines.append("{site=\"")
                            .append(point.site)
                            .append('"')
                            .append(point.label)
                            .append('}');
                }
                lines.append(' ')
                        .append(text(family.factor == 1 ? point.value : Numbers.tidy(family.factor * point.value)))
                        .append('\n');
                if (lines.length() > PIECE_CHARACTERS) {
                    out.append(lines);
                    lines.setLength(0);
                }
            }
        }
        out.append(lines);
    }

    private static String text(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e18
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    private void add(String id, PublishedState.Reported reported) {
        Figure figure = reported.figure();
        Format.Type type = figure.format().type();
        if (type == Format.Type.TEXT) {
            return;
        }
        double value = type == Format.Type.FLAG
                ? (reported.value().getAsBoolean() ? 1 : 0)
                : reported.value().getAsDouble();
        if (figure == Figure.MEASURED) {
            measured(id, reported.subject(), value);
        } else if (reported.subject().isEmpty()) {
            put(id, figure, value);
        } else {
            String label = figure.scope() == Scope.PROBE ? "depth_mm" : "sensor";
            family(figure).points.add(new MetricPoint(id, label(label, reported.subject()), value));
        }
    }

    private void measured(String id, String key, double value) {
        String help = "The latest usable value, until it is six hours old.";
        if (key.startsWith("probe_")) {
            int end = key.lastIndexOf('_');
            family(key.substring(0, end), help)
                    .points
                    .add(new MetricPoint(
                            id, label("depth_mm", key.substring(end + 1).replace("mm", "")), value));
        } else {
            family(key, help).points.add(new MetricPoint(id, "", value));
        }
    }

    private static String label(String name, String subject) {
        return "," + name + "=\"" + subject + "\"";
    }

    private void put(String id, Figure figure, double value) {
        family(figure).points.add(new MetricPoint(id, "", value));
    }

    private Family family(Figure figure) {
        return byKey.computeIfAbsent(figure.key(""), key -> {
            String bare = key.replace("_NAME", "").replace("_DEPTHmm", "");
            boolean time = figure.format().type() == Format.Type.TIME;
            return named(time ? (bare + "_").replace("time_", "") + "timestamp_s" : bare, figure.meaning());
        });
    }

    private Family family(String key, String help) {
        return byKey.computeIfAbsent(key, unused -> named(key, help));
    }

    private Family named(String key, String help) {
        Ending ending = ENDINGS.stream()
                .filter(each -> key.endsWith(each.key))
                .findFirst()
                .orElse(new Ending("", "", 1));
        String name = "frostwatch_" + key.substring(0, key.length() - ending.key.length()) + ending.name;
        return byName.computeIfAbsent(name, unused -> new Family(name, help, ending.factor, new ArrayList<>()));
    }
}
