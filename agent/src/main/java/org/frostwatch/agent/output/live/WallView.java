package org.frostwatch.agent.output.live;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.input.sensor.SensorView;
import org.frostwatch.agent.model.alert.Level;
import org.frostwatch.agent.model.assess.EnsembleRange;
import org.frostwatch.agent.monitor.pipeline.WallCondition;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.output.format.Standing;
import org.frostwatch.agent.output.report.history.Slice;
import org.frostwatch.agent.output.report.page.Wording;
import org.frostwatch.solver.Fields;
import org.frostwatch.solver.Point;
import org.frostwatch.solver.Section;
import org.frostwatch.solver.Structure;

/**
 * What the page shows of one sample. It is taken on the solving thread, and holds nothing that moves on.
 *
 * @param payload that of the topic {@code state}
 * @param profile empty while the level is unknown
 * @param fields of a 2-D section that is small enough to copy at every sample
 * @param lying the channels that are not believed
 * @param forecast its hours; none without a recent one
 * @param variedSince when the ensemble's walls parted from this one, if it had a past by then
 * @param standing an inspection that is due, or what the last one found
 */
public record WallView(
        Instant time,
        String payload,
        PublishedState state,
        List<Point> profile,
        Optional<Fields> fields,
        List<SensorView> sensors,
        Set<Channel> lying,
        List<Slice> forecast,
        List<Event> events,
        Optional<Instant> variedSince,
        Optional<String> standing) {
    private static final int MOST_NODES_DRAWN = 3000;

    public static WallView of(
            Site site,
            JsonObject payload,
            Optional<WallCondition> solved,
            List<SensorView> sensors,
            List<Slice> forecast) {
        var state = new PublishedState(payload);
        Instant time = state.time(Figure.TIME).orElseThrow();
        Optional<Structure> wall = solved.filter(unused -> state.level() != Level.UNKNOWN)
                .map(own -> own.assessor().wall());
        return new WallView(
                time,
                payload.toString(),
                state,
                wall.map(Structure::profile).orElse(List.of()),
                wall.flatMap(own ->
                        own instanceof Section section && section.mesh().nodes().size() <= MOST_NODES_DRAWN
                                ? Optional.of(section.fields())
                                : Optional.empty()),
                sensors,
                solved.map(own -> own.lyingAt(site, time)).orElse(Set.of()),
                state.hasForecast() ? forecast : List.of(),
                solved.map(WallCondition::events).orElse(List.of()),
                solved.flatMap(WallView::variedSince),
                solved.flatMap(own -> Standing.of(site, own, new Wording(site.zone())::day)));
    }

    private static Optional<Instant> variedSince(WallCondition wall) {
        return wall.spread()
                .map(EnsembleRange::since)
                .filter(since -> wall.totals()
                        .firstSample()
                        .filter(first -> since.isAfter(first.plus(Duration.ofDays(1))))
                        .isPresent());
    }
}
