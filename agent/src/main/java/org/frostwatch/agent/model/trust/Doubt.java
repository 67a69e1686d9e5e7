package org.frostwatch.agent.model.trust;

import java.time.Instant;
import java.time.ZoneId;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.text.Times;

/**
 * An input that is not trusted.
 *
 * @param time when the trouble began; for missed rain, when the wall's water will count as known again; for an unseen
 *     frost, when the air was known again
 * @param value the one that the input is stuck at or has jumped to
 * @param feedStandsIn whether the weather service is taking its place
 */
public record Doubt(Channel channel, Reason reason, Instant time, double value, boolean feedStandsIn) {
    /** Why. The first three find an input lying, and the others follow from its absence. */
    public enum Reason {
        STUCK,
        /** A temperature that has jumped to far from the weather service's, and stayed there. */
        ASTRAY,
        /** A gauge that finds next to no rain in wet weather. */
        DRY,
        /** A temperature that has jumped, and waits for later values. */
        UNPROVEN,
        SILENT,
        MISSED,
        /** The air was unknown or false in cold weather. */
        UNSEEN,
        FEED_SILENT
    }

    public boolean isLie() {
        return reason == Reason.STUCK || reason == Reason.ASTRAY || reason == Reason.DRY;
    }

    /** The input's name, the evidence and the consequence. */
    public String describe(ZoneId zone) {
        String since = Times.local(time, zone);
        String reads = Numbers.plain(Numbers.round(value, 2));
        return switch (reason) {
            case STUCK -> channel.key() + " has been stuck at " + reads + " since " + since + instead();
            case ASTRAY ->
                channel.key() + " jumped to " + reads + " at " + since + ", far from the weather service's value"
                        + instead();
            case DRY ->
                channel.key() + " has shown next to no rain since " + since
                        + ", through weather that should have brought some" + instead();
            case UNPROVEN ->
                channel.key() + " jumped to " + reads + " at " + since
                        + ", and is not used until later values bear that out.";
            case SILENT -> channel.key() + " has had no trusted value since " + since + instead();
            case MISSED ->
                channel.key() + " has missed rain, so the wall's water is unknown until "
                        + time.atZone(zone).toLocalDate() + ".";
            case UNSEEN ->
                channel.key() + " was unknown or false in cold weather up to " + since
                        + ", so a frost may have been missed.";
            case FEED_SILENT ->
                "The weather feed has given nothing since " + since
                        + ", so there is no fresh forecast and no second opinion.";
        };
    }

    private String instead() {
        if (feedStandsIn) {
            return ", so the weather service stands in.";
        }
        return switch (channel) {
            case AIR_TEMPERATURE, RELATIVE_HUMIDITY -> ", so the wall's state is unknown.";
            case RAIN -> ", so it counts as not measured, and the wall may be soaked.";
            case WIND_SPEED, WIND_DIRECTION -> ", so the assumed wind is used.";
            default -> ", so it counts as not measured.";
        };
    }
}
