package org.frostwatch.agent.model.alert;

import static org.frostwatch.agent.core.reading.Numbers.fixed;
import static org.frostwatch.agent.core.reading.Numbers.round;

import java.util.ArrayList;
import java.util.List;
import org.frostwatch.agent.model.alert.Alert.Detail;
import org.frostwatch.agent.model.alert.Alert.Kind;
import org.frostwatch.agent.model.alert.Alert.Severity;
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
        return alert(
                siteId,
                now,
                Kind.FROST_DAMAGE,
                Severity.CRITICAL,
                message,
                new Detail.Figure("damage_added", round(growth, 4)),
                new Detail.Figure("damage_reach_mm", round(reachMm, 1)));
    }

    static Alert criticalFreeze(String siteId, Assessment now, boolean again) {
        String load = "the ice load is " + fixed(100 * now.peakUtilisation(), 0) + " % of its strength";
        String message = again
                ? "The wet wall is freezing harder: " + load + ", and cracks start a little above 100 %."
                        + " Shelter it from rain and cold if you can, and plan an inspection."
                : "The wall has begun to freeze while critically wet, so a deeper frost may crack it."
                        + " Keep further rain off it, and check gutters and flashings above.";
        return alert(siteId, now, Kind.CRITICAL_FREEZE, Severity.WARNING, message);
    }

    static Alert frostIfWet(String siteId, Assessment now, boolean again) {
        String message = (again ? "The frost has deepened. " : "") + "The surface is at "
                + fixed(now.surfaceTemperatureC(), 1) + " °C. If the wall is soaked, the ice load is "
                + fixed(100 * now.figures().soakedUtilisation(), 0) + " % of its strength. With no rain input"
                + " Frostwatch cannot tell whether it is: if it has rained on this face lately,"
                + " inspect it after the thaw.";
        return alert(siteId, now, Kind.FROST_IF_WET, Severity.WARNING, message);
    }

    private static Alert alert(
            String siteId, Assessment now, Kind kind, Severity severity, String message, Detail... more) {
        List<Detail> details = new ArrayList<>(List.of(
                new Detail.Figure("damage_max", round(now.figures().damageMax(), 4)),
                new Detail.Figure("utilisation", round(now.peakUtilisation(), 3)),
                new Detail.Figure("soaked_utilisation", round(now.figures().soakedUtilisation(), 3)),
                new Detail.Figure("surface_temperature_c", round(now.surfaceTemperatureC(), 2)),
                new Detail.Figure("ice_depth_mm", round(now.iceDepthMm(), 1)),
                new Detail.Text("rain_source", now.rainSource().key())));
        details.addAll(List.of(more));
        return new Alert(Alert.id(siteId, kind, "", now.time()), now.time(), kind, severity, message, details);
    }
}
