package org.frostwatch.agent.model.alert;

import static org.frostwatch.agent.core.text.Numbers.fixed;

import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.model.alert.Alert.Kind;
import org.frostwatch.agent.model.assess.Assessment;

/** The words and figures of the frost alerts: what the model finds, and what a conservator can do. */
final class FrostMessages {
    private FrostMessages() {}

    static Alert frostDamage(String siteId, Assessment now, double growth, boolean again) {
        double reachMm = now.damage().reachMm();
        String message = "Modelled frost damage has grown " + (again ? "further, " : "") + "by " + fixed(growth, 2)
                + ". It is now " + fixed(now.figures().damageMax(), 2) + " at worst (0 is sound, 1 is broken)"
                + (reachMm < 1 ? ", at the surface" : " and reaches " + fixed(reachMm, 0) + " mm deep")
                + ". Keep rain off the wall, and look for cracks and flaking after the thaw.";
        FigureValues details = details(now).put(Figure.DAMAGE_ADDED, growth).put(Figure.DAMAGE_REACH_MM, reachMm);
        return Alert.of(siteId, Kind.FROST_DAMAGE, now.time(), message, details);
    }

    static Alert criticalFreeze(String siteId, Assessment now, boolean again) {
        String load = "the ice load is " + fixed(100 * now.peakUtilisation(), 0) + " % of its strength";
        String message = again
                ? "The wet wall is freezing harder: " + load + ", and cracks start a little above 100 %."
                        + " Shelter it from rain and cold if you can, and plan an inspection."
                : "The wall has begun to freeze while critically wet, so a deeper frost may crack it."
                        + " Keep further rain off it, and check gutters and flashings above.";
        return Alert.of(siteId, Kind.CRITICAL_FREEZE, now.time(), message, details(now));
    }

    static Alert frostIfWet(String siteId, Assessment now, boolean again) {
        String message = (again ? "The frost has deepened. " : "") + "The surface is at "
                + fixed(now.surfaceTemperatureC(), 1) + " °C. If the wall is soaked, the ice load is "
                + fixed(100 * now.figures().soakedUtilisation(), 0) + " % of its strength. With no rain input"
                + " Frostwatch cannot tell whether it is: if it has rained on this face lately,"
                + " inspect it after the thaw.";
        return Alert.of(siteId, Kind.FROST_IF_WET, now.time(), message, details(now));
    }

    private static FigureValues details(Assessment now) {
        return now.describe().put(Figure.UTILISATION, now.peakUtilisation());
    }
}
