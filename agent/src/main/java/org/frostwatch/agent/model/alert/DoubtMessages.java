package org.frostwatch.agent.model.alert;

import java.time.ZoneId;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.model.trust.Doubt;
import org.frostwatch.agent.model.trust.Trust;

/** The alerts about an input that is found lying, and about its return. */
public final class DoubtMessages {
    private DoubtMessages() {}

    public static Alert of(String siteId, ZoneId zone, Trust.DoubtChange change) {
        String key = change.channel().key();
        var details = new FigureValues().put(Figure.INPUT, key);
        if (change.doubt().isEmpty()) {
            String missed = change.channel().isTotal()
                    ? " The rain that it missed may leave the wall's water unknown for some weeks."
                    : "";
            return Alert.of(
                    siteId,
                    Alert.Kind.INPUT_TRUSTED,
                    change.time(),
                    key + " is no longer in doubt, and is used again." + missed,
                    details);
        }
        Doubt doubt = change.doubt().get();
        String cure = doubt.channel().isTotal()
                ? "Clear the gauge's funnel, and check its bucket and its cable."
                : "Check the sensor for ice, snow and water, and check its cable.";
        String strike = doubt.reason() == Doubt.Reason.ASTRAY
                ? ""
                : " If it has failed, `frostwatch strike --channel " + key + " --from " + doubt.time() + " --to "
                        + change.time() + "` takes out the values that were used before this alert.";
        return Alert.of(
                siteId, Alert.Kind.INPUT_DOUBTED, change.time(), doubt.describe(zone) + " " + cure + strike, details);
    }
}
