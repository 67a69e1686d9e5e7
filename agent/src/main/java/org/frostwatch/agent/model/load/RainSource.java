package org.frostwatch.agent.model.load;

import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Keyed;
import org.frostwatch.agent.model.weather.Knot;

/** Where the rain on the face comes from. */
public enum RainSource implements Keyed {
    /** Nowhere, so the model cannot tell whether the wall is wet. */
    NONE,
    /** Rain on the ground, from a gauge or a station. */
    GAUGE,
    /** Driving rain that is given for the face itself. */
    FACADE,
    /** Rain on the ground, from the weather service. */
    FEED;

    public static RainSource at(Knot knot) {
        if (knot.has(Channel.DRIVING_RAIN)) {
            return FACADE;
        }
        if (knot.has(Channel.RAIN)) {
            return knot.isFromFeed(Channel.RAIN) ? FEED : GAUGE;
        }
        return NONE;
    }
}
