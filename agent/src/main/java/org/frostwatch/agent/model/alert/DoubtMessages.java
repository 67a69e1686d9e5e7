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
        Doubt doubt = change.doubt();
        String key = doubt.channel().key();
        var details = new FigureValues().put(Figure.INPUT, key);
        if (!change.begins()) {
            String message = key + " behaves like weather again, and is used."
                    + (doubt.channel().isTotal() && !doubt.feedStandsIn()
                            ? " The rain that it missed leaves the wall's water unknown for some weeks."
                            : "");
            return Alert.of(siteId, Alert.Kind.INPUT_TRUSTED, change.time(), message, details);
        }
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
