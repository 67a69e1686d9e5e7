package org.frostwatch.agent.model.alert;

import java.time.ZoneId;
import java.util.stream.Collectors;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.model.probe.ProbeWatch;
import org.frostwatch.agent.model.trust.Doubt;
import org.frostwatch.agent.model.trust.Trust;

/** The alerts about an input that is found lying, about probes that contradict the model, and about the end of each. */
public final class DoubtMessages {
    private static final int PROBES_NAMED = 3;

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

    public static Alert of(String siteId, ZoneId zone, ProbeWatch.Turn turn) {
        if (turn.discords().isEmpty()) {
            return Alert.of(
                    siteId,
                    Alert.Kind.PROBE_AGREES,
                    turn.time(),
                    "No probe has been far from the model for a week.",
                    new FigureValues());
        }
        String message = "The probes and the model have disagreed for days. "
                + turn.discords().stream()
                        .limit(PROBES_NAMED)
                        .map(each -> each.describe(zone))
                        .collect(Collectors.joining(" "))
                + " Check the probes, and look for a leak. If they are sound,"
                + " `frostwatch calibrate` fits the wall to them.";
        return Alert.of(
                siteId,
                Alert.Kind.PROBE_DISAGREES,
                turn.time(),
                message,
                new FigureValues()
                        .put(Figure.INPUT, turn.discords().get(0).probe().key()));
    }
}
