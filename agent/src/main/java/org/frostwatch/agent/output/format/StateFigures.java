package org.frostwatch.agent.output.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.core.figure.Output;
import org.frostwatch.agent.core.figure.Scope;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.model.alert.Level;
import org.frostwatch.agent.model.load.RainSource;
import org.frostwatch.agent.model.probe.ProbeScale;
import org.frostwatch.agent.monitor.pipeline.WallCondition;
import org.frostwatch.agent.monitor.site.Site;

/** The wall and the readings in the {@code state} topic. */
public final class StateFigures {
    private StateFigures() {}

    /**
     * The wall at the time of the latest readings. While the level is unknown, figures of the moment are null rather
     * than stale. Damage and cycles stay, since they never go back.
     */
    public static FigureValues of(Site site, WallCondition solved, Reading latest) {
        return of(site, Optional.of(solved), solved.levelAt(latest.time()), latest, List.of());
    }

    /** The same for a record that has just lost its recent past, and so can give no all-clear. */
    public static FigureValues cutOff(Site site, WallCondition solved, Reading latest) {
        Level level = solved.levelAt(latest.time());
        return of(
                site,
                Optional.of(solved),
                level == Level.OK ? Level.UNKNOWN : level,
                latest,
                List.of("The clock was set back, so the wall's recent past is set aside."));
    }

    /** The same from a stopgap, if there is one. Its totals are left unknown, as an old one would look like healing. */
    public static FigureValues ofStopgap(Site site, Optional<WallCondition> wall, Reading latest, String why) {
        FigureValues values =
                of(site, wall, wall.map(own -> own.levelAt(latest.time())).orElse(Level.UNKNOWN), latest, List.of(why));
        Figure.of(Output.STATE).filter(figure -> figure.scope() == Scope.RECORD).forEach(values::unknown);
        return values;
    }

    /** What an agent leaves retained when it stops, since its last level would otherwise stand for ever. */
    public static FigureValues stopped(Site site, Optional<WallCondition> solved, Reading latest) {
        String why = "The agent has stopped, so nothing watches the wall.";
        return solved.isPresent()
                ? of(site, solved, Level.UNKNOWN, latest, List.of(why))
                : ofStopgap(site, solved, latest, why);
    }

    private static FigureValues of(
            Site site, Optional<WallCondition> solved, Level level, Reading latest, List<String> agentsDoubts) {
        FigureValues values = solved.map(wall -> wall.describe(site)).orElseGet(FigureValues::new);
        List<String> doubts = new ArrayList<>(agentsDoubts);
        solved.ifPresent(wall -> doubts.addAll(wall.doubtsAt(site, latest.time())));
        if (level == Level.UNKNOWN) {
            values.put(Figure.RAIN_SOURCE, RainSource.NONE.key());
            Figure.of(Output.STATE)
                    .filter(figure -> figure.scope() == Scope.NOW
                            || (figure.scope() == Scope.ENSEMBLE_NOW
                                    && values.get(figure).isPresent()))
                    .forEach(values::unknown);
        }
        if (latest.has(Channel.SURFACE_TEMPERATURE)) {
            values.remove(Figure.SURFACE_TEMPERATURE_C); // The measured one has the same key.
        }
        Channel.ALL.stream()
                .filter(latest::has)
                .forEach(each -> values.about(each.key()).put(Figure.MEASURED, latest.value(each)));
        latest.usableProbes().forEach(value -> {
            Probe probe = value.probe();
            values.about(probe.key()).put(Figure.MEASURED, value.value());
            Optional<Double> difference = solved.filter(unused -> level != Level.UNKNOWN)
                    .map(condition -> condition.assessor().wall())
                    .map(wall -> {
                        ProbeScale scale = ProbeScale.of(probe, site.wall(), wall, latest.time());
                        return value.value() - scale.modelled(scale.pointIn(wall));
                    });
            values.about(Numbers.plain(probe.depthMm())).put(probe.difference(), difference.orElse(null));
        });
        return values.put(Figure.TIME, Optional.of(latest.time()))
                .put(Figure.VALID_UNTIL, Optional.of(latest.time().plus(site.stateLifetime())))
                .put(Figure.DOUBTS_TEXT, String.join(" ", doubts))
                .put(Figure.SITE, site.id())
                .put(Figure.SITE_NAME, site.shortName())
                .put(Figure.LEVEL, level.key())
                .put(Figure.LEVEL_CODE, level.code());
    }
}
