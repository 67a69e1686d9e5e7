package org.frostwatch.agent.model.alert;

import static org.frostwatch.agent.core.text.Numbers.fixed;
import static org.frostwatch.agent.core.text.Numbers.percent;

import java.time.Instant;
import java.util.Optional;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.core.figure.Output;
import org.frostwatch.agent.model.alert.Alert.Kind;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.load.RainSource;

/** The words and figures of the frost alerts: what the model finds, and what a conservator can do. */
public final class FrostMessages {
    private FrostMessages() {}

    static Alert frostDamage(String siteId, Assessment now, DamageAlerter.DamageNews news) {
        FigureValues details = details(now)
                .put(Figure.DAMAGE_ADDED, news.added())
                .put(Figure.DAMAGE_ADDED_DEPTH_MM, news.addedDepthMm())
                .put(Figure.DAMAGE_REACH_MM, now.damage().reachMm());
        news.face().ifPresent(face -> details.put(Figure.DAMAGE_FACE, face));
        return frostDamage(siteId, now.time(), details, news.before());
    }

    /** The wall's present damage, for people who were last told of less. */
    public static Alert damageSince(String siteId, Assessment now, double told) {
        return frostDamage(
                siteId,
                now,
                new DamageAlerter.DamageNews(
                        told,
                        now.figures().damageMax() - told,
                        1000 * now.figures().damageDepthM(),
                        Optional.empty()));
    }

    /** The same alert for people whose last one gave another figure than the record's, as when it was told early. */
    public static Alert following(String siteId, Alert alert, double told) {
        double before = alert.details().number(Figure.DAMAGE_BEFORE);
        return before == 0 || before == told
                ? alert
                : frostDamage(siteId, alert.time(), new FigureValues().putAll(alert.details()), told);
    }

    /** The words are made from the figures as they are published, so that the two agree. */
    private static Alert frostDamage(String siteId, Instant time, FigureValues exact, double damageBefore) {
        FigureValues details =
                FigureValues.read(exact.put(Figure.DAMAGE_BEFORE, damageBefore).json(Output.ALERT), Output.ALERT);
        double worst = details.number(Figure.DAMAGE_MAX);
        double before = details.number(Figure.DAMAGE_BEFORE);
        double added = Math.max(details.number(Figure.DAMAGE_ADDED), worst - before);
        double reachMm = details.number(Figure.DAMAGE_REACH_MM);
        String is = fixed(worst, added < 0.01 ? 4 : 2);
        String was = fixed(before, added < 0.01 ? 4 : 2);
        String change = before == 0
                ? ""
                : is.equals(was)
                        ? ", as at the last alert"
                        : (worst > before ? ", up from " : ", revised from ") + was + " at the last alert";
        // The worst point may gain little while damage spreads behind it.
        String deeper = added - Math.max(0, worst - before) < 0.01
                ? ""
                : " It has grown most at a depth of " + fixed(details.number(Figure.DAMAGE_ADDED_DEPTH_MM), 0) + " mm.";
        String message = "Modelled frost damage is now " + is + " at worst (0 is sound, 1 is broken)" + change
                + (reachMm < 1 ? ", and lies at the surface." : ", and reaches " + fixed(reachMm, 0) + " mm deep.")
                + deeper
                + details.text(Figure.DAMAGE_FACE)
                        .map(face -> " Look first at the " + face + " of the wall.")
                        .orElse("")
                + " "
                + DamageGrade.of(worst).advice() + " Keep rain off the wall.";
        return Alert.of(siteId, Kind.FROST_DAMAGE, time, message, details.put(Figure.DAMAGE_ADDED, added));
    }

    static Alert frostLoad(String siteId, Assessment now) {
        String message = "The ice load in the wall has risen to " + percent(now.peakUtilisation())
                + " of its strength, "
                + (now.figures().damageMax() > 0
                        ? "and it has cracked before."
                        : "and cracks start a little above 100 %.")
                + " Shelter it from rain and cold if you can.";
        return Alert.of(siteId, Kind.FROST_LOAD, now.time(), message, details(now));
    }

    static Alert criticalFreeze(String siteId, Assessment now, boolean again) {
        String load = "the ice load is " + percent(now.peakUtilisation()) + " of its strength";
        String message = again
                ? "The wet wall is freezing harder: " + load + ", and cracks start a little above 100 %."
                        + " Shelter it from rain and cold if you can, and plan an inspection."
                : "The wall has begun to freeze while critically wet"
                        + (now.peakUtilisation() < 0.1 ? ", so" : ": " + load + ", and")
                        + " a deeper frost may crack it."
                        + " Keep further rain off it, and check gutters and flashings above.";
        return Alert.of(siteId, Kind.CRITICAL_FREEZE, now.time(), message, details(now));
    }

    static Alert frostIfWet(String siteId, Assessment now, boolean again, Wetness wetness) {
        String doubt = wetness == Wetness.PROBE_WET
                ? "A probe says that it is wet, although the model does not: inspect it after the thaw."
                : (now.rainSource() == RainSource.NONE
                                ? "With no trusted rain input"
                                : "As rain has lately been missed,")
                        + " Frostwatch cannot tell whether it is:"
                        + " if it has rained on this face lately, inspect it after the thaw.";
        String message = (again ? "The frost has deepened. " : "") + "The surface is at "
                + fixed(now.surfaceTemperatureC(), 1) + " °C. If the wall is soaked, the ice load is "
                + percent(now.figures().soakedUtilisation()) + " of its strength. " + doubt;
        return Alert.of(siteId, Kind.FROST_IF_WET, now.time(), message, details(now));
    }

    private static FigureValues details(Assessment now) {
        return now.describe().put(Figure.UTILISATION, now.peakUtilisation());
    }
}
