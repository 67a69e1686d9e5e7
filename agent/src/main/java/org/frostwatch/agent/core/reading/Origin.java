package org.frostwatch.agent.core.reading;

import org.frostwatch.agent.core.text.Keyed;

/** Where a value came from. */
public enum Origin implements Keyed {
    /** A sensor, or a log that the user supplied. */
    MEASURED,
    /** The weather service. It stands in where nothing was measured. */
    FEED,
    /** Made up by the demo or the simulated sensor. */
    GENERATED
}
