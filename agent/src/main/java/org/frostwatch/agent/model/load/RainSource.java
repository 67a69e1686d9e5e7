package org.frostwatch.agent.model.load;

import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.text.Keyed;
import org.frostwatch.agent.model.weather.WeatherPoint;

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

    /** Whether the rain is given for the face, and none on the ground tells of a roof or another face. */
    public static boolean isForFaceAlone(WeatherPoint point) {
        return point.has(Channel.DRIVING_RAIN) && !point.has(Channel.RAIN);
    }

    public static RainSource at(WeatherPoint point) {
        if (point.has(Channel.DRIVING_RAIN)) {
            return FACADE;
        }
        if (point.has(Channel.RAIN)) {
            return point.isFromFeed(Channel.RAIN) ? FEED : GAUGE;
        }
        return NONE;
    }
}
