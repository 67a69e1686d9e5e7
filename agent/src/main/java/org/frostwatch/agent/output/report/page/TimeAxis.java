package org.frostwatch.agent.output.report.page;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.EnumMap;
import java.util.Map;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.text.Times;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.output.report.history.TimeBins;
import org.frostwatch.agent.output.report.history.TimeSeries;
import org.frostwatch.agent.output.report.history.Winters;

/** The time axis that a page's charts share, with what is marked on it. Times go to the script in seconds. */
public final class TimeAxis {
    private static final int MOST_CLOCK_CHANGES = 400;
    private static final int MOST_MARKS = 2000;
    private static final int MOST_VIEWS = 200;
    private static final Duration BEFORE_FROST = Duration.ofDays(16);
    private static final Duration AFTER_FROST = Duration.ofDays(5);

    private final JsonObject json = new JsonObject();
    private final JsonArray views = new JsonArray();
    private final JsonObject alerts = new JsonObject();
    private final Map<Alert.Kind, Instant> lastMarked = new EnumMap<>(Alert.Kind.class);
    private final Duration markSpacing;
    private final Wording words;
    private final JsonArray events = new JsonArray();

    /** The courses must hold at least one bin. */
    public TimeAxis(TimeSeries series, ZoneId zone) {
        words = new Wording(zone);
        TimeBins bins = series.bins();
        // Each time is given from the one before, which halves the text.
        double[] steps = new double[bins.size()];
        var gaps = new JsonArray();
        for (int i = 0; i < steps.length; i++) {
            steps[i] = seconds(bins.end(i)) - (i == 0 ? 0 : seconds(bins.end(i - 1)));
            if (i > 0 && bins.start(i).isAfter(bins.end(i - 1))) {
                gaps.add(Chart.numbers(new double[] {i, seconds(bins.end(i)) - seconds(bins.start(i))}, 3));
            }
        }
        markSpacing =
                Duration.between(bins.start(0), bins.end(steps.length - 1)).dividedBy(MOST_MARKS);
        json.addProperty("start", seconds(bins.start(0)));
        json.add("steps", Chart.numbers(steps, 3));
        json.add("gaps", gaps);
        json.add("offsets", offsets(zone.getRules(), bins.start(0), bins.end(steps.length - 1)));
        bins.width().ifPresent(width -> json.addProperty("width", Times.span(width)));
        series.warmUpEnd().ifPresent(end -> json.addProperty("warmUpEnd", seconds(end)));
        json.add("views", views);
        json.add("alerts", alerts);
        json.add("events", events);
    }

    /** What one point of the charts stands for. */
    public static String explain(TimeSeries series) {
        return series.bins()
                .width()
                .map(width -> "Each point stands for " + Times.span(width)
                        + ", and keeps its extremes so that no peak is lost:"
                        + " the coldest, the wettest and the highest load. Rain is summed.")
                .orElse("Every sample is drawn.");
    }

    /** Offers each winter to zoom to, if there are several. */
    public void views(Winters winters) {
        if (winters.all().size() > 1) {
            winters.all().stream()
                    .limit(MOST_VIEWS)
                    .forEach(each -> view("Winter " + each.name(), each.from(), each.to()));
        }
    }

    /** Shades what lies after the present, and offers the days around it to zoom to. */
    public void forecastFrom(Instant now, Instant until) {
        json.addProperty("now", seconds(now));
        view("Around now", now.minus(Duration.between(now, until)), until);
    }

    /** What the widest view is called. */
    public void whole(String label) {
        json.addProperty("whole", label);
    }

    /** Offers a frost to zoom to, with the rain that led up to it. */
    public void around(String name, Instant from, Instant to) {
        view(name + ", " + words.day(from), from.minus(BEFORE_FROST), to.plus(AFTER_FROST));
    }

    private void view(String label, Instant from, Instant to) {
        JsonArray view = labelled(label, from);
        view.add(seconds(to));
        views.add(view);
    }

    /** Alerts come in order of time. Those of a kind that would overlap on any screen share a mark. */
    public void mark(Alert alert) {
        Instant last = lastMarked.get(alert.kind());
        if (last == null) {
            alerts.add(alert.kind().key(), new JsonArray());
        }
        JsonArray times = alerts.getAsJsonArray(alert.kind().key());
        if (last == null || (times.size() <= MOST_MARKS && alert.time().isAfter(last.plus(markSpacing)))) {
            times.add(alert.time().getEpochSecond());
            lastMarked.put(alert.kind(), alert.time());
        }
    }

    public void mark(Event event) {
        if (events.size() == MOST_MARKS) {
            events.remove(0);
        }
        events.add(labelled(event.kind().key(), event.time()));
    }

    JsonObject json() {
        return json;
    }

    private static JsonArray labelled(String label, Instant time) {
        var entry = new JsonArray();
        entry.add(label);
        entry.add(time.getEpochSecond());
        return entry;
    }

    /** The site's clock, so that the page shows the same times wherever it is opened. */
    private static JsonArray offsets(ZoneRules rules, Instant from, Instant to) {
        var offsets = new JsonArray();
        Instant time = from;
        while (time != null && !time.isAfter(to) && offsets.size() < MOST_CLOCK_CHANGES) {
            offsets.add(Chart.numbers(
                    new double[] {seconds(time), rules.getOffset(time).getTotalSeconds()}, 0));
            ZoneOffsetTransition next = rules.nextTransition(time);
            time = next == null ? null : next.getInstant();
        }
        return offsets;
    }

    private static double seconds(Instant time) {
        return time.toEpochMilli() / 1000.0;
    }
}
